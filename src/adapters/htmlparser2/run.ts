import type { Attributes, Handler } from '../../events.js';
import { chain } from '../../filters/chain.js';
import { recase } from '../../filters/names.js';
import { asciiLowerCase, Char } from '../../html/characters.js';
import type { TagName } from '../../html/tags.js';
import { TYPED, type TypedLocation, typedText } from '../../locations.js';
import { type Balancing, balancerFor } from '../../pipeline.js';
import { type Detail, Tracker } from '../../report/tracker.js';
import type { Content, DoctypeToken, TokenSink } from '../../tokens.js';
import type { Reading } from './options.js';
import { OffsetTracker, type TagLocation } from './places.js';
import { DetailedHtmlTokenizer, type DetailedTokenizer, DetailedXmlTokenizer } from './tokenizers.js';

/** One parse. It stands between the tokenizer and the balancer, and notes in each token's place how it was written. */
export class Run implements TokenSink {
  private readonly tracker: Tracker;
  private readonly balancer: Balancing;
  private readonly tokenizer: DetailedTokenizer;
  private readonly lowersXmlTags: boolean;

  constructor(
    output: Handler,
    private readonly reading: Reading,
    private readonly wantsAttributes: boolean,
  ) {
    const { settings } = reading;
    const { xml, names, filters, onRepair } = settings;
    const needsLines = onRepair !== null || filters.length > 0;
    this.tracker = new (needsLines ? Tracker : OffsetTracker)(settings.detail as Detail, onRepair);
    const handler = chain(names === null ? filters : [recase(names, xml), ...filters], output);
    this.balancer = balancerFor(handler, settings, this.tracker);
    this.tokenizer = new (xml ? DetailedXmlTokenizer : DetailedHtmlTokenizer)(
      this,
      reading,
      this.tracker,
      wantsAttributes,
    );
    this.tokenizer.switchTo(this.balancer.initialContent, '');
    this.lowersXmlTags = xml && reading.lowersTags;
  }

  write(chunk: string, isLast: boolean): void {
    const { lines } = this.tracker;
    const hasMark = lines.length === 0 && chunk.charCodeAt(0) === Char.ByteOrderMark;
    const text = hasMark ? chunk.slice(1) : chunk;
    if (hasMark) lines.skipMark();
    lines.add(text);
    if (isLast) {
      this.tokenizer.end(text);
    } else {
      this.tokenizer.write(text);
      this.balancer.letGoOfInput(text.length);
    }
  }

  stop(): void {
    this.tokenizer.stop();
    this.balancer.mute();
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Content {
    if (this.wantsAttributes) (this.tracker.token as TagLocation).attributes = this.tokenizer.attributes;
    return this.balancer.startTag(this.matching(tag), attribs, selfClosing);
  }

  endTag(tag: TagName): void {
    this.balancer.endTag(this.matching(tag));
  }

  text(data: string): void {
    this.balancer.text(data);
  }

  nul(): void {
    this.balancer.nul();
  }

  opaque(data: string): void {
    this.balancer.opaque?.(data);
  }

  comment(data: string): void {
    this.balancer.comment(data);
  }

  instruction(target: string, data: string): void {
    this.keepMarkup();
    this.balancer.instruction(target, data);
  }

  doctype(doctype: DoctypeToken): void {
    this.keepMarkup();
    this.balancer.doctype(doctype);
  }

  takesTextWhole(): boolean {
    return this.balancer.takesTextWhole?.() ?? true;
  }

  allowsCdata(): boolean {
    return this.reading.hasSections || this.balancer.allowsCdata();
  }

  end(): void {
    const { tracker } = this;
    const last = tracker.token;
    this.tokenizer.endSection(last.endOffset);
    tracker.beginToken(last, false);
    this.balancer.end();
  }

  /** With `lowerCaseTags`, tags match in any case in XML too. */
  private matching(tag: TagName): TagName {
    return this.lowersXmlTags ? { ...tag, name: asciiLowerCase(tag.name) } : tag;
  }

  private keepMarkup(): void {
    (this.tracker.token as TypedLocation)[TYPED] = typedText(this.tokenizer.markup, '');
  }
}
