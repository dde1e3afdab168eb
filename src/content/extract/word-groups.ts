import { Char, codeAt, isDigit, lengthOf } from '../../html/characters.js';

const LETTERS = 26;
/** A listed word of this length also stands for the longer ones that start with it. */
const SHORTEST_PREFIX = 5;
/** A word this short may be a piece of a hash, as `ad` often is. */
const LONGEST_IN_HASH = 2;
/** The group of words that make the rest of a class name describe something else: `has-sidebar`, `margin-bottom`. */
export const MODIFIER = 1 << 30;
/** What follows such a word in a hash, and not in `ad2` or `ad300x250`. */
const REST_OF_HASH = /\d{4}|\d{1,3}[a-wyz]/iy;
const COLON = 0x3a;
const BRACKET = 0x5b;

function isInHash(text: string, start: number, end: number): boolean {
  if (end - start > LONGEST_IN_HASH) return false;
  REST_OF_HASH.lastIndex = end;
  return (start > 0 && isDigit(codeAt(text, start - 1))) || REST_OF_HASH.test(text);
}

/** Finds listed words in names and text, in one pass that makes no strings. */
export class WordGroups {
  /** A trie: the next state, by state and letter. State 0 leads nowhere, and state 1 is the start of a word. */
  readonly #steps: Uint16Array;
  readonly #wholeWords: Int32Array;
  readonly #prefixes: Int32Array;

  /** Each group is a bit, and its words in lower case. */
  constructor(
    groups: readonly (readonly [bit: number, words: string])[],
    private readonly readsClasses = false,
  ) {
    const mostStates = groups.reduce((sum, [, words]) => sum + words.length, 2);
    this.#steps = new Uint16Array(mostStates * LETTERS);
    this.#wholeWords = new Int32Array(mostStates);
    this.#prefixes = new Int32Array(mostStates);
    let states = 2;
    for (const [bit, words] of groups) {
      for (const word of words.split(/\s+/)) {
        let state = 1;
        for (const letter of word) state = this.#steps[state * LETTERS + letter.charCodeAt(0) - 97] ||= states++;
        const found = word.length < SHORTEST_PREFIX ? this.#wholeWords : this.#prefixes;
        found[state] = (found[state] as number) | bit;
      }
    }
  }

  /** The groups that have a word in the text. A word ends at what is no ASCII letter, and at a change to upper case. */
  in(text: string): number {
    const { readsClasses } = this;
    const steps = this.#steps;
    const prefixes = this.#prefixes;
    // The groups of the names that have ended, and of this name.
    let earlier = 0;
    let bits = 0;
    let state = 1;
    let wordStart = 0;
    let isAfterLower = false;
    for (let index = 0, length = lengthOf(text); index < length; index++) {
      const code = codeAt(text, index);
      const isLower = code >= 97 && code <= 122;
      const isLetter = isLower || (code >= 65 && code <= 90);
      if (!isLower && (isAfterLower || !isLetter)) {
        bits |= this.#wholeWordAt(state, text, wordStart, index);
        state = 1;
        wordStart = isLetter ? index : index + 1;
        // Tailwind's `print:flex` and `top-[var(--nav)]` only style the element.
        if (readsClasses && (code === COLON || code === BRACKET)) bits = MODIFIER;
        if (code <= Char.Space) {
          earlier |= bits;
          bits = 0;
        }
      }
      if (bits & MODIFIER) state = 0;
      else if (isLetter) {
        state = steps[state * LETTERS + (code | 32) - 97] as number;
        bits |= prefixes[state] as number;
      }
      isAfterLower = isLower;
    }
    return (earlier | bits | this.#wholeWordAt(state, text, wordStart, lengthOf(text))) & ~MODIFIER;
  }

  #wholeWordAt(state: number, text: string, start: number, end: number): number {
    const bits = this.#wholeWords[state] as number;
    return bits !== 0 && this.readsClasses && isInHash(text, start, end) ? 0 : bits;
  }
}
