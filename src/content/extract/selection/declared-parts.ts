// A recipe is of no use without its ingredients, nor a question without its answers, however little they read like prose.

import { classNames, hasClass } from '../../support/classes.js';
import { lettersOf } from '../headline.js';
import { Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { textsIn, withoutTags } from '../unshown-text.js';
import { keepWhole } from './kept.js';
import { regionsOf } from './regions.js';

const DECLARED = ['recipeIngredient', 'recipeInstructions', 'acceptedAnswer', 'suggestedAnswer'];
const RECIPE_PROPERTY = /\b(?:recipeIngredients?|ingredients|recipeInstructions|recipeYield|(?:prep|cook|total)Time)\b/;
const RECIPE_CLASS = /ingredient|zutaten|recipe\S{0,12}(?:instruction|direction|method|step|notes|time|serving|yield)/i;
const ANSWER_PROPERTY = /\b(?:accepted|suggested)Answer\b/;
const ANSWER_CLASS = /* @__PURE__ */ classNames('(?:accepted-|best-)?answer question');
const TEXT_ELEMENT = /^(?:p|pre|[ou]l|blockquote|table)$/;
const KEY_LENGTH = 24;
const MOST_BLOCKS_IN_PART = 120;
const LONGEST_PRICE = 40;
/** How many blocks after a product's name its price may stand. */
const PRICE_REACH = 8;

const keyOf = (text: string): string => lettersOf(text.slice(0, 4 * KEY_LENGTH)).slice(0, KEY_LENGTH);

/** Keeps each line or row that starts as a text in JSON-LD does, with its list or its answer, unless it is kept elsewhere. */
export function keepLinkedData(page: Page, kept: Uint8Array): void {
  const { blocks, root, declarations } = page;
  const things = declarations.linkedData.ofType(declarations.isForum ? /^Question$/ : /^Recipe$/);
  const texts = things.flatMap((thing) => DECLARED.flatMap((key) => textsIn(thing[key])));
  const keys = new Set(texts.map((text) => keyOf(withoutTags(text).replace(/&#?\w+;/g, ''))));
  keys.delete('');
  if (keys.size === 0) return;
  const own = blocks.map(({ text, box }, index) => {
    const next = blocks[index + 1];
    return keyOf(box.element.name === 'td' && next?.box.parent === box.parent ? text + next.text : text);
  });
  for (const [index, key] of own.entries()) if (kept[index]) keys.delete(key);
  const list = page.nearestWith(0, Role.List | Role.Table);
  blocks.forEach(({ box, size, linkSize }, index) => {
    if (linkSize === size || !keys.delete(own[index] as string)) return;
    const part = list(box) === root && declarations.isForum ? (box.parent ?? root) : list(box);
    kept[index] = 1;
    if (part.blockCount <= MOST_BLOCKS_IN_PART && part !== root && !part.holds(page.headline.index))
      kept.fill(1, part.first, part.last);
  });
}

/** Keeps the items and lines in the parts of a recipe, and not their controls for portions and shopping. */
export function keepRecipe(page: Page, kept: Uint8Array): void {
  const { root, size, linkSize, headline } = page;
  const region = regionsOf(page);
  const keptSize = page.sizeOf(kept);
  const part = page.nearestWith(Hint.Article, 0, (box) => {
    if (box.first <= headline.index || box.blockCount > MOST_BLOCKS_IN_PART) return false;
    if (RECIPE_PROPERTY.test(box.element.attribs.itemprop ?? '')) return true;
    const isOwn = region(box) === root || keptSize.in(region(box)) > 0;
    return isOwn && 2 * linkSize.in(box) < size.in(box) && hasClass(box.element, RECIPE_CLASS);
  });
  page.blocks.forEach(({ holder, box, prose, isHeading, digits }, index) => {
    if (part(holder) === root || box.hints & Hint.Control) return;
    const isItem = holder.allRoles & (Role.List | Role.Table) || part(holder).element.attribs.itemprop;
    if (isItem || isHeading || prose > 0 || digits > 0) kept[index] = 1;
  });
}

/** Keeps the text of a question and of each answer: the box that is marked as that, or else its paragraphs and the like. */
export function keepAnswers(page: Page, kept: Uint8Array): void {
  const { root, size, linkSize, headline, declarations } = page;
  const answer = page.nearestWith(Hint.Forum | Hint.Questions, 0, ({ element, allHints, first }) => {
    // Those of an FAQ are judged like other text.
    if (first <= headline.index || (allHints & Hint.Questions && !declarations.isForum)) return false;
    return ANSWER_PROPERTY.test(element.attribs.itemprop ?? '') || hasClass(element, ANSWER_CLASS);
  });
  keepWhole(page, kept, (box) => {
    const { element, hints, allHints } = box;
    if (
      answer(box) === root ||
      allHints & ~answer(box).allHints & (Hint.Comments | Hint.Author | Hint.Control | Hint.Meta)
    )
      return null;
    const isText = element.attribs.itemprop === 'text' || hints & Hint.Text || TEXT_ELEMENT.test(element.name);
    return isText && linkSize.in(box) < size.in(box) ? box : null;
  });
}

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
