// The tokenizer as a rewriter needs it: nothing is decoded, and the place of each token is known. Tokens follow each
// other without gaps, so it takes only their ends to know that, and no token tracker.

import { Char } from '../../html/characters.js';
import type { TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { Settings } from '../../model/settings.js';
import type { TokenSink, VerbatimListener } from '../../model/tokens.js';
import { findComment } from '../../parser/tokenizer/comment.js';
import { InputBuffer } from '../../parser/tokenizer/input-buffer.js';
import { Read, TagReader } from '../../parser/tokenizer/tag.js';
import { Tokenizer } from '../../parser/tokenizer/tokenizer.js';
import { SkippingReader } from './skipping-reader.js';

export class UndecodedInput extends InputBuffer {
  override isPlain(): boolean {
    return true;
  }

  override literal(start: number, end: number): string {
    return this.raw(start, end);
  }

  override attributeValue(start: number, end: number): string {
    return this.raw(start, end);
  }
}

class LocatingTagReader extends TagReader {
  end = 0;

  override endAt(index: number, count: number, selfClosing: boolean): number {
    this.end = super.endAt(index, count, selfClosing);
    return this.end;
  }
}

export interface SourceSink extends TokenSink {
  /** Whether text that comes now need not even be sliced. */
  readonly ignoresText: boolean;
}

export class SourceTokenizer extends Tokenizer implements VerbatimListener {
  protected override readonly input = new UndecodedInput(false);
  protected override readonly fastPath: SkippingReader;
  protected override tags: LocatingTagReader;
  /** Where in the text the current token starts and ends. For a tag, the sink calls `passStartTag` or `passEndTag`. */
  tokenStart = 0;
  tokenEnd = 0;
  /** What would end the comment or the CDATA section that the input is cut off in. */
  missingEnd = '';
  /** The text in front of this index has been taken. */
  #taken = 0;

  /** Only tags with the `wanted` names need to come with their attributes. Null is for all. */
  constructor(
    protected override readonly sink: SourceSink,
    settings: Settings,
    wanted: readonly string[] | null,
  ) {
    super(sink, settings);
    const { limits } = settings;
    this.tags = new LocatingTagReader(this.input, limits, true);
    this.fastPath = new SkippingReader(this.input, this.tags, sink, limits, this, wanted);
  }

  get isInCdata(): boolean {
    return this.textMode === TextMode.Cdata;
  }

  /** The input from where the last call stopped up to `end`. */
  take(end = this.input.text.length): string {
    if (end <= this.#taken) return '';
    const source = this.input.raw(this.#taken, end);
    this.#taken = end;
    return source;
  }

  passStartTag(): void {
    this.#pass(this.tokenEnd, this.tags.end);
  }

  passEndTag({ name }: TagName): void {
    const afterName = this.tokenEnd + '</'.length + name.length;
    const isBare = this.input.text.charCodeAt(afterName) === Char.GreaterThan;
    this.#pass(this.tokenEnd, isBare ? afterName + 1 : this.tags.end);
  }

  readText(start: number, end: number): void {
    this.#pass(start, end);
    if (!this.sink.ignoresText) this.sink.text(this.input.raw(start, end));
  }

  verbatimText(_data: string, _start: number, end: number): void {
    this.#pass(this.tokenEnd, end);
  }

  verbatimTag(): void {}
  beginChunk(): void {}

  protected override beginText(text: string): void {
    super.beginText(text);
    this.tokenStart = this.tokenEnd = this.#taken = 0;
  }

  protected override readMarkup(start: number): number {
    // The `]]>` of a CDATA section is no token.
    this.tokenEnd = start;
    return super.readMarkup(start);
  }

  protected override emitText(start: number, end: number): void {
    this.readText(start, end);
  }

  protected override readDeclaration(open: number, second: number): number {
    const { text } = this.input;
    const isComment = text.startsWith('<!--', open);
    const closedAt = isComment ? (findComment(text, open, false)?.end ?? 0) : text.indexOf('>', open) + 1;
    this.#pass(open, closedAt || text.length);
    const end = super.readDeclaration(open, second);
    this.tokenEnd = end === Read.Unfinished ? open : end;
    if (closedAt === 0 && this.isLast && !this.isInCdata) this.missingEnd = isComment ? '-->' : '>';
    return end;
  }

  protected override finish(): void {
    if (this.isInCdata) this.missingEnd = ']]>';
    this.#pass(this.tokenEnd, this.tokenEnd);
    super.finish();
  }

  #pass(start: number, end: number): void {
    this.tokenStart = start;
    this.tokenEnd = end;
  }
}
