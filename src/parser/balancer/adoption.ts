// The end tag of a formatting element that has blocks open in it. The standard moves nodes; on held events the same
// tree comes from closing the formatting in front of each block and opening a copy inside it.
// https://html.spec.whatwg.org/multipage/parsing.html#adoption-agency-algorithm

import { copyAttributes } from '../../html/attributes.js';
import { Is, type TagName } from '../../html/tags.js';
import type { FormattingEntry, OpenElement } from './element.js';
import { type Barrier, EventKind, type HeldEvent } from './hold-back.js';
import { Next } from './mode.js';
import type { BalancerState } from './state.js';

const MOST_BLOCKS = 8;
const MOST_CARRIED = 3;

/** The rule for an end tag that has no rule of its own: it reaches across anything but special elements. */
export function closeInline(state: BalancerState, tag: TagName): Next {
  const element = state.stack.topmostNamed(tag);
  if (element === null || element.order < state.stack.current.special.order) return Next.Ignore;
  state.close(element);
  return Next.Done;
}

export function closeFormatting(state: BalancerState, tag: TagName): Next {
  const { stack, formatting } = state;
  if (stack.current.tag === tag && stack.current.entry === null) return closeInline(state, tag);
  const entry = formatting.find(tag);
  if (entry === null) return closeInline(state, tag);
  const { element } = entry;
  if (!element.isOpen) {
    formatting.remove(entry);
    return Next.Ignore;
  }
  if (stack.inScope(element) === null) return Next.Ignore;

  state.elementTracker?.beginAdoption(element);
  for (let blocks = 0; blocks < MOST_BLOCKS; blocks++) {
    let block = element.above;
    while (block !== null && !(block.flags & Is.Special)) block = block.above;
    if (block === null) {
      state.close(element);
      formatting.remove(entry);
      break;
    }
    if (block.barrier?.isReleased) holdAgain(state, block, tag);
    moveInto(state, entry, block);
  }
  return Next.Done;
}

/** A block that a stream has had to let go cannot move. It is closed here, and goes on in a copy that can. */
function holdAgain(state: BalancerState, block: OpenElement, formatting: TagName): void {
  const { stack, holdBack } = state;
  state.tracker?.report('hold-back-exceeded', formatting.name);
  for (let element = stack.current; element !== block.below; element = element.below) {
    state.elementTracker?.interrupted(element);
    holdBack.close(element.insertionPoint, element.record);
    state.releaseBarrier(element);
    state.closeDetachedParents(element, element.insertionPoint);
  }
  for (let element: OpenElement | null = block; element !== null; element = element.above) {
    const attribs = copyAttributes(element.entry?.attribs ?? element.record.attribs);
    element.record = state.counted({ ...element.record, attribs, synthesized: true });
    state.elementTracker?.resumed(element);
    if (element.flags & Is.Special) element.barrier = holdBack.addBarrier(element.insertionPoint, EventKind.Barrier);
    holdBack.open(element.insertionPoint, element.record);
  }
}

/** Ends a formatting element in front of `block`, and continues it inside. */
function moveInto(state: BalancerState, entry: FormattingEntry, block: OpenElement): void {
  const { stack, formatting, holdBack } = state;
  const { element } = entry;
  const barrier = block.barrier as Barrier;

  state.closeDetachedParents(block, barrier);
  let distance = 0;
  for (let between = block.below; between !== element.below; between = between.below) {
    state.elementTracker?.closedBefore(between, block);
    holdBack.close(barrier, between.record);
    state.closeDetachedParents(between, barrier);
    if (between === element) continue;
    if (++distance > MOST_CARRIED && between.entry !== null) formatting.remove(between.entry);
    if (between.entry === null) stack.remove(between);
  }

  // What is left between them is formatting that goes on around the block.
  for (let carried = element.above as OpenElement; carried !== block; carried = carried.above as OpenElement) {
    carried.record = state.copyOf(carried.entry as FormattingEntry);
    state.elementTracker?.continued(carried, block, false);
    holdBack.open(barrier, carried.record);
  }
  if (block.below !== element) formatting.moveAfter(entry, block.below.entry as FormattingEntry);

  const blockOpens = barrier.next as HeldEvent;
  element.record = state.copyOf(entry);
  state.elementTracker?.continued(element, block, true);
  holdBack.open(blockOpens.next as HeldEvent, element.record);
  stack.moveAbove(element, block);
  if (!block.isFormatted) state.releaseBarrier(block);
}
