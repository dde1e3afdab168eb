// Nine tokens in ten are text, `</name>` or `<name name="value">`. Reading just those, with nothing to override and no
// token tracker to tell, is quicker. All else is left to the general readers, which give the same tokens.
// Flags are compared with `true` and `false` here, which costs V8 one step where a test for truth costs several.

import type { Attributes } from '../../html/attributes.js';
import { Char, indexOrEnd, isLetter, isSpace } from '../../html/characters.js';
import { Is, NO_SLOT, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { Limits } from '../../model/limits.js';
import type { TokenSink, VerbatimListener } from '../../model/tokens.js';
import type { InputBuffer } from './input-buffer.js';
import { type InternedName, readName } from './names.js';
import { Read, type TagReader } from './tag.js';
import { MOST_NESTED } from './tag-or-text.js';

/** It keeps this far from the end of the text, so that it may look ahead without a check. */
const MARGIN = 3;

/** What the `rescue` option needs to be asked. */
export interface Rescuer {
  /** Whether an element that hides its content has an end tag. Its start tag is from `open` to `end`. */
  isEnded(tag: TagName, open: number, end: number): boolean;
}

export class FastPathReader {
  /** What follows the last start tag that it has read. That tag is in `tags`. */
  textMode: TextMode = TextMode.Markup;
  isStopped = false;
  /** Whether it has stopped at a start tag that the text ends in. */
  isAtUnfinishedTag = false;
  rescuer: Rescuer | null = null;
  /** Text that goes past this index is left to others. */
  textLimit = 2 ** 30 - 1;
  readonly #input: InputBuffer;
  readonly #tags: TagReader;
  readonly #sink: TokenSink;
  readonly #limits: Limits;
  readonly #verbatim: VerbatimListener | null;

  constructor(input: InputBuffer, tags: TagReader, sink: TokenSink, limits: Limits, verbatim: VerbatimListener | null) {
    this.#input = input;
    this.#tags = tags;
    this.#sink = sink;
    this.#limits = limits;
    this.#verbatim = verbatim;
  }

  /** Returns the index of the first token that it leaves to others. */
  read(start: number): number {
    const { text, keepsText } = this.#input;
    const last = text.length - MARGIN;
    this.textMode = TextMode.Markup;
    this.isAtUnfinishedTag = false;
    let from = start;
    while (from < last && this.textMode === TextMode.Markup && this.isStopped === false) {
      const first = text.charCodeAt(from);
      const open = first === Char.LessThan ? from : text.indexOf('<', from + 1);
      if (open < 0 || open >= last) break;
      let code = text.charCodeAt(open + 1);
      const nameStart = code === Char.Slash ? open + 2 : open + 1;
      if (code === Char.Slash) code = text.charCodeAt(nameStart);
      if (!isLetter(code)) break;
      if (first === Char.CarriageReturn && text.charCodeAt(from + 1) === Char.LineFeed) from++;
      if (from < open && !this.#readText(text, from, open)) break;

      const name = readName(text, nameStart, keepsText === true ? Char.LessThan : Char.GreaterThan);
      if (name === null || (keepsText === true && name.mayBeText === true)) return open;
      from = nameStart === open + 1 ? this.#readStartTag(text, open, name) : this.#readEndTag(text, open, name);
      if (from === Read.Unfinished) return open;
    }
    return from;
  }

  #readText(text: string, start: number, end: number): boolean {
    const input = this.#input;
    const verbatim = this.#verbatim;
    if (end > this.textLimit) return false;
    let run: string;
    if (input.isPlain(start, end)) {
      run = text.slice(start, end);
      if (verbatim !== null) verbatim.verbatimText(run, start, end);
    } else {
      if (input.nextNul(start, end) < end) return false;
      run = input.decoded(start, end);
    }
    this.#sink.text(run);
    return true;
  }

  #readEndTag(text: string, open: number, { tag, length, isLowerCase }: InternedName): number {
    const close = open + '</'.length + length;
    if (text.charCodeAt(close) !== Char.GreaterThan || close - open >= this.#limits.tokenLength) return Read.Unfinished;
    if (this.#verbatim !== null && isLowerCase) this.#verbatim.verbatimTag(tag, null, open, close);
    this.#sink.endTag(tag);
    return close + 1;
  }

  #readStartTag(text: string, open: number, tagName: InternedName): number {
    const input = this.#input;
    const tags = this.#tags;
    const limits = this.#limits;
    const { tag } = tagName;
    const last = text.length - MARGIN;
    const attribs: Attributes = {};
    let isVerbatim = tagName.isLowerCase;
    let count = 0;
    let seen = 0;
    // After the last name or value that has been read, and after the white space that follows it.
    let index = open + '<'.length + tagName.length;
    let next = index;
    let code = text.charCodeAt(index);
    while (code <= Char.Space && index < last) {
      const gap = code;
      while (next < last && isSpace(code)) code = text.charCodeAt(++next);
      if (code <= Char.GreaterThan) break;
      const name = readName(text, next, Char.Equals);
      if (name === null || name.isSpecialKey === true || name.isPlain === false || count >= limits.attributes) break;
      if ((seen & name.bit) !== 0 && (count > MOST_NESTED || Object.hasOwn(attribs, name.name))) break;
      const start = next + name.length + '="'.length;
      if (start > last || text.charCodeAt(start - 2) !== Char.Equals) break;
      const mark = text.charCodeAt(start - 1);
      if (mark !== Char.DoubleQuote && mark !== Char.SingleQuote) break;
      const quote = text.indexOf(mark === Char.DoubleQuote ? '"' : "'", start);
      if (quote < 0 && input.keepsText === false) {
        this.isAtUnfinishedTag = true;
        return Read.Unfinished;
      }
      if (quote < 0 || quote > last) break;
      const isPlain = input.isPlain(start, quote);
      const value = isPlain ? text.slice(start, quote) : input.attributeValue(start, quote);
      if (!isPlain || mark === Char.SingleQuote || name.isLowerCase === false || gap !== Char.Space || next > index + 1)
        isVerbatim = false;
      attribs[name.name] = value;
      count++;
      seen |= name.bit;
      index = next = quote + 1;
      code = text.charCodeAt(index);
    }

    const selfClosing = code === Char.Slash && next <= last && text.charCodeAt(next + 1) === Char.GreaterThan;
    const isUsual = code === Char.GreaterThan || selfClosing;
    // What is read of a tag that turns out to be text is read again for each `<` in it.
    let stop = text.length;
    if (input.keepsText === true && !isUsual) {
      stop = indexOrEnd(text, '<', index);
      if (!text.slice(index, stop).includes('>')) stop = index;
    }
    const end = isUsual
      ? tags.endAt(selfClosing ? next + 1 : next, count, selfClosing)
      : tags.readAttributes(index, attribs, count, seen, stop);
    if (input.keepsText === true && (end < 0 || !this.#isSurelyTag(tag, open, isUsual, end))) {
      input.rewind(open, end < 0 ? stop : end);
      return Read.Unfinished;
    }
    this.isAtUnfinishedTag = end === Read.Unfinished;
    if (end === Read.Unfinished || end - open > limits.tokenLength) return Read.Unfinished;
    if (this.#verbatim !== null && isVerbatim && tags.count === count)
      this.#verbatim.verbatimTag(tag, attribs, open, index);
    tags.tag = tag;
    this.textMode = this.#sink.startTag(tag, attribs, tags.selfClosing);
    return end;
  }

  /** Whether `keepText` and `rescue` read a start tag as a browser does. */
  #isSurelyTag(tag: TagName, open: number, isUsual: boolean, end: number): boolean {
    const { rescuer } = this;
    const tags = this.#tags;
    if (tag.slot === NO_SLOT) return isUsual && (tags.count > 0 || tags.selfClosing);
    return rescuer === null || (tag.flags & Is.HidesContent) === 0 || rescuer.isEnded(tag, open, end);
  }
}
