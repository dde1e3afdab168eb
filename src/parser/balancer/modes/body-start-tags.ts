// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody

import { Content } from '../../../html/content.js';
import { tagNamed } from '../../../html/elements.js';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../../html/namespaces.js';
import { isHiddenInput } from '../../../html/tables.js';
import { Tag } from '../../../html/tags.js';
import { closeFormatting } from '../adoption.js';
import type { Held } from '../hold-back.js';
import { receivingParent, supplyList, supplySelect, supplyTable } from '../missing-parents.js';
import type { Tree } from '../state.js';
import { Mode, Next, type Token } from '../token.js';
import { startOwnElement } from '../user-elements.js';
import { insertForeign } from './foreign.js';
import { insertHeadContent, mergeIntoBody, mergeIntoHtml } from './head-content.js';

export function startTagInBody(tree: Tree, token: Token): Next {
  const { stack } = tree;
  const { id } = token.tag;
  switch (id) {
    case Tag.Block:
    case Tag.P:
    case Tag.Ul:
    case Tag.Ol:
    case Tag.Dl:
    case Tag.Dir:
    case Tag.Menu:
      tree.closeParagraph();
      tree.insert(token);
      break;
    case Tag.Heading:
      tree.closeParagraph();
      if (stack.current.id === Tag.Heading) tree.pop();
      tree.insert(token);
      break;
    case Tag.Preformatted:
      tree.closeParagraph();
      tree.forbidFrameset();
      tree.insert(token);
      tree.beginRun(Mode.LeadingNewline);
      break;
    case Tag.Plaintext:
      tree.closeParagraph();
      tree.settle(tree.insert(token));
      tree.content = Content.PlainText;
      break;
    case Tag.Li:
    case Tag.Dd:
    case Tag.Dt:
      startItem(tree, token);
      break;
    case Tag.A:
      closeEarlierLink(tree, token);
      tree.reopenFormatting();
      tree.insertFormatting(token);
      break;
    case Tag.Nobr:
      tree.reopenFormatting();
      if (stack.inScope(stack.topmost(Tag.Nobr)) !== null) closeFormatting(tree, token.tag);
      tree.reopenFormatting();
      tree.insertFormatting(token);
      break;
    case Tag.Formatting:
      tree.reopenFormatting();
      tree.insertFormatting(token);
      break;
    case Tag.Embedding:
      tree.reopenFormatting();
      tree.forbidFrameset();
      tree.insert(token);
      tree.formatting.addMarker();
      break;
    case Tag.Table:
      if (!tree.isQuirky) tree.closeParagraph();
      tree.forbidFrameset();
      tree.insert(token);
      tree.mode = Mode.InTable;
      break;
    case Tag.Image:
      tree.tracker?.report('renamed-tag', 'img');
      token.tag = tagNamed('img');
      return startTagInBody(tree, token);
    case Tag.Own: {
      const standard = startOwnElement(tree, token);
      if (standard === null) break;
      token.tag = standard;
      return startTagInBody(tree, token);
    }
    case Tag.Br:
    case Tag.EmptyInline:
      tree.reopenFormatting();
      tree.forbidFrameset();
      tree.insertEmpty(token);
      break;
    case Tag.Parameter:
      tree.insertEmpty(token);
      break;
    case Tag.Hr:
      tree.closeParagraph();
      if (stack.inScope(stack.topmost(Tag.Select)) !== null) tree.popImplied();
      tree.forbidFrameset();
      tree.insertEmpty(token);
      break;
    case Tag.Form:
      return startForm(tree, token);
    case Tag.Button:
      closeInScope(tree, Tag.Button);
      tree.reopenFormatting();
      tree.forbidFrameset();
      tree.insert(token);
      break;
    case Tag.Input:
      if (tree.context?.id === Tag.Select) return Next.Ignore;
      closeInScope(tree, Tag.Select);
      tree.reopenFormatting();
      if (!isHiddenInput(token.tag, token.attribs)) tree.forbidFrameset();
      tree.insertEmpty(token);
      break;
    case Tag.Select:
      if (tree.context?.id === Tag.Select || closeInScope(tree, Tag.Select)) return Next.Ignore;
      tree.reopenFormatting();
      tree.forbidFrameset();
      tree.insert(token);
      break;
    case Tag.Option:
    case Tag.Optgroup:
      startOption(tree, token);
      break;
    case Tag.Selectedcontent:
      tree.hasSelectedContent = true;
      startInline(tree, token);
      break;
    case Tag.Textarea:
      tree.forbidFrameset();
      tree.insertWithText(token, Content.EscapableText);
      tree.beginRun(Mode.LeadingNewline);
      break;
    case Tag.Xmp:
      tree.closeParagraph();
      tree.reopenFormatting();
      tree.forbidFrameset();
      tree.insertWithText(token, Content.RawText);
      break;
    case Tag.Iframe:
      tree.forbidFrameset();
      tree.insertWithText(token, Content.RawText);
      break;
    case Tag.Noembed:
      tree.insertWithText(token, Content.RawText);
      break;
    case Tag.Noscript:
      if (tree.settings.scripting) tree.insertWithText(token, Content.RawText);
      else startInline(tree, token);
      break;
    case Tag.Rb:
    case Tag.Rtc:
    case Tag.Rp:
    case Tag.Rt:
      if (stack.inScope(stack.topmost(Tag.Ruby)) !== null) {
        tree.popImplied(id === Tag.Rp || id === Tag.Rt ? Tag.Rtc : Tag.None);
      }
      tree.insert(token);
      break;
    case Tag.Math:
    case Tag.Svg:
      tree.reopenFormatting();
      insertForeign(tree, token, id === Tag.Svg ? SVG_NAMESPACE : MATHML_NAMESPACE);
      break;
    case Tag.Meta:
    case Tag.Metadata:
    case Tag.Noframes:
    case Tag.Script:
    case Tag.Style:
    case Tag.Template:
    case Tag.Title:
      return insertHeadContent(tree, token);
    case Tag.Html:
      return mergeIntoHtml(tree, token);
    case Tag.Body:
      return mergeIntoBody(tree, token);
    case Tag.Frameset:
      return replaceBody(tree, token);
    case Tag.Caption:
    case Tag.Col:
    case Tag.Colgroup:
    case Tag.Tbody:
    case Tag.Td:
    case Tag.Tfoot:
    case Tag.Th:
    case Tag.Thead:
    case Tag.Tr:
      return supplyTable(tree);
    case Tag.Frame:
    case Tag.Head:
      return Next.Ignore;
    default:
      startInline(tree, token);
  }
  return Next.Done;
}

