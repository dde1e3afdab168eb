// On a page that is one running text, little else belongs to it: what stands outside the text or in a box of its own
// has to be nearly certain.

import { type Block, Ending } from '../block.js';
import type { Box } from '../box.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { countEach } from '../totals.js';

const LEAST_SHARE_OF_PARAGRAPHS = 0.4;
/** A product's name, price and data stand apart from its description, and belong to the content. */
const LEAST_SHARE_ON_PRODUCT_PAGE = 0.9;
const LEAST_PROSE = 300;
const LEAST_HEADINGS = 2;
const MOST_PROSE_IN_INSET = 800;
const LEAST_PROBABILITY_IN_BODY = 0.25;
const LEAST_PROBABILITY_OF_LINK = 0.8;
const LEAST_PROBABILITY_AMONG_PARAGRAPHS = 0.1;
const LEAST_PROBABILITY_AFTER = 0.65;
const LEAST_PROBABILITY_OUTSIDE = 0.7;
const LEAST_PROBABILITY_OF_OUTER_LINE = 0.95;
const LEAST_SURE_PROBABILITY = 0.88;
const LEAST_PROBABILITY_INSET = 0.88;
const LEAST_PROBABILITY_IN_PROMOTION = 0.95;
const LEAST_PROBABILITY_OF_OPENING_LINE = 0.9;
const INSET_HINTS = BOILERPLATE | Hint.Caption | Hint.Date | Hint.Media | Hint.Sidebar | Hint.Overlay;
const PROMOTION_HINTS = Hint.Advert | Hint.SignUp | Hint.Related | Hint.Sharing;
const INSET_ROLES = Role.Aside | Role.Nav | Role.Footer | Role.Form | Role.Figure;

/** The indexes of the paragraphs that carry the page's one text, or none if it has no such text. */
function paragraphsOf(page: Page, kept: Uint8Array, probabilities: Float32Array): number[] {
  const { blocks, styles, root } = page;
  // Comments, and the captions of a gallery, can outweigh a short text.
  const addition = page.nearestApart(Hint.Comments | Hint.Caption);
  const counts = (block: Block, index: number): boolean => kept[index] === 1 && addition(block.holder) === root;
  const isParagraph = (block: Block, index: number): boolean => block.prose > 0 && counts(block, index);
  const proseOfStyle = page.byStyle((block, index) =>
    isParagraph(block, index) ? block.prose * (probabilities[index] as number) : 0,
  );
  let best = 0;
  for (let index = 0; index < blocks.length; index++) if (proseOfStyle(index) > proseOfStyle(best)) best = index;
  const expected = page.totals((block, index) =>
    counts(block, index) ? block.size * (probabilities[index] as number) : 0,
  );
  const share = page.declarations.isProduct ? LEAST_SHARE_ON_PRODUCT_PAGE : LEAST_SHARE_OF_PARAGRAPHS;
  if (proseOfStyle(best) < Math.max(LEAST_PROSE, share * expected.all)) return [];
  const paragraphs = [...blocks.keys()].filter(
    (index) => styles[index] === styles[best] && isParagraph(blocks[index] as Block, index),
  );
  // The posts of a thread and the teasers of a listing have one style too, but each stands in its own box.
  const groups = new Set(paragraphs.map((index) => page.groupOf(blocks[index] as Block)));
  const post = page.nearestWith(Hint.Forum, 0);
  const isThread = groups.size > 1 && post((blocks[best] as Block).box) !== root;
  return isThread || paragraphs.length < 3 * groups.size ? [] : paragraphs;
}

/** The kinds of heading that stand right above several of the paragraphs. Their classes say nothing of the page. */
function headingKindsAbove({ blocks }: Page, paragraphs: readonly number[]): number[] {
  const headings = paragraphs.flatMap((index) => blocks[index - 1] ?? []).filter(({ isHeading }) => isHeading);
  const counts = countEach(headings.map(({ box }) => box.kind));
  return [...counts].flatMap(([kind, count]) => (count >= LEAST_HEADINGS ? kind : []));
}

