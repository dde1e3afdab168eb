import { tagNamed } from '../../../html/elements.js';
import { isHiddenInput } from '../../../html/tables.js';
import { Is, Tag } from '../../../html/tags.js';
import type { OpenElement } from '../element.js';
import { supplyTable } from '../missing-parents.js';
import type { Tree } from '../state.js';
import { Mode, Next, type Token, Type } from '../token.js';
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
function namedInTable({ stack }: Tree, { tag }: Token): OpenElement | null {
  return stack.inTableScope(stack.topmostNamed(tag));
}

/** Closes stray content, which is all that can be open above the innermost table, section or row. */
function closeStrayContent(tree: Tree): void {
  const { stack } = tree;
  while (!(stack.current.flags & Is.Fosters) && stack.current.id !== Tag.Template && stack.current.id !== Tag.Html) {
    tree.pop();
  }
}

/** Closes a part of a table, or the table, for a token that is its end tag or that has to be read again outside it. */
function leave(tree: Tree, token: Token, part: OpenElement | null, mode: Mode): Next {
  if (part === null) return Next.Ignore;
  const isOwnEndTag = token.type === Type.EndTag && token.tag.id === part.id;
  if (isOwnEndTag) tree.close(part);
  else tree.popThrough(part);
  if (part.id === Tag.Table) resetMode(tree);
  else tree.mode = mode;
  if (part.id === Tag.Caption || isCell(part.id)) tree.formatting.clearToMarker();
  return isOwnEndTag ? Next.Done : Next.Reprocess;
}

