// What is worked out once for each box, for the features of all the blocks in it.

import type { Box } from '../box.js';
import { HINT_COUNT, REGION_ROLE_COUNT } from '../hints.js';
import type { Page } from '../page.js';
import { countEach } from '../totals.js';
import { type FeatureTable, shareBin } from './feature-table.js';

const REGION_ROLES = (1 << REGION_ROLE_COUNT) - 1;
const REGION_BINS = HINT_COUNT + REGION_ROLE_COUNT;

/**
 * For each box and each hint or role, how much of the page's text is in the nearest element that has it. A class such
 * as `sidebar` means one thing on a column, and another on a wrapper of the whole page.
 */
export function regionDescriber({ boxes, prose, size }: Page, table: FeatureTable): (box: Box) => void {
  const isRegion = (box: Box): boolean => box.first >= 0 && (box.hints | (box.roles & REGION_ROLES)) !== 0;
  const bins = new Uint8Array((boxes.filter(isRegion).length + 1) * REGION_BINS);
  /** For each box, where its bins start. */
  const starts = new Int32Array(boxes.length);
  const whole = prose.all + size.all / 4;
  let start = 0;
  for (const box of boxes) {
    const outer = box.parent === null ? 0 : (starts[box.parent.index] as number);
    starts[box.index] = outer;
    if (!isRegion(box)) continue;
    start += REGION_BINS;
    starts[box.index] = start;
    bins.copyWithin(start, outer, outer + REGION_BINS);
    const bin = shareBin(prose.in(box) + size.in(box) / 4, whole);
    for (let bits = box.hints; bits !== 0; bits &= bits - 1) bins[start + lowestBit(bits)] = bin;
    for (let bits = box.roles & REGION_ROLES; bits !== 0; bits &= bits - 1)
      bins[start + HINT_COUNT + lowestBit(bits)] = bin;
  }
  return ({ index }) => table.copy(bins, starts[index] as number, REGION_BINS);
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** For each box, how many of its parent's children with text are of its kind. */
export function repeatsOf({ boxes }: Page): Uint32Array {
  const keyOf = ({ parent, kind }: Box): number => (Math.imul(parent?.index ?? 0, 0x9e3779b1) ^ kind) & 0x3fffffff;
  const hasSiblings = (box: Box): boolean => box.first >= 0 && box.blockCount < (box.parent?.blockCount ?? 0);
  const counts = countEach(boxes.filter(hasSiblings).map(keyOf));
  const repeats = new Uint32Array(boxes.length);
  for (const box of boxes) {
    if (box.parent === null || box.first < 0) continue;
    // A wrapper's count stands for the box in it.
    repeats[box.index] = (hasSiblings(box) ? counts.get(keyOf(box)) : repeats[box.parent.index]) as number;
  }
  return repeats;
}
