import { isAllSpace } from '../../../html/characters.js';
import { Next } from '../mode.js';
import type { BalancerState } from '../state.js';
import { type Token, Type } from '../token.js';
import { endTagInBody } from './body-end-tags.js';
import { startTagInBody } from './body-start-tags.js';

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody */
export function inBody(state: BalancerState, token: Token): Next {
  if (token.type === Type.StartTag) return startTagInBody(state, token);
  if (token.type === Type.EndTag) return endTagInBody(state, token);
  if (token.type !== Type.Text) return Next.Ignore;
  textInBody(state, token.data);
  return Next.Done;
}

export function textInBody(state: BalancerState, data: string): void {
  state.reopenFormatting();
  if (state.framesetBarrier !== null && !isAllSpace(data)) state.forbidFrameset();
  state.insertText(data);
}
