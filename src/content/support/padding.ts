// Mail fills its preview line, and editors their empty lines, with characters that draw nothing. In or next to a word
// the same characters shape it, so they go only where nothing visible follows.

import { codeAt } from '../../html/characters.js';
import { LONGEST_PADDING } from './limits.js';

const PADDING =
  /(?:[\t\n\f\r \u00A0\u00AD\u061C\u180E\u2000-\u200F\u202A-\u202F\u205F-\u2064\u2066-\u2069\u2800\u3000\u3164\uFEFF\uFFA0]|\u034F){0,4096}/y;

const SOFT_HYPHEN = /\u00AD/;

/** The offset of the first character that draws something. */
export function endOfPadding(text: string): number {
  const first = codeAt(text, 0);
  if (first > 0x20 && first < 0xa0) return 0;
  // In pieces, since the engine needs stack for each repetition.
  for (let end = 0; ; end = PADDING.lastIndex) {
    PADDING.lastIndex = end;
    PADDING.test(text);
    if (PADDING.lastIndex === end) return end;
  }
}

/** They only say where a line may break, and would keep a search from finding the word. */
export function withoutSoftHyphens(text: string): string {
  return SOFT_HYPHEN.test(text) ? text.replaceAll('\u00AD', '') : text;
}

/** What is held of the padding at the start of a paragraph, once more has come. */
export function withMorePadding(held: string, more: string): string {
  return (held + more).replace(/[\t\n\f\r ]+/g, ' ').slice(-LONGEST_PADDING);
}
