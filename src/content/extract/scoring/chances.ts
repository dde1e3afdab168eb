import type { Block } from '../block.js';
import type { Page } from '../page.js';
import { describeContext, LEAST_CHANCE } from './context-features.js';
import { Describer } from './features.js';
import { Forest } from './forest.js';
import { FIRST_TREES, SECOND_TREES } from './trained-forests.js';

const LONGEST_MENU_ITEM = 40;
const MOST_PASSED_OVER = 12;

let forests: readonly [Forest, Forest] | undefined;

/** Asks `judge` for each block's chance. Most blocks are links in menus, of which it is enough to ask for a few. */
export function firstChancesOf({ blocks }: Page, judge: (index: number) => number): Float32Array {
  const chances = new Float32Array(blocks.length);
  let chance = 1;
  for (let index = 0, judged = 0; index < blocks.length; index++) {
    const { size, linkSize, isHeading, currencies } = blocks[index] as Block;
    const isMenuItem = size <= LONGEST_MENU_ITEM && 2 * linkSize > size && !isHeading && currencies === 0;
    if (!isMenuItem || chance >= LEAST_CHANCE || index - judged > MOST_PASSED_OVER) {
      chance = judge(index);
      judged = index;
    }
    chances[index] = chance;
  }
  return chances;
}

/** For each block, the chance that it is main content. */
export function chancesOf(page: Page): Float32Array {
  forests ??= [Forest.fromBase64(FIRST_TREES), Forest.fromBase64(SECOND_TREES)];
  const [first, second] = forests;
  const describer = new Describer(page);
  const { table } = describer;
  const chances = firstChancesOf(page, (index) => {
    describer.describe(index);
    return first.chanceOf(table.cells, index);
  });
  describeContext(page, table, chances);
  for (let row = 0; row < chances.length; row++)
    if ((chances[row] as number) >= LEAST_CHANCE) chances[row] = second.chanceOf(table.cells, row);
  return chances;
}
