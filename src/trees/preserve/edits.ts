// Finds what was edited, by comparing a tree with the trees that its nodes were parsed in.

import type { Outline, OutlineNode } from './outline.js';
import { type SourceNode, sourceTreeOf } from './source-tree.js';

/** A place where siblings have been added or removed. */
export interface Junction {
  readonly parent: SourceNode;
  /** The removed nodes, and those on either side. */
  readonly nodes: readonly SourceNode[];
}

/** Whether the original's tokens can stand for the node, with changes to single tags at most. */
export function fitsOriginal({ element, children, end, textParent }: OutlineNode, original: SourceNode): boolean {
  const { plain, endTag, closesItself } = original;
  if (textParent !== plain.textParent || (closesItself && children.length > 0)) return false;
  return element?.name === plain.element?.name || (endTag !== null && end !== '');
}

export function isChanged({ node, element, start }: OutlineNode, { plain }: SourceNode): boolean {
  if (start === plain.start) return false;
  // Only their escapes differ if a clone has lost track of its template blocks.
  return (
    element !== null ||
    node?.type !== 'text' ||
    plain.node?.type !== 'text' ||
    node.data !== plain.node.data ||
    plain.textParent !== ''
  );
}

/** The most of the nodes that are still in their old order. */
function longestInOrder(nodes: readonly OutlineNode[], indexOf: (node: OutlineNode) => number): OutlineNode[] {
  const ends: OutlineNode[] = [];
  const previous = new Map<OutlineNode, OutlineNode | undefined>();
  for (const node of nodes) {
    let low = 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (indexOf(ends[middle] as OutlineNode) < indexOf(node)) low = middle + 1;
      else high = middle;
    }
    // Of a node and its clone, the first stays.
    if (low < ends.length && indexOf(ends[low] as OutlineNode) === indexOf(node)) continue;
    previous.set(node, ends[low - 1]);
    ends[low] = node;
  }
  const longest: OutlineNode[] = [];
  for (let node = ends.at(-1); node !== undefined; node = previous.get(node)) longest.push(node);
  return longest.reverse();
}

export class Edits {
  readonly originals = new Map<OutlineNode, SourceNode>();
  /** The nodes that are where they were in their parent. */
  readonly inPlace = new Set<OutlineNode>();
  readonly junctions: Junction[] = [];
  /** The originals of the nodes whose own tag or text is another now. */
  readonly changed: SourceNode[] = [];

  /** `top` is given if the outline is that of a whole parsed tree. */
  constructor(outline: Outline, top: SourceNode | undefined) {
    if (top !== undefined) this.originals.set(outline.top, top);
    for (const parent of outline.nodes) {
      const original = this.originals.get(parent) ?? null;
      for (const child of parent.children) {
        const found = child.node && sourceTreeOf(child.node)?.originalOf(child.node, original);
        if (!found) continue;
        this.originals.set(child, found);
        if (isChanged(child, found)) this.changed.push(found);
      }
      if (original !== null) this.#align(parent, original);
    }
  }

  #align({ children }: OutlineNode, parent: SourceNode): void {
    const indexOf = (node: OutlineNode): number => (this.originals.get(node) as SourceNode).index;
    const candidates = children.filter((child) => {
      const original = this.originals.get(child);
      return original?.parent === parent && fitsOriginal(child, original);
    });
    for (const child of longestInOrder(candidates, indexOf)) this.inPlace.add(child);
    let before = -1;
    let hasAdded = false;
    for (const child of [...children, null]) {
      if (child !== null && !this.inPlace.has(child)) {
        hasAdded = true;
        continue;
      }
      const index = child === null ? parent.children.length : indexOf(child);
      if (hasAdded || index > before + 1) {
        this.junctions.push({ parent, nodes: parent.children.slice(Math.max(before, 0), index + 1) });
      }
      before = index;
      hasAdded = false;
    }
  }
}
