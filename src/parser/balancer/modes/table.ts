import { tagNamed } from '../../../html/elements.js';
import { isHiddenInput } from '../../../html/tables.js';
import { Is, Tag } from '../../../html/tags.js';
import type { OpenElement } from '../element.js';
import { supplyTable } from '../missing-parents.js';
import { Mode, Next } from '../mode.js';
import type { BalancerState } from '../state.js';
import { type Token, Type } from '../token.js';
import { inBody } from './body.js';
import { closeTemplate, insertHeadContent, mergeIntoHtml } from './head-content.js';
import { resetMode } from './reset.js';

const SECTIONS = [Tag.Tbody, Tag.Thead, Tag.Tfoot];

function isSection(id: Tag): boolean {
  return id === Tag.Tbody || id === Tag.Thead || id === Tag.Tfoot;
}

function isCell(id: Tag): boolean {
  return id === Tag.Td || id === Tag.Th;
}

/** The open element that an end tag names, if it is in the innermost table. */
function namedInTable({ stack }: BalancerState, { tag }: Token): OpenElement | null {
  return stack.inTableScope(stack.topmostNamed(tag));
}

/** Closes stray content, which is all that can be open above the innermost table, section or row. */
function closeStrayContent(state: BalancerState): void {
  const { stack } = state;
  while (!(stack.current.flags & Is.Fosters) && stack.current.id !== Tag.Template && stack.current.id !== Tag.Html) {
    state.pop();
  }
}

/** Closes a part of a table, or the table, for a token that is its end tag or that has to be read again outside it. */
function leave(state: BalancerState, token: Token, part: OpenElement | null, mode: Mode): Next {
  if (part === null) return Next.Ignore;
  const isOwnEndTag = token.type === Type.EndTag && token.tag.id === part.id;
  if (isOwnEndTag) state.close(part);
  else state.popThrough(part);
  if (part.id === Tag.Table) resetMode(state);
  else state.mode = mode;
  if (part.id === Tag.Caption || isCell(part.id)) state.formatting.clearToMarker();
  return isOwnEndTag ? Next.Done : Next.Reprocess;
}

