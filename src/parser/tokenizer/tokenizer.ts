import type { Attributes } from '../../html/attributes.js';
import { asciiLowerCase, Char, isLetter } from '../../html/characters.js';
import { NO_SLOT } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import { LimitError } from '../../model/limits.js';
import type { Masker } from '../../model/masker.js';
import type { SyntaxSettings } from '../../model/settings.js';
import type { TokenSink, VerbatimListener } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { findComment } from './comment.js';
import { readDoctype } from './doctype.js';
import type { FastPathReader } from './fast-path.js';
import { FastestReader } from './fastest-reader.js';
import { InputBuffer } from './input-buffer.js';
import { readInstruction } from './instruction.js';
import { RawTextScanner } from './raw-text.js';
import { Read, TagReader } from './tag.js';
import { isPlainlyText } from './tag-or-text.js';
import { decodes, emitRun } from './text.js';
import type { TokenTracker } from './token-tracker.js';
import { endOfPartialText, safeEndOfText, UnfinishedToken } from './unfinished.js';

/**
 * Turns text into tokens. It jumps from one `<` to the next and reads each token whole, so between chunks it has
 * only to remember what kind of content it is in, and the text that it could not finish. XML overrides what is protected.
 * https://html.spec.whatwg.org/multipage/parsing.html#tokenization
 */
export class Tokenizer {
  readonly #masker: Masker | null;
  protected readonly input: InputBuffer;
  protected tags: TagReader;
  protected readonly fastPath: FastPathReader | null;
  #rawText: RawTextScanner | null = null;
  protected textMode: TextMode = TextMode.Markup;
  #unfinished: UnfinishedToken | null = null;
  protected isLast = false;
  protected isStopped = false;
  /** Once it has stopped: the text that it was given and has not read. */
  unread = '';
  readonly #verbatim: VerbatimListener | null;

  constructor(
    protected readonly sink: TokenSink,
    protected readonly settings: SyntaxSettings,
    protected readonly tracker: Tracker | null = null,
    protected readonly tokenTracker: TokenTracker | null = null,
    verbatim: VerbatimListener | null = null,
  ) {
    this.#verbatim = verbatim;
    const { limits } = settings;
    this.#masker = tokenTracker?.masker ?? null;
    this.input = tokenTracker?.input ?? new InputBuffer(settings.keepText);
    this.tags = new TagReader(this.input, limits, settings.isStream);
    this.tags.listener = tokenTracker;
    this.fastPath =
      this.tokenTracker === null ? new FastestReader(this.input, this.tags, sink, limits, verbatim) : null;
  }

  /** Reads what follows as the content of `elementName`. With an empty name, no end tag ends it. */
  switchTo(textMode: TextMode, elementName: string): void {
    this.textMode = textMode;
    if (textMode !== TextMode.Markup) this.#rawText = new RawTextScanner(elementName, textMode === TextMode.Script);
  }

