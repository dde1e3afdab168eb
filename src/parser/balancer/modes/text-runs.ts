// Modes that last for one run of text. A run may arrive in pieces, and must come out the same however it is cut.

import { Char } from '../../../html/characters.js';
import { joinLocations, type Location } from '../../../model/locations.js';
import { closeParent, receivingParent } from '../missing-parents.js';
import { Mode, Next } from '../mode.js';
import type { BalancerState } from '../state.js';
import { type Token, Type } from '../token.js';

export function leadingNewline(state: BalancerState, token: Token): Next {
  state.mode = state.modeBeforeRun;
  if (token.data.charCodeAt(0) !== Char.LineFeed) return Next.Reprocess;
  token.data = token.data.slice(1);
  if (token.data !== '') return Next.Reprocess;
  state.skipText();
  return Next.Done;
}

/**
 * Text between the parts of a table, or the items of a supplied parent. Only white space can stay there.
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intabletext
 */
export function pendingSpace(state: BalancerState, token: Token): Next {
  if (token.type === Type.Nul) return Next.Ignore;
  const { allowance } = state.holdBack;
  const { location } = state.holdBack;
  if (location !== null) {
    state.pendingLocation =
      state.pendingSpace === '' ? location : joinLocations(state.pendingLocation as Location, location);
  }
  state.pendingSpace += token.takeSpace();
  // A stream keeps only so much aside. Giving up the same lengths however it is cut keeps the result the same.
  while (state.pendingSpace.length > allowance) {
    state.insertText(state.pendingSpace.slice(0, allowance));
    state.pendingSpace = state.pendingSpace.slice(allowance);
  }
  if (token.data === '') return Next.Done;
  token.data = state.pendingSpace + token.data;
  state.pendingSpace = '';
  if (state.tracker !== null && state.pendingLocation !== null) state.tracker.token = state.pendingLocation;
  if (receivingParent(state) === null) {
    state.mode = Mode.StrayText;
  } else {
    state.mode = state.modeBeforeRun;
    for (let parent = receivingParent(state); parent !== null; parent = receivingParent(state))
      closeParent(state, parent);
  }
  return Next.Reprocess;
}

/** Something other than text has come. */
export function endRun(state: BalancerState): void {
  state.mode = state.modeBeforeRun;
  if (state.pendingSpace === '') return;
  if (state.pendingLocation === null) state.insertText(state.pendingSpace);
  else state.tracker?.during(state.pendingLocation, () => state.insertText(state.pendingSpace));
  state.pendingSpace = '';
}
