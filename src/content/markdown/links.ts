// Addresses and titles, written so that a parser reads back just what the allow-list has checked.

import type { Attributes } from '../../html/attributes.js';
import { lengthOf } from '../../html/characters.js';
import { candidatesIn } from '../allow-list/srcset.js';
import { escapeDescription } from './escapes.js';

const NEEDS_CARE = /[\0- \x7F()<>\\`;]/;
const ENCODED = /[\0- \x7F<>`]/g;
const REFERENCE_START = /&(?=#?[a-z\d]{1,32};)/gi;
const PAIRED_PARENTHESES = /\([^()]*\)/g;
const IS_PLAIN_TITLE = /^[^"\\`<;\n\r]*$/;
const AUTOLINK = /^[a-z][a-z\d+.-]{1,31}:[^\0- \x7F<>\\`|;]*$/i;
const MAIL_AUTOLINK = /^[\w.+-]+@[a-z\d]{1,63}(?:\.[a-z\d]{1,63})+$/i;

function onOneLine(text: string): string {
  return /[^\S ]| {2}/.test(text) ? text.replace(/\s+/g, ' ').trim() : text.trim();
}

function destination(address: string): string {
  if (!NEEDS_CARE.test(address)) return address;
  const escaped = address.replace(ENCODED, encodeURIComponent).replaceAll('\\', '\\\\').replace(REFERENCE_START, '\\&');
  return /[()]/.test(escaped.replace(PAIRED_PARENTHESES, '')) ? escaped.replace(/[()]/g, '\\$&') : escaped;
}

/** What follows the text of a link or an image. */
export function linkEnd(address: string, title: string | undefined): string {
  if (title === undefined || title.trim() === '') return `](${destination(address)})`;
  const escaped = IS_PLAIN_TITLE.test(title)
    ? title
    : title
        .replace(/["\\`<]/g, '\\$&')
        .replace(REFERENCE_START, '\\&')
        .replace(/[\n\r]/g, '&#10;');
  return `](${destination(address) || '<>'} "${escaped}")`;
}

/** Whether `<text>` is a link to this address. */
export function isAutolink(text: string, address: string): boolean {
  if (text === address) return AUTOLINK.test(text);
  return (
    lengthOf(address) === lengthOf(text) + 'mailto:'.length && address === `mailto:${text}` && MAIL_AUTOLINK.test(text)
  );
}

/** The address of an image or a source: its `src`, or else the largest of its `srcset`. */
export function addressOf({ src, srcset }: Attributes): string | undefined {
  if (src !== undefined || srcset === undefined) return src;
  const sizeOf = ({ size }: { size: string }): number => Number.parseFloat(size) || 1;
  const [first, ...others] = candidatesIn(srcset);
  return first && others.reduce((best, other) => (sizeOf(other) > sizeOf(best) ? other : best), first).url;
}

export function image(address: string, { alt = '', title }: Attributes): string {
  return `![${escapeDescription(onOneLine(alt))}${linkEnd(address, title === alt ? undefined : title)}`;
}