  write(chunk: string): void {
    const { tracker } = this;
    const masker = this.#masker;
    const added = masker === null ? chunk : masker.add(chunk, this.isLast);
    const text = this.#unfinished === null ? added : this.#unfinished.add(added, this.isLast);
    if (text === null) {
      this.checkLength(this.#unfinished?.length ?? 0);
      return;
    }
    this.beginText(text);
    const base = tracker === null ? 0 : tracker.lines.length - text.length - (masker?.waiting.length ?? 0);
    this.tokenTracker?.reset(base);
    let index = 0;
    let textMode: TextMode;
    // A reader goes on until the kind of content changes, or it can get no further.
    do {
      textMode = this.textMode;
      index = this.#read(index);
    } while (this.textMode !== textMode && !this.isStopped);
    if (this.isStopped) {
      this.unread = masker === null ? text.slice(index) : masker.original.slice(index) + masker.waiting;
      return;
    }
    if (this.isLast) {
      if (this.isCutOff) this.tokenTracker?.end(text.length, this.textMode, this.#rawText?.isEscaped);
      else this.tokenTracker?.end(index);
      return;
    }
    tracker?.lines.forget(base + index);
    if (masker !== null) masker.original = masker.original.slice(index);
    this.#unfinished = index < text.length ? this.waitFor(text.slice(index)) : null;
  }

  end(chunk = ''): void {
    this.isLast = true;
    this.write(chunk);
    if (!this.isStopped) this.finish();
  }

  /** Reads no further than the current token. */
  stop(): void {
    this.isStopped = true;
    if (this.fastPath !== null) this.fastPath.isStopped = true;
  }

  /** Whether a token that the text ends in is all there will be of it. In partial input it is left out instead. */
  protected get isCutOff(): boolean {
    return this.isLast && !this.settings.partial;
  }

  protected beginText(text: string): void {
    this.input.reset(text);
    this.#verbatim?.beginChunk(text);
  }

  protected finish(): void {
    this.sink.end();
  }

  protected waitFor(start: string): UnfinishedToken {
    return new UnfinishedToken(start);
  }

  protected checkLength(length: number): void {
    const limit = this.settings.limits.tokenLength;
    if (length > limit) throw new LimitError('tokenLength', limit);
  }

  #read(start: number): number {
    switch (this.textMode) {
      case TextMode.Markup:
        return this.readMarkup(start);
      case TextMode.Cdata:
        return this.#readCdata(start);
      case TextMode.PlainText:
        return this.emitOpenEndedText(start, this.input.text.length);
      default:
        return this.#readRawText(start);
    }
  }

  protected readMarkup(start: number): number {
    const { text } = this.input;
    const { length } = text;
    let textStart = start;
    let from = start;
    while (from < length) {
      if (this.fastPath !== null && from === textStart) {
        textStart = from = this.fastPath.read(from);
        if (this.fastPath.textMode !== TextMode.Markup) this.switchTo(this.fastPath.textMode, this.tags.tag.name);
        if (this.textMode !== TextMode.Markup || this.isStopped || from === length) return from;
        if (this.fastPath.isAtUnfinishedTag) return this.#leaveUnfinished(from);
      }
      const open = text.charCodeAt(from) === Char.LessThan ? from : text.indexOf('<', from);
      if (open < 0) break;
      if (open + 1 === length) return this.emitOpenEndedText(textStart, open);

      const second = text.charCodeAt(open + 1);
      const isStartTag = isLetter(second);
      if (!isStartTag && second !== Char.Slash && second !== Char.Bang && second !== Char.Question) {
        from = open + 1;
        continue;
      }
      if (second === Char.Slash && open + 2 === length) return this.emitOpenEndedText(textStart, open);
      if (open > textStart) this.emitText(textStart, open);

      let end: number;
      if (isStartTag) end = this.readStartTag(open);
      else if (second === Char.Slash && isLetter(text.charCodeAt(open + 2))) end = this.readEndTag(open);
      else if (second === Char.Slash && this.input.keepsText && this.keepAsText(open, Read.Unfinished)) end = open + 1;
      else end = this.readDeclaration(open, second);

      if (end === Read.Unfinished) return this.#leaveUnfinished(open);
      if (this.textMode !== TextMode.Markup || this.isStopped) return end;
      textStart = from = end;
    }
    return this.emitOpenEndedText(textStart, length);
  }

  #leaveUnfinished(open: number): number {
    this.checkLength(this.input.text.length - open);
    if (this.isCutOff) this.tokenTracker?.cutTag(open);
    return open;
  }

  /** `afterName` is what reading the name gave. */
  protected keepAsText(open: number, afterName: number): boolean {
    const isKnown = afterName !== Read.Unfinished && this.tags.tag.slot !== NO_SLOT;
    if (isKnown && this.input.text.charCodeAt(afterName) !== Char.LessThan) return false;
    if (!isPlainlyText(this.input.text, open, this.isCutOff, this.settings.elements)) return false;
    this.emitLessThan(open);
    return true;
  }

  protected emitLessThan(open: number): void {
    if (this.tokenTracker === null) this.sink.text('<');
    else this.tokenTracker.emitLessThan(open);
  }

  protected readStartTag(open: number): number {
    const { tags, tokenTracker } = this;
    const afterName = tags.readName(open + 1);
    if (this.input.keepsText && this.keepAsText(open, afterName)) return open + 1;
    if (afterName === Read.Unfinished) return afterName;
    tokenTracker?.beginTag(open, afterName);
    const attribs: Attributes = {};
    const end = tags.readAttributes(afterName, attribs);
    if (end === Read.Unfinished) return end;
    this.checkLength(end - open);
    tokenTracker?.tag(open, end, tags.tag.name, attribs);
    const textMode = this.sink.startTag(tags.tag, attribs, tags.selfClosing);
    if (textMode !== TextMode.Markup) this.switchTo(textMode, tags.tag.name);
    return end;
  }

