// Picks up what tokens leave out: the quotes around values, CDATA sections, and references as they were written.

import { Char } from '../../html/characters.js';
import { TextMode } from '../../html/text-mode.js';
import type { Settings } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import { type Tracker, TrackingLevel } from '../../model/tracking/tracker.js';
import type { AttributeListener } from '../../parser/tokenizer/tag.js';
import { TokenTracker } from '../../parser/tokenizer/token-tracker.js';
import { Tokenizer } from '../../parser/tokenizer/tokenizer.js';
import { Entities } from '../../parser/xml/entities.js';
import { XmlTagReader } from '../../parser/xml/tag.js';
import { TextAndValueReader } from '../../parser/xml/text-and-values.js';
import { XmlTokenTracker } from '../../parser/xml/token-tracker.js';
import { XmlTokenizer } from '../../parser/xml/tokenizer.js';
import type { WrittenAttribute } from './token-filter.js';
import { type ReadingOptions, SpellingFilter, type WrittenToken } from './token-filter.js';

type AsWrittenTokenizer = new (
  sink: TokenSink,
  settings: Settings,
  tracker: Tracker,
  tokenTracker: TokenTracker,
  options: ReadingOptions,
) => Tokenizer & WrittenToken;

class UndecodedXmlTagReader extends XmlTagReader {
  protected override valueAt(start: number, end: number): string {
    return this.input.literal(start, end);
  }
}

/** Looks for no errors in XML's tags, for when nobody will be told of them. */
class XmlTagLocator extends XmlTokenTracker {
  override beginTag(): void {}

  override tag(open: number, end: number): void {
    this.begin(open, end, false);
  }
}

/** Tracking each attribute is the dearest part of positions. */
function tracksAttributes({ onRepair, level }: Tracker, { filters }: Settings): boolean {
  return onRepair !== null || level === TrackingLevel.Spelling || filters.length > 0;
}

type TokenizerClass = new (sink: TokenSink, settings: Settings, tracker: Tracker, tokenTracker: never) => Tokenizer;

function readingAsWritten(Base: TokenizerClass): AsWrittenTokenizer {
  return class extends Base {
    attributes: WrittenAttribute[] = [];
    private section: { readonly start: number; data: string } | null = null;

    constructor(
      sink: TokenSink,
      protected override readonly settings: Settings,
      private readonly sharedTracker: Tracker,
      tokenTracker: TokenTracker,
      private readonly options: ReadingOptions,
    ) {
      super(sink, settings, sharedTracker, tokenTracker as never);
      const { input } = this;
      const { decodes, wantsAttributes } = options;
      const listener = tracksAttributes(sharedTracker, settings) ? tokenTracker : null;
      if (!decodes && settings.xml) {
        this.tags = new UndecodedXmlTagReader(input, new TextAndValueReader(input, new Entities(settings)), settings);
      } else if (!decodes) {
        input.decoded = input.attributeValue = input.literal;
      }
      this.tags.listener = wantsAttributes ? this.noting(listener) : listener;
    }

    get markup(): string {
      const { startOffset, endOffset } = this.sharedTracker.token;
      return this.input.raw(startOffset - this.origin, endOffset - this.origin);
    }

    protected override finish(): void {
      const last = this.sharedTracker.token;
      this.endSection(last.endOffset);
      this.sharedTracker.beginToken(last, false);
      super.finish();
    }

    /** Sends the CDATA section that is being read, if any, as one that ends at this offset. */
    private endSection(end: number): void {
      const { section, sharedTracker } = this;
      if (section === null) return;
      this.section = null;
      sharedTracker.beginToken(sharedTracker.lines.locate(section.start, end), false);
      // A block stays in its place, and apart from the text around it.
      if (this.options.hasSections) this.sink.opaque?.(section.data);
      else if (section.data !== '') this.sink.text(section.data);
    }

    protected override readMarkup(start: number): number {
      if (this.section !== null) this.endSection(this.origin + start);
      const end = super.readMarkup(start);
      if (this.textMode === TextMode.Cdata) {
        this.section = { start: this.origin + end - '<![CDATA['.length, data: '' };
      }
      return end;
    }

    /** The standard drops an instruction that the input ends in. To htmlparser2 it is a comment like any other. */
    protected override readDeclaration(open: number, second: number): number {
      const { text } = this.input;
      if (second !== Char.Question || !this.isCutOff || text.includes('>', open))
        return super.readDeclaration(open, second);
      this.checkLength(text.length - open);
      this.tokenTracker?.declaration(open, text.length, false);
      this.sink.comment(this.input.literal(open + 1, text.length));
      return text.length;
    }

    protected override readStartTag(open: number): number {
      if (this.options.wantsAttributes) this.attributes = [];
      return super.readStartTag(open);
    }

    protected override emitText(start: number, end: number): void {
      const { section, sharedTracker } = this;
      if (section !== null) {
        section.data += this.input.literal(start, end);
        this.checkLength(section.data.length);
      } else if (this.options.decodes || !this.settings.xml) {
        super.emitText(start, end);
      } else if (end > start) {
        sharedTracker.beginToken(sharedTracker.lines.locate(this.origin + start, this.origin + end), true);
        this.sink.text(this.input.literal(start, end));
      }
    }

    /** The offset in the input of the buffer's text. */
    private get origin(): number {
      return this.sharedTracker.lines.length - this.input.text.length;
    }

    private noting(listener: AttributeListener | null): AttributeListener {
      return {
        attribute: (name, value, start, valueStart, valueEnd, end) => {
          const { origin } = this;
          const hasValue = end > start + name.written.length;
          const quote = end > valueEnd ? this.input.text[valueEnd] : hasValue ? null : undefined;
          if (this.attributes.length < this.settings.limits.attributes) {
            this.attributes.push({ name: name.name, quote, start: origin + start, end: origin + end });
          }
          listener?.attribute(name, value, start, valueStart, valueEnd, end);
        },
      };
    }
  };
}

const HtmlAsWritten = /* @__PURE__ */ readingAsWritten(Tokenizer);
const XmlAsWritten = /* @__PURE__ */ readingAsWritten(XmlTokenizer);

export function createAsWrittenTokenizer(
  sink: TokenSink,
  settings: Settings,
  tracker: Tracker,
  options: ReadingOptions,
): Tokenizer {
  const { xml } = settings;
  const filter = new SpellingFilter(sink, tracker, () => tokenizer, options);
  const XmlTracker = tracksAttributes(tracker, settings) ? XmlTokenTracker : XmlTagLocator;
  const tokenizer: InstanceType<AsWrittenTokenizer> = xml
    ? new XmlAsWritten(filter, settings, tracker, new XmlTracker(filter, settings, tracker), options)
    : new HtmlAsWritten(filter, settings, tracker, new TokenTracker(filter, settings, tracker), options);
  return tokenizer;
}
