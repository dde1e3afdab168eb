// The cards of a listing and the entries of a reference have the same parts, which stay or go together.

import { BOILERPLATE } from '../hints.js';
import type { Page } from '../page.js';

const LEAST_KEPT = 4;
const LEAST_SHARE_KEPT = 0.8;
const MOST_BLOCKS_IN_ITEM = 8;

/** Gives a kept item the part that nearly all other items have kept. */
export function keepLikeParts(page: Page, kept: Uint8Array): void {
  const inStyle = page.byStyle(() => 1);
  const keptInStyle = page.byStyle((_, index) => kept[index] as number);
  const before = kept.slice();
  page.blocks.forEach((block, index) => {
    if (kept[index] || keptInStyle(index) < Math.max(LEAST_KEPT, LEAST_SHARE_KEPT * inStyle(index))) return;
    const item = page.groupOf(block);
    if (item.blockCount > MOST_BLOCKS_IN_ITEM || block.holder.hints & BOILERPLATE) return;
    kept[index] = Number(before.subarray(item.first, item.last).includes(1));
  });
}

/** A term says nothing without its description. */
export function keepDescriptions({ blocks }: Page, kept: Uint8Array): void {
  blocks.forEach(({ box }, index) => {
    if (index === 0 || !kept[index - 1] || box.element.name !== 'dd') return;
    const term = blocks[index - 1]?.box;
    if (term?.element.name === 'dt' && term.parent === box.parent) kept[index] = 1;
  });
}
