import { type Block, Ending } from '../block.js';
import { BOILERPLATE, Hint } from '../hints.js';
import type { Page } from '../page.js';

const LONGEST_UNDER_HEADLINE = 50;
const LONGEST_BARE = 60;
const LEAST_PROBABILITY = 0.04;
const MEDIA = /^(?:audio|iframe|video)$/;
const NO_HEADING = BOILERPLATE | Hint.Caption | Hint.Date;

/** Pages also set bylines, dates, subtitles and teasers as headings. */
function headsText({ blocks, headline }: Page, index: number): boolean {
  const { isHeading, box, holder, size, linkSize, linksWithin } = blocks[index] as Block;
  const hints = box.hints | holder.hints | (box.parent?.blockCount === 1 ? box.parent.hints : 0);
  if (!isHeading || hints & NO_HEADING || (2 * linkSize > size && !linksWithin)) return false;
  return index !== headline.index + 1 || size <= LONGEST_UNDER_HEADLINE;
}

/** Keeps each heading that has kept text right under it. */
export function keepHeadings(page: Page, kept: Uint8Array, probabilities: Float32Array): void {
  for (let index = kept.length - 2, first = kept.indexOf(1); index > first; index--)
    if (kept[index + 1] && headsText(page, index) && (probabilities[index] as number) > LEAST_PROBABILITY)
      kept[index] = 1;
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