export function narrowToStory(page: Page, kept: Uint8Array, probabilities: Float32Array): void {
  if (page.declarations.isForum) return;
  const paragraphs = paragraphsOf(page, kept, probabilities);
  const [first, last] = [paragraphs[0], paragraphs.at(-1)];
  if (first === undefined || last === undefined) return;
  let body: Box = page.groupOf(page.blocks[first] as Block);
  while (!body.holds(last)) body = page.around(body);
  const isParagraph = new Set(paragraphs);
  const story = page.totals((_, index) => Number(isParagraph.has(index)));
  // Page builders call every box a widget or a slide, also those that hold the text.
  const storyKinds = new Set<number>();
  for (const box of page.boxes) if (box.hints & INSET_HINTS && story.in(box) > 0) storyKinds.add(box.kind);
  for (const kind of headingKindsAbove(page, paragraphs)) storyKinds.add(kind);
  const inset = page.nearestWith(INSET_HINTS, INSET_ROLES, (box) =>
    box.blockCount === 1 && box.hints & Hint.Caption ? true : story.in(box) === 0 && !storyKinds.has(box.kind),
  );
  // The text may go on in another style, before or after its main part.
  const isSure = (block: Block, index: number): boolean =>
    kept[index] === 1 &&
    block.prose > 0 &&
    (probabilities[index] as number) >= LEAST_SURE_PROBABILITY &&
    inset(block.holder) === page.root;
  const start = page.blocks.findIndex((block, index) => index === first || isSure(block, index));
  const end = Math.max(last, page.blocks.findLastIndex(isSure));
  // Where the story itself is in doubt, prose that is likelier than it has no reason to go.
  const ownProbability =
    paragraphs.reduce((sum, index) => sum + (probabilities[index] as number), 0) / paragraphs.length;
  // A class such as `bottom-line` is weak evidence against so much prose.
  const isLongInset = ({ prose, holder }: Block): boolean => {
    const box = inset(holder);
    return prose > 0 && box !== page.root && !(box.roles & INSET_ROLES) && page.prose.in(box) > MOST_PROSE_IN_INSET;
  };
  /** Null where the choice stands as it is. */
  const leastProbabilityOf = (block: Block, index: number): number | null => {
    if (index === page.headline.index) return Number.POSITIVE_INFINITY;
    const probability = probabilities[index] as number;
    if (isLongInset(block) && probability >= LEAST_PROBABILITY_OUTSIDE) return null;
    const isInset = inset(block.holder) !== page.root;
    if (!body.holds(index)) {
      const isText = (index > start && index < end) || (block.prose > 0 && probability >= ownProbability);
      if (isText && !isInset) return null;
      if (block.prose === 0 && block.codeSize === 0) return LEAST_PROBABILITY_OF_OUTER_LINE;
      return isInset ? LEAST_PROBABILITY_INSET : LEAST_PROBABILITY_OUTSIDE;
    }
    if (block.box.roles & Role.Code) return LEAST_PROBABILITY_AMONG_PARAGRAPHS;
    if (block.holder.allRoles & ~body.allRoles & (Role.Table | Role.Code | Role.Quote)) return null;
    if (inset(block.holder).hints & PROMOTION_HINTS) return LEAST_PROBABILITY_IN_PROMOTION;
    if (isInset) return LEAST_PROBABILITY_INSET;
    const isInList = (block.holder.allRoles & ~body.allRoles & Role.List) !== 0;
    const introducesCode = block.ending === Ending.Colon && page.blocks[index + 1]?.box.element.name === 'pre';
    if (index < start && block.prose === 0 && !isInList && !introducesCode) return LEAST_PROBABILITY_OF_OPENING_LINE;
    if (block.linkSize > 0.7 * block.size)
      return block.isHeading || block.codeSize > 0 ? null : LEAST_PROBABILITY_OF_LINK;
    const isAmongParagraphs = index > first && (index < last || (block.prose > 0 && page.groupOf(block) === body));
    if (isAmongParagraphs && page.styles[index] === page.styles[first]) return LEAST_PROBABILITY_AMONG_PARAGRAPHS;
    if (page.groupOf(block) === body) return block.prose > 0 && index < last ? LEAST_PROBABILITY_IN_BODY : null;
    return index > last && !isInList ? LEAST_PROBABILITY_AFTER : null;
  };
  page.blocks.forEach((block, index) => {
    if (!kept[index] && !body.holds(index)) return;
    const least = leastProbabilityOf(block, index);
    // A low bar may bring a block back. A high one only takes blocks away.
    if (least !== null && (kept[index] || least < 0.5)) kept[index] = Number((probabilities[index] as number) >= least);
  });
}
