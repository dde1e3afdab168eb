import type { Attributes } from '../events.js';
import { asciiLowerCase, Char, isLetter } from '../html/characters.js';
import { DEFAULT_LIMITS, LimitError, type Limits } from '../limits.js';
import type { Tracker } from '../report/tracker.js';
import { Content, type TokenSink } from '../tokens.js';
import { findComment } from './comment.js';
import { readDoctype } from './doctype.js';
import { readInstruction } from './instruction.js';
import { RawTextScanner } from './raw-text.js';
import { Source } from './source.js';
import { Read, TagReader } from './tag.js';
import { safeEndOfText, Unfinished } from './unfinished.js';

/**
 * Turns text into tokens. It jumps from one `<` to the next and reads each token whole, so between chunks it has
 * only to remember what kind of content it is in, and the text that it could not finish.
 * https://html.spec.whatwg.org/multipage/parsing.html#tokenization
 */
export class Tokenizer {
  private readonly source = new Source();
  private readonly tags: TagReader;
  private rawText: RawTextScanner | null = null;
  private content: Content = Content.Markup;
  private unfinished: Unfinished | null = null;
  private isLast = false;
  private isStopped = false;
  /** The offset in the input of the text being read. Kept up only for a tracker. */
  private base = 0;

  constructor(
    private readonly sink: TokenSink,
    private readonly limits: Limits = DEFAULT_LIMITS,
    isStream = true,
    private readonly tracker: Tracker | null = null,
  ) {
    this.tags = new TagReader(this.source, limits, isStream);
  }

  /** Reads what follows as the content of `elementName`. With an empty name, no end tag ends it. */
  switchTo(content: Content, elementName: string): void {
    this.content = content;
    if (content !== Content.Markup) this.rawText = new RawTextScanner(elementName, content === Content.Script);
  }

  write(chunk: string): void {
    const text = this.unfinished === null ? chunk : this.unfinished.add(chunk, this.isLast);
    if (text === null) {
      this.checkLength(this.unfinished?.length ?? 0);
      return;
    }
    this.source.reset(text);
    if (this.tracker !== null) this.base = this.tracker.lines.length - text.length;
    let index = 0;
    let content: Content;
    // A reader goes on until the kind of content changes, or it can get no further.
    do {
      content = this.content;
      index = this.read(index);
    } while (this.content !== content && !this.isStopped);
    if (this.isStopped) return;
    this.tracker?.forget(this.base + index);
    this.unfinished = index < text.length && !this.isLast ? new Unfinished(text.slice(index)) : null;
  }

  end(chunk = ''): void {
    this.isLast = true;
    this.write(chunk);
    if (this.isStopped) return;
    this.tracker?.beginToken(this.tracker.lines.length, false);
    this.sink.end();
  }

  /** Reads no further than the current token. */
  stop(): void {
    this.isStopped = true;
  }

  private checkLength(length: number): void {
    if (length > this.limits.tokenLength) throw new LimitError('tokenLength', this.limits.tokenLength);
  }

  private read(start: number): number {
    switch (this.content) {
      case Content.Markup:
        return this.readMarkup(start);
      case Content.Cdata:
        return this.readCdata(start);
      case Content.PlainText:
        return this.emitOpenEndedText(start, this.source.text.length);
      default:
        return this.readRawText(start);
    }
  }

  private readMarkup(start: number): number {
    const text = this.source.text;
    const length = text.length;
    let textStart = start;
    let from = start;
    while (from < length) {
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

      this.tracker?.beginToken(this.base + open, false);
      let end: number;
      if (isStartTag) end = this.readStartTag(open);
      else if (second === Char.Slash && isLetter(text.charCodeAt(open + 2))) end = this.readEndTag(open);
      else end = this.readDeclaration(open, second);

      if (end === Read.Unfinished) {
        this.checkLength(length - open);
        return open;
      }
      if (this.content !== Content.Markup || this.isStopped) return end;
      textStart = from = end;
    }
    return this.emitOpenEndedText(textStart, length);
  }

