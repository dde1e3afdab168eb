// V8 finds U+0000 at once in Latin-1 text, but only character by character in other text, which took a tenth of a parse.
// There a pattern that takes 16 characters at a time is four times as fast. It asks for a character beyond Latin-1,
// so that on Latin-1 text it fails without reading any.

import { indexOrEnd } from '../../html/characters.js';

const LATIN = '[\\x01-\\xFF]';
const MUCH_LATIN = /* @__PURE__ */ LATIN.repeat(16);
const MUCH_TEXT = /* @__PURE__ */ '[^\\0]'.repeat(16);
const WIDE_WITHOUT_NUL = /* @__PURE__ */ new RegExp(
  `(?:${MUCH_LATIN})*(?!${MUCH_LATIN})${LATIN}*[^\\0-\\xFF](?:${MUCH_TEXT})*`,
  'y',
);
const SHORTEST_WORTH_IT = 1000;

/** The index of the first at or after `start`, or the text's length. */
export function indexOfNul(text: string, start: number): number {
  WIDE_WITHOUT_NUL.lastIndex = start;
  const skips = text.length - start >= SHORTEST_WORTH_IT && WIDE_WITHOUT_NUL.test(text);
  return indexOrEnd(text, '\0', skips ? WIDE_WITHOUT_NUL.lastIndex : start);
}
