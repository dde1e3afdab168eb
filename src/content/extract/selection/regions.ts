// What marks a part of a page as no part of its text.

import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { WordGroups } from '../word-groups.js';

const PROMOTING_WORDS = /* @__PURE__ */ new WordGroups([
  [1, 'related recommend popular trending latest similar more also auch aussi anche ook leia tambi'],
  [1, 'share follow subscrib newsletter advertis sponsor tags comments'],
]);

/** Makes a search for the menu, teaser or the like that a box is in. It gives the root if there is none. */
export function regionsOf(page: Page): (box: Box) => Box {
  const hints = BOILERPLATE | Hint.Overlay | Hint.Sidebar | Hint.Contents;
  return page.nearestWith(hints, Role.Nav | Role.Footer | Role.Form);
}

/** Whether a line has a word such as "related" or "share". */
export function announcesOthers({ text }: Block): boolean {
  return PROMOTING_WORDS.in(text) !== 0;
}
