import { copyAttributes } from '../../../html/attributes.js';
import { tagNamed } from '../../../html/elements.js';
import { Is, Tag } from '../../../html/tags.js';
import { TextMode } from '../../../html/text-mode.js';
import type { OpenElement } from '../element.js';
import { EventKind } from '../hold-back.js';
import { Mode, Next } from '../mode.js';
import type { BalancerState } from '../state.js';
import { type Token, Type } from '../token.js';
import { closeTemplate, insertHeadContent, mergeIntoHtml } from './head-content.js';

/** The end tags that move a document on towards its body. All others are dropped on the way there. */
function leadsToBody({ tag }: Token): boolean {
  return tag.id === Tag.Body || tag.id === Tag.Html || tag.id === Tag.Br;
}

function isOnlySpace(state: BalancerState, token: Token): boolean {
  if (token.type !== Type.Text) return false;
  token.takeSpace();
  if (token.data === '') state.skipText();
  return token.data === '';
}

function starts(token: Token, id: Tag): boolean {
  return token.type === Type.StartTag && token.tag.id === id;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode */
export function initial(state: BalancerState, token: Token): Next {
  if (isOnlySpace(state, token)) return Next.Done;
  state.isQuirky = true;
  state.emitter.mode('quirks');
  state.mode = Mode.BeforeHtml;
  return Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-before-html-insertion-mode */
export function beforeHtml(state: BalancerState, token: Token): Next {
  if (isOnlySpace(state, token)) return Next.Done;
  if (token.type === Type.EndTag && !leadsToBody(token) && token.tag.id !== Tag.Head) return Next.Ignore;
  const isWritten = starts(token, Tag.Html);
  state.htmlAttribs = isWritten ? copyAttributes(token.attribs) : {};
  state.keepEndOpen(isWritten ? state.insert(token) : state.synthesize(tagNamed('html')));
  state.mode = Mode.BeforeHead;
  return isWritten ? Next.Done : Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-before-head-insertion-mode */
export function beforeHead(state: BalancerState, token: Token): Next {
  if (isOnlySpace(state, token)) return Next.Done;
  if (starts(token, Tag.Html)) return mergeIntoHtml(state, token);
  if (token.type === Type.EndTag && !leadsToBody(token) && token.tag.id !== Tag.Head) return Next.Ignore;
  const isWritten = starts(token, Tag.Head);
  state.head = isWritten ? state.insert(token) : state.synthesize(tagNamed('head'));
  state.keepEndOpen(state.head);
  state.mode = Mode.InHead;
  return isWritten ? Next.Done : Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inhead */
export function inHead(state: BalancerState, token: Token): Next {
  const { id, flags } = token.tag;
  if (token.type === Type.Text && state.insertLeadingSpace(token)) return Next.Done;
  if (token.type === Type.StartTag) {
    if (flags & Is.HeadContent) return insertHeadContent(state, token);
    if (id === Tag.Html) return mergeIntoHtml(state, token);
    if (id === Tag.Head) return Next.Ignore;
    if (id === Tag.Noscript) {
      if (state.settings.scripting) {
        state.insertWithText(token, TextMode.RawText);
      } else {
        state.insert(token);
        state.mode = Mode.InHeadNoscript;
      }
      return Next.Done;
    }
  } else if (token.type === Type.EndTag) {
    if (id === Tag.Template) return closeTemplate(state);
    if (id !== Tag.Head && !leadsToBody(token)) return Next.Ignore;
  }
  // The head leaves the stack, but its close event waits for the body: late metadata still goes in.
  const isOwnEndTag = token.type === Type.EndTag && id === Tag.Head;
  state.elementTracker?.closed(state.stack.current, isOwnEndTag);
  state.stack.remove(state.stack.current);
  state.mode = Mode.AfterHead;
  return isOwnEndTag ? Next.Done : Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inheadnoscript */
export function inHeadNoscript(state: BalancerState, token: Token): Next {
  const { id, name } = token.tag;
  if (token.type === Type.Text && state.insertLeadingSpace(token)) return Next.Done;
  if (token.type === Type.StartTag) {
    if (id === Tag.Html) return mergeIntoHtml(state, token);
    if (id === Tag.Head || id === Tag.Noscript) return Next.Ignore;
    const isAllowed = id === Tag.Meta || id === Tag.Style || id === Tag.Noframes || id === Tag.Metadata;
    if (isAllowed && name !== 'base') return insertHeadContent(state, token);
  } else if (token.type === Type.EndTag && id !== Tag.Br) {
    if (id !== Tag.Noscript) return Next.Ignore;
    state.close(state.stack.current);
    state.mode = Mode.InHead;
    return Next.Done;
  }
  state.pop();
  state.mode = Mode.InHead;
  return Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-after-head-insertion-mode */
export function afterHead(state: BalancerState, token: Token): Next {
  const { id, flags } = token.tag;
  const head = state.head as OpenElement;
  if (token.type === Type.Text && state.insertLeadingSpace(token)) return Next.Done;
  if (token.type === Type.EndTag && !leadsToBody(token)) return Next.Ignore;
  if (token.type === Type.StartTag) {
    if (id === Tag.Html) return mergeIntoHtml(state, token);
    if (id === Tag.Head) return Next.Ignore;
    if (flags & Is.HeadContent) {
      state.tracker?.report('moved-into-head', token.tag.name);
      state.stack.push(head);
      insertHeadContent(state, token);
      state.stack.remove(head);
      head.above = null;
      return Next.Done;
    }
  }

  state.stack.push(head);
  state.finish();
  if (starts(token, Tag.Frameset)) {
    state.insert(token);
    state.mode = Mode.InFrameset;
    return Next.Done;
  }
  const isWritten = starts(token, Tag.Body);
  // A body that nobody wrote gives way to a frameset for as long as it has nothing to show.
  if (!isWritten)
    state.framesetBarrier = state.holdBack.addBarrier(state.stack.current.insertionPoint, EventKind.Barrier);
  state.bodyAttribs = isWritten ? copyAttributes(token.attribs) : {};
  state.keepEndOpen(isWritten ? state.insert(token) : state.synthesize(tagNamed('body')));
  state.mode = Mode.InBody;
  return isWritten ? Next.Done : Next.Reprocess;
}
