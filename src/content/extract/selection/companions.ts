// Short blocks that look like nothing by themselves, and belong to what is kept.

import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { postPartOf } from './posts.js';

const LONGEST_PRICE = 40;
/** How many blocks after a product's name its price may stand. */
const PRICE_REACH = 8;
const FOOTNOTE = /^doc-(?:foot|end)notes?$|(?:^|\s)footnotes?(?:\s|$)/;
const LEAST_KEPT = 4;
const LEAST_SHARE_KEPT = 0.8;
const MOST_BLOCKS_IN_ITEM = 8;

/** Keeps the first price under the headline. */
export function keepPrice({ blocks, headline }: Page, kept: Uint8Array): void {
  if (headline.index < 0) return;
  const after = blocks.slice(headline.index + 1, headline.index + 1 + PRICE_REACH);
  const place = after.findIndex(({ box, holder, inlineHints, size, currencies, digits, linkSize }) => {
    const isMarked = (box.hints | holder.hints | inlineHints) & Hint.Product;
    return isMarked && currencies > 0 && digits > 0 && size <= LONGEST_PRICE && linkSize === 0;
  });
  if (place >= 0) kept[headline.index + 1 + place] = 1;
}

/** Keeps the footnotes that come right after kept text. */
export function keepFootnotes(page: Page, kept: Uint8Array): void {
  const note = page.nearestWith(Hint.Legal, 0, ({ isBlock, element: { attribs } }) => {
    return isBlock && (FOOTNOTE.test(attribs.role ?? '') || FOOTNOTE.test(attribs.class ?? ''));
  });
  page.blocks.forEach(({ box }, index) => {
    if (kept[index - 1] && note(box) !== page.root) kept[index] = 1;
  });
}

function isAfterAuthor({ blocks }: Page, { first, parent }: Box): boolean {
  const before: Block | undefined = blocks[first - 1];
  return before !== undefined && parent?.holds(first - 1) === true && (before.holder.hints & Hint.Author) !== 0;
}

/** Where a kept post stands under its writer's name, keeps the other posts of its kind, however short, and the names. */
export function keepReplies(page: Page, kept: Uint8Array): void {
  const keptSize = page.sizeOf(kept);
  const posts = page.boxes.filter(
    (box) =>
      box.first > 0 &&
      box.hints & (Hint.Content | Hint.Forum | Hint.Text) &&
      !(box.allHints & BOILERPLATE & ~Hint.Author) &&
      !(box.hints & Hint.Author) &&
      isAfterAuthor(page, box),
  );
  const kinds = new Set(posts.filter((box) => 2 * keptSize.in(box) > keptSize.all).map(postPartOf));
  const thread = posts.filter((box) => kinds.has(postPartOf(box)));
  // Boxes of one depth do not overlap.
  if (thread.length > 1) for (const { first, last } of thread) kept.fill(1, first - 1, last);
}

/** Keeps the first paragraphs of a marked article body, which an image or a box often parts from the rest. */
export function keepOpening(page: Page, kept: Uint8Array): void {
  const { blocks, headline } = page;
  const isProse = ({ prose, holder }: Block): boolean => prose > 0 && (holder.allRoles & Role.ArticleBody) !== 0;
  const first = blocks.findIndex((block, index) => kept[index] === 1 && isProse(block));
  const model = blocks[first]?.box;
  for (let index = headline.index + 1; index < first; index++) {
    const block = blocks[index] as Block;
    const ownHints = block.holder.allHints & ~(model?.allHints ?? 0);
    if (isProse(block) && block.box.kind === model?.kind && !(ownHints & (BOILERPLATE | Hint.Caption))) kept[index] = 1;
  }
}

/** A large first letter is often a block of its own. */
export function keepInitials({ blocks }: Page, kept: Uint8Array): void {
  blocks.forEach(({ size, capitals }, index) => {
    if (size === 1 && capitals === 1 && kept[index + 1] && /^\s*\p{Ll}/u.test(blocks[index + 1]?.text ?? ''))
      kept[index] = 1;
  });
}

/** Gives a kept item the part that nearly all other items have kept. */
export function keepLikeParts(page: Page, kept: Uint8Array): void {
  const inStyle = page.byStyle(() => 1);
  const keptInStyle = page.byStyle((_, index) => kept[index] as number);
  const before = kept.slice();
  page.blocks.forEach((block, index) => {
    if (kept[index] || keptInStyle(index) < Math.max(LEAST_KEPT, LEAST_SHARE_KEPT * inStyle(index))) return;
    const item = page.groupOf(block);
    if (item.blockCount > MOST_BLOCKS_IN_ITEM || block.holder.hints & BOILERPLATE) return;
    kept[index] = Number(before.subarray(item.first, item.last).includes(1));
  });
}

/** A term says nothing without its description. */
export function keepDescriptions({ blocks }: Page, kept: Uint8Array): void {
  blocks.forEach(({ box }, index) => {
    if (index === 0 || !kept[index - 1] || box.element.name !== 'dd') return;
    const term = blocks[index - 1]?.box;
    if (term?.element.name === 'dt' && term.parent === box.parent) kept[index] = 1;
  });
}