  private readStartTag(open: number): number {
    const tags = this.tags;
    const afterName = tags.readName(open + 1);
    if (afterName === Read.Unfinished) return afterName;
    const attribs: Attributes = {};
    const end = tags.readAttributes(afterName, attribs);
    if (end === Read.Unfinished) return end;
    this.checkLength(end - open);
    const content = this.sink.startTag(tags.tag, attribs, tags.selfClosing);
    if (content !== Content.Markup) this.switchTo(content, tags.tag.name);
    return end;
  }

  private readEndTag(open: number): number {
    const tags = this.tags;
    const afterName = tags.readName(open + 2);
    if (afterName === Read.Unfinished) return afterName;
    const isBare = this.source.text.charCodeAt(afterName) === Char.GreaterThan;
    const end = isBare ? afterName + 1 : tags.readAttributes(afterName, {});
    if (end === Read.Unfinished) return end;
    this.checkLength(end - open);
    this.sink.endTag(tags.tag);
    return end;
  }

  /** Reads what starts with `<!`, `<?`, or `</` and no letter. */
  private readDeclaration(open: number, second: number): number {
    const { source, sink } = this;
    const text = source.text;
    if (text.startsWith('<!--', open)) {
      const comment = findComment(text, open, this.isLast);
      if (comment === null) return Read.Unfinished;
      this.checkLength(comment.end - open);
      sink.comment(source.literal(open + '<!--'.length, comment.dataEnd));
      return comment.end;
    }
    if (text.startsWith('<![CDATA[', open) && sink.allowsCdata()) {
      this.content = Content.Cdata;
      return open + '<![CDATA['.length;
    }

    // All the rest end at the first `>`.
    const close = text.indexOf('>', open);
    const closed = close >= 0;
    if (!closed && !this.isLast) return Read.Unfinished;
    this.checkLength((closed ? close + 1 : text.length) - open);
    const body = source.literal(open + 1, closed ? close : text.length);
    if (second === Char.Question) readInstruction(body, closed, sink);
    else if (asciiLowerCase(body.slice(0, 8)) === '!doctype') sink.doctype(readDoctype(body.slice(8), closed));
    else if (body !== '/') sink.comment(body.slice(1));
    return closed ? close + 1 : text.length;
  }

  private readRawText(start: number): number {
    const scanner = this.rawText as RawTextScanner;
    const end = scanner.findEnd(this.source.text, start);
    if (end < 0) return this.emitOpenEndedText(start, scanner.resumeAt);
    this.emitContent(start, end);
    this.content = Content.Markup;
    return end;
  }

  private readCdata(start: number): number {
    const text = this.source.text;
    const end = text.indexOf(']]>', start);
    if (end < 0) return this.emitOpenEndedText(start, Math.max(start, text.length - ']]'.length));
    this.emitContent(start, end);
    this.content = Content.Markup;
    return end + ']]>'.length;
  }

  /** Emits text that runs to the end of the chunk: all of it if no more will come, else at most up to `limit`. */
  private emitOpenEndedText(start: number, limit: number): number {
    const text = this.source.text;
    const decodes = this.content === Content.Markup || this.content === Content.EscapableText;
    const end = this.isLast ? text.length : safeEndOfText(text, start, limit, decodes);
    this.emitContent(start, end);
    return end;
  }

  private emitContent(start: number, end: number): void {
    if (start === end) return;
    this.tracker?.beginToken(this.base + start, true);
    if (this.content === Content.Markup || this.content === Content.Cdata) this.emitText(start, end);
    else if (this.content === Content.EscapableText) this.sink.text(this.source.decoded(start, end));
    else this.sink.text(this.source.literal(start, end));
  }

  /** Emits text in which U+0000 is a token of its own. */
  private emitText(start: number, end: number): void {
    const { source, sink } = this;
    this.tracker?.beginToken(this.base + start, true);
    if (end <= source.plainUntil) {
      sink.text(source.text.slice(start, end));
      return;
    }
    for (let from = start; from < end; ) {
      const to = Math.min(source.nextNul(from), end);
      if (to > from) sink.text(this.content === Content.Cdata ? source.literal(from, to) : source.decoded(from, to));
      if (to < end) sink.nul();
      from = to + 1;
    }
  }
}
