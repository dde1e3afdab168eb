// Most of a page is already written as it is to come out. Copying those stretches spares escaping them, and leaves far
// fewer pieces to join. An event is copied only if it says just what the last token said, so the output is the same.

import type { Attributes } from '../../html/attributes.js';
import { Char, indexOrEnd } from '../../html/characters.js';
import { NO_TAG } from '../../html/elements.js';
import { Tag, type TagName } from '../../html/tags.js';
import type { ElementRecord } from '../../model/events.js';
import type { VerbatimListener } from '../../model/tokens.js';
import { HtmlWriter } from './html-writer.js';

/** For events that come straight from the balancer, whose attributes nobody has edited. */
export class CopyingWriter extends HtmlWriter implements VerbatimListener {
  #input = '';
  /** The stretch of the input that is the end of the output, and has not been written yet. */
  #from = 0;
  #to = 0;
  #run: string | null = null;
  #runStart = 0;
  #runEnd = 0;
  #tag: TagName = NO_TAG;
  #attribs: Attributes | null = null;
  #tagStart = 0;
  #tagEnd = 0;
  /** The next places of characters that need escaping. */
  #greaterThan = -1;
  #noBreakSpace = -1;

  beginChunk(text: string): void {
    this.#flush();
    this.#input = text;
    this.#run = null;
    this.#tag = NO_TAG;
    this.#greaterThan = this.#noBreakSpace = -1;
  }

  verbatimText(data: string, start: number, end: number): void {
    if (this.#needsEscaping(start, end)) return;
    this.#run = data;
    this.#runStart = start;
    this.#runEnd = end;
  }

  verbatimTag(tag: TagName, attribs: Attributes | null, start: number, end: number): void {
    const hasValues = attribs !== null && this.#input.charCodeAt(end - 1) === Char.DoubleQuote;
    if (hasValues && (this.#needsEscaping(start, end) || indexOrEnd(this.#input, '<', start + 1) < end)) return;
    this.#tag = tag;
    this.#attribs = attribs;
    this.#tagStart = start;
    this.#tagEnd = end;
  }

  override take(): string {
    this.#flush();
    return super.take();
  }

  override open(element: ElementRecord): void {
    const { name, id } = this.#tag;
    if (element.attribs === this.#attribs && element.name === name && !this.#mayRewrite(id)) {
      this.enter(element);
      this.#copyTag();
      this.beginContent(element);
    } else {
      this.#flush();
      super.open(element);
    }
  }

  override text(data: string): void {
    if (data === this.#run && this.isAtSwallowedNewline === false) this.#copy(this.#runStart, this.#runEnd);
    else super.text(data);
  }

  protected override writeEndTag(element: ElementRecord): void {
    if (this.#attribs === null && element.name === this.#tag.name && this.#tagStart === this.#to) {
      this.#to = this.#tagEnd + 1;
      this.isAtSwallowedNewline = false;
    } else super.writeEndTag(element);
  }

  protected override write(markup: string): void {
    this.#flush();
    super.write(markup);
  }

  #mayRewrite(id: Tag): boolean {
    return id === Tag.Html || id === Tag.Body || (id === Tag.Meta && this.inputInfo().declareUtf8 !== null);
  }

  #copyTag(): void {
    const tagStart = this.#tagStart;
    const tagEnd = this.#tagEnd;
    const isClosed = this.#input.charCodeAt(tagEnd) === Char.GreaterThan;
    this.#copy(tagStart, isClosed ? tagEnd + 1 : tagEnd);
    if (!isClosed) this.write('>');
  }

  #copy(start: number, end: number): void {
    if (start !== this.#to) {
      this.#flush();
      this.#from = start;
    }
    this.#to = end;
  }

  #flush(): void {
    if (this.#from < this.#to) this.buffer.add(this.#input.slice(this.#from, this.#to));
    this.#from = this.#to;
  }

  #needsEscaping(start: number, end: number): boolean {
    if (this.#greaterThan < start) this.#greaterThan = indexOrEnd(this.#input, '>', start);
    if (this.#noBreakSpace < start) this.#noBreakSpace = indexOrEnd(this.#input, '\u00A0', start);
    return this.#greaterThan < end || this.#noBreakSpace < end;
  }
}
