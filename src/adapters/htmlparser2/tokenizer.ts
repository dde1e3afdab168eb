// Picks up what tokens leave out: the quotes around values, CDATA sections, and references as they were written.

import { Content } from '../../html/content.js';
import type { WrittenAttribute } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import { Detail, type Tracker } from '../../model/tracking/tracker.js';
import { type Following, follow } from '../../parser/tokenizer/following.js';
import type { AttributeListener } from '../../parser/tokenizer/tag.js';
import { Tokenizer } from '../../parser/tokenizer/tokenizer.js';
import { Entities } from '../../parser/xml/entities.js';
import { RunReader } from '../../parser/xml/runs.js';
import { XmlTagReader } from '../../parser/xml/tag.js';
import { XmlTokenizer } from '../../parser/xml/tokenizer.js';
import { Relay, type WrittenToken } from './token-filter.js';

interface Details {
  /** Whether character references are decoded. */
  readonly decodes: boolean;
  /** Whether a CDATA section comes as a block of its own, in HTML too. */
  readonly hasSections: boolean;
  /** Whether tags match in any case, in XML too. */
  readonly lowersTags: boolean;
  /** Whether the place of a start tag lists its attributes. */
  readonly wantsAttributes: boolean;
}

type Detailed = new (
  sink: TokenSink,
  settings: Settings,
  tracker: Tracker,
  details: Details,
) => Tokenizer & WrittenToken;

class UndecodedXmlTagReader extends XmlTagReader {
  protected override valueAt(start: number, end: number): string {
    return this.source.literal(start, end);
  }
}

function detailed(Base: new (sink: TokenSink, settings: Settings, following: Following | null) => Tokenizer): Detailed {
  return class extends Base {
    attributes: WrittenAttribute[] = [];
    private section: { readonly start: number; data: string } | null = null;

    constructor(
      sink: TokenSink,
      protected override readonly settings: Settings,
      private readonly places: Tracker,
      private readonly details: Details,
    ) {
      super(sink, settings, follow(sink, settings, places));
      const { source } = this;
      const { decodes, wantsAttributes } = details;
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

    protected override finish(): void {
      const last = this.places.token;
      this.endSection(last.endOffset);
      this.places.beginToken(last, false);
      super.finish();
    }

    /** Sends the CDATA section that is being read, if any, as one that ends at this offset. */
    private endSection(end: number): void {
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
      if (this.content === Content.Cdata && this.details.hasSections) {
        this.section = { start: this.origin + end - '<![CDATA['.length, data: '' };
      }
      return end;
    }

    protected override readStartTag(open: number): number {
      if (this.details.wantsAttributes) this.attributes = [];
      return super.readStartTag(open);
    }

    protected override emitText(start: number, end: number): void {
      const { section, places } = this;
      if (section !== null) {
        section.data += this.source.literal(start, end);
        this.checkLength(section.data.length);
      } else if (this.details.decodes || !this.settings.xml) {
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
          if (this.attributes.length < this.settings.limits.attributes) {
            this.attributes.push({ name: name.name, quote, start: origin + start, end: origin + end });
          }
          observer?.attribute(name, value, start, valueStart, valueEnd, end);
        },
      };
    }
  };
}

const DetailedHtmlTokenizer = /* @__PURE__ */ detailed(Tokenizer);
const DetailedXmlTokenizer = /* @__PURE__ */ detailed(XmlTokenizer);

export function detailedTokenizer(sink: TokenSink, settings: Settings, tracker: Tracker, details: Details): Tokenizer {
  const { xml } = settings;
  const relay = new Relay(sink, tracker, () => tokenizer, details.hasSections, xml && details.lowersTags);
  const tokenizer: InstanceType<Detailed> = new (xml ? DetailedXmlTokenizer : DetailedHtmlTokenizer)(
    relay,
    settings,
    tracker,
    details,
  );
  return tokenizer;
}
