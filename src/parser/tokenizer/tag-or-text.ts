// For the `keepText` setting: tells what only looks like a tag from what is one.

import { asciiLowerCase, Char, isLetter, isSpace } from '../../html/characters.js';
import { isKnownElement } from '../../html/elements.js';

const NAME = /[^\t\n\f\r /<>]*/y;
/** A prefix as in `o:p`, and a custom element's name, whose dots need a hyphen beside them: `example.org` is none. */
const PLAUSIBLE_NAME = /^(?:[a-z][\w-]*:)?[a-z]\w*(?:-[\w.\-\u00B7-\uFFFF]*|\uF8F0[\w\uF8F0\uF8F1-]*)?$/i;
/** As in `<ahref="…">` and `<br\\>`. */
const BROKEN_TAG = /=["']|\\$/;
const SCHEME = /^(?:mailto|tel|urn|doi):/i;
/** How many values that hold a `<` a look at a tag passes. If the tag is text, each of those gets a look of its own. */
export const MOST_NESTED = 32;

/** Whether the `<` at `open`, followed by a letter or `/`, is text. Where the text ends too soon to tell, it is not. */
export function isPlainlyText(
  text: string,
  open: number,
  isLast: boolean,
  own: ReadonlyMap<string, unknown> | null,
): boolean {
  const start = text.charCodeAt(open + 1) === Char.Slash ? open + 2 : open + 1;
  const first = text.charCodeAt(start);
  if (first === Char.GreaterThan || isSpace(first)) return false;
  NAME.lastIndex = start;
  const name = asciiLowerCase(NAME.exec(text)?.[0] ?? '');
  const afterName = start + name.length;
  if (afterName === text.length && !isLast) return false;
  if (text.charCodeAt(afterName) === Char.LessThan) return true;
  // `</3 you` is text, and `</3>` a slip for `</h3>`.
  if (!isLetter(first)) return text.charCodeAt(afterName) !== Char.GreaterThan;
  if (isKnownElement(name) || own?.has(name) || BROKEN_TAG.test(name)) return false;
  return !PLAUSIBLE_NAME.test(name) || SCHEME.test(name) || neverEnds(text, afterName, isLast);
}

/** Whether another `<`, or the end of the input, comes before the `>`. Quoted values aside. */
function neverEnds(text: string, start: number, isLast: boolean): boolean {
  let isAtValue = false;
  let nested = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === Char.GreaterThan) return false;
    if (code === Char.LessThan) return true;
    if (isAtValue && (code === Char.DoubleQuote || code === Char.SingleQuote)) {
      const end = text.indexOf(text.charAt(index), index + 1);
      if (end < 0) break;
      if (text.slice(index, end).includes('<') && ++nested > MOST_NESTED) return true;
      index = end;
    }
    if (!isSpace(code)) isAtValue = code === Char.Equals;
  }
  return isLast;
}
