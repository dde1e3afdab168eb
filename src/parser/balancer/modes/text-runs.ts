// Modes that last for one run of text. A run may arrive in pieces, and must come out the same however it is cut.

import { Char } from '../../../html/characters.js';
import { joinLocations, type Location } from '../../../model/locations.js';
import { closeParent, receivingParent } from '../missing-parents.js';
import type { Tree } from '../state.js';
import { Mode, Next, type Token, Type } from '../token.js';

export function leadingNewline(tree: Tree, token: Token): Next {
  tree.mode = tree.modeBeforeRun;
  if (token.data.charCodeAt(0) !== Char.LineFeed) return Next.Reprocess;
  token.data = token.data.slice(1);
  if (token.data !== '') return Next.Reprocess;
  tree.skipText();
  return Next.Done;
}

/**
 * Text between the parts of a table, or the items of a supplied parent. Only white space can stay there.
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intabletext
 */
export function pendingSpace(tree: Tree, token: Token): Next {
  if (token.type === Type.Nul) return Next.Ignore;
  const { allowance } = tree.held;
  const { location } = tree.held;
  if (location !== null) {
    tree.pendingLocation =
      tree.pendingSpace === '' ? location : joinLocations(tree.pendingLocation as Location, location);
  }
  tree.pendingSpace += token.takeSpace();
  // A stream keeps only so much aside. Giving up the same lengths however it is cut keeps the result the same.
  while (tree.pendingSpace.length > allowance) {
    tree.insertText(tree.pendingSpace.slice(0, allowance));
    tree.pendingSpace = tree.pendingSpace.slice(allowance);
  }
  if (token.data === '') return Next.Done;
  token.data = tree.pendingSpace + token.data;
  tree.pendingSpace = '';
  if (tree.tracker !== null && tree.pendingLocation !== null) tree.tracker.token = tree.pendingLocation;
  if (receivingParent(tree) === null) {
    tree.mode = Mode.StrayText;
  } else {
    tree.mode = tree.modeBeforeRun;
    for (let parent = receivingParent(tree); parent !== null; parent = receivingParent(tree)) closeParent(tree, parent);
  }
  return Next.Reprocess;
}

/** Something other than text has come. */
export function endRun(tree: Tree): void {
  tree.mode = tree.modeBeforeRun;
  if (tree.pendingSpace === '') return;
  if (tree.pendingLocation === null) tree.insertText(tree.pendingSpace);
  else tree.tracker?.during(tree.pendingLocation, () => tree.insertText(tree.pendingSpace));
  tree.pendingSpace = '';
}
