import { MOST_CANDIDATES } from '../../support/limits.js';
import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { lettersOf, TITLE_SEPARATOR } from '../headline.js';
import { Hint } from '../hints.js';
import { linesOf, piecesOf } from './lines.js';
import type { Site } from './site.js';
import type { Sources } from './sources.js';
import { collapsed, firstOf, tidied } from './values.js';

const PERMALINK_SYMBOL = / ?[¶#§]$/;

/** Also those without spaces, which count only beside the site's name. */
const ANY_SEPARATOR = /\s*(?:[|｜–—·•»«›/_~-]|:+)\s*/g;
const KICKER =
  /kicker|overline|topline|roofline|eyebrow|dachzeile|spitzmarke|super-?(?:title|head)|pre-?(?:title|head)|surtitre/i;

function withoutSiteName(title: string, site: Site, hasOne: boolean): string {
  for (const { index, 0: separator } of [...title.matchAll(ANY_SEPARATOR)].slice(0, MOST_CANDIDATES)) {
    const [start, end] = [title.slice(0, index), title.slice(index + separator.length)];
    // A hyphen between letters of an alphabet joins a word.
    if (start === '' || (separator === '-' && /[a-z]$/i.test(start))) continue;
    if (end === '' || site.isCalled(end)) return start;
    if (site.isCalled(start) && separator !== ': ') return end;
  }
  const last = [...title.matchAll(TITLE_SEPARATOR)].at(-1);
  if (last === undefined) return title;
  const isLong = 2 * last.index >= title.length - last.index;
  return site.resembles(title.slice(last.index)) || ((hasOne || last[0].includes('|')) && isLong)
    ? title.slice(0, last.index)
    : title;
}

/** Whether an element at the edge of a heading only stands beside the `rest` of it. */
function isAddition({ element: { name, attribs }, hints }: Box, text: string, rest: string, declared: string): boolean {
  if (KICKER.test(attribs.class ?? '')) return true;
  if (name === 'button') return !lettersOf(declared).includes(lettersOf(text));
  if (name !== 'time' && !(hints & Hint.Meta)) return lettersOf(text) === '' && attribs.href?.startsWith('#') === true;
  return declared.split(TITLE_SEPARATOR).some((part) => lettersOf(part) === lettersOf(rest));
}

function headingText(sources: Sources, heading: Block, declared: string): string {
  const { boxes, headline, recording } = sources.page;
  let shown = collapsed(heading.text);
  const pieces = piecesOf(heading, recording);
  // The declared title has the punctuation between a kicker and a headline that the page leaves to its style sheet.
  if (pieces.length > 1 && lettersOf(shown) === lettersOf(declared)) return declared;
  for (const box of boxes.slice(heading.box.index + 1, heading.box.index + MOST_CANDIDATES)) {
    const text = box.first === headline.index && !box.isBlock ? sources.textOf(box) : '';
    if (text === '' || text === shown || !(shown.endsWith(text) || shown.startsWith(text))) continue;
    const rest = (shown.endsWith(text) ? shown.slice(0, -text.length) : shown.slice(text.length)).trim();
    if (isAddition(box, text, rest, declared)) shown = rest;
  }
  if (shown === collapsed(heading.text)) shown = linesOf(heading, recording).join(' ');
  return shown.replace(PERMALINK_SYMBOL, '');
}

export function titleOf(sources: Sources): string | null {
  const { page, firstKept, things, site } = sources;
  const { declarations, headline, blocks } = page;
  const declared =
    firstOf(things, (thing) => tidied(thing.headline)) ??
    firstOf(declarations.all('og:title twitter:title dc.title citation_title'), tidied);
  const title = declared ?? collapsed(declarations.title ?? '');
  const bare = withoutSiteName(title, site, declared === null);
  const heading = blocks[headline.index];
  if (heading === undefined) return bare || null;

  const shown = headingText(sources, heading, bare);
  // A heading that links to a place in the page is its own permalink. One that links elsewhere is a logo or a teaser.
  const headsContent =
    heading.box.element.name === 'h1' &&
    (heading.linkSize === 0 || heading.linksWithin) &&
    headline.agreement >= 0 &&
    page.prose.between(firstKept, headline.index) < 300 &&
    firstKept - headline.index < 30;
  const isSiteName = site.isCalled(shown);
  return (!isSiteName && (headline.agreement > 0.5 || headsContent) ? shown : bare || shown) || null;
}
