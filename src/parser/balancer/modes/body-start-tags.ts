// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody

import { tagNamed } from '../../../html/elements.js';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../../html/namespaces.js';
import { isHiddenInput } from '../../../html/tables.js';
import { Tag } from '../../../html/tags.js';
import { TextMode } from '../../../html/text-mode.js';
import { closeFormatting } from '../adoption.js';
import { contextHasInScope } from '../context.js';
import type { HeldEvent } from '../hold-back.js';
import { receivingParent, supplyList, supplySelect, supplyTable } from '../missing-parents.js';
import { Mode, Next } from '../mode.js';
import type { BalancerState } from '../state.js';
import type { Token } from '../token.js';
import { insertForeign } from './foreign.js';
import { insertHeadContent, mergeIntoBody, mergeIntoHtml } from './head-content.js';

export function startTagInBody(state: BalancerState, token: Token): Next {
  const { stack } = state;
  const { id } = token.tag;
  switch (id) {
    case Tag.Block:
    case Tag.P:
    case Tag.Ul:
    case Tag.Ol:
    case Tag.Dl:
    case Tag.Dir:
    case Tag.Menu:
      state.closeParagraph();
      state.insert(token);
      break;
    case Tag.Heading:
      state.closeParagraph();
      if (stack.current.id === Tag.Heading) state.pop();
      state.insert(token);
      break;
    case Tag.Preformatted:
      state.closeParagraph();
      state.forbidFrameset();
      state.insert(token);
      state.beginRun(Mode.LeadingNewline);
      break;
    case Tag.Plaintext:
      state.closeParagraph();
      state.releaseBarrier(state.insert(token));
      state.textMode = TextMode.PlainText;
      break;
    case Tag.Li:
    case Tag.Dd:
    case Tag.Dt:
      startItem(state, token);
      break;
    case Tag.A:
      closeEarlierLink(state, token);
      state.reopenFormatting();
      state.insertFormatting(token);
      break;
    case Tag.Nobr:
      state.reopenFormatting();
      if (stack.inScope(stack.topmost(Tag.Nobr)) !== null) closeFormatting(state, token.tag);
      state.reopenFormatting();
      state.insertFormatting(token);
      break;
    case Tag.Formatting:
      state.reopenFormatting();
      state.insertFormatting(token);
      break;
    case Tag.Embedding:
      state.reopenFormatting();
      state.forbidFrameset();
      state.insert(token);
      state.formatting.addMarker();
      break;
    case Tag.Table:
      if (!state.isQuirky) state.closeParagraph();
      state.forbidFrameset();
      state.insert(token);
      state.mode = Mode.InTable;
      break;
    case Tag.Image:
      state.tracker?.report('renamed-tag', 'img');
      token.tag = tagNamed('img');
      return startTagInBody(state, token);
    case Tag.UserDefined: {
      const standard = state.startUserElement?.(state, token) ?? null;
      if (standard === null) break;
      token.tag = standard;
      return startTagInBody(state, token);
    }
    case Tag.Br:
    case Tag.EmptyInline:
      state.reopenFormatting();
      state.forbidFrameset();
      state.insertEmpty(token);
      break;
    case Tag.Parameter:
      state.insertEmpty(token);
      break;
    case Tag.Hr:
      state.closeParagraph();
      if (isInSelect(state)) state.popImplied();
      state.forbidFrameset();
      state.insertEmpty(token);
      break;
    case Tag.Form:
      return startForm(state, token);
    case Tag.Button:
      closeInScope(state, Tag.Button);
      state.reopenFormatting();
      state.forbidFrameset();
      state.insert(token);
      break;
    case Tag.Input:
      if (state.context?.id === Tag.Select) return Next.Ignore;
      closeInScope(state, Tag.Select);
      state.reopenFormatting();
      if (!isHiddenInput(token.tag, token.attribs)) state.forbidFrameset();
      state.insertEmpty(token);
      break;
    case Tag.Select:
      if (state.context?.id === Tag.Select || closeInScope(state, Tag.Select)) return Next.Ignore;
      state.reopenFormatting();
      state.forbidFrameset();
      state.insert(token);
      break;
    case Tag.Option:
    case Tag.Optgroup:
      startOption(state, token);
      break;
    case Tag.Selectedcontent:
      state.hasSelectedContent = true;
      startInline(state, token);
      break;
    case Tag.Textarea:
      state.forbidFrameset();
      state.insertWithText(token, TextMode.EscapableText);
      state.beginRun(Mode.LeadingNewline);
      break;
    case Tag.Xmp:
      state.closeParagraph();
      state.reopenFormatting();
      state.forbidFrameset();
      state.insertWithText(token, TextMode.RawText);
      break;
    case Tag.Iframe:
      state.forbidFrameset();
      state.insertWithText(token, TextMode.RawText);
      break;
    case Tag.Noembed:
      state.insertWithText(token, TextMode.RawText);
      break;
    case Tag.Noscript:
      if (state.settings.scripting) state.insertWithText(token, TextMode.RawText);
      else startInline(state, token);
      break;
    case Tag.Rb:
    case Tag.Rtc:
    case Tag.Rp:
    case Tag.Rt:
      if (stack.inScope(stack.topmost(Tag.Ruby)) !== null || contextHasInScope(state, [Tag.Ruby, Tag.Rtc])) {
        state.popImplied(id === Tag.Rp || id === Tag.Rt ? Tag.Rtc : Tag.None);
      }
      state.insert(token);
      break;
    case Tag.Math:
    case Tag.Svg:
      state.reopenFormatting();
      insertForeign(state, token, id === Tag.Svg ? SVG_NAMESPACE : MATHML_NAMESPACE);
      break;
    case Tag.Meta:
    case Tag.Metadata:
    case Tag.Noframes:
    case Tag.Script:
    case Tag.Style:
    case Tag.Template:
    case Tag.Title:
      return insertHeadContent(state, token);
    case Tag.Html:
      return mergeIntoHtml(state, token);
    case Tag.Body:
      return mergeIntoBody(state, token);
    case Tag.Frameset:
      return replaceBody(state, token);
    case Tag.Caption:
    case Tag.Col:
    case Tag.Colgroup:
    case Tag.Tbody:
    case Tag.Td:
    case Tag.Tfoot:
    case Tag.Th:
    case Tag.Thead:
    case Tag.Tr:
      return supplyTable(state, token);
    case Tag.Frame:
    case Tag.Head:
      return Next.Ignore;
    default:
      startInline(state, token);
  }
  return Next.Done;
}

