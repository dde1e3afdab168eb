// What the paste readers ask of a paragraph. A held tree is never deep, so they may recurse over it.

import { type HeldElement, type HeldNode, isElement } from '../../support/held-tree.js';
import { EventKind, Tape } from '../../support/tape.js';

/** The data of a comment, or null for any other node. */
export function commentIn(node: HeldNode): string | null {
  if (typeof node !== 'function') return null;
  const tape = new Tape();
  node(tape);
  return tape.kinds[0] === EventKind.Comment ? (tape.subjects[0] as string) : null;
}

/** In the order of the document. */
export function descendantsOf(parent: HeldElement, found: HeldNode[] = []): HeldNode[] {
  for (const child of parent.children) {
    found.push(child);
    if (isElement(child)) descendantsOf(child, found);
  }
  return found;
}

/** Replaces each descendant, in the order of the document. '' stands for nothing. */
export function rewrite(parent: HeldElement, change: (node: HeldNode) => HeldNode): void {
  const changed = parent.children.map((child) => {
    const node = change(child);
    if (isElement(node)) rewrite(node, change);
    return node;
  });
  parent.children = changed.filter((node) => node !== '');
}

/** Whether a node shows nothing but white space. */
export function isBlank(node: HeldNode): boolean {
  if (!isElement(node)) return typeof node === 'string' ? !/[^\s\u200B]/.test(node) : commentIn(node) !== null;
  return /^(?:span|font|o:p|br|a|[bius]|em|strong|su[bp])$/.test(node.element.name) && node.children.every(isBlank);
}
