// A stretch is the fewest siblings that can be written anew without touching any other node. Most are one node. Those
// with repaired tags are several, such as a table and the text that was moved out of it.

import { endsFormatting, type SourceNode, widen } from './source-tree.js';

/** For each child of a parent: its stretch, or null if that reaches beyond the parent. */
const byParent = /* @__PURE__ */ new WeakMap<SourceNode, (readonly SourceNode[] | null)[]>();

function stretchesIn(parent: SourceNode): (readonly SourceNode[] | null)[] {
  const { children, tree } = parent;
  const laterStarts: number[] = [];
  for (let index = children.length - 1, start = Number.POSITIVE_INFINITY; index >= 0; index--) {
    laterStarts[index] = start;
    start = Math.min(start, (children[index] as SourceNode).reach.start);
  }
  const stretches: (readonly SourceNode[] | null)[] = [];
  let members: SourceNode[] = [];
  let whole = { start: 0, end: 0, reach: { start: 0, end: 0 }, tokenCount: 0 };
  let isOpen = false;
  for (const child of children) {
    if (members.push(child) === 1)
      whole = { start: child.start, end: child.end, reach: { ...child.reach }, tokenCount: 0 };
    widen(whole, child);
    widen(whole.reach, child.reach);
    whole.tokenCount += child.tokenCount;
    isOpen ||= child.leavesFormattingOpen;
    if (child !== children.at(-1) && (isOpen || whole.reach.end > (laterStarts[child.index] as number))) continue;
    const isClosed = parent.parent === null || (tree.isApart(whole) && (!isOpen || endsFormatting(parent)));
    for (const _ of members) stretches.push(isClosed ? members : null);
    members = [];
  }
  return stretches;
}

/** The stretch of the node, or of its nearest ancestor that has one. */
export function stretchAround(node: SourceNode): readonly SourceNode[] {
  for (let each = node; each.parent !== null; each = each.parent) {
    if (!byParent.has(each.parent)) byParent.set(each.parent, stretchesIn(each.parent));
    const stretch = byParent.get(each.parent)?.[each.index];
    if (stretch) return stretch;
  }
  return node.children;
}

/** Whether a repair has tied the node's tokens to others. */
export function isTangled(node: SourceNode): boolean {
  const stretch = stretchAround(node);
  return stretch.length > 1 || stretch[0] !== node || node.leavesFormattingOpen;
}
