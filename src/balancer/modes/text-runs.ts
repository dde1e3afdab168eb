// Modes that last for one run of text. A run may arrive in pieces, and must come out the same however it is cut.

import { Char } from '../../html/characters.js';
import { closeParent, receivingParent } from '../parents.js';
import { Mode, Next, type Token, Type } from '../token.js';
import type { Tree } from '../tree.js';

export function leadingNewline(tree: Tree, token: Token): Next {
  tree.mode = tree.modeBeforeRun;
  if (token.data.charCodeAt(0) === Char.LineFeed) token.data = token.data.slice(1);
  return token.type === Type.Text && token.data === '' ? Next.Done : Next.Reprocess;
}

/**
 * Text between the parts of a table, or the items of a supplied parent. Only white space can stay there.
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intabletext
 */
export function pendingSpace(tree: Tree, token: Token): Next {
  if (token.type === Type.Nul) return Next.Ignore;
  const { allowance } = tree.held;
  tree.pendingSpace += token.takeSpace();
  // A stream keeps only so much aside. Giving up the same lengths however it is cut keeps the result the same.
  while (tree.pendingSpace.length > allowance) {
    tree.insertText(tree.pendingSpace.slice(0, allowance));
    tree.pendingSpace = tree.pendingSpace.slice(allowance);
  }
  if (token.data === '') return Next.Done;
  token.data = tree.pendingSpace + token.data;
  tree.pendingSpace = '';
  const parent = receivingParent(tree);
  if (parent === null) {
    tree.mode = Mode.StrayText;
  } else {
    tree.mode = tree.modeBeforeRun;
    closeParent(tree, parent);
  }
  return Next.Reprocess;
}

/** Something other than text has come. */
export function endRun(tree: Tree): void {
  tree.mode = tree.modeBeforeRun;
  if (tree.pendingSpace === '') return;
  tree.insertText(tree.pendingSpace);
  tree.pendingSpace = '';
}
