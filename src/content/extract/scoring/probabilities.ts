import type { Block } from '../block.js';
import type { Page } from '../page.js';
import { describeContext, LEAST_PROBABILITY } from './context-features.js';
import { featuresOf } from './features.js';
import { Forest } from './forest.js';
import { FIRST_TREES, SECOND_TREES } from './trained-forests.js';

const LONGEST_MENU_ITEM = 40;
const MOST_PASSED_OVER = 12;

let forests: readonly [Forest, Forest] | undefined;

/** Asks `judge` for each block's probability. Most blocks are links in menus, of which it is enough to ask for a few. */
export function firstProbabilitiesOf({ blocks }: Page, judge: (index: number) => number): Float32Array {
  const probabilities = new Float32Array(blocks.length);
  let probability = 1;
  for (let index = 0, judged = 0; index < blocks.length; index++) {
    const { size, linkSize, isHeading, currencies } = blocks[index] as Block;
    const isMenuItem = size <= LONGEST_MENU_ITEM && 2 * linkSize > size && !isHeading && currencies === 0;
    if (!isMenuItem || probability >= LEAST_PROBABILITY || index - judged > MOST_PASSED_OVER) {
      probability = judge(index);
      judged = index;
    }
    probabilities[index] = probability;
  }
  return probabilities;
}

/** For each block, the probability that it is main content. */
export function probabilitiesOf(page: Page): Float32Array {
  forests ??= [new Forest(FIRST_TREES), new Forest(SECOND_TREES)];
  const [first, second] = forests;
  const [table, describe] = featuresOf(page);
  const probabilities = firstProbabilitiesOf(page, (index) => {
    describe(index);
    return first.probabilityOf(table.cells, index);
  });
  describeContext(page, table, probabilities);
  for (let row = 0; row < probabilities.length; row++)
    if ((probabilities[row] as number) >= LEAST_PROBABILITY)
      probabilities[row] = second.probabilityOf(table.cells, row);
  return probabilities;
}
