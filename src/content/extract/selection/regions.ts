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
/** With less prose than this before them, the comments are what the page is for. */
const LEAST_PROSE_BEFORE = 600;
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

/** Leaves out the readers' comments under an article, however much they outweigh it. */
export function dropComments(page: Page, kept: Uint8Array): void {
  const { blocks, root, headline } = page;
  if (page.declarations.isForum) return;
  const section = page.nearestWith(Hint.Comments, 0, (box) => box.first > headline.index);
  if (!blocks.some(({ holder }, index) => kept[index] && section(holder) !== root)) return;
  const post = page.nearestApart(Hint.Forum | Hint.Comments);
  const article = page.totals((block, index) => (kept[index] && post(block.holder) === root ? block.prose : 0));
  const inComments = page.byStyle((block) => (section(block.holder) === root ? 0 : block.prose));
  const inAll = page.byStyle((block) => block.prose);
  blocks.forEach(({ holder, codeSize }, index) => {
    const box = section(holder);
    // In a thread, the replies look like the post that opens it.
    if (inAll(index) > inComments(index)) return;
    // Highlighters call the comments in code by the same name.
    if (box !== root && codeSize === 0 && article.before(box.first) >= LEAST_PROSE_BEFORE) kept[index] = 0;
  });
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
