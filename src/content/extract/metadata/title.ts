import { MOST_CANDIDATES } from '../../support/limits.js';
import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { lettersOf, TITLE_SEPARATOR } from '../headline.js';
import { Hint } from '../hints.js';
import type { Sources } from './sources.js';
import { collapsed, firstOf, tidied } from './values.js';

const PERMALINK_SYMBOL = / ?[¶#§]$/;

function withoutSiteName(title: string, siteName: string, hasOne: boolean): string {
  const separators = [...title.matchAll(TITLE_SEPARATOR)];
  const [first, last] = [separators[0], separators.at(-1)];
  if (first === undefined || last === undefined) return title;
  const site = lettersOf(siteName);
  if (site !== '' && lettersOf(title.slice(0, first.index)) === site) return title.slice(first.index + first[0].length);
  const end = lettersOf(title.slice(last.index));
  const isSite = site !== '' && end !== '' && (end.includes(site) || site.includes(end));
  return isSite || ((hasOne || last[0].includes('|')) && 2 * last.index >= title.length - last.index)
    ? title.slice(0, last.index)
    : title;
}

/** Whether an element at the edge of a heading only stands beside the `rest` of it. */
function isAddition({ element: { name, attribs }, hints }: Box, text: string, rest: string, declared: string): boolean {
  if (name === 'button') return !lettersOf(declared).includes(lettersOf(text));
  if (name !== 'time' && !(hints & Hint.Meta)) return lettersOf(text) === '' && attribs.href?.startsWith('#') === true;
  return declared.split(TITLE_SEPARATOR).some((part) => lettersOf(part) === lettersOf(rest));
}

function headingText(sources: Sources, heading: Block, declared: string): string {
  const { boxes, headline } = sources.page;
  let shown = collapsed(heading.text);
  for (const box of boxes.slice(heading.box.index + 1, heading.box.index + MOST_CANDIDATES)) {
    const text = box.first === headline.index && !box.isBlock ? sources.textOf(box) : '';
    if (text === '' || text === shown || !(shown.endsWith(text) || shown.startsWith(text))) continue;
    const rest = (shown.endsWith(text) ? shown.slice(0, -text.length) : shown.slice(text.length)).trim();
    if (isAddition(box, text, rest, declared)) shown = rest;
  }
  return shown.replace(PERMALINK_SYMBOL, '');
}

export function titleOf(sources: Sources): string | null {
  const { page, firstKept, things, siteName } = sources;
  const { declarations, headline, blocks } = page;
  const declared =
    firstOf(things, (thing) => tidied(thing.headline)) ??
    firstOf(declarations.all('og:title twitter:title dc.title citation_title'), tidied);
  const title = declared ?? collapsed(declarations.title ?? '');
  const bare = withoutSiteName(title, siteName, declared === null);
  const heading = blocks[headline.index];
  if (heading === undefined) return bare || null;

  const shown = headingText(sources, heading, title);
  // A heading that links to a place in the page is its own permalink. One that links elsewhere is a logo or a teaser.
  const headsContent =
    heading.box.element.name === 'h1' &&
    (heading.linkSize === 0 || heading.linksWithin) &&
    headline.agreement >= 0 &&
    page.prose.between(firstKept, headline.index) < 300 &&
    firstKept - headline.index < 30;
  const isSiteName = lettersOf(shown) === lettersOf(siteName);
  return (!isSiteName && (headline.agreement > 0.5 || headsContent) ? shown : bare || shown) || null;
}
