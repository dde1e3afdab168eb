// The rewriter's fast path. Nobody asks for most text, or for the attributes of tags that no selector names, so it
// passes over those without making a string.

import { Char, isLetter } from '../../html/characters.js';
import { Tag, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { Limits } from '../../model/limits.js';
import type { TokenSink, VerbatimListener } from '../../model/tokens.js';
import { NO_ATTRIBUTES } from '../../parser/balancer/token.js';
import type { InputBuffer } from '../../parser/tokenizer/input-buffer.js';
import { endsTagName, readName } from '../../parser/tokenizer/names.js';
import { Read, type TagReader } from '../../parser/tokenizer/tag.js';
import { TapeReader } from '../../parser/tokenizer/tape-reader.js';

/** The tokenizer, which keeps track of where tokens are. */
interface TextReader extends VerbatimListener {
  readonly tokenEnd: number;
  readText(start: number, end: number): void;
}

/** Whether the balancer looks at its attributes. */
function hasTellingAttributes({ id, name }: TagName): boolean {
  return id === Tag.Formatting || id === Tag.Nobr || id === Tag.Input || name === 'annotation-xml';
}

/** The index of the tag's `>`. It gives up at `stop`, and at any `=` but one between a name and a quote. */
function skipAttributes(text: string, start: number, stop: number): number {
  let before: number = Char.Space;
  for (let index = start; index < stop; index++) {
    const code = text.charCodeAt(index);
    if (code === Char.GreaterThan) return index;
    if (code !== Char.Equals) {
      before = code;
      continue;
    }
    const mark = index + 1 < stop ? text.charCodeAt(index + 1) : 0;
    if (endsTagName(before) || (mark !== Char.DoubleQuote && mark !== Char.SingleQuote)) break;
    index = text.indexOf(mark === Char.DoubleQuote ? '"' : "'", index + 2);
    if (index < 0) break;
    before = Char.Space;
  }
  return Read.Unfinished;
}

export class SkippingReader extends TapeReader {
  readonly #input: InputBuffer;
  readonly #tags: TagReader;
  readonly #sink: TokenSink;
  readonly #texts: TextReader;
  /** The names of the tags that need their attributes. Null is for all. */
  readonly #wanted: readonly string[] | null;
  /** A tag that is no longer than this is within the limits. */
  readonly #longest: number;

  constructor(
    input: InputBuffer,
    tags: TagReader,
    sink: TokenSink,
    limits: Limits,
    texts: TextReader,
    wanted: readonly string[] | null,
  ) {
    super(input, tags, sink, limits, texts);
    this.#input = input;
    this.#tags = tags;
    this.#sink = sink;
    this.#texts = texts;
    this.#wanted = wanted;
    this.#longest = Math.min(limits.attributes, limits.tokenLength);
    // So the usual fast path comes back at the first text after a tag that it has been given.
    if (wanted !== null) this.textLimit = 0;
  }

  protected override needsAttributes(tag: TagName): boolean {
    return this.#wanted === null || this.#wanted.includes(tag.name) || hasTellingAttributes(tag);
  }

  protected override readText(_text: string, start: number, end: number): boolean {
    this.#texts.readText(start, end);
    return true;
  }

  protected override readRawText(start: number, end: number): void {
    this.#texts.readText(start, end);
  }

  protected override readComment(): boolean {
    return false;
  }

  protected override replaced(start: number, end: number): string {
    return this.#input.raw(start, end);
  }

  protected override readWithoutTape(start: number): number {
    if (this.#wanted === null) return super.readWithoutTape(start);
    const { text } = this.#input;
    const last = text.length - '</a'.length;
    this.textMode = TextMode.Markup;
    this.isAtUnfinishedTag = false;
    let from = start;
    while (from < last && this.textMode === TextMode.Markup) {
      const open = text.charCodeAt(from) === Char.LessThan ? from : text.indexOf('<', from + 1);
      if (open < 0 || open >= last) break;
      const isEndTag = text.charCodeAt(open + 1) === Char.Slash;
      const nameStart = isEndTag ? open + 2 : open + 1;
      if (!isLetter(text.charCodeAt(nameStart))) break;
      if (from < open) this.#texts.readText(from, open);

      const name = readName(text, nameStart, Char.GreaterThan);
      if (name === null) return open;
      const { tag } = name;
      const afterName = nameStart + name.length;
      const isBare = text.charCodeAt(afterName) === Char.GreaterThan;
      if (!isBare && !isEndTag && this.needsAttributes(tag)) {
        // The index that it returns may be past the CR of the next text.
        super.readWithoutTape(open);
        from = this.#texts.tokenEnd;
        if (from === open || this.isAtUnfinishedTag) return from;
        continue;
      }
      const close = skipAttributes(text, afterName, Math.min(text.length, open + this.#longest));
      if (close === Read.Unfinished) return open;
      const selfClosing = text.charCodeAt(close - 1) === Char.Slash;
      this.#tags.tag = tag;
      from = this.#tags.endAt(close, 0, selfClosing);
      if (isEndTag) this.#sink.endTag(tag);
      else this.textMode = this.#sink.startTag(tag, NO_ATTRIBUTES, selfClosing);
    }
    return from;
  }
}
