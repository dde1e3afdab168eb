import { Tag } from '../../../html/tags.js';
import type { Tree } from '../state.js';
import { Mode, Next, type Token, Type } from '../token.js';
import { textInBody } from './body.js';
import { insertHeadContent, mergeIntoHtml } from './head-content.js';
import { keepOnlySpace } from './table.js';

/**
 * After `</body>`, and after the `</html>` that follows it. Anything but white space opens the body again.
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-afterbody
 */
export function afterBody(tree: Tree, token: Token): Next {
  const isHtml = token.tag.id === Tag.Html;
  if (token.type === Type.Text) {
    const space = token.takeSpace();
    if (space !== '') textInBody(tree, space);
    if (token.data === '') return Next.Done;
  } else if (isHtml && token.type === Type.StartTag) {
    return mergeIntoHtml(tree, token);
  } else if (isHtml && tree.mode === Mode.AfterBody) {
    if (tree.context !== null) return Next.Ignore;
    tree.ledger?.reachedEnd(tree.stack.topmost(Tag.Html));
    tree.mode = Mode.AfterAfterBody;
    return Next.Done;
  }
  tree.ledger?.returnedToBody();
  tree.mode = Mode.InBody;
  return Next.Reprocess;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inframeset */
export function inFrameset(tree: Tree, token: Token): Next {
  const { stack } = tree;
  const { id } = token.tag;
  if (token.type === Type.StartTag && id === Tag.Frameset) {
    tree.insert(token);
  } else if (token.type === Type.StartTag && id === Tag.Frame) {
    tree.insertEmpty(token);
  } else if (id === Tag.Frameset && stack.current.id === Tag.Frameset) {
    tree.close(stack.current);
    if (tree.context === null && stack.topmost(Tag.Frameset) === null) tree.mode = Mode.AfterFrameset;
  } else {
    return aroundFrames(tree, token);
  }
  return Next.Done;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-afterframeset */
export function afterFrameset(tree: Tree, token: Token): Next {
  if (token.type !== Type.EndTag || token.tag.id !== Tag.Html) return aroundFrames(tree, token);
  tree.ledger?.reachedEnd(tree.stack.topmost(Tag.Html));
  tree.mode = Mode.AfterAfterFrameset;
  return Next.Done;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#the-after-after-frameset-insertion-mode */
export function afterAfterFrameset(tree: Tree, token: Token): Next {
  if (token.type !== Type.Text) return aroundFrames(tree, token);
  return keepOnlySpace(tree, token, (space) => textInBody(tree, space));
}

function aroundFrames(tree: Tree, token: Token): Next {
  if (token.type === Type.Text) return keepOnlySpace(tree, token);
  if (token.type !== Type.StartTag) return Next.Ignore;
  if (token.tag.id === Tag.Html) return mergeIntoHtml(tree, token);
  return token.tag.id === Tag.Noframes ? insertHeadContent(tree, token) : Next.Ignore;
}
