// From the probabilities of single blocks to a choice that reads as a whole.

import type { Block } from '../block.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { countEach } from '../totals.js';
import { keepCitedNotes } from './cited-notes.js';
import { commentsOf } from './comments.js';
import {
  keepDescriptions,
  keepFootnotes,
  keepInitials,
  keepLikeParts,
  keepOpening,
  keepPrice,
  keepReplies,
} from './companions.js';
import { dropCopies } from './copies.js';
import { dropBareHeadings, keepInnerSections, matchHeadings } from './headings.js';
import { forEachPair, keepWhole } from './kept.js';
import { keepLinkTargets } from './link-targets.js';
import { dropOverlays } from './regions.js';
import { narrowToStory } from './story.js';
import { layoutTablesOf } from './tables.js';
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
const LEAST_SHARE_OF_WHOLE = 0.4;
const MOST_BLOCKS_IN_GAP = 3;
const LEAST_PROBABILITY_IN_GAP = 0.3;
const LEAST_PROBABILITY_OF_SIBLING = 0.15;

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

/** A table of data, or a list of plain items, would mislead with parts missing. */
function completeListsAndTables(page: Page, kept: Uint8Array): void {
  const keptSize = page.sizeOf(kept);
  const layoutTables = layoutTablesOf(page);
  const items = page.boxes.filter(({ parent, first }) => first >= 0 && parent !== null && parent.roles & Role.List);
  const itemCounts = countEach(items.map(({ parent }) => parent));
  keepWhole(page, kept, (box) => {
    if (!(box.roles & (Role.Table | Role.List))) return null;
    const isWhole = box.roles & Role.Table ? !layoutTables.has(box) : box.blockCount <= 2 * (itemCounts.get(box) ?? 0);
    return isWhole && keptSize.in(box) / page.size.in(box) >= LEAST_SHARE_OF_WHOLE ? box : null;
  });
}

function isPlain({ box, holder, size, linkSize, codeSize }: Block): boolean {
  return !((box.hints | holder.hints) & (BOILERPLATE | Hint.Caption)) && (linkSize < size * 0.7 || codeSize > 0);
}

/** Keeps the few paragraphs, headings and pieces of code that stand between kept ones, in the same text. */
function closeGaps(page: Page, kept: Uint8Array, probabilities: Float32Array): void {
  forEachPair(kept, (before, after) => {
    if (after - before > MOST_BLOCKS_IN_GAP + 1) return;
    for (let between = before + 1; between < after; between++) {
      const missing = page.blocks[between] as Block;
      const group = page.groupOf(missing);
      const isSibling =
        group.holds(before) && group.holds(after) && page.groupOf(page.blocks[after] as Block) === group;
      const isCode = missing.box.roles & Role.Code;
      const least = isSibling ? LEAST_PROBABILITY_OF_SIBLING : LEAST_PROBABILITY_IN_GAP;
      if (isCode || (isPlain(missing) && (probabilities[between] as number) > least)) kept[between] = 1;
    }
  });
}

/** Without prose, it has to be more than a menu or a word, and less than the whole page. */
function isContent(page: Page, kept: Uint8Array): boolean {
  if (page.blocks.some(({ prose }, index) => prose > 0 && kept[index])) return true;
  const own = page.totals(({ holder, size }, index) => (kept[index] && !(holder.allRoles & Role.Nav) ? size : 0));
  return own.all >= LEAST_SIZE && kept.includes(0);
}

/** For each block, 1 if it is kept. Null if the page has no main content. */
export function selectBlocks(page: Page, ownProbabilities: Float32Array): Uint8Array | null {
  const comments = commentsOf(page);
  const probabilities = evenedOut(page, ownProbabilities).map((probability, index) =>
    comments[index] ? 0 : probability,
  );
  if (!probabilities.some((probability) => probability >= LEAST_BEST_PROBABILITY)) return null;
  const threshold = thresholdOf(page, probabilities);
  const kept = new Uint8Array(probabilities.map((probability) => Number(probability >= threshold)));
  closeGaps(page, kept, probabilities);
  dropOverlays(page, kept, probabilities);
  narrowToStory(page, kept, probabilities);
  completeListsAndTables(page, kept);
  keepTextParts(page, kept);
  matchHeadings(page, kept, probabilities);
  keepInnerSections(page, kept);
  keepLikeParts(page, kept);
  keepDescriptions(page, kept);
  tidyThread(page, kept);
  keepReplies(page, kept);
  keepOpening(page, kept);
  keepPrice(page, kept);
  keepFootnotes(page, kept);
  keepLinkTargets(page, kept);
  keepCitedNotes(page, kept);
  keepInitials(page, kept);
  dropCopies(page, kept);
  dropBareHeadings(page, kept);
  return isContent(page, kept) ? kept : null;
}
