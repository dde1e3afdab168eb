/** Chinese and Japanese put no space between words, and may be cut before any character. */
const ENDS_WORD = /^[\t\n\f\r \u200b\u3000\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const BLANK = /[\s\u200b]/;

export function endsWordAt(text: string, offset: number): boolean {
  return ENDS_WORD.test(text.slice(offset, offset + 2));
}

/** The last offset up to `limit` at which a word ends, or 0. */
export function lastWordEnd(text: string, limit: number): number {
  let offset = limit;
  while (offset > 0 && !endsWordAt(text, offset)) offset--;
  while (offset > 0 && BLANK.test(text.charAt(offset - 1))) offset--;
  return offset;
}
