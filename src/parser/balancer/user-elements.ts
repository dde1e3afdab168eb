// The rules that the `elements` option adds to those for the body.

import { tagNamed } from '../../html/elements.js';
import { Is, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { UserElement } from '../../model/settings.js';
import { supply } from './missing-parents.js';
import type { BalancerState } from './state.js';
import type { Token } from './token.js';

/** The row under which an element of this name is on the stack. */
function rowOf({ settings }: BalancerState, name: string): TagName {
  const row = settings.elements?.get(name);
  return row === undefined || row.standard !== null ? tagNamed(name) : row.tag;
}

/** Closes and supplies what the element's row says. Returns the standard's row if that is to insert it. */
export function startUserElement(state: BalancerState, token: Token): TagName | null {
  const row = state.settings.elements?.get(token.tag.name) as UserElement;
  closeEarlier(state, row);
  if (state.settings.synthesizeParents !== false) supplyParents(state, row);
  if (row.standard !== null) return row.standard;
  state.reopenFormatting();
  state.forbidFrameset();
  if (row.tag.flags & Is.Void) state.insertEmpty(token);
  else if (row.tag.flags & Is.LiteralText) state.insertWithText(token, TextMode.RawText);
  else state.insert(token);
  return null;
}

function closeEarlier(state: BalancerState, { closes, parents: [parent] }: UserElement): void {
  const { stack } = state;
  for (const name of closes) {
    const element = stack.inScope(stack.topmostNamed(rowOf(state, name)));
    const cover = parent === undefined || parent === name ? null : stack.topmostNamed(rowOf(state, parent));
    if (element === null || (cover !== null && cover.order > element.order)) continue;
    state.popThrough(element);
    if (element.entry !== null) state.formatting.remove(element.entry);
  }
}

function supplyParents(state: BalancerState, { parents }: UserElement): void {
  const { stack, settings } = state;
  const present = parents.findIndex(
    (name) => stack.topmostNamed(rowOf(state, name)) !== null || settings.context.some((outer) => outer.name === name),
  );
  for (const name of (present < 0 ? [...parents] : parents.slice(0, present)).reverse()) {
    const tag = rowOf(state, name);
    if (tag.flags & Is.Special) state.closeParagraph();
    supply(state, tag);
  }
}