function startInline(state: BalancerState, token: Token): void {
  state.reopenFormatting();
  state.insert(token);
}

/** Says whether there was such an element to close. */
function closeInScope(state: BalancerState, id: Tag): boolean {
  const element = state.stack.inScope(state.stack.topmost(id));
  if (element !== null) state.popThrough(element);
  return element !== null;
}

function startItem(state: BalancerState, token: Token): void {
  const { id } = token.tag;
  const earlier = state.stack.current.itemBoundary;
  state.forbidFrameset();
  if (id === Tag.Li ? earlier.id === Tag.Li : earlier.id === Tag.Dd || earlier.id === Tag.Dt) state.popThrough(earlier);
  state.closeParagraph();
  if (state.suppliesParents) supplyList(state, id);
  state.insert(token);
}

function isInSelect(state: BalancerState): boolean {
  const { stack } = state;
  return stack.inScope(stack.topmost(Tag.Select)) !== null || contextHasInScope(state, [Tag.Select, Tag.Optgroup]);
}

function startOption(state: BalancerState, token: Token): void {
  const { stack } = state;
  if (isInSelect(state)) {
    state.popImplied(token.tag.id === Tag.Option ? Tag.Optgroup : Tag.None);
  } else if (stack.current.id === Tag.Option) {
    state.pop();
  }
  if (state.suppliesParents) supplySelect(state);
  if (receivingParent(state) === null) state.reopenFormatting();
  state.insert(token);
}

function closeEarlierLink(state: BalancerState, { tag }: Token): void {
  const entry = state.formatting.find(tag);
  if (entry === null) return;
  const { element } = entry;
  const isOutOfReach = element.isOpen && state.stack.inScope(element) === null;
  closeFormatting(state, tag);
  if (!isOutOfReach || element.entry === null) return;
  state.formatting.remove(entry);
  state.detach(element);
}

function startForm(state: BalancerState, token: Token): Next {
  const inTemplate = state.stack.topmost(Tag.Template) !== null;
  if (state.form !== null && !inTemplate) return Next.Ignore;
  state.closeParagraph();
  const form = state.insert(token);
  if (!inTemplate) state.form = form;
  return Next.Done;
}

function replaceBody(state: BalancerState, token: Token): Next {
  const barrier = state.framesetBarrier;
  const body = state.stack.topmost(Tag.Body);
  if (barrier === null || body === null) return Next.Ignore;
  if (barrier.isReleased) {
    state.tracker?.report('hold-back-exceeded', 'frameset');
    return Next.Ignore;
  }
  state.tracker?.report('replaced-body', 'frameset');
  const afterBody = body.insertionPoint.next as HeldEvent;
  state.popThrough(body);
  state.holdBack.discard(barrier.next as HeldEvent, afterBody);
  state.forbidFrameset();
  state.insert(token);
  state.mode = Mode.InFrameset;
  return Next.Done;
}
