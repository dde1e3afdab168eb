// Markdown has no other place for the title than a heading at its top.

import type { Block } from '../block.js';
import { lettersOf } from '../headline.js';
import type { Page } from '../page.js';

/** More text than this before a block is no mere label or byline. */
const MOST_BEFORE = 100;

/** Keeps the title once. Says whether a heading has to be written for it, as where the page has no headline. */
export function keepHeadline(page: Page, kept: Uint8Array, title: string): boolean {
  const { blocks, headline } = page;
  const own = blocks[headline.index];
  if (own === undefined) return title !== '' && !blocks[kept.indexOf(1)]?.isHeading;
  kept[headline.index] = 1;
  const letters = lettersOf(title);
  const isTitle = ({ text, box }: Block): boolean => letters !== '' && lettersOf(text) === letters && box.images === 0;
  // A title is plain text, so one with links or raised figures stays as it is.
  if (!isTitle(own) || (!own.isHeading && own.pieces > 1)) return false;

  const keptSize = page.sizeOf(kept);
  const isOnTop = (index: number): boolean => keptSize.before(index) <= MOST_BEFORE;
  const [top, ...repeats] = blocks.flatMap((block, index) =>
    kept[index] && block.isHeading && isOnTop(index) && isTitle(block) ? index : [],
  );
  for (const index of repeats) kept[index] = 0;
  if (top === headline.index) return false;
  // In the midst of the text, it heads a section or a column.
  const isLast = keptSize.before(headline.index + 1) === keptSize.all;
  if (!isLast && (!isOnTop(headline.index) || own.box.element.name === 'th')) return false;
  kept[headline.index] = 0;
  return top === undefined;
}
