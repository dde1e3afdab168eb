import { type Block, Ending } from '../block.js';
import type { Box } from '../box.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import type { Totals } from '../totals.js';
import { forEachPair } from './kept.js';
import { announcesOthers, regionsOf } from './regions.js';

/** How many blocks after a heading its text may start. */
const REACH = 4;
const MOST_BLOCKS_ABOVE = 2;
const LONGEST_UNDER_HEADLINE = 50;
const LONGEST_BARE = 60;
const LEAST_PROBABILITY = 0.12;
/** For one that is a link, or has no text right under it. */
const LEAST_PROBABILITY_IN_DOUBT = 0.55;
const MEDIA = /^(?:audio|iframe|video)$/;
const NO_HEADING = BOILERPLATE | Hint.Caption | Hint.Date;

/** Pages also set bylines, dates and subtitles as headings. */
function headsText({ box, holder, size }: Block, isUnderHeadline: boolean): boolean {
  const hints = box.hints | holder.hints | (box.parent?.blockCount === 1 ? box.parent.hints : 0);
  return !(hints & NO_HEADING) && !(isUnderHeadline && size > LONGEST_UNDER_HEADLINE);
}

/** Whether a heading is at the top of a box that holds the text and is mostly kept, as a method's is above its labels. */
function opensKeptSection(page: Page, keptSize: Totals, heading: number, text: number): boolean {
  const isOnTop = ({ first }: Box): boolean => heading - first <= MOST_BLOCKS_ABOVE;
  let section = page.groupOf(page.blocks[heading] as Block);
  while (isOnTop(section) && !section.holds(text)) section = page.around(section);
  return isOnTop(section) && 2 * keptSize.in(section) > page.size.in(section);
}

/** Makes each heading stay or go with the text under it. */
export function matchHeadings(page: Page, kept: Uint8Array, probabilities: Float32Array): void {
  const { blocks, headline } = page;
  const firstKept = kept.indexOf(1);
  const keptSize = page.sizeOf(kept);
  for (let index = blocks.length - 1; index >= Math.max(0, firstKept - 1); index--) {
    const block = blocks[index] as Block;
    if (!block.isHeading || index === headline.index) continue;
    const probability = probabilities[index] as number;
    const distance = kept.subarray(index + 1, index + 1 + REACH).indexOf(1);
    if (distance < 0) {
      if (probability < LEAST_PROBABILITY_IN_DOUBT) kept[index] = 0;
    } else if (headsText(block, index === headline.index + 1)) {
      const leadsAway = 2 * block.linkSize > block.size && !block.linksWithin;
      const isAbove = distance === 0 || opensKeptSection(page, keptSize, index, index + 1 + distance);
      const isInDoubt = !isAbove || leadsAway || index < firstKept;
      const hasText = isAbove || page.groupOf(block).holds(index + 1 + distance);
      if (hasText && probability > (isInDoubt ? LEAST_PROBABILITY_IN_DOUBT : LEAST_PROBABILITY)) kept[index] = 1;
    }
  }
}

function rankOf({ box }: Block): number {
  return Number(/^h([1-6])$/.exec(box.element.name)?.[1] ?? Number.NaN);
}

/** A link is an item of a listing, and a sentence is text in large type. */
function onlyIntroduces({ isHeading, box, size, linkSize, ending }: Block): boolean {
  return isHeading && box.blockCount === 1 && size <= LONGEST_BARE && linkSize === 0 && ending !== Ending.Stop;
}

function isFollowedByMedia({ blocks, recording }: Page, index: number): boolean {
  const between = recording.subjects.slice(blocks[index]?.end, blocks[index + 1]?.start);
  return blocks[index + 1]?.followsImage || between.some((each) => typeof each !== 'string' && MEDIA.test(each.name));
}

/** Leaves out a heading whose whole section has been left out. */
export function dropBareHeadings(page: Page, kept: Uint8Array): void {
  const { blocks, headline } = page;
  const firstKept = kept.indexOf(1);
  const bare = blocks.map((block, index) => {
    if (!kept[index] || kept[index + 1] !== 0 || !onlyIntroduces(block)) return false;
    if (!page.groupOf(block).holds(index + 1) || isFollowedByMedia(page, index)) return false;
    const next = blocks[kept.indexOf(1, index + 1)];
    return next === undefined || rankOf(next) <= rankOf(block);
  });
  if (!bare.includes(true)) return;
  // Several of one style are a listing too.
  const bareOfStyle = page.byStyle((_, index) => Number(bare[index]));
  for (let index = firstKept + 1; index < blocks.length; index++)
    if (bare[index] && bareOfStyle(index) === 1 && index !== headline.index) kept[index] = 0;
}

/** Keeps a section amid kept text if its heading is set like a kept one. A text with a section missing misleads. */
export function keepInnerSections(page: Page, kept: Uint8Array): void {
  const keptInStyle = page.byStyle((_, index) => kept[index] as number);
  const region = regionsOf(page);
  // These have headings of one style too, and each is judged by itself.
  const item = page.nearestApart(Hint.Card | Hint.Review | Hint.Forum, Role.Aside);
  const { blocks } = page;
  forEachPair(kept, (before, after) => {
    if (after === before + 1) return;
    // A heading may have been kept without any of its section.
    const isBare = blocks[before]?.isHeading === true && blocks[after]?.isHeading === true;
    let isInSection = false;
    for (let index = isBare ? before : before + 1; index < after; index++) {
      const block = blocks[index] as Block;
      const { holder, isHeading } = block;
      if (!isInSection && !isHeading) continue;
      const isInText = region(holder).holds(before) && item(holder) === page.root;
      const hasKeptStyle = keptInStyle(index) > Number(index === before);
      if (isHeading) isInSection = isInText && hasKeptStyle && !announcesOthers(block);
      if (isInSection && isInText && (hasKeptStyle || holder.allRoles & (Role.List | Role.Table))) kept[index] = 1;
    }
  });
}
