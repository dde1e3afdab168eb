import { codeAt, lengthOf } from '../../html/characters.js';

const LETTERS = 26;
/** A listed word of this length also stands for the longer ones that start with it. */
const SHORTEST_PREFIX = 5;

/** Finds listed words in names and text, in one pass that makes no strings. */
export class WordGroups {
  /** A trie: the next state, by state and letter. State 0 leads nowhere, and state 1 is the start of a word. */
  private readonly steps: Uint16Array;
  private readonly wholeWords: Int32Array;
  private readonly prefixes: Int32Array;

  /** Each group is a bit, and its words in lower case. */
  constructor(groups: readonly (readonly [bit: number, words: string])[]) {
    const mostStates = groups.reduce((sum, [, words]) => sum + words.length, 2);
    this.steps = new Uint16Array(mostStates * LETTERS);
    this.wholeWords = new Int32Array(mostStates);
    this.prefixes = new Int32Array(mostStates);
    let states = 2;
    for (const [bit, words] of groups) {
      for (const word of words.split(/\s+/)) {
        let state = 1;
        for (const letter of word) state = this.steps[state * LETTERS + letter.charCodeAt(0) - 97] ||= states++;
        const found = word.length < SHORTEST_PREFIX ? this.wholeWords : this.prefixes;
        found[state] = (found[state] as number) | bit;
      }
    }
  }

  /** The groups that have a word in the text. A word ends at what is no ASCII letter, and at a change to upper case. */
  in(text: string): number {
    const { steps, wholeWords, prefixes } = this;
    let bits = 0;
    let state = 1;
    let isAfterLower = false;
    for (let index = 0, length = lengthOf(text); index < length; index++) {
      const code = codeAt(text, index);
      const isLower = code >= 97 && code <= 122;
      const isLetter = isLower || (code >= 65 && code <= 90);
      if (!isLower && (isAfterLower || !isLetter)) {
        bits |= wholeWords[state] as number;
        state = 1;
      }
      if (isLetter) {
        state = steps[state * LETTERS + (code | 32) - 97] as number;
        bits |= prefixes[state] as number;
      }
      isAfterLower = isLower;
    }
    return bits | (wholeWords[state] as number);
  }
}
