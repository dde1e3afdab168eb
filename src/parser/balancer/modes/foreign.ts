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
import type { Tree } from '../state.js';
import { Next, type Token, Type } from '../token.js';

/** Whether the current element is foreign and takes text itself, without the HTML rules. */
function takesForeignText(tree: Tree): boolean {
  return (tree.stack.current.flags & (Is.Foreign | Is.HostsHtml | Is.MathText)) === Is.Foreign;
}

/** For any token while the current element is foreign. `Reprocess` hands it to the insertion mode. */
export function inForeignContent(tree: Tree, token: Token): Next {
  const { stack } = tree;
  const { current } = stack;
  const { tag } = token;
  if (token.type === Type.StartTag) {
    if (isReadAsHtml(tag.name, current.flags)) return Next.Reprocess;
    if (leavesForeignContent(tag, token.attribs)) return leave(tree);
    insertForeign(tree, token, current.record.namespace);
    return Next.Done;
  }
  if (token.type === Type.EndTag) {
    if (tag.id === Tag.Br || tag.id === Tag.P) return leave(tree);
    if (current.id === Tag.Html) return Next.Ignore;
    const element = stack.topmostForeign(tag.name);
    if (element === null || element.order < current.html.order) return Next.Reprocess;
    tree.close(element);
    return Next.Done;
  }
  if (!takesForeignText(tree)) return Next.Reprocess;
  if (tree.framesetGate !== null && !isAllSpace(token.data)) tree.forbidFrameset();
  tree.insertText(token.type === Type.Nul ? '\uFFFD' : token.data);
  return Next.Done;
}

function leave(tree: Tree): Next {
  while (takesForeignText(tree) && tree.stack.current.id !== Tag.Html) tree.pop();
  return Next.Reprocess;
}

export function insertForeign(tree: Tree, token: Token, namespace: string): void {
  const { name } = token.tag;
  const attribs = foreignAttributes(token.attribs, namespace);
  const { tracker } = tree;
  if (tracker?.attrs !== undefined) tracker.attrs = foreignAttributes(tracker.attrs, namespace);
  const record = { name: foreignElementName(name, namespace), namespace, attribs, synthesized: false };
  if (token.selfClosing) tree.openAndClose(record);
  else tree.open({ name, id: Tag.None, flags: foreignFlags(name, namespace, attribs), slot: NO_SLOT }, record);
}
