// What marks a part of a page as no part of its text.

import type { Box } from '../box.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { WordGroups } from '../word-groups.js';

const PROMOTING_WORDS = /* @__PURE__ */ new WordGroups([
  [1, 'related recommend popular trending latest similar more also auch aussi anche ook leia tambi'],
  [1, 'read lesen weiterlesen mehr weitere hnliche verwandte lire lea leer vea veja leggi lees czytaj zobacz interes'],
  [1, 'share follow subscrib newsletter advertis sponsor tags comments'],
]);
const LEAST_PROBABILITY_IN_OVERLAY = 0.7;
const LEAST_PROBABILITY_IN_ADVERT = 0.95;
const MOST_BLOCKS_IN_ADVERT = 3;

/** Makes a search for the menu, teaser or the like that a box is in. It gives the root if there is none. */
export function regionsOf(page: Page): (box: Box) => Box {
  const hints = BOILERPLATE | Hint.Overlay | Hint.Sidebar | Hint.Contents;
  return page.nearestWith(hints, Role.Nav | Role.Footer | Role.Form);
}

/** Whether a line has a word such as "related" or "share". */
export function announcesOthers(text: string): boolean {
  return PROMOTING_WORDS.in(text) !== 0;
}

/** A consent dialog or an advert may read like prose. */
export function dropInsets(page: Page, kept: Uint8Array, probabilities: Float32Array): void {
  const keptSize = page.sizeOf(kept);
  const inset = page.nearestWith(Hint.Overlay | Hint.Advert | Hint.Related, 0, (box) => {
    if (!box.isBlock || box.holds(page.headline.index) || keptSize.in(box) === keptSize.all) return false;
    const isInText = [box.first - 1, box.last].every((index) => page.blocks[index]?.prose && box.parent?.holds(index));
    return (box.hints & Hint.Overlay) !== 0 || (isInText && box.blockCount <= MOST_BLOCKS_IN_ADVERT);
  });
  page.blocks.forEach(({ holder }, index) => {
    const box = kept[index] ? inset(holder) : page.root;
    const least = box.hints & Hint.Overlay ? LEAST_PROBABILITY_IN_OVERLAY : LEAST_PROBABILITY_IN_ADVERT;
    if (box !== page.root && (probabilities[index] as number) < least) kept[index] = 0;
  });
}
