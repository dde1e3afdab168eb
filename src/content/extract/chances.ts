import { describeContext } from './context-features.js';
import { describeBlocks } from './features.js';
import { Forest } from './forest.js';
import type { Page } from './page.js';
import { FIRST_TREES, SECOND_TREES } from './trees.js';

/** The second model is not asked about blocks with less of a chance, which are about half of a page's. */
export const LEAST_CHANCE = 0.03;

let forests: readonly [Forest, Forest] | undefined;

/** For each block, the chance that it is main content. */
export function chancesOf(page: Page): Float32Array {
  forests ??= [Forest.fromBase64(FIRST_TREES), Forest.fromBase64(SECOND_TREES)];
  const [first, second] = forests;
  const table = describeBlocks(page);
  const chances = new Float32Array(page.blocks.length);
  for (let row = 0; row < chances.length; row++) chances[row] = first.chanceOf(table.cells, row);
  describeContext(page, table, chances);
  for (let row = 0; row < chances.length; row++)
    if ((chances[row] as number) >= LEAST_CHANCE) chances[row] = second.chanceOf(table.cells, row);
  return chances;
}
