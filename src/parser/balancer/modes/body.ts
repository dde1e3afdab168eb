import { isAllSpace } from '../../../html/characters.js';
import type { Tree } from '../state.js';
import { Next, type Token, Type } from '../token.js';
import { endTagInBody } from './body-end-tags.js';
import { startTagInBody } from './body-start-tags.js';

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody */
export function inBody(tree: Tree, token: Token): Next {
  if (token.type === Type.StartTag) return startTagInBody(tree, token);
  if (token.type === Type.EndTag) return endTagInBody(tree, token);
  if (token.type !== Type.Text) return Next.Ignore;
  textInBody(tree, token.data);
  return Next.Done;
}

export function textInBody(tree: Tree, data: string): void {
  tree.reopenFormatting();
  if (tree.framesetGate !== null && !isAllSpace(data)) tree.forbidFrameset();
  tree.insertText(data);
}