/** Opens a part of a table: that of the token or, if `implied` names one, that which the token needs around it. */
function enter(tree: Tree, token: Token, implied: string | null, mode: Mode): Next {
  closeStrayContent(tree);
  if (implied === null) tree.insert(token);
  else tree.synthesize(tagNamed(implied));
  if (mode === Mode.InCaption || mode === Mode.InCell) tree.formatting.addMarker();
  tree.mode = mode;
  return implied === null ? Next.Done : Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intable */
export function inTable(tree: Tree, token: Token): Next {
  const { stack } = tree;
  const { id, flags } = token.tag;
  if (token.type === Type.StartTag) {
    if (id === Tag.Caption) return enter(tree, token, null, Mode.InCaption);
    if (id === Tag.Colgroup) return enter(tree, token, null, Mode.InColumnGroup);
    if (id === Tag.Col) return enter(tree, token, 'colgroup', Mode.InColumnGroup);
    if (flags & Is.TablePart) return enter(tree, token, isSection(id) ? null : 'tbody', Mode.InTableBody);
    if (id === Tag.Table) return leave(tree, token, namedInTable(tree, token), Mode.InBody);
    if (id === Tag.Style || id === Tag.Script || id === Tag.Template) return insertHeadContent(tree, token);
    if (id === Tag.Form) return insertEmptyForm(tree, token);
    if (isHiddenInput(token.tag, token.attribs)) {
      tree.insertEmpty(token);
      return Next.Done;
    }
  } else if (token.type === Type.EndTag) {
    if (id === Tag.Table) return leave(tree, token, namedInTable(tree, token), Mode.InBody);
    if (flags & Is.TablePart || id === Tag.Body || id === Tag.Html) return Next.Ignore;
    if (id === Tag.Template) return closeTemplate(tree);
  } else if (stack.current.flags & Is.Fosters) {
    tree.beginRun(Mode.PendingSpace);
    return Next.Reprocess;
  }
  return fosterOut(tree, token);
}

/** Treats a token as in the body, with what it inserts moved out of the table. */
export function fosterOut(tree: Tree, token: Token): Next {
  tree.isFostering = true;
  const next = inBody(tree, token);
  tree.isFostering = false;
  return next;
}

function insertEmptyForm(tree: Tree, token: Token): Next {
  const inTemplate = tree.stack.topmost(Tag.Template) !== null;
  if (tree.form !== null && !inTemplate) return Next.Ignore;
  const form = tree.insert(token);
  if (!inTemplate) tree.form = form;
  tree.ledger?.emptied(form);
  tree.finish();
  return Next.Done;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incaption */
export function inCaption(tree: Tree, token: Token): Next {
  const { id, flags } = token.tag;
  const isPart = (flags & Is.TablePart) !== 0;
  const caption = tree.stack.inTableScope(tree.stack.topmost(Tag.Caption));
  if (token.type === Type.StartTag && isPart) {
    return caption === null ? supplyTable(tree) : leave(tree, token, caption, Mode.InTable);
  }
  if (token.type === Type.EndTag) {
    if (id === Tag.Caption || id === Tag.Table) return leave(tree, token, caption, Mode.InTable);
    if (isPart || id === Tag.Body || id === Tag.Html) return Next.Ignore;
  }
  return inBody(tree, token);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incolgroup */
export function inColumnGroup(tree: Tree, token: Token): Next {
  const { id } = token.tag;
  const { current } = tree.stack;
  if (token.type === Type.Text) {
    if (current.id !== Tag.Colgroup) return keepOnlySpace(tree, token);
    if (tree.insertLeadingSpace(token)) return Next.Done;
  } else if (token.type === Type.StartTag) {
    if (id === Tag.Html) return mergeIntoHtml(tree, token);
    if (id === Tag.Template) return insertHeadContent(tree, token);
    if (id === Tag.Col) {
      tree.insertEmpty(token);
      return Next.Done;
    }
  } else if (token.type === Type.EndTag) {
    if (id === Tag.Template) return closeTemplate(tree);
    if (id === Tag.Col) return Next.Ignore;
  }
  return leave(tree, token, current.id === Tag.Colgroup ? current : null, Mode.InTable);
}

/** For text in a place that takes white space and drops the rest. */
export function keepOnlySpace(
  tree: Tree,
  token: Token,
  insert = (space: string): void => tree.insertText(space),
): Next {
  const space = token.data.replace(/[^\t\n\f\r ]+/g, '');
  if (space !== '') insert(space);
  return space === token.data ? Next.Done : Next.Ignore;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intbody */
export function inTableBody(tree: Tree, token: Token): Next {
  const { stack } = tree;
  const { id, flags } = token.tag;
  if (token.type === Type.StartTag && flags & Is.TablePart) {
    if (id === Tag.Tr || isCell(id)) return enter(tree, token, id === Tag.Tr ? null : 'tr', Mode.InRow);
    return leave(tree, token, stack.inTableScope(stack.topmostOf(SECTIONS)), Mode.InTable);
  }
  if (token.type === Type.EndTag) {
    if (isSection(id)) return leave(tree, token, namedInTable(tree, token), Mode.InTable);
    if (id === Tag.Table) return leave(tree, token, stack.inTableScope(stack.topmostOf(SECTIONS)), Mode.InTable);
  }
  return inTable(tree, token);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intr */
export function inRow(tree: Tree, token: Token): Next {
  const { stack } = tree;
  const { id, flags } = token.tag;
  if (token.type === Type.StartTag && isCell(id)) return enter(tree, token, null, Mode.InCell);
  const endsRow =
    token.type === Type.StartTag
      ? flags & Is.TablePart
      : id === Tag.Tr || id === Tag.Table || (isSection(id) && namedInTable(tree, token) !== null);
  if (endsRow) return leave(tree, token, stack.inTableScope(stack.topmost(Tag.Tr)), Mode.InTableBody);
  return inTable(tree, token);
}

const CELLS = [Tag.Td, Tag.Th];

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intd */
export function inCell(tree: Tree, token: Token): Next {
  const { id, flags } = token.tag;
  if (token.type === Type.EndTag) {
    if (!(flags & Is.TablePart) && id !== Tag.Table) return inBody(tree, token);
    const isOpen = (flags & Is.Fosters || isCell(id)) && namedInTable(tree, token) !== null;
    if (!isOpen) return Next.Ignore;
  } else if (!(flags & Is.TablePart)) {
    return inBody(tree, token);
  }
  return leave(tree, token, tree.stack.topmostOf(CELLS), Mode.InRow);
}
