// The end tag of a formatting element that has blocks open in it. The standard moves nodes; on held events the same
// tree comes from closing the formatting in front of each block and opening a copy inside it.
// https://html.spec.whatwg.org/multipage/parsing.html#adoption-agency-algorithm

import { copyAttributes } from '../../html/attributes.js';
import { Is, type TagName } from '../../html/tags.js';
import type { FormattingEntry, OpenElement } from './element.js';
import { type Gate, type Held, Kind } from './hold-back.js';
import type { Tree } from './state.js';
import { Next } from './token.js';

const MOST_BLOCKS = 8;
const MOST_CARRIED = 3;

/** The rule for an end tag that has no rule of its own: it reaches across anything but special elements. */
export function closeInline(tree: Tree, tag: TagName): Next {
  const element = tree.stack.topmostNamed(tag);
  if (element === null || element.order < tree.stack.current.special.order) return Next.Ignore;
  tree.close(element);
  return Next.Done;
}

export function closeFormatting(tree: Tree, tag: TagName): Next {
  const { stack, formatting } = tree;
  if (stack.current.tag === tag && stack.current.entry === null) return closeInline(tree, tag);
  const entry = formatting.find(tag);
  if (entry === null) return closeInline(tree, tag);
  const { element } = entry;
  if (!element.isOpen) {
    formatting.remove(entry);
    return Next.Ignore;
  }
  if (stack.inScope(element) === null) return Next.Ignore;

  tree.ledger?.untangle(element);
  for (let blocks = 0; blocks < MOST_BLOCKS; blocks++) {
    let block = element.above;
    while (block !== null && !(block.flags & Is.Special)) block = block.above;
    if (block === null) {
      tree.close(element);
      formatting.remove(entry);
      break;
    }
    if (block.gate?.isReleased) holdAgain(tree, block, tag);
    moveInto(tree, entry, block);
  }
  return Next.Done;
}

/** A block that a stream has had to let go cannot move. It is closed here, and goes on in a copy that can. */
function holdAgain(tree: Tree, block: OpenElement, formatting: TagName): void {
  const { stack, held } = tree;
  tree.tracker?.report('hold-back-exceeded', formatting.name);
  for (let element = stack.current; element !== block.below; element = element.below) {
    tree.ledger?.interrupted(element);
    held.close(element.anchor, element.record);
    tree.settle(element);
    tree.closeLingering(element, element.anchor);
  }
  for (let element: OpenElement | null = block; element !== null; element = element.above) {
    const attribs = copyAttributes(element.entry?.attribs ?? element.record.attribs);
    element.record = tree.counted({ ...element.record, attribs, synthesized: true });
    tree.ledger?.resumed(element);
    if (element.flags & Is.Special) element.gate = held.addGate(element.anchor, Kind.Gate);
    held.open(element.anchor, element.record);
  }
}

/** Ends a formatting element in front of `block`, and continues it inside. */
function moveInto(tree: Tree, entry: FormattingEntry, block: OpenElement): void {
  const { stack, formatting, held } = tree;
  const { element } = entry;
  const gate = block.gate as Gate;

  tree.closeLingering(block, gate);
  let distance = 0;
  for (let between = block.below; between !== element.below; between = between.below) {
    tree.ledger?.closedBefore(between, block);
    held.close(gate, between.record);
    tree.closeLingering(between, gate);
    if (between === element) continue;
    if (++distance > MOST_CARRIED && between.entry !== null) formatting.remove(between.entry);
    if (between.entry === null) stack.remove(between);
  }

  // What is left between them is formatting that goes on around the block.
  for (let carried = element.above as OpenElement; carried !== block; carried = carried.above as OpenElement) {
    carried.record = tree.copyOf(carried.entry as FormattingEntry);
    tree.ledger?.continued(carried, block, false);
    held.open(gate, carried.record);
  }
  if (block.below !== element) formatting.moveAfter(entry, block.below.entry as FormattingEntry);

  const blockOpens = gate.next as Held;
  element.record = tree.copyOf(entry);
  tree.ledger?.continued(element, block, true);
  held.open(blockOpens.next as Held, element.record);
  stack.moveAbove(element, block);
  if (!block.isFormatted) tree.settle(block);
}
