import { Tag } from '../../../html/tags.js';
import { Mode, Next } from '../mode.js';
import type { BalancerState } from '../state.js';
import { type Token, Type } from '../token.js';
import { textInBody } from './body.js';
import { insertHeadContent, mergeIntoHtml } from './head-content.js';
import { keepOnlySpace } from './table.js';

/**
 * After `</body>`, and after the `</html>` that follows it. Anything but white space opens the body again.
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-afterbody
 */
export function afterBody(state: BalancerState, token: Token): Next {
  const isHtml = token.tag.id === Tag.Html;
  if (token.type === Type.Text) {
    const space = token.takeSpace();
    if (space !== '') textInBody(state, space);
    if (token.data === '') return Next.Done;
  } else if (isHtml && token.type === Type.StartTag) {
    return mergeIntoHtml(state, token);
  } else if (isHtml && state.mode === Mode.AfterBody) {
    if (state.context !== null) return Next.Ignore;
    state.elementTracker?.reachedEnd(state.stack.topmost(Tag.Html));
    state.mode = Mode.AfterAfterBody;
    return Next.Done;
  }
  state.elementTracker?.returnedToBody();
  state.mode = Mode.InBody;
  return Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inframeset */
export function inFrameset(state: BalancerState, token: Token): Next {
  const { stack } = state;
  const { id } = token.tag;
  if (token.type === Type.StartTag && id === Tag.Frameset) {
    state.insert(token);
  } else if (token.type === Type.StartTag && id === Tag.Frame) {
    state.insertEmpty(token);
  } else if (id === Tag.Frameset && stack.current.id === Tag.Frameset) {
    state.close(stack.current);
    if (state.context === null && stack.topmost(Tag.Frameset) === null) state.mode = Mode.AfterFrameset;
  } else {
    return aroundFrames(state, token);
  }
  return Next.Done;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-afterframeset */
export function afterFrameset(state: BalancerState, token: Token): Next {
  if (token.type !== Type.EndTag || token.tag.id !== Tag.Html) return aroundFrames(state, token);
  state.elementTracker?.reachedEnd(state.stack.topmost(Tag.Html));
  state.mode = Mode.AfterAfterFrameset;
  return Next.Done;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-after-after-frameset-insertion-mode */
export function afterAfterFrameset(state: BalancerState, token: Token): Next {
  if (token.type !== Type.Text) return aroundFrames(state, token);
  return keepOnlySpace(state, token, (space) => textInBody(state, space));
}

function aroundFrames(state: BalancerState, token: Token): Next {
  if (token.type === Type.Text) return keepOnlySpace(state, token);
  if (token.type !== Type.StartTag) return Next.Ignore;
  if (token.tag.id === Tag.Html) return mergeIntoHtml(state, token);
  return token.tag.id === Tag.Noframes ? insertHeadContent(state, token) : Next.Ignore;
}
