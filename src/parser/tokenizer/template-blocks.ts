import { asciiLowerCase, Char } from '../../html/characters.js';
import { MASK, MASK_START, type Masker } from '../../model/masker.js';
import { InputBuffer } from './input-buffer.js';
import { endsTagName, InternedName, readName } from './names.js';

/** A block beside one of these is part of a name, as in `data-{{key}}`. */
const JOINER = /[-:_.]/;

/** Masked text, whose runs come out with their blocks put back untouched. */
export class MaskedInputBuffer extends InputBuffer {
  /** The run that was last read, as text and blocks by turns. */
  lastParts: string[] = [];
  #block = -1;
  #searchedFrom = 0;
  readonly #masker: Masker;

  constructor(masker: Masker, keepsText: boolean) {
    super(keepsText);
    this.#masker = masker;
  }

  override reset(text: string): void {
    super.reset(text);
    this.#block = -1;
  }

  override raw(start: number, end: number): string {
    return this.#masker.original.slice(start, end);
  }

  override nextBlock(start: number): number {
    if (this.#block >= start && this.#searchedFrom <= start) return this.#block;
    let at = this.text.indexOf(MASK_START, start);
    while (at >= 0 && this.#masker.original[at] === MASK_START) at = this.text.indexOf(MASK_START, at + 1);
    this.#searchedFrom = start;
    this.#block = at < 0 ? this.text.length : at;
    return this.#block;
  }

  override outsideBlock(end: number): number {
    return end > 0 && this.text[end] === MASK ? this.endOfBlock(end) : end;
  }

  override endOfBlock(start: number): number {
    let end = start + 1;
    while (this.text[end] === MASK) end++;
    return end;
  }

  /**
   * The name has its blocks put back, and only `written` is masked. In `<li{{#if a}}id=b{{/if}}>` the blocks stand
   * between names. In `<h{{n}}>`, `<x-{{n}}>` and `on{{event}}=a` they complete one.
   */
  override nameAt(start: number, alsoEnds: number): InternedName | null {
    const { text } = this;
    const isAttribute = alsoEnds === Char.Equals;
    let name = '';
    let from = start;
    let end = start;
    for (; end < text.length; ) {
      const code = text.charCodeAt(end);
      if (end > start && (code === alsoEnds || endsTagName(code))) break;
      if (this.nextBlock(end) !== end) {
        end++;
        continue;
      }
      const after = this.endOfBlock(end);
      const stem = asciiLowerCase(text.slice(from, end));
      const next = text.charAt(after);
      const isJoined =
        JOINER.test(stem.slice(-1)) || (isAttribute ? next === '=' || JOINER.test(next) : name + stem === 'h');
      if (end > start && !isJoined) break;
      name += stem + this.raw(end, after);
      from = end = after;
      if (stem === '' && !isJoined) break;
    }
    if (end === text.length) return null;
    // `join` makes a flat string. V8's optimized code can take quadratic time to read a concatenated one.
    if (name === '') return readName([text.slice(start, end), '>'].join(''), 0, alsoEnds);
    return new InternedName(text.slice(start, end), 0, name + asciiLowerCase(text.slice(from, end)));
  }

  override literal(start: number, end: number): string {
    return this.aroundBlocks(start, end, (from, to) => super.literal(from, to));
  }

  override attributeValue(start: number, end: number): string {
    return this.aroundBlocks(start, end, (from, to) => super.attributeValue(from, to));
  }

  override aroundBlocks(start: number, end: number, read: (from: number, to: number) => string): string {
    const parts: string[] = [];
    let from = start;
    for (let block = this.nextBlock(from); block < end; block = this.nextBlock(from)) {
      parts.push(read(from, block));
      from = this.endOfBlock(block);
      parts.push(this.raw(block, from));
    }
    parts.push(read(from, end));
    this.lastParts = parts;
    return parts.join('');
  }
}
