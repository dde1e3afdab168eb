import { LONGEST_GRAPHEME } from '../support/limits.js';

/** Runs are short: a segmenter's every step costs more in longer text, and an unbounded match can fill the stack. */
const RUNS =
  /([\t\n\f\r ]{1,128})|(\u00a0{1,128})|([\u00ad\u200b\u2060\ufeff]{1,128})|[^\t\n\f\r \u00a0\u00ad\u200b\u2060\ufeff]{1,128}/gu;
/** No two of these join: Latin, Greek, Cyrillic, punctuation, kana, Han and whole Hangul syllables. */
const SIMPLE =
  /^[ -\u02ff\u0370-\u0482\u2010-\u2027\u3001\u3002\u3041-\u3096\u30a1-\u30fc\u4e00-\u9fff\uac00-\ud7a3]*$/;

let segmenter: Intl.Segmenter | undefined;

/** Only the ends of a long grapheme have a say in whether it goes on. */
function shortened(grapheme: string): string {
  if (grapheme.length <= 2 * LONGEST_GRAPHEME) return grapheme;
  const characters = [...grapheme];
  return [...characters.slice(0, LONGEST_GRAPHEME / 2), ...characters.slice(-LONGEST_GRAPHEME / 2)].join('');
}

/** Counts visible characters down. White space is paid for only together with the character that follows it. */
export class CharacterBudget {
  /** Whether a character has been met that does not fit. */
  isExceeded = false;
  #spaces = 0;
  #skipsSpace = true;
  /** The last grapheme, which the next text may continue. */
  #grapheme = '';

  constructor(private left: number) {}

  endLine(): void {
    this.#spaces = 0;
    this.#skipsSpace = true;
    this.#grapheme = '';
  }

  endGrapheme(): void {
    this.#grapheme = '';
  }

  /** Returns the offset after the last visible character that fits, or 0. */
  spend(text: string, keepsSpace: boolean): number {
    let end = 0;
    for (const { 0: run, 1: space, 2: fixedSpace, 3: invisible, index } of text.matchAll(RUNS)) {
      if (invisible !== undefined) {
        this.endGrapheme();
      } else if (space !== undefined || fixedSpace !== undefined) {
        const collapses = space !== undefined && !keepsSpace;
        this.#spaces += collapses ? Number(!this.#skipsSpace) : run.length;
        this.#skipsSpace = collapses;
        this.#grapheme = this.#spaces > 0 ? ' ' : '';
      } else {
        const fitting = this.#spendOnWord(run);
        if (fitting > 0) end = index + fitting;
        if (this.isExceeded) break;
      }
    }
    return end;
  }

  #spendOnWord(word: string): number {
    const before = this.#grapheme;
    this.left -= this.#spaces;
    this.#spaces = 0;
    this.#skipsSpace = false;
    if (this.left < 0 || SIMPLE.test(before + word)) {
      const fitting = Math.max(0, Math.min(this.left, word.length));
      this.left -= fitting;
      this.isExceeded = fitting < word.length;
      this.#grapheme = word.slice(-1);
      return fitting;
    }
    segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
    for (const { segment, index } of segmenter.segment(before + word)) {
      if (index >= before.length && --this.left < 0) {
        this.isExceeded = true;
        return index - before.length;
      }
      this.#grapheme = shortened(segment);
    }
    return word.length;
  }
}
