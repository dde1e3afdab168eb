// From the probabilities of single blocks to a choice that reads as a whole.

import { commentsOf } from '../comments.js';
import { Role } from '../hints.js';
import type { Page } from '../page.js';
import { dropCopies } from './copies.js';
import { keepAnswers, keepLinkedData, keepPrice, keepRecipe } from './declared-parts.js';
import { keepCaptions } from './figures.js';
import { dropBareHeadings, keepHeadings } from './headings.js';
import { keepNotes } from './notes.js';
import { dropInsets } from './regions.js';
import { completeListsAndTables } from './tables.js';
import { dropTeasers } from './teasers.js';
import { keepTextParts } from './text-parts.js';
import { tidyThread } from './threads.js';

const STEPS = 100;
/** Where no block has this probability, the page has no main content to tell from the rest. */
const LEAST_BEST_PROBABILITY = 0.3;
const LEAST_THRESHOLD = 0.1;
/** In theory a half. The words of a wrong block partly count too, as they recur in the right ones. */
const SHARE_OF_BEST = 0.47;
const LEAST_SIZE = 20;
const STYLE_WEIGHT = 0.3;
const LEAST_PROBABILITY_IN_GAP = 0.1;
const LEAST_PROBABILITY_IN_LIST = 0.3;

/** Draws each probability towards the mean of its style, so that the items of a listing stay or go together. */
function evenedOut(page: Page, probabilities: Float32Array): Float32Array {
  const sum = page.byStyle((_, index) => probabilities[index] as number);
  const count = page.byStyle(() => 1);
  return probabilities.map(
    (probability, index) => probability + STYLE_WEIGHT * (sum(index) / count(index) - probability),
  );
}

/** The least probability to keep a block at, so that the expected F1 of the page is highest. */
function thresholdOf({ blocks }: Page, probabilities: Float32Array): number {
  const sizes = new Float64Array(STEPS + 1);
  const hits = new Float64Array(STEPS + 1);
  let wanted = 0;
  blocks.forEach(({ size }, index) => {
    const probability = probabilities[index] as number;
    const step = Math.floor(probability * STEPS);
    sizes[step] = (sizes[step] as number) + size;
    hits[step] = (hits[step] as number) + size * probability;
    wanted += size * probability;
  });
  let best = 0;
  for (let step = STEPS, size = 0, hit = 0; step >= 0; step--) {
    size += sizes[step] as number;
    hit += hits[step] as number;
    best = Math.max(best, (2 * hit) / (size + wanted));
  }
  return Math.max(best * SHARE_OF_BEST, LEAST_THRESHOLD);
}

/** In a box that is mostly kept, keeps the doubtful lines that are set like kept ones, and the lists that follow them. */
function closeGaps(page: Page, kept: Uint8Array, probabilities: Float32Array): void {
  const { blocks, styles, root } = page;
  const keptSize = page.sizeOf(kept);
  const keptOfStyle = page.byStyle((_, index) => kept[index] as number);
  const listAround = page.nearestWith(0, Role.List | Role.Table);
  blocks.forEach((block, index) => {
    const probability = probabilities[index] as number;
    if (kept[index] || probability < LEAST_PROBABILITY_IN_GAP) return;
    if (2 * block.linkSize > block.size && block.codeSize === 0) return;
    const list = probability < LEAST_PROBABILITY_IN_LIST ? root : listAround(block.box);
    const group = list === root ? page.groupOf(block) : page.around(list);
    if (2 * keptSize.in(group) <= page.size.in(group)) return;
    const goesOn = block.prose > 0 && kept[index - 1] === 1 && styles[index] === styles[index - 1];
    const isAmid = keptSize.between(group.first, index) > 0 && keptSize.between(index, group.last) > 0;
    const isListUnder = list.first > group.first && kept[list.first - 1] === 1;
    if (isListUnder || ((goesOn || isAmid) && keptOfStyle(index) > 0)) kept[index] = 1;
  });
}

/** A large first letter is often a block of its own. */
function keepInitials({ blocks }: Page, kept: Uint8Array): void {
  blocks.forEach(({ size, capitals }, index) => {
    const next = size === 1 && capitals === 1 && kept[index + 1] ? blocks[index + 1] : undefined;
    if (next?.prose && /^\s*\p{Ll}/u.test(next.text)) kept[index] = 1;
  });
}

/** Without prose, it has to be more than a menu or a word, and less than the whole page. */
function isContent(page: Page, kept: Uint8Array): boolean {
  if (page.blocks.some(({ prose }, index) => prose > 0 && kept[index])) return true;
  const own = page.totals(({ holder, size }, index) => (kept[index] && !(holder.allRoles & Role.Nav) ? size : 0));
  return own.all >= (page.headline.index < 0 ? LEAST_SIZE : 1) && kept.includes(0);
}

/** The headline is given as the title, unless it stands in the midst of the text. */
function dropHeadline({ headline, blocks }: Page, kept: Uint8Array): void {
  const opening = blocks.findIndex(({ prose }, index) => kept[index] && prose > 0);
  if (headline.index >= 0 && (opening < 0 || opening >= headline.index)) kept[headline.index] = 0;
}

type Pass = (page: Page, kept: Uint8Array, probabilities: Float32Array) => void;

/** In their order. `training/train.js` prints what each of them is worth. */
export const PASSES: readonly Pass[] = [
  closeGaps,
  dropInsets,
  dropTeasers,
  keepTextParts,
  keepLinkedData,
  keepRecipe,
  keepAnswers,
  keepPrice,
  tidyThread,
  keepNotes,
  keepInitials,
  dropCopies,
  keepCaptions,
  completeListsAndTables,
  keepHeadings,
  dropBareHeadings,
  dropHeadline,
];

/** For each block, 1 if it is kept. Null if the page has no main content. */
export function selectBlocks(page: Page, ownProbabilities: Float32Array, passes = PASSES): Uint8Array | null {
  const comments = commentsOf(page);
  const probabilities = evenedOut(page, ownProbabilities).map((probability, index) =>
    comments[index] ? 0 : probability,
  );
  if (!probabilities.some((probability) => probability >= LEAST_BEST_PROBABILITY)) return null;
  const threshold = thresholdOf(page, probabilities);
  const kept = new Uint8Array(probabilities.map((probability) => Number(probability >= threshold)));
  for (const pass of passes) pass(page, kept, probabilities);
  return isContent(page, kept) ? kept : null;
}
