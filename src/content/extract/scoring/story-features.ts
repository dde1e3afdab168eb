// On a page that is one running text, little else belongs to it. These say how a block stands to that text.

import type { Block } from '../block.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import type { FeatureTable } from './feature-table.js';

const INSET_HINTS = BOILERPLATE | Hint.Caption | Hint.Date | Hint.Media | Hint.Sidebar | Hint.Overlay;
const INSET_ROLES = Role.Aside | Role.Nav | Role.Footer | Role.Form | Role.Figure;
const LEAST_PROBABILITY = 0.4;

/** The story is the likely paragraphs of the style that has the most likely prose. */
export function storyDescriber(
  page: Page,
  table: FeatureTable,
  probabilities: Float32Array,
  expectedSize: number,
): (block: Block, index: number) => void {
  const { blocks, styles, root } = page;
  const proseOfStyle = page.byStyle(({ prose }, index) => prose * (probabilities[index] as number));
  let best = 0;
  for (let index = 0; index < blocks.length; index++) if (proseOfStyle(index) > proseOfStyle(best)) best = index;
  const isParagraph = ({ prose }: Block, index: number): boolean =>
    prose > 0 && styles[index] === styles[best] && (probabilities[index] as number) >= LEAST_PROBABILITY;
  const paragraphs = page.totals((block, index) => Number(isParagraph(block, index)));
  const story = { first: blocks.findIndex(isParagraph), last: blocks.findLastIndex(isParagraph) + 1 };
  const opening = blocks[story.first];
  const firstGroup = opening === undefined ? root : page.groupOf(opening);
  let body = firstGroup;
  while (body !== root && !body.holds(story.last - 1)) body = page.around(body);
  const inset = page.nearestWith(INSET_HINTS, INSET_ROLES, (box) => paragraphs.in(box) === 0);
  const withStory = page.nearest((box) => paragraphs.in(box) > 0);

  return ({ box, holder }, index) => {
    table.share(proseOfStyle(best), expectedSize);
    // The posts of a thread and the teasers of a listing have one style too, but each stands in its own box.
    table.share(paragraphs.in(firstGroup), paragraphs.all);
    table.flag(styles[index] === styles[best]);
    table.distance(index, story);
    table.distance(index, body);
    table.count(paragraphs.before(index));
    table.count(paragraphs.all - paragraphs.before(index + 1));
    table.count(box.depth - withStory(box).depth);
    table.offset(withStory(box).depth - body.depth);
    const around = inset(holder);
    table.count(around === root ? 0 : 1 + (page.size.in(around) >> 4));
    const own = holder.allHints & ~body.allHints;
    table.flag((own & (Hint.Advert | Hint.SignUp | Hint.Related | Hint.Sharing)) !== 0);
    table.flag((own & (Hint.Author | Hint.Date | Hint.Meta)) !== 0);
    table.flag((holder.allRoles & ~body.allRoles & (Role.Table | Role.Code | Role.Quote | Role.List)) !== 0);
  };
}
