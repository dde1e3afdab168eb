// Finds the posts of a thread by the lines that name their writers.

import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { Role } from '../hints.js';
import type { Page } from '../page.js';
import type { Totals } from '../totals.js';

/** A line with a name may also have a date and a few links. */
const LONGEST_BYLINE = 60;
/** How many blocks a writer's name may stand from the text of the post. */
export const NAME_REACH = 14;
/** How many boxes may stand between a name and its post. */
const DEEPEST_NAME = 8;
const PROFILE_URL = /\/u\/|\b(?:users?|members?|memberlist|profile)(?:[/.?]|-\d)/i;

interface Post {
  readonly box: Box;
  /** The index of the line that names its writer. */
  readonly byline: number;
}

/** Equal for the same part of each post. */
export function postPartOf({ kind, depth, parent }: Box): string {
  return `${kind} ${depth} ${parent?.kind}`;
}

export function linksToProfile({ blockCount, element }: Box): boolean {
  return blockCount === 1 && element.name === 'a' && PROFILE_URL.test(element.attribs.href ?? '');
}

export function marksWriter(box: Box | null | undefined): boolean {
  return box?.blockCount === 1 && (box.namesAuthor || linksToProfile(box));
}

/** The indexes of the lines near kept text that name a writer, for each style that names more than one. */
export function bylinesByStyle(
  { boxes, blocks, styles }: Page,
  keptSize: Totals,
  isMark: (box: Box) => boolean,
): number[][] {
  const found = new Map<number | undefined, number[]>();
  for (const box of boxes) {
    if (box.blockCount !== 1 || box.allRoles & Role.Quote) continue;
    const isNear = keptSize.between(box.first - NAME_REACH, box.last + NAME_REACH) > 0;
    if (!isNear || (blocks[box.first] as Block).size > LONGEST_BYLINE || !isMark(box)) continue;
    const lines = found.get(styles[box.first]) ?? [];
    if (lines.at(-1) !== box.first) lines.push(box.first);
    found.set(styles[box.first], lines);
  }
  return [...found.values()].filter((lines) => new Set(lines.map((index) => blocks[index]?.hash)).size > 1);
}

/** The widest box around one of the bylines that holds neither of its neighbours. */
function boxAround(page: Page, bylines: readonly number[], place: number): Box {
  let { box } = page.blocks[bylines[place] as number] as Block;
  for (let step = 0; step < DEEPEST_NAME; step++) {
    const wider = page.around(box);
    if (wider.holds(bylines[place - 1] ?? -1) || wider.holds(bylines[place + 1] ?? -1)) break;
    box = wider;
  }
  return box;
}

/** The posts that have kept text, by the style of byline that accounts for most of that. */
export function postsOf(page: Page, styles: readonly number[][], keptSize: Totals): Post[] {
  let best: Post[] = [];
  let bestSize = keptSize.all / 3;
  for (const bylines of styles) {
    const posts = bylines.map((byline, place) => ({ byline, box: boxAround(page, bylines, place) }));
    const size = posts.reduce((sum, { box }) => sum + keptSize.in(box), 0);
    if (size > bestSize) [best, bestSize] = [posts, size];
  }
  // Bylines that only breaks part are all in one box, which is no post.
  return best.filter(
    ({ box }, place) =>
      keptSize.in(box) > 0 && !box.holds(best[place + 1]?.byline ?? -1) && !box.holds(best[place - 1]?.byline ?? -1),
  );
}
