// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign

import { isAllSpace } from '../../../html/characters.js';
import {
  foreignAttributes,
  foreignElementName,
  foreignFlags,
  isReadAsHtml,
  leavesForeignContent,
} from '../../../html/foreign.js';
import { Is, NO_SLOT, Tag } from '../../../html/tags.js';
import { PlainRecord } from '../../../model/element-record.js';
import { Mode, Next } from '../mode.js';
import type { BalancerState } from '../state.js';
import { type Token, Type } from '../token.js';

/** Whether the current element is foreign and takes text itself, without the HTML rules. */
function takesForeignText(state: BalancerState): boolean {
  return (state.stack.current.flags & (Is.Foreign | Is.HostsHtml | Is.MathText)) === Is.Foreign;
}

/** For any token while the current element is foreign. `Reprocess` hands it to the insertion mode. */
export function inForeignContent(state: BalancerState, token: Token): Next {
  const { stack } = state;
  const { current } = stack;
  const { tag } = token;
  if (token.type === Type.StartTag) {
    if (isReadAsHtml(tag.name, current.flags)) return Next.Reprocess;
    if (leavesForeignContent(tag, token.attribs)) return leave(state);
    insertForeign(state, token, current.record.namespace);
    return Next.Done;
  }
  if (token.type === Type.EndTag) {
    if (tag.id === Tag.Br || tag.id === Tag.P) return leave(state);
    if (current.id === Tag.Html) return Next.Ignore;
    const element = stack.topmostForeign(tag.name);
    if (element === null || element.order < current.html.order) return Next.Reprocess;
    state.close(element);
    return Next.Done;
  }
  // Text would not be shown directly in a supplied `svg`, so it may end that.
  if (!takesForeignText(state) || state.mode === Mode.PendingSpace) return Next.Reprocess;
  if (state.framesetBarrier !== null && !isAllSpace(token.data)) state.forbidFrameset();
  state.insertText(token.type === Type.Nul ? '\uFFFD' : token.data);
  return Next.Done;
}

function leave(state: BalancerState): Next {
  while (takesForeignText(state) && state.stack.current.id !== Tag.Html) state.pop();
  return Next.Reprocess;
}

export function insertForeign(state: BalancerState, token: Token, namespace: string): void {
  const { name } = token.tag;
  const attribs = foreignAttributes(token.attribs, namespace);
  const { tracker } = state;
  if (tracker?.attrs !== undefined) tracker.attrs = foreignAttributes(tracker.attrs, namespace);
  const record = new PlainRecord(foreignElementName(name, namespace), namespace, attribs, state.isSupplyingRoot);
  if (record.synthesized) state.elementTracker?.synthesized(name);
  if (token.selfClosing) state.openAndClose(record);
  else state.open({ name, id: Tag.None, flags: foreignFlags(name, namespace, attribs), slot: NO_SLOT }, record);
  if (record.synthesized) state.supplied.push(state.stack.current);
}
