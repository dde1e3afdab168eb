// Text that a page carries for search engines or for readers without scripts, and does not show.

import { isRecord } from '../../model/options/validators.js';
import { MOST_CANDIDATES } from '../support/limits.js';
import { ARTICLE_TYPES, FORUM_TYPES } from './metadata/declarations.js';
import type { Page } from './page.js';

const PROBES = 8;
/** A run that entities, quotation marks and markup are unlikely to change. */
const PROBE = /[\p{L}\p{M}][\p{L}\p{M} ]{11,15}/u;
const LONGEST_PROBED = 200;
const TAG = /<\/?[a-z][^<>]*>/gi;
const BLOCK_TAG = /<\/?(?:p|br|div|li|h[1-6])\b[^<>]*>/i;
const CODE = /<(?:style|script)\b[^<>]*>[^<]*/gi;
/** A notice, or a footer, may be this long. */
const LONGEST_NOTICE = 300;
const SHORTEST_TEXT = 80;
const TYPES_WITH_TEXT = [ARTICLE_TYPES, FORUM_TYPES, /^(?:Question|Recipe|HowTo|JobPosting|Review|WebPage)$/];
const OWN_TEXT = ['articleBody', 'reviewBody', 'text'];
const LISTS = { recipeIngredient: 'ul', recipeInstructions: 'ol', step: 'ol' };
const ANSWERS = ['acceptedAnswer', 'suggestedAnswer'];

export function withoutTags(markup: string): string {
  return markup.replace(CODE, '').replace(TAG, ' ').replace(/\s+/g, ' ');
}

/** Whether the page shows more than the start of a text, going by a few samples. */
export function isShown({ blocks }: Page, text: string): boolean {
  let balance = 0;
  for (let probe = 0; probe < PROBES; probe++) {
    const start = Math.floor((text.length * probe) / PROBES);
    const [words] = PROBE.exec(text.slice(start, start + LONGEST_PROBED)) ?? [];
    if (words !== undefined) balance += blocks.some((block) => block.text.includes(words)) ? 2 : -1;
  }
  return balance >= 0;
}

/** The texts in a value that is one, a step or an answer, or a list or a section of those. */
export function textsIn(value: unknown): string[] {
  const listed = (some: unknown): unknown[] => (Array.isArray(some) ? some.slice(0, MOST_CANDIDATES) : [some]);
  return listed(value)
    .flatMap((item) => (isRecord(item) && item.itemListElement ? listed(item.itemListElement) : [item]))
    .map((item) => (isRecord(item) ? (item.text ?? item['@value']) : item))
    .filter((text) => typeof text === 'string');
}

/** Sites put markup there, or lines of text, and entities in either. */
function markupOf(text: string): string {
  return `<div>${BLOCK_TAG.test(text) ? text : `<p>${text.replaceAll('\n', '<p>')}`}</div>`;
}

/** As markup, the text that JSON-LD declares, if the page does not show it and has no longer one. Else null. */
export function declaredTextOf(page: Page, kept: Uint8Array | null): string | null {
  const things = new Set(TYPES_WITH_TEXT.flatMap((type) => page.declarations.linkedData.ofType(type)));
  let best = '';
  for (const thing of things) {
    const lists = Object.entries(LISTS).flatMap(([key, name]) => {
      const items = textsIn(thing[key]);
      return items.length === 0 ? [] : `<${name}><li>${items.join('<li>')}</${name}>`;
    });
    // An article's description is only its summary.
    const keys = lists.length > 0 || thing['@type'] === 'JobPosting' ? ['description'] : OWN_TEXT;
    const own = keys.flatMap((key) => textsIn(thing[key])).slice(0, 1);
    const answers = ANSWERS.flatMap((key) => textsIn(thing[key]));
    const markup = [...own.map(markupOf), ...lists, ...answers.map(markupOf)].join('');
    if (markup.length > best.length) best = markup;
  }
  if (best === '') return null;
  const prose = page.totals((block, index) => (kept?.[index] ? block.prose : 0)).all;
  const outweighs = ({ length }: string): boolean =>
    length >= SHORTEST_TEXT && (prose < LONGEST_NOTICE || 2 * prose < length);
  if (!outweighs(best)) return null;
  const text = withoutTags(best);
  return outweighs(text) && !isShown(page, text) ? best : null;
}