function startInline(tree: Tree, token: Token): void {
  tree.reopenFormatting();
  tree.insert(token);
}

/** Says whether there was such an element to close. */
function closeInScope(tree: Tree, id: Tag): boolean {
  const element = tree.stack.inScope(tree.stack.topmost(id));
  if (element !== null) tree.popThrough(element);
  return element !== null;
}

function startItem(tree: Tree, token: Token): void {
  const { id } = token.tag;
  const earlier = tree.stack.current.itemBoundary;
  tree.forbidFrameset();
  if (id === Tag.Li ? earlier.id === Tag.Li : earlier.id === Tag.Dd || earlier.id === Tag.Dt) tree.popThrough(earlier);
  tree.closeParagraph();
  if (tree.suppliesParents) supplyList(tree, id);
  tree.insert(token);
}

function startOption(tree: Tree, token: Token): void {
  const { stack } = tree;
  if (stack.inScope(stack.topmost(Tag.Select)) !== null) {
    tree.popImplied(token.tag.id === Tag.Option ? Tag.Optgroup : Tag.None);
  } else if (stack.current.id === Tag.Option) {
    tree.pop();
  }
  if (tree.suppliesParents) supplySelect(tree);
  if (receivingParent(tree) === null) tree.reopenFormatting();
  tree.insert(token);
}

function closeEarlierLink(tree: Tree, { tag }: Token): void {
  const entry = tree.formatting.find(tag);
  if (entry === null) return;
  const { element } = entry;
  const isOutOfReach = element.isOpen && tree.stack.inScope(element) === null;
  closeFormatting(tree, tag);
  if (!isOutOfReach || element.entry === null) return;
  tree.formatting.remove(entry);
  tree.detach(element);
}

function startForm(tree: Tree, token: Token): Next {
  const inTemplate = tree.stack.topmost(Tag.Template) !== null;
  if (tree.form !== null && !inTemplate) return Next.Ignore;
  tree.closeParagraph();
  const form = tree.insert(token);
  if (!inTemplate) tree.form = form;
  return Next.Done;
}

function replaceBody(tree: Tree, token: Token): Next {
  const gate = tree.framesetGate;
  const body = tree.stack.topmost(Tag.Body);
  if (gate === null || body === null) return Next.Ignore;
  if (gate.isReleased) {
    tree.tracker?.report('hold-back-exceeded', 'frameset');
    return Next.Ignore;
  }
  tree.tracker?.report('replaced-body', 'frameset');
  const afterBody = body.anchor.next as Held;
  tree.popThrough(body);
  tree.held.discard(gate.next as Held, afterBody);
  tree.forbidFrameset();
  tree.insert(token);
  tree.mode = Mode.InFrameset;
  return Next.Done;
}
