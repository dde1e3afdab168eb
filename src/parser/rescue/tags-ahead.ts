import { asciiLowerCase, Char } from '../../html/characters.js';
import { isNameAt } from '../tokenizer/raw-text.js';
import type { EndFinder } from '../tokenizer/unfinished.js';

const END_TAG = /<\/([a-z][^\t\n\f\r /<>]*)[\t\n\f\r />]/gi;

/** Finds end tags by name in one text, with no regard to where they stand. All searches together read it once. */
export class EndTagIndex {
  /** The places of those that have been passed, and how many of them are behind the tokenizer. */
  readonly #found = new Map<string, { readonly places: number[]; passed: number }>();
  #searchedTo = 0;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** The index of the first at or after `from`, or -1. `from` never goes back. */
  find(name: string, from: number): number {
    const known = this.#found.get(name);
    while (known !== undefined && (known.places[known.passed] ?? from) < from) known.passed++;
    const place = known?.places[known.passed];
    if (place !== undefined) return place;
    if (from > this.#searchedTo) this.#found.clear();
    END_TAG.lastIndex = Math.max(from, this.#searchedTo);
    for (let tag = END_TAG.exec(this.#text); tag !== null; tag = END_TAG.exec(this.#text)) {
      const other = asciiLowerCase(tag[1] as string);
      this.#searchedTo = END_TAG.lastIndex;
      if (this.#found.has(other)) this.#found.get(other)?.places.push(tag.index);
      else this.#found.set(other, { places: [tag.index], passed: 0 });
      if (other === name) return tag.index;
    }
    this.#searchedTo = this.#text.length;
    return -1;
  }
}

/** The index of the next start or end tag of an element of HTML, or -1. */
export function nextTagNamed(name: string, text: string, from: number): number {
  for (let open = text.indexOf('<', from); open >= 0 && open + 1 < text.length; open = text.indexOf('<', open + 1)) {
    if (isNameAt(name, text, text.charCodeAt(open + 1) === Char.Slash ? open + 2 : open + 1)) return open;
  }
  return -1;
}

/** How many characters may be read again for each that is new. */
const REREADS = 8;

/**
 * Waits for a tag of this name, or for so much text that none need be looked for. Each try reads all the waiting text
 * again, so it also waits until `credit` shows that enough new text has come to pay for that.
 */
export function tagFinder(name: string, start: string, allowance: number, credit: { left: number }): EndFinder {
  let { length } = start;
  let tail = start.slice(-name.length - '</'.length);
  let hasCome = false;
  return (piece) => {
    const text = tail + piece;
    tail = text.slice(-name.length - '</'.length);
    length += piece.length;
    credit.left += piece.length * REREADS;
    hasCome ||= length > allowance || asciiLowerCase(text).includes(name);
    if (!hasCome || credit.left < length) return false;
    credit.left -= length;
    return true;
  };
}
