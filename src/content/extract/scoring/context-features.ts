// What the second model knows besides: how the first one has judged a block's surroundings.

import type { Block } from '../block.js';
import type { Box } from '../box.js';
import type { Page } from '../page.js';
import type { Totals } from '../totals.js';
import { type FeatureTable, ROW_LENGTH } from './feature-table.js';
import { storyDescriber } from './story-features.js';

export const FIRST_CONTEXT_COLUMN = ROW_LENGTH - 48;

/** The second model is not asked about blocks with a lower probability, which are about half of a page's. */
export const LEAST_PROBABILITY = 0.04;

const ANCESTORS = 4;
const NEIGHBOURS = [-2, -1, 0, 1, 2];
const WINDOWS = [3, 10];

/** The box in which likely content outweighs the rest by most. */
function bestBox({ boxes, root, size }: Page, expected: Totals): Box {
  const gainOf = (box: Box): number => 2 * expected.in(box) - size.in(box);
  return boxes.reduce((best, box) => (box.blockCount < 2 || gainOf(box) < gainOf(best) ? best : box), root);
}

/** The same among all runs of blocks. */
function bestRun({ blocks, size }: Page, expected: Totals): { first: number; last: number } {
  const best = { first: 0, last: 0, gain: 0 };
  for (let first = 0, last = 1; last <= blocks.length; last++) {
    const gain = 2 * expected.between(first, last) - size.between(first, last);
    if (gain < 0) first = last;
    else if (gain > best.gain) Object.assign(best, { first, last, gain });
  }
  return best;
}

export function describeContext(page: Page, table: FeatureTable, probabilities: Float32Array): void {
  const { blocks, size } = page;
  const expectedSize = (block: Block, index: number): number => block.size * (probabilities[index] as number);
  const expected = page.totals(expectedSize);
  const likely = page.totals((_, index) => probabilities[index] as number);
  const styleExpected = page.byStyle(expectedSize);
  const styleSize = page.byStyle((block) => block.size);
  const container = bestBox(page, expected);
  const run = bestRun(page, expected);
  const large = page.nearest((box) => expected.in(box) > expected.all / 4);
  const sure = page.totals((block, index) => ((probabilities[index] as number) > 0.8 ? block.size : 0));
  const describeStory = storyDescriber(page, table, probabilities, expected.all);
  let sectionStart = 0;
  let sectionEnd = 0;
  blocks.forEach((block, index) => {
    if (index === sectionEnd) {
      sectionStart = sectionEnd++;
      while (sectionEnd < blocks.length && !(blocks[sectionEnd] as Block).isHeading) sectionEnd++;
    }
    if ((probabilities[index] as number) < LEAST_PROBABILITY) return;
    table.moveTo(index, FIRST_CONTEXT_COLUMN);
    for (const offset of NEIGHBOURS) table.share(likely.between(index + offset, index + offset + 1), 1);
    for (const reach of WINDOWS) {
      table.share(expected.between(index - reach, index), size.between(index - reach, index));
      table.share(expected.between(index + 1, index + 1 + reach), size.between(index + 1, index + 1 + reach));
    }
    for (let level = 0, box = page.groupOf(block); level < ANCESTORS; level++, box = page.around(box)) {
      table.share(expected.in(box), size.in(box));
      table.share(expected.in(box), expected.all);
    }
    table.share(expected.between(sectionStart, sectionEnd), size.between(sectionStart, sectionEnd));
    table.share(likely.between(sectionStart, sectionStart + 1), 1);
    table.share(styleExpected(index), styleSize(index));
    table.share(styleExpected(index), expected.all);
    table.share(expected.before(index), expected.all);
    table.count(sure.before(index) >> 3);
    table.count((sure.all - sure.before(index + 1)) >> 3);
    table.count(expected.all >> 4);
    table.share(sure.all, expected.all);
    for (const range of [container, run]) {
      table.distance(index, range);
      table.share(expected.in(range), expected.all);
    }
    const region = large(block.box);
    table.share(expected.in(region), size.in(region));
    table.count(block.box.depth - region.depth);
    describeStory(block, index);
  });
}
