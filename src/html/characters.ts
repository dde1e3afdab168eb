// Nearly every module imports this one, so the table of references comes first in a bundle. In the middle it would
// push the code before it out of gzip's window.
export { decodeHTML, decodeHTMLAttribute, decodeHTMLStrict } from 'entities/decode';

export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  Ampersand = 0x26,
  SingleQuote = 0x27,
  Dash = 0x2d,
  Slash = 0x2f,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
  ByteOrderMark = 0xfeff,
}

/** One bit for each of tab, line feed, form feed, carriage return and space, counted from the tab. */
const SPACE_BITS = 0b1000_0000_0000_0000_0001_1011;

/** All take one path, so V8 need not compile its callers again when a rare one first comes. */
export function isSpace(code: number): boolean {
  return code <= Char.Space && code >= Char.Tab && ((SPACE_BITS >> (code - Char.Tab)) & 1) === 1;
}

export function isLetter(code: number): boolean {
  return ((code | 0x20) - 0x61) >>> 0 < 26;
}

/** The first half of a surrogate pair. */
export function isHighSurrogate(code: number): boolean {
  return (code & 0xfc00) === 0xd800;
}

export function isDigit(code: number): boolean {
  return (code - 0x30) >>> 0 < 10;
}

/** For runs of text, which come as many kinds of string. Past four kinds, V8 looks up `text.charCodeAt` at every call. */
export function codeAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

/** Likewise for `text.length`. Joining costs nothing, and tells V8 that this is a string. */
export function lengthOf(text: string): number {
  // biome-ignore lint/style/useTemplate: a template is three times slower.
  return ('' + text).length;
}

/** The index of the first character at or after `from` that is not white space, or the text's length. */
export function skipSpace(text: string, from: number): number {
  const length = lengthOf(text);
  let index = from;
  while (index < length && isSpace(codeAt(text, index))) index++;
  return index;
}

const SPACE = /[\t\n\f\r ]*/y;
const NOT_SPACE = /[^\t\n\f\r ]/;

/** As `skipSpace`, for indentation, which a pattern skips much faster than a loop. */
export function endOfSpace(text: string, from: number): number {
  const length = lengthOf(text);
  if (from >= length || codeAt(text, from) > Char.Space) return from;
  if (from === 0 && !NOT_SPACE.test(text)) return length;
  SPACE.lastIndex = from;
  SPACE.test(text);
  return SPACE.lastIndex;
}

export function isVisibleAscii(code: number): boolean {
  return code > Char.Space && code < 0x7f;
}

/** The index of the first `character` at or after `from`, or the text's length. */
export function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

export function isAllSpace(text: string): boolean {
  // Indentation is long enough for a pattern to beat a loop.
  return text === '' || (codeAt(text, 0) <= Char.Space && !NOT_SPACE.test(text));
}

/** HTML folds the case of ASCII letters only, unlike `toLowerCase`. */
export function asciiLowerCase(text: string): string {
  for (let index = 0; index < text.length; index++) {
    if ((text.charCodeAt(index) - 0x41) >>> 0 >= 26) continue;
    return /[\x80-\uFFFF]/.test(text)
      ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
      : text.toLowerCase();
  }
  return text;
}
