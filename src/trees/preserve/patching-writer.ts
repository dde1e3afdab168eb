// Writes an edited tree as its source with patches. What is new, moved or to be repaired is written node by node, and
// there each node that can be is again a patched copy of its source.

import { asciiLowerCase } from '../../html/characters.js';
import { BLOCKS } from '../../html/display.js';
import { tagNamed } from '../../html/elements.js';
import { mayOmitEndTag } from '../../parser/balancer/element-tracker.js';
import { type Edits, fitsOriginal, isChanged } from './edits.js';
import type { OutlineNode } from './outline.js';
import { endTagOf, leafOf, startTagOf } from './respell.js';
import { type SourceNode, type Span, widen } from './source-tree.js';

/** How much is written anew. Each step includes those before it. */
export const enum Repairing {
  Nothing,
  /** The stretches with repaired tags that an edit falls in. */
  TangledStretches,
  /** The nodes beside added and removed ones, with their end tags and without the stray tags around them. */
  Neighbours,
  /** The same for changed nodes, and for parents that have no start tag. */
  ChangedNodes,
  /** All that is inside those. */
  Descendants,
  Everything,
}

/** Markup, or a node that has yet to be turned into pieces. */
type Piece = string | OutlineNode;

interface Patch extends Span {
  readonly pieces: readonly Piece[];
}

/** A start tag of one of these ends an open element of any in the same list. */
const SIBLINGS = [['li'], ['dt', 'dd'], ['td', 'th'], ['tr'], ['option'], ['thead', 'tbody', 'tfoot']];

function nameOf(node: OutlineNode | undefined): string {
  return asciiLowerCase(node?.element?.name ?? '');
}

export class PatchingWriter {
  readonly #edits: Edits;
  readonly #repairing: Repairing;
  /** Are written anew, although they are where they were. */
  readonly #repaired: ReadonlySet<SourceNode>;

  constructor(edits: Edits, repairing: Repairing, repaired: ReadonlySet<SourceNode>) {
    this.#edits = edits;
    this.#repairing = repairing;
    this.#repaired = repaired;
  }

  write(top: OutlineNode): string {
    const output: string[] = [];
    const pending: Piece[] = [top];
    for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
      if (typeof piece === 'string') output.push(piece);
      else for (const inner of this.#piecesOf(piece).reverse()) pending.push(inner);
    }
    return output.join('');
  }

  #piecesOf(node: OutlineNode): Piece[] {
    const original = this.#edits.originals.get(node);
    if (original === undefined) return [node.start, ...this.#siblings(node.children), node.end];
    if (node.parent === null) return this.#patched(node, original, { start: 0, end: original.tree.text.length });
    if (node.element === null) return [leafOf(node, original, false)];
    if (this.#isCopied(node)) return this.#patched(node, original, original);
    const startTag = startTagOf(node, original, false);
    if (original.closesItself && fitsOriginal(node, original)) return [startTag];
    const opened = original.closesItself ? startTag.replace(/\/>$/, '>') : startTag;
    return [opened, ...this.#siblings(node.children), endTagOf(node, original)];
  }

  /** Whether an element that is not in its place is written as a patched copy. */
  #isCopied(node: OutlineNode): boolean {
    const original = this.#edits.originals.get(node);
    if (!original?.startTag || this.#repairing >= Repairing.Descendants || !fitsOriginal(node, original)) return false;
    if (original.leavesFormattingOpen && this.#repairing > Repairing.Nothing) return false;
    return original.tree.isApart(original) && original.lateSpace.every(({ end }) => end <= original.end);
  }

  #stays(node: OutlineNode): boolean {
    return this.#edits.inPlace.has(node) && !this.#repaired.has(this.#edits.originals.get(node) as SourceNode);
  }

  /** Nodes that are written one after another, and in front of `next` if that is given. */
  #siblings(nodes: readonly OutlineNode[], next?: OutlineNode): Piece[] {
    return nodes.flatMap((node, index) =>
      this.#isCopied(node) ? [node, this.#dueEndTags(node, nodes[index + 1] ?? next)] : [node],
    );
  }

  /** The end tags that a node's source leaves out at its end, unless what follows it now ends them too. */
  #dueEndTags(node: OutlineNode, next: OutlineNode | undefined): string {
    const { originals } = this.#edits;
    let endTags = '';
    let areOptional = true;
    for (let open = node; open.end !== ''; ) {
      const original = originals.get(open) as SourceNode;
      if (original.endTag !== null || original.closesItself) break;
      endTags = endTagOf(open, original) + endTags;
      areOptional &&= mayOmitEndTag(tagNamed(nameOf(open)), original.tree.settings);
      const last = open.children.at(-1);
      if (last === undefined || !this.#stays(last)) break;
      open = last;
    }
    return this.#repairing < Repairing.Neighbours && this.#endsAnyway(node, next, areOptional) ? '' : endTags;
  }

  #endsAnyway(node: OutlineNode, next: OutlineNode | undefined, areOptional: boolean): boolean {
    const parent = node.parent as OutlineNode;
    if (next === undefined) {
      const hasEnd = this.#edits.originals.get(parent)?.endTag !== null;
      return this.#stays(node) || parent.parent === null || (areOptional && hasEnd);
    }
    const [name, nextName] = [nameOf(node), nameOf(next)];
    const isSibling = SIBLINGS.some((names) => names.includes(name) && names.includes(nextName));
    return areOptional && (isSibling || (name === 'p' && BLOCKS.has(nextName)));
  }

