// The teasers of other pages are the content of a listing, and a nuisance in or after a post.

import { type Block, Ending } from '../block.js';
import { Role } from '../hints.js';
import { Target } from '../link-target.js';
import type { Page } from '../page.js';
import type { Totals } from '../totals.js';
import { announcesOthers } from './regions.js';

const SHORTEST_HEADLINE = 25;
const LEAST_SHARE_OF_PROSE = 0.6;
const LEAST_TEASERS = 3;
const MOST_TEASERS = 15;
/** An arrow or a full stop beside the link. */
const MOST_SIGNS = 2;
const LONGEST_SUMMARY = 350;
/** As in "Read also:". */
const LABEL = /^[^:]{3,40}:/;

/** Whether a line is a link within the site and as long as a headline, perhaps after a label that announces it. */
function isTeaser({ size, linkSize, codeSize, text }: Block, target: Target | undefined): boolean {
  if (target !== Target.Site || linkSize < SHORTEST_HEADLINE || codeSize > 0) return false;
  const plain = size - linkSize - MOST_SIGNS;
  return plain <= 0 || plain <= (LABEL.exec(text.trim())?.[0].length ?? 0);
}

/** The block from which all that is kept is teasers, if they come after a post. A listing may have an introduction too. */
function endOfPost(page: Page, kept: Uint8Array, teasers: Totals, prose: Totals): number {
  const { blocks, declarations, headline } = page;
  const last = blocks.findLastIndex(
    (_, index) => prose.between(index, index + 1) > (teasers.between(index - 2, index + 1) > 0 ? LONGEST_SUMMARY : 0),
  );
  const count = teasers.all - teasers.before(last + 1);
  if (last <= headline.index || count < LEAST_TEASERS || count > MOST_TEASERS || teasers.before(last) >= LEAST_TEASERS)
    return blocks.length;
  const end = blocks.findIndex(
    ({ isHeading }, index) => index > last && (isHeading || teasers.between(index, index + 1) > 0),
  );
  const { isHeading, linkSize, text } = blocks[end] as Block;
  const article = page.nearestWith(0, Role.Article)((blocks[last] as Block).box);
  const hasSummaries = prose.before(end) < prose.all;
  const isPost =
    (article.holds(headline.index) && !article.holds(end)) ||
    (hasSummaries && declarations.meta.has('article:published_time'));
  const isBareList = !hasSummaries && kept.subarray(end + 1).reduce((sum, isKept) => sum + isKept, 0) === count;
  return isPost || (isHeading && linkSize === 0 && (announcesOthers(text) || isBareList)) ? end : blocks.length;
}

/** Leaves out the teasers after a post, and the lines in running text that only point to another page. */
export function dropTeasers(page: Page, kept: Uint8Array): void {
  const { blocks, declarations, targets } = page;
  const teasers = page.totals((block, index) => Number(kept[index] && isTeaser(block, targets[index])));
  if (teasers.all === 0 || declarations.isForum) return;
  const prose = page.totals((block, index) => (kept[index] ? block.prose : 0));
  kept.fill(0, endOfPost(page, kept, teasers, prose));
  if (prose.all < LEAST_SHARE_OF_PROSE * page.sizeOf(kept).all) return;
  blocks.forEach(({ isHeading, holder, text, size, linkSize }, index) => {
    if (teasers.between(index, index + 1) === 0) return;
    const before = blocks[index - 1];
    const isIntroduced = before?.ending === Ending.Colon && before.prose > 0;
    const isPart =
      (isHeading && !(holder.allRoles & Role.Figure)) || isIntroduced || holder.allRoles & (Role.List | Role.Table);
    if (!isPart || announcesOthers(text.slice(0, size - linkSize))) kept[index] = 0;
  });
}
