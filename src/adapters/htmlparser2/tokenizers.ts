// What htmlparser2 tells and events leave out (quotes, CDATA sections, references as written) is picked up here.

import { Detail, type Tracker } from '../../report/tracker.js';
import type { Settings } from '../../settings.js';
import type { AttributeListener } from '../../tokenizer/tag.js';
import { Tokenizer } from '../../tokenizer/tokenizer.js';
import { Entities } from '../../tokenizer/xml/entities.js';
import { RunReader } from '../../tokenizer/xml/runs.js';
import { XmlTagReader } from '../../tokenizer/xml/tag.js';
import { XmlTokenizer } from '../../tokenizer/xml/tokenizer.js';
import { Content, type TokenSink } from '../../tokens.js';
import type { Reading } from './options.js';
import type { WrittenAttribute } from './places.js';

export interface DetailedTokenizer extends Pick<Tokenizer, 'switchTo' | 'write' | 'end' | 'stop'> {
  /** Those of the current tag, if they were asked for. */
  readonly attributes: readonly WrittenAttribute[];
  /** The current token as it was written. */
  readonly markup: string;
  /** Sends the CDATA section that is being read, if any, as one that ends at this offset. */
  endSection(end: number): void;
}

type Detailed = new (
  sink: TokenSink,
  reading: Reading,
  tracker: Tracker,
  wantsAttributes: boolean,
) => DetailedTokenizer;

class UndecodedXmlTagReader extends XmlTagReader {
  protected override valueAt(start: number, end: number): string {
    return this.source.literal(start, end);
  }
}

function detailed(Base: new (sink: TokenSink, settings: Settings, tracker: Tracker) => Tokenizer): Detailed {
  return class extends Base {
    attributes: WrittenAttribute[] = [];
    private section: { readonly start: number; data: string } | null = null;

    constructor(
      sink: TokenSink,
      private readonly reading: Reading,
      private readonly places: Tracker,
      private readonly wantsAttributes: boolean,
    ) {
      super(sink, reading.settings, places);
      const { source } = this;
      const { settings, decodes } = reading;
      // Following each attribute is the dearest part of positions.
      const isFollowed = places.onRepair !== null || places.detail === Detail.Spelling || settings.filters.length > 0;
      const observer = isFollowed ? this.tags.listener : null;
      if (settings.xml && !isFollowed) this.locateTagsOnly();
      if (!decodes && settings.xml) {
        this.tags = new UndecodedXmlTagReader(source, new RunReader(source, new Entities(settings)), settings);
      } else if (!decodes) {
        source.decoded = source.attributeValue = source.literal;
      }
      this.tags.listener = wantsAttributes ? this.noting(observer) : observer;
    }

    get markup(): string {
      const { startOffset, endOffset } = this.places.token;
      return this.source.typed(startOffset - this.origin, endOffset - this.origin);
    }

    endSection(end: number): void {
      const { section, places } = this;
      if (section === null) return;
      this.section = null;
      places.beginToken(places.lines.locate(section.start, end), false);
      // A block stays in its place, and apart from the text around it.
      this.sink.opaque?.(section.data);
    }

    protected override readMarkup(start: number): number {
      if (this.section !== null) this.endSection(this.origin + start);
      const end = super.readMarkup(start);
      if (this.content === Content.Cdata && this.reading.hasSections) {
        this.section = { start: this.origin + end - '<![CDATA['.length, data: '' };
      }
      return end;
    }

    protected override readStartTag(open: number): number {
      if (this.wantsAttributes) this.attributes = [];
      return super.readStartTag(open);
    }

    protected override emitText(start: number, end: number): void {
      const { section, reading, places } = this;
      if (section !== null) {
        section.data += this.source.literal(start, end);
        this.checkLength(section.data.length);
      } else if (reading.decodes || !reading.settings.xml) {
        super.emitText(start, end);
      } else if (end > start) {
        places.beginToken(places.lines.locate(this.origin + start, this.origin + end), true);
        this.sink.text(this.source.literal(start, end));
      }
    }

    /** The offset in the input of the source's text. */
    private get origin(): number {
      return this.places.lines.length - this.source.text.length;
    }

    /** XML's observer also looks for faults in each tag, which nobody will be told of. */
    private locateTagsOnly(): void {
      const { follower, places } = this;
      this.follower = {
        reset: (base) => follower?.reset(base),
        beginTag() {},
        tag: (open, end) => places.beginToken(places.lines.locate(this.origin + open, this.origin + end), false),
        end: (unclosed, index) => follower?.end(unclosed, index),
      };
    }

    private noting(observer: AttributeListener | null): AttributeListener {
      return {
        attribute: (name, value, start, valueStart, valueEnd, end) => {
          const { origin } = this;
          const hasValue = end > start + name.written.length;
          const quote = end > valueEnd ? this.source.text[valueEnd] : hasValue ? null : undefined;
          if (this.attributes.length < this.reading.settings.limits.attributes) {
            this.attributes.push({ name: name.name, quote, start: origin + start, end: origin + end });
          }
          observer?.attribute(name, value, start, valueStart, valueEnd, end);
        },
      };
    }
  };
}

export const DetailedHtmlTokenizer: Detailed = /* @__PURE__ */ detailed(Tokenizer);
export const DetailedXmlTokenizer: Detailed = /* @__PURE__ */ detailed(XmlTokenizer);