  #patched(top: OutlineNode, { tree }: SourceNode, span: Span): Piece[] {
    const patches: Patch[] = [];
    // Patches at one offset have to stay in the order of the tree.
    const pending: (OutlineNode | Patch)[] = [top];
    for (let each = pending.pop(); each !== undefined; each = pending.pop()) {
      if ('pieces' in each) patches.push(each);
      else for (const inner of this.#patchesIn(each).reverse()) pending.push(inner);
    }
    const pieces: Piece[] = [];
    let copied = span.start;
    for (const { start, end, pieces: replacement } of patches.sort((one, other) => one.start - other.start)) {
      if (start > copied) pieces.push(tree.text.slice(copied, Math.min(start, span.end)));
      for (const piece of replacement) pieces.push(piece);
      copied = Math.max(copied, end);
    }
    return [...pieces, tree.text.slice(copied, span.end)];
  }

  /** The patches for a node that is in its place, and between them its children that are in theirs. */
  #patchesIn(node: OutlineNode): (OutlineNode | Patch)[] {
    const original = this.#edits.originals.get(node) as SourceNode;
    const hasChanged = isChanged(node, original);
    if (node.element === null && node.parent !== null) return hasChanged ? leafPatches(node, original) : [];
    const { startTag, endTag, hasCopies, plain } = original;
    const found: (OutlineNode | Patch)[] = [];
    // A copy has its original's tag. If the two now differ, the check of the result will show it.
    if (hasChanged && (startTag !== null || !hasCopies)) {
      found.push(patch(startTag ?? pointAt(original.start), startTagOf(node, original, true)));
    }
    let previous: OutlineNode | undefined;
    let added: OutlineNode[] = [];
    for (const child of [...node.children, undefined]) {
      if (child !== undefined && !this.#stays(child)) {
        added.push(child);
        continue;
      }
      for (const each of this.#patchesBetween(original, previous, added, child)) found.push(each);
      if (child !== undefined) found.push(child);
      previous = child;
      added = [];
    }
    if (endTag !== null && node.end !== plain.end) found.push(patch(endTag, node.end));
    return found;
  }

  #patchesBetween(
    parent: SourceNode,
    previous: OutlineNode | undefined,
    added: readonly OutlineNode[],
    next: OutlineNode | undefined,
  ): Patch[] {
    const [before, after] = [previous, next].map((node) => node && this.#edits.originals.get(node));
    const removed = parent.children.slice((before?.index ?? -1) + 1, after?.index);
    if (added.length + removed.length === 0) return [];
    const removal = this.#removal(removed);
    const inside = parent.endTag?.start ?? parent.startTag?.end ?? parent.start;
    const place = removal[0]?.start ?? before?.end ?? after?.start ?? inside;
    const patches = [
      ...removal.map((span) => patch(span, '')),
      { ...pointAt(place), pieces: this.#siblings(added, next) },
    ];
    if (previous === undefined || before === undefined) return patches;
    const ending = patch(pointAt(before.end), this.#dueEndTags(previous, added[0] ?? next));
    return [...(added.length > 0 ? this.#lateSpacePatches(previous) : []), ending, ...patches];
  }

  #removal(nodes: readonly SourceNode[]): Span[] {
    const [first] = nodes;
    if (first === undefined) return [];
    const lateSpace = nodes.flatMap((node) => node.lateSpace);
    if (this.#repairing > Repairing.Nothing) {
      const whole = { start: first.start, end: first.end };
      for (const node of nodes) widen(whole, node);
      return [this.#repairing >= Repairing.Neighbours ? first.tree.withGaps(whole) : whole, ...lateSpace];
    }
    // The tokens of other nodes may stand among a node's own.
    const spans: Span[] = [pointAt(first.start)];
    const pending = [...nodes];
    for (const node of pending) {
      const isApart = node.tree.isApart(node);
      for (const span of isApart ? [node] : node.tokens) spans.push(span);
      if (!isApart) for (const child of node.children) pending.push(child);
    }
    return [...spans, ...lateSpace];
  }

  /** White space after `</body>` belongs to the body's last text, so it has to come in front of what is added there. */
  #lateSpacePatches(node: OutlineNode): Patch[] {
    for (
      let last: OutlineNode | undefined = node;
      last !== undefined && this.#stays(last);
      last = last.children.at(-1)
    ) {
      const original = this.#edits.originals.get(last) as SourceNode;
      if (original.lateSpace.length === 0 || original.endTag !== null || isChanged(last, original)) break;
      if (last.element === null) return leafPatches(last, original);
    }
    return [];
  }
}

function pointAt(offset: number): Span {
  return { start: offset, end: offset };
}

function patch({ start, end }: Span, markup: string): Patch {
  return { start, end, pieces: [markup] };
}

function leafPatches(node: OutlineNode, original: SourceNode): Patch[] {
  const [first = pointAt(original.start), ...others] = original.tokens;
  return [
    patch(first, leafOf(node, original, true)),
    ...[...others, ...original.lateSpace].map((span) => patch(span, '')),
  ];
}