/** Opens a part of a table: that of the token or, if `implied` names one, that which the token needs around it. */
function enter(state: BalancerState, token: Token, implied: string | null, mode: Mode): Next {
  closeStrayContent(state);
  if (implied === null) state.insert(token);
  else state.synthesize(tagNamed(implied));
  if (mode === Mode.InCaption || mode === Mode.InCell) state.formatting.addMarker();
  state.mode = mode;
  return implied === null ? Next.Done : Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intable */
export function inTable(state: BalancerState, token: Token): Next {
  const { stack } = state;
  const { id, flags } = token.tag;
  if (token.type === Type.StartTag) {
    if (id === Tag.Caption) return enter(state, token, null, Mode.InCaption);
    if (id === Tag.Colgroup) return enter(state, token, null, Mode.InColumnGroup);
    if (id === Tag.Col) return enter(state, token, 'colgroup', Mode.InColumnGroup);
    if (flags & Is.TablePart) return enter(state, token, isSection(id) ? null : 'tbody', Mode.InTableBody);
    if (id === Tag.Table) return leave(state, token, namedInTable(state, token), Mode.InBody);
    if (id === Tag.Style || id === Tag.Script || id === Tag.Template) return insertHeadContent(state, token);
    if (id === Tag.Form) return insertEmptyForm(state, token);
    if (isHiddenInput(token.tag, token.attribs)) {
      state.insertEmpty(token);
      return Next.Done;
    }
  } else if (token.type === Type.EndTag) {
    if (id === Tag.Table) return leave(state, token, namedInTable(state, token), Mode.InBody);
    if (flags & Is.TablePart || id === Tag.Body || id === Tag.Html) return Next.Ignore;
    if (id === Tag.Template) return closeTemplate(state);
  } else if (stack.current.flags & Is.Fosters) {
    state.beginRun(Mode.PendingSpace);
    return Next.Reprocess;
  }
  return fosterOut(state, token);
}

/** Treats a token as in the body, with what it inserts moved out of the table. */
export function fosterOut(state: BalancerState, token: Token): Next {
  state.isFostering = true;
  const next = inBody(state, token);
  state.isFostering = false;
  return next;
}

function insertEmptyForm(state: BalancerState, token: Token): Next {
  const inTemplate = state.stack.topmost(Tag.Template) !== null;
  if (state.form !== null && !inTemplate) return Next.Ignore;
  const form = state.insert(token);
  if (!inTemplate) state.form = form;
  state.elementTracker?.emptied(form);
  state.finish();
  return Next.Done;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incaption */
export function inCaption(state: BalancerState, token: Token): Next {
  const { id, flags } = token.tag;
  const isPart = (flags & Is.TablePart) !== 0;
  const caption = state.stack.inTableScope(state.stack.topmost(Tag.Caption));
  if (token.type === Type.StartTag && isPart) {
    return caption === null ? supplyTable(state, token) : leave(state, token, caption, Mode.InTable);
  }
  if (token.type === Type.EndTag) {
    if (id === Tag.Caption || id === Tag.Table) return leave(state, token, caption, Mode.InTable);
    if (isPart || id === Tag.Body || id === Tag.Html) return Next.Ignore;
  }
  return inBody(state, token);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incolgroup */
export function inColumnGroup(state: BalancerState, token: Token): Next {
  const { id } = token.tag;
  const { current } = state.stack;
  if (token.type === Type.Text) {
    if (current.id !== Tag.Colgroup) return keepOnlySpace(state, token);
    if (state.insertLeadingSpace(token)) return Next.Done;
  } else if (token.type === Type.StartTag) {
    if (id === Tag.Html) return mergeIntoHtml(state, token);
    if (id === Tag.Template) return insertHeadContent(state, token);
    if (id === Tag.Col) {
      state.insertEmpty(token);
      return Next.Done;
    }
  } else if (token.type === Type.EndTag) {
    if (id === Tag.Template) return closeTemplate(state);
    if (id === Tag.Col) return Next.Ignore;
  }
  return leave(state, token, current.id === Tag.Colgroup ? current : null, Mode.InTable);
}

/** For text in a place that takes white space and drops the rest. */
export function keepOnlySpace(
  state: BalancerState,
  token: Token,
  insert = (space: string): void => state.insertText(space),
): Next {
  const space = token.data.replace(/[^\t\n\f\r ]+/g, '');
  if (space !== '') insert(space);
  return space === token.data ? Next.Done : Next.Ignore;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intbody */
export function inTableBody(state: BalancerState, token: Token): Next {
  const { stack } = state;
  const { id, flags } = token.tag;
  if (token.type === Type.StartTag && flags & Is.TablePart) {
    if (id === Tag.Tr || isCell(id)) return enter(state, token, id === Tag.Tr ? null : 'tr', Mode.InRow);
    return leave(state, token, stack.inTableScope(stack.topmostOf(SECTIONS)), Mode.InTable);
  }
  if (token.type === Type.EndTag) {
    if (isSection(id)) return leave(state, token, namedInTable(state, token), Mode.InTable);
    if (id === Tag.Table) return leave(state, token, stack.inTableScope(stack.topmostOf(SECTIONS)), Mode.InTable);
  }
  return inTable(state, token);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intr */
export function inRow(state: BalancerState, token: Token): Next {
  const { stack } = state;
  const { id, flags } = token.tag;
  if (token.type === Type.StartTag && isCell(id)) return enter(state, token, null, Mode.InCell);
  const endsRow =
    token.type === Type.StartTag
      ? flags & Is.TablePart
      : id === Tag.Tr || id === Tag.Table || (isSection(id) && namedInTable(state, token) !== null);
  if (endsRow) return leave(state, token, stack.inTableScope(stack.topmost(Tag.Tr)), Mode.InTableBody);
  return inTable(state, token);
}

const CELLS = [Tag.Td, Tag.Th];

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intd */
export function inCell(state: BalancerState, token: Token): Next {
  const { id, flags } = token.tag;
  if (token.type === Type.EndTag) {
    if (!(flags & Is.TablePart) && id !== Tag.Table) return inBody(state, token);
    const isOpen = (flags & Is.Fosters || isCell(id)) && namedInTable(state, token) !== null;
    if (!isOpen) return Next.Ignore;
  } else if (!(flags & Is.TablePart)) {
    return inBody(state, token);
  }
  return leave(state, token, state.stack.topmostOf(CELLS), Mode.InRow);
}
