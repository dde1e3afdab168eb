// What keeps a stream's memory bounded, beside the limit on hold-back.

import { Is, Tag } from '../../html/tags.js';
import type { ElementRecord } from '../../model/events.js';
import { LimitError, REMEMBERED_ELEMENTS } from '../../model/limits.js';
import type { Settings } from '../../model/settings.js';
import { copyString, copyStringsIn } from '../../model/strings.js';
import { EventKind } from './hold-back.js';
import { resetMode } from './modes/reset.js';
import type { BalancerState } from './state.js';

/** In characters of input. Most of what is held back goes out sooner, and is never copied. */
const COMPACT_EVERY = 2 ** 19;

export function maxStackHeight({ limits, isStream }: Settings): number {
  return isStream ? limits.depth + REMEMBERED_ELEMENTS : limits.nodes;
}

/** In the output these elements were closed long ago, so forgetting them shows only in what later end tags close. */
export function shrinkStack(state: BalancerState): void {
  const { stack, formatting, settings } = state;
  if (!settings.isStream) throw new LimitError('nodes', settings.limits.nodes);
  while (stack.current.order > settings.limits.depth + REMEMBERED_ELEMENTS / 2) {
    const { id, flags, entry } = stack.current;
    if (entry !== null) formatting.remove(entry);
    state.pop();
    if (id === Tag.Template) state.templateModes.pop();
    if (id === Tag.Template || id === Tag.Embedding || (flags & Is.TablePart && flags & Is.Boundary)) {
      formatting.clearToMarker();
    }
  }
  resetMode(state);
}

/** An attribute value is a slice that keeps its whole chunk alive, so elements that outlast a chunk get copies. */
export function releaseInput(state: BalancerState, chunkLength: number): void {
  const { stack, formatting, holdBack } = state;
  for (let element = stack.current; element !== stack.bottom && !element.ownsStrings; element = element.below) {
    element.ownsStrings = true;
    copyStringsIn(element.record.attribs);
  }
  for (const entry of formatting.takeNew(REMEMBERED_ELEMENTS)) {
    copyStringsIn(entry.attribs);
    copyStringsIn(entry.element.record.attribs);
  }
  state.uncompacted += chunkLength;
  // The wait grows with what is held, so that the copying stays linear.
  if (state.uncompacted > Math.max(COMPACT_EVERY, holdBack.size / 8)) compactHeld(state);
}

/** Held strings are slices too, and text joined from tiny pieces takes 32 bytes a piece until it is copied. */
function compactHeld(state: BalancerState): void {
  state.uncompacted = 0;
  state.pendingSpace = copyString(state.pendingSpace);
  for (const event of state.holdBack) {
    if (event.kind === EventKind.Open) copyStringsIn((event.element as ElementRecord).attribs);
    else event.data = copyString(event.data);
  }
}
