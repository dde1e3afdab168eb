// Markdown has no other place for the title than a heading at its top.

import type { Block } from '../block.js';
import { lettersOf } from '../headline.js';
import type { Page } from '../page.js';

/** More text than this before a headline is no mere label or byline. */
const MOST_BEFORE = 100;

/** Keeps the headline where it is a heading above the content. Otherwise returns the text for a heading in its place. */
export function placeHeadline(page: Page, kept: Uint8Array, title: string | null): string | null {
  const { blocks, headline } = page;
  const own = blocks[headline.index];
  if (own === undefined) return null;
  const letters = lettersOf(title ?? '');
  const spellsTitle = ({ text }: Block): boolean => letters !== '' && lettersOf(text).includes(letters);
  kept[headline.index] = 1;
  if (!spellsTitle(own)) return null;
  const keptSize = page.sizeOf(kept);
  const [top, ...others] = [...blocks.keys()].filter((index) => {
    const block = blocks[index] as Block;
    return kept[index] && block.isHeading && keptSize.before(index) <= MOST_BEFORE && spellsTitle(block);
  });
  for (const index of others) if (blocks[index]?.hash === own.hash) kept[index] = 0;
  kept[headline.index] = Number(top === headline.index);
  return top === undefined ? title : null;
}
