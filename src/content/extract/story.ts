// On a page that is one running text, little else belongs to it: what stands outside the text or in a box of its own
// has to be nearly certain.

import type { Block } from './block.js';
import type { Box } from './box.js';
import { BOILERPLATE, Hint, Role } from './hints.js';
import type { Page } from './page.js';

const LEAST_SHARE_OF_PARAGRAPHS = 0.45;
const LEAST_CHANCE_OUTSIDE = 0.7;
const LEAST_CHANCE_INSET = 0.8;
const LEAST_CHANCE_OF_OPENING_LINE = 0.8;
const INSET_HINTS = BOILERPLATE | Hint.Caption | Hint.Date | Hint.Media | Hint.Sidebar | Hint.Overlay;
const INSET_ROLES = Role.Aside | Role.Nav | Role.Footer | Role.Form | Role.Figure;

/** The indexes of the paragraphs that carry the page's one text, or none if it has no such text. */
function paragraphsOf(page: Page, kept: Uint8Array, chances: Float32Array): number[] {
  const { blocks, styles, root } = page;
  const comments = page.nearest((box) => (box.hints & Hint.Comments) !== 0 && !box.holds(page.headline.index));
  const isParagraph = (block: Block, index: number): boolean =>
    kept[index] === 1 && block.prose > 0 && comments(block.holder) === root;
  const proseOfStyle = page.byStyle((block, index) =>
    isParagraph(block, index) ? block.prose * (chances[index] as number) : 0,
  );
  let best = 0;
  for (let index = 0; index < blocks.length; index++) if (proseOfStyle(index) > proseOfStyle(best)) best = index;
  const expected = page.totals((block, index) => (kept[index] ? block.size * (chances[index] as number) : 0));
  if (proseOfStyle(best) < LEAST_SHARE_OF_PARAGRAPHS * expected.all) return [];
  const paragraphs = [...blocks.keys()].filter(
    (index) => styles[index] === styles[best] && isParagraph(blocks[index] as Block, index),
  );
  // The posts of a thread and the teasers of a listing have one style too, but each stands in its own box.
  const groups = new Set(paragraphs.map((index) => page.groupOf(blocks[index] as Block)));
  const post = page.nearest((box) => (box.hints & Hint.Forum) !== 0);
  const isThread = groups.size > 1 && post((blocks[best] as Block).box) !== root;
  return isThread || paragraphs.length < 3 * groups.size ? [] : paragraphs;
}

export function narrowToStory(page: Page, kept: Uint8Array, chances: Float32Array): void {
  if (page.declarations.isForum) return;
  const paragraphs = paragraphsOf(page, kept, chances);
  const [first, last] = [paragraphs[0], paragraphs.at(-1)];
  if (first === undefined || last === undefined) return;
  let body: Box = page.groupOf(page.blocks[first] as Block);
  while (!body.holds(last)) body = page.around(body);
  const isParagraph = new Set(paragraphs);
  const story = page.totals((_, index) => Number(isParagraph.has(index)));
  const inset = page.nearest(
    (box) =>
      ((box.hints & INSET_HINTS) | (box.roles & INSET_ROLES)) !== 0 &&
      (story.in(box) === 0 || (box.blockCount === 1 && (box.hints & Hint.Caption) !== 0)),
  );
  page.blocks.forEach((block, index) => {
    if (!kept[index]) return;
    const chance = chances[index] as number;
    const isQuotedOrData = block.holder.allRoles & ~body.allRoles & (Role.Table | Role.Code | Role.Quote);
    const isInset = !isQuotedOrData && inset(block.holder) !== page.root;
    if (
      index === page.headline.index ||
      (isInset && chance < LEAST_CHANCE_INSET) ||
      (!body.holds(index) && chance < LEAST_CHANCE_OUTSIDE) ||
      (index < first && block.prose === 0 && !isQuotedOrData && chance < LEAST_CHANCE_OF_OPENING_LINE)
    )
      kept[index] = 0;
  });
}
