// Without its writer's name, a post would read as part of the one before it.

import { classNames, hasClass } from '../../support/classes.js';
import type { Block } from '../block.js';
import { Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { countEach } from '../totals.js';
import { bylinesByStyle, linksToProfile, marksWriter, NAME_REACH, postPartOf, postsOf } from './posts.js';

const LONGEST_NAME = 30;
const BODY_HINTS = Hint.Content | Hint.Text;
const SIGNATURE = /* @__PURE__ */ classNames('(?:(?:message|post|user)[-_]?|\\S+__)?[sS]ignature(?:container)?');
const CALL = /\w\(/;

/** Short, no date or count, and marked as a writer's. */
function isName({ holder, size, digits, codeSize }: Block): boolean {
  if (size <= 1 || size > LONGEST_NAME || 2 * digits > size || codeSize > 0) return false;
  return [holder, holder.parent, holder.parent?.parent].some(marksWriter);
}

function keepNamesBeforeProse({ blocks }: Page, kept: Uint8Array): void {
  let name = -1;
  blocks.forEach((block, index) => {
    if (kept[index] && block.prose > 0) {
      if (name >= 0 && index - name <= NAME_REACH) kept[name] = 1;
      name = -1;
    } else if ((name < 0 || index - name > NAME_REACH) && isName(block)) name = index;
  });
}

function dropSignatures(page: Page, kept: Uint8Array): void {
  const signature = page.nearestWith(Hint.Control, 0, (box) => box.isBlock && hasClass(box.element, SIGNATURE));
  page.blocks.forEach((block, index) => {
    // Reference pages call a function's declaration by the same name.
    if (kept[index] && block.codeSize === 0 && signature(block.holder) !== page.root && !CALL.test(block.text))
      kept[index] = 0;
  });
}

/** Keeps a post of which nothing is left, such as a quotation and a "No", if its box is like those of kept posts. */
function keepShortPosts(page: Page, kept: Uint8Array): void {
  const textBox = page.nearestWith(BODY_HINTS, 0);
  const bodies = new Set(
    page.blocks.flatMap(({ prose, box }, index) => (kept[index] && prose > 0 ? textBox(box) : [])),
  );
  const counts = countEach(Array.from(bodies, postPartOf));
  const keptSize = page.sizeOf(kept);
  for (const box of page.boxes) {
    if (box.first < 0 || !(box.hints & BODY_HINTS) || box.allRoles & Role.Quote) continue;
    const isLost = keptSize.in(box) === 0 && keptSize.in(page.around(box)) <= 2 * LONGEST_NAME;
    // Boxes of one depth do not overlap.
    if (isLost && (counts.get(postPartOf(box)) ?? 0) > 1) kept.fill(1, box.first, box.last);
  }
}

/** In a thread, keeps the name of each post's writer, and no signature. */
export function tidyThread(page: Page, kept: Uint8Array): void {
  const post = page.nearestWith(Hint.Forum, 0);
  const keptSize = page.sizeOf(kept);
  const inPosts = page.totals((block, index) => (kept[index] && post(block.holder) !== page.root ? block.size : 0));
  const isThread = page.declarations.isForum || 2 * inPosts.all >= keptSize.all;
  if (isThread) {
    dropSignatures(page, kept);
    keepShortPosts(page, kept);
    keepNamesBeforeProse(page, kept);
  }
  // The teasers of a listing name their authors too, but not as members.
  const styles = bylinesByStyle(page, keptSize, isThread ? marksWriter : linksToProfile);
  if (styles.length === 0) return;
  const bylines = new Set(styles.flat());
  const keptBylines = page.totals((_, index) => Number(kept[index] && bylines.has(index)));
  for (const { box, byline } of postsOf(page, styles, keptSize)) if (keptBylines.in(box) === 0) kept[byline] = 1;
}
