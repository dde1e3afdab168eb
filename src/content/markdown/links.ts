// URLs and titles, written so that a parser reads back just what the allow-list has checked.

import type { Attributes } from '../../html/attributes.js';
import { lengthOf } from '../../html/characters.js';
import { candidatesIn } from '../allow-list/srcset.js';
import { withoutSoftHyphens } from '../support/padding.js';
import { escapeDescription, hasClosedBrackets, hasFlatPairs } from './escapes.js';

const NEEDS_CARE = /[\0- \x7F()<>[\]\\`;\s]|&#/;
/** Some parsers trim the rarer spaces, which would bare a scheme behind them. */
const ENCODED = /[\0- \x7F<>`\s]/g;
/** A browser needs no semicolon after a number, and marked leaves references to the browser. */
const REFERENCE_START = /&(?=#|[a-z\d]{1,32};)/gi;
const TITLE_NEEDS_CARE = /["()[\]\\`<&\n\r]/;
const AUTOLINK = /^[a-z][a-z\d+.-]{1,31}:[^\0- \x7F<>[\]\\`|;]*$/i;
const MAIL_AUTOLINK = /^[\w.+-]+@[a-z\d]{1,63}(?:\.[a-z\d]{1,63})+$/i;

function onOneLine(text: string): string {
  return /[^\S ]| {2}/.test(text) ? text.replace(/\s+/g, ' ').trim() : text.trim();
}

/** What a URL and a title both need. Not all parsers honour a backslash in front of a reference. */
function escaped(text: string): string {
  let result = text.replace(/[\\`]/g, '\\$&').replace(REFERENCE_START, '&amp;');
  if (!hasClosedBrackets(text)) result = result.replace(/[[\]]/g, '\\$&');
  return hasFlatPairs(text, '(', ')') ? result : result.replace(/[()]/g, '\\$&');
}

function destination(url: string): string {
  return NEEDS_CARE.test(url) ? escaped(url.replace(ENCODED, encodeURIComponent)) : url;
}

/** What follows the text of a link or an image. */
export function linkEnd(url: string, written: string | undefined): string {
  const title = withoutSoftHyphens(written ?? '');
  if (title.trim() === '') return `](${destination(url)})`;
  const quoted = TITLE_NEEDS_CARE.test(title)
    ? escaped(title)
        // To cmark-gfm, even an escaped backslash can escape the closing quote.
        .replace(/\\\\$/, '&#92;')
        .replaceAll('"', '\\"')
        .replaceAll('<', '&lt;')
        .replace(/[\n\r]/g, '&#10;')
    : title;
  return `](${destination(url) || '<>'} "${quoted}")`;
}

/** Whether `<text>` is a link to this URL. */
export function isAutolink(text: string, url: string): boolean {
  if (text === url) return AUTOLINK.test(text);
  return lengthOf(url) === lengthOf(text) + 'mailto:'.length && url === `mailto:${text}` && MAIL_AUTOLINK.test(text);
}

/** The URL of an image or a source: its `src`, or else the largest of its `srcset`. */
export function urlOf({ src, srcset }: Attributes): string | undefined {
  if (src !== undefined || srcset === undefined) return src;
  const sizeOf = ({ size }: { size: string }): number => Number.parseFloat(size) || 1;
  const [first, ...others] = candidatesIn(srcset);
  return first && others.reduce((best, other) => (sizeOf(other) > sizeOf(best) ? other : best), first).url;
}

export function image(url: string, { alt = '', title }: Attributes): string {
  return `![${escapeDescription(onOneLine(withoutSoftHyphens(alt)))}${linkEnd(url, title === alt ? undefined : title)}`;
}
