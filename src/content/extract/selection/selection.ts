// From the chances of single blocks to a choice that reads as a whole.

import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { dropComments } from './comments.js';
import { keepFootnotes, keepOpening, keepPrice, keepReplies } from './companions.js';
import { dropCopies } from './copies.js';
import { dropBareHeadings, matchHeadings } from './headings.js';
import { keepDescriptions, keepLikeParts } from './like-parts.js';
import { keepLinkTargets } from './link-targets.js';
import { keepInnerSections } from './sections.js';
import { narrowToStory } from './story.js';
import { layoutTablesOf } from './tables.js';
import { keepTextParts } from './text-parts.js';
import { tidyThread } from './threads.js';

const STEPS = 100;
/** Where no block has this chance, the page has no main content to tell from the rest. */
const LEAST_BEST_CHANCE = 0.3;
const LEAST_THRESHOLD = 0.1;
const LEAST_CHANCE_IN_OVERLAY = 0.7;
/** In theory a half. The words of a wrong block partly count too, as they recur in the right ones. */
const SHARE_OF_BEST = 0.47;
const STYLE_WEIGHT = 0.3;
const LONGEST_GAP = 3;
const LEAST_CHANCE_IN_GAP = 0.3;
const LEAST_CHANCE_OF_SIBLING = 0.15;

/** Draws each chance towards the mean of its style, so that the items of a listing stay or go together. */
function evenedOut(page: Page, chances: Float32Array): Float32Array {
  const sum = page.byStyle((_, index) => chances[index] as number);
  const count = page.byStyle(() => 1);
  return chances.map((chance, index) => chance + STYLE_WEIGHT * (sum(index) / count(index) - chance));
}

/** The long text of a consent dialog looks like prose. */
function dropOverlays(page: Page, kept: Uint8Array, chances: Float32Array): void {
  const keptSize = page.sizeOf(kept);
  const overlay = page.nearestWith(
    Hint.Overlay,
    0,
    (box) => box.isBlock && !box.holds(page.headline.index) && keptSize.in(box) < keptSize.all,
  );
  page.blocks.forEach(({ holder }, index) => {
    if (kept[index] && overlay(holder) !== page.root && (chances[index] as number) < LEAST_CHANCE_IN_OVERLAY)
      kept[index] = 0;
  });
}

/** The least chance to keep a block at, so that the expected F1 of the page is highest. */
function thresholdOf({ blocks }: Page, chances: Float32Array): number {
  const sizes = new Float64Array(STEPS + 1);
  const hits = new Float64Array(STEPS + 1);
  let wanted = 0;
  blocks.forEach(({ size }, index) => {
    const chance = chances[index] as number;
    const step = Math.floor(chance * STEPS);
    sizes[step] = (sizes[step] as number) + size;
    hits[step] = (hits[step] as number) + size * chance;
    wanted += size * chance;
  });
  let best = 0;
  for (let step = STEPS, size = 0, hit = 0; step >= 0; step--) {
    size += sizes[step] as number;
    hit += hits[step] as number;
    best = Math.max(best, (2 * hit) / (size + wanted));
  }
  return Math.max(best * SHARE_OF_BEST, LEAST_THRESHOLD);
}

/** Whether a box is a table of data, or a list of plain items, which would mislead with parts missing. */
function isWhole(box: Box, layoutTables: ReadonlySet<Box>, items: number): boolean {
  return box.roles & Role.Table ? !layoutTables.has(box) : box.blockCount <= 2 * items;
}

function completeListsAndTables(page: Page, kept: Uint8Array): void {
  const keptSize = page.sizeOf(kept);
  const layoutTables = layoutTablesOf(page);
  const children = new Uint32Array(page.boxes.length);
  for (const { parent, first } of page.boxes)
    if (parent !== null && first >= 0) children[parent.index] = (children[parent.index] as number) + 1;
  let done = 0;
  for (const box of page.boxes) {
    if (
      box.first < done ||
      !(box.roles & (Role.Table | Role.List)) ||
      !isWhole(box, layoutTables, children[box.index] as number)
    )
      continue;
    const share = keptSize.in(box) / page.size.in(box);
    if (share < 0.4) continue;
    kept.fill(1, box.first, box.last);
    done = box.last;
  }
}

function isPlain({ box, holder, size, linkSize, codeSize }: Block): boolean {
  return !((box.hints | holder.hints) & (BOILERPLATE | Hint.Caption)) && (linkSize < size * 0.7 || codeSize > 0);
}

/** Keeps the few paragraphs, headings and pieces of code that stand between kept ones, in the same text. */
function closeGaps(page: Page, kept: Uint8Array, chances: Float32Array): void {
  let previous = -1;
  page.blocks.forEach((block, index) => {
    if (!kept[index]) return;
    if (previous >= 0 && index - previous <= LONGEST_GAP + 1) {
      for (let between = previous + 1; between < index; between++) {
        const missing = page.blocks[between] as Block;
        const group = page.groupOf(missing);
        const isSibling = group.holds(previous) && group.holds(index) && page.groupOf(block) === group;
        const isCode = missing.box.roles & Role.Code;
        const least = isSibling ? LEAST_CHANCE_OF_SIBLING : LEAST_CHANCE_IN_GAP;
        if (isCode || (isPlain(missing) && (chances[between] as number) > least)) kept[between] = 1;
      }
    }
    previous = index;
  });
}

/** A large first letter is often a block of its own. */
function keepInitials({ blocks }: Page, kept: Uint8Array): void {
  blocks.forEach(({ size, capitals }, index) => {
    if (size === 1 && capitals === 1 && kept[index + 1] && /^\s*\p{Ll}/u.test(blocks[index + 1]?.text ?? ''))
      kept[index] = 1;
  });
}

/** For each block, 1 if it is kept. Null if the page has no main content. */
export function selectBlocks(page: Page, ownChances: Float32Array): Uint8Array | null {
  const chances = evenedOut(page, ownChances);
  if (!chances.some((chance) => chance >= LEAST_BEST_CHANCE)) return null;
  const threshold = thresholdOf(page, chances);
  const kept = new Uint8Array(chances.length);
  for (let index = 0; index < kept.length; index++) kept[index] = Number((chances[index] as number) >= threshold);
  closeGaps(page, kept, chances);
  dropOverlays(page, kept, chances);
  dropComments(page, kept);
  narrowToStory(page, kept, chances);
  completeListsAndTables(page, kept);
  keepTextParts(page, kept);
  matchHeadings(page, kept, chances);
  keepInnerSections(page, kept);
  keepLikeParts(page, kept);
  keepDescriptions(page, kept);
  tidyThread(page, kept);
  keepReplies(page, kept);
  keepOpening(page, kept);
  keepPrice(page, kept);
  keepFootnotes(page, kept);
  keepLinkTargets(page, kept);
  keepInitials(page, kept);
  dropCopies(page, kept);
  dropBareHeadings(page, kept);
  return kept.includes(1) ? kept : null;
}
