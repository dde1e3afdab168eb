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
const LEAST_PROBABILITY_IN_OVERLAY = 0.7;

/** Makes a search for the menu, teaser or the like that a box is in. It gives the root if there is none. */
export function regionsOf(page: Page): (box: Box) => Box {
  const hints = BOILERPLATE | Hint.Overlay | Hint.Sidebar | Hint.Contents;
  return page.nearestWith(hints, Role.Nav | Role.Footer | Role.Form);
}

/** Whether a line has a word such as "related" or "share". */
export function announcesOthers({ text }: Block): boolean {
  return PROMOTING_WORDS.in(text) !== 0;
}

/** The long text of a consent dialog looks like prose. */
export function dropOverlays(page: Page, kept: Uint8Array, probabilities: Float32Array): void {
  const keptSize = page.sizeOf(kept);
  const isApart = (box: Box): boolean => !box.holds(page.headline.index) && keptSize.in(box) < keptSize.all;
  const overlay = page.nearestWith(Hint.Overlay, 0, (box) => box.isBlock && isApart(box));
  page.blocks.forEach(({ holder }, index) => {
    if (kept[index] && overlay(holder) !== page.root && (probabilities[index] as number) < LEAST_PROBABILITY_IN_OVERLAY)
      kept[index] = 0;
  });
}
