// Pictures have no text to be judged by, and labels disagree about captions. Both stay by where they stand.

import { hasClass } from '../../support/classes.js';
import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { keepWhole } from './kept.js';

const APART_HINTS = BOILERPLATE | Hint.Overlay;
const APART_ROLES = Role.Nav | Role.Footer | Role.Form;
/** On a picture, such a name does not mean a teaser. */
const FEATURED = /featured/i;
const ORNAMENT = /avatar|spinner|(?:^|\s)(?:site-)?(?:icon|logo)\b/i;
const LARGEST_ICON = 64;
const LONGEST_CAPTION = 900;
const MOST_BLOCKS_IN_FIGURE = 6;
/** How many lines that are left out may part a picture from the text, and the text from its headline. */
const REACH = 5;
const LONGEST_HEADER = 25;
const LONGEST_CREDIT = 80;
const CREDIT_CLASS = /credit|copyright/;
const CREDIT = /^\W*(?:©|(?:\p{L}{0,5}(?:foto|photo|bild|image|cr[eé]dit|quelle)\p{L}{0,6})\s?(?::|by\b))/iu;

function isCaption({ holder, inlineHints, isHeading, linkSize }: Block): boolean {
  if (isHeading && linkSize > 0) return false;
  return ((holder.allHints | inlineHints) & Hint.Caption) !== 0 || (holder.allRoles & Role.Caption) !== 0;
}

/** A line that only names the photographer. */
function isCredit({ holder, text, size }: Block): boolean {
  return size <= LONGEST_CREDIT && (CREDIT.test(text) || hasClass(holder.element, CREDIT_CLASS));
}

function isControl({ holder }: Block): boolean {
  return (holder.allRoles & Role.Control) !== 0 || (holder.hints & (Hint.Control | Hint.Sharing)) !== 0;
}

/** Whether a box has a picture, and no other text than may be its caption. A teaser's text is a heading or a link. */
export function isFigure(page: Page, box: Box): boolean {
  const { blockCount, images, roles, hints, first, last } = box;
  if (blockCount === 0 || blockCount > MOST_BLOCKS_IN_FIGURE || page.size.in(box) > LONGEST_CAPTION) return false;
  if ((images === 0 && !(roles & Role.Figure)) || box.holds(page.headline.index)) return false;
  const isMarked = roles & Role.Figure || hints & Hint.Caption || (hints & Hint.Media && blockCount <= 2);
  const isPlain = ({ isHeading, linkSize, size }: Block): boolean => !isHeading && 2 * linkSize < size;
  return page.blocks
    .slice(first, last)
    .every((block) => isCaption(block) || isControl(block) || (isMarked && isPlain(block)));
}

/** Whether a box without text has one image, which is an icon or the like. */
export function isOrnament({ boxes }: Page, { index, images }: Box): boolean {
  if (images !== 1) return false;
  for (let inner = index; ; inner++) {
    const { element, images: own } = boxes[inner] as Box;
    if (own > 0 && hasClass(element, ORNAMENT)) return true;
    if (element.name === 'img') return Number.parseFloat(element.attribs.width ?? '') <= LARGEST_ICON;
  }
}

/** Makes a test of whether what is in `box`, between the blocks `before` and `after`, stands among the kept text. */
export function placementOf(page: Page, kept: Uint8Array): (box: Box, before: number, after: number) => boolean {
  const { root, size, headline } = page;
  const keptSize = page.sizeOf(kept);
  const first = kept.indexOf(1);
  const clutter = page.totals((block, index) => Number(!kept[index] && !isCaption(block) && !isControl(block)));
  const isHeaded = headline.index >= 0 && clutter.between(headline.index, first) <= LONGEST_HEADER;
  /** For each block, the lines that are left out since the last kept one, and up to the next. */
  const [since, until] = [new Float32Array(kept.length + 1), new Float32Array(kept.length + 1)];
  since[0] = until[kept.length] = Number.POSITIVE_INFINITY;
  for (let index = 0, back = kept.length - 1; back >= 0; index++, back--) {
    since[index + 1] = kept[index] ? 0 : (since[index] as number) + clutter.between(index, index + 1);
    until[back] = kept[back] ? 0 : (until[back + 1] as number) + clutter.between(back, back + 1);
  }
  const apart = page.nearestWith(APART_HINTS, APART_ROLES | Role.Aside, (box) => {
    if (box.holds(headline.index) || keptSize.in(box) > 0) return false;
    if (box.roles & APART_ROLES || box.hints & APART_HINTS & ~Hint.Related) return true;
    // Publishers also set their own pictures in an `aside`.
    return box.hints & Hint.Related
      ? box.images > 2 || !hasClass(box.element, FEATURED)
      : box.blockCount > 0 && !isFigure(page, box);
  });
  const hostOf = page.nearest((box) => keptSize.in(box) > 0);
  const withHeadline = page.nearest((box) => box.holds(headline.index));

  return (box, before, after) => {
    if (apart(box) !== root) return false;
    const [gapBefore, gapAfter] = [since[before + 1] as number, until[after] as number];
    const host = hostOf(box);
    const isInText = 2 * keptSize.in(host) >= size.in(host);
    if (before >= first)
      return Math.max(gapBefore, gapAfter) <= REACH || (isInText && Math.min(gapBefore, gapAfter) <= 1);
    if (isHeaded && before >= headline.index) return true;
    // Above the headline, a logo stands too.
    if (isHeaded && after <= headline.index && headline.index <= first) {
      const header = withHeadline(box);
      const isOwn = header.allRoles & (Role.Main | Role.Article) || header.allHints & (Hint.Article | Hint.Product);
      return clutter.between(after, headline.index) <= REACH && header !== root && Boolean(isOwn || isInText);
    }
    return host !== root && isInText && gapAfter <= REACH;
  };
}

/** Keeps the captions among the text, each once. One that is no `figcaption` has to stand under a picture in the text. */
export function keepCaptions(page: Page, kept: Uint8Array): void {
  const isPlaced = placementOf(page, kept);
  const inFigures = new Uint8Array(kept.length);
  keepWhole(page, inFigures, (box) => (isFigure(page, box) && isPlaced(box, box.first - 1, box.last) ? box : null));
  const opening = page.blocks.find(({ prose }, index) => kept[index] && prose > 0);
  const start = opening === undefined ? 0 : page.groupOf(opening).first;
  let last = 0;
  page.blocks.forEach((block, index) => {
    const { holder, box, size, hash, followsImage } = block;
    const isMarked = (holder.allRoles & Role.Caption) !== 0;
    if (!isMarked && (!followsImage || index < start || isCredit(block))) return;
    const isLoose = followsImage && isCaption(block) && size <= LONGEST_CAPTION && isPlaced(box, index - 1, index + 1);
    if (!(inFigures[index] || isLoose) || isControl(block)) return;
    // A gallery shows each caption again in its overlay.
    if (hash !== last || followsImage) kept[index] = 1;
    last = hash;
  });
}