  protected readEndTag(open: number): number {
    const { tags, tokenTracker } = this;
    const afterName = tags.readName(open + 2);
    if (this.input.keepsText && this.keepAsText(open, afterName)) return open + 1;
    if (afterName === Read.Unfinished) return afterName;
    tokenTracker?.beginTag(open, afterName);
    const isBare = this.input.text.charCodeAt(afterName) === Char.GreaterThan;
    const end = isBare ? afterName + 1 : tags.readAttributes(afterName, {});
    if (end === Read.Unfinished) return end;
    this.checkLength(end - open);
    tokenTracker?.tag(open, end, tags.tag.name);
    this.sink.endTag(tags.tag);
    return end;
  }

  /** Reads what starts with `<!`, `<?`, or `</` and no letter. */
  protected readDeclaration(open: number, second: number): number {
    const { input, sink } = this;
    const text = input.text;
    if (text.startsWith('<!--', open)) {
      const comment = findComment(text, open, this.isCutOff);
      if (comment === null) return Read.Unfinished;
      this.checkLength(comment.end - open);
      this.tokenTracker?.declaration(open, comment.end, comment.closed);
      sink.comment(input.literal(open + '<!--'.length, comment.dataEnd));
      return comment.end;
    }
    if (text.startsWith('<![CDATA[', open) && (this.settings.cdata || sink.allowsCdata())) {
      this.textMode = TextMode.Cdata;
      return open + '<![CDATA['.length;
    }

    // All the rest end at the first `>`.
    const close = text.indexOf('>', open);
    const closed = close >= 0;
    if (!closed && !this.isCutOff) return Read.Unfinished;
    const end = closed ? close + 1 : text.length;
    this.checkLength(end - open);
    this.tokenTracker?.declaration(open, end, closed);
    const body = input.literal(open + 1, closed ? close : end);
    if (second === Char.Question && this.settings.readsInstructions) readInstruction(body, closed, sink);
    else if (second === Char.Question) sink.comment(body);
    else if (asciiLowerCase(body.slice(0, 8)) === '!doctype') {
      sink.doctype(readDoctype(body.slice(8), closed, input.nextBlock(open) < end));
    } else if (body !== '/') sink.comment(body.slice(1));
    return end;
  }

  #readRawText(start: number): number {
    const { text } = this.input;
    const scanner = this.#rawText as RawTextScanner;
    const end = scanner.findEnd(text, start);
    if (end < 0) {
      const endsPartial = this.isLast && this.settings.partial;
      return this.emitOpenEndedText(start, endsPartial ? scanner.beforeBegunEndTag(text, start) : scanner.resumeAt);
    }
    if (end > start) this.emitText(start, end);
    this.textMode = TextMode.Markup;
    return end;
  }

  #readCdata(start: number): number {
    const text = this.input.text;
    const end = text.indexOf(']]>', start);
    if (end < 0) {
      const begunEnd = text.endsWith(']]') ? 2 : text.endsWith(']') ? 1 : 0;
      return this.emitOpenEndedText(start, Math.max(start, text.length - begunEnd));
    }
    if (end > start) this.emitText(start, end);
    this.textMode = TextMode.Markup;
    return end + ']]>'.length;
  }

  /** Emits text that runs to the end of the chunk: all of it if no more will come, else at most up to `limit`. */
  protected emitOpenEndedText(start: number, limit: number): number {
    const { input } = this;
    let end = input.text.length;
    if (!this.isCutOff) end = input.outsideBlock(this.safeEnd(start, limit));
    if (end > start) this.emitText(start, end);
    return end;
  }

  protected safeEnd(start: number, limit: number): number {
    return (this.isLast ? endOfPartialText : safeEndOfText)(this.input.text, start, limit, decodes(this.textMode));
  }

  protected emitText(start: number, end: number): void {
    const { input, sink } = this;
    if (this.tokenTracker !== null) this.tokenTracker.emitRun(this.textMode, start, end);
    else if (end <= input.plainUntil) sink.text(input.text.slice(start, end));
    else emitRun(input, sink, this.textMode, start, end);
  }
}
