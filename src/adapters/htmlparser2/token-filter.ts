import { asciiLowerCase } from '../../html/characters.js';
import type { Content } from '../../html/content.js';
import type { TagName } from '../../html/tags.js';
import type { Attributes } from '../../model/events.js';
import {
  type TagLocation,
  TYPED,
  type TypedLocation,
  typedText,
  type WrittenAttribute,
} from '../../model/locations.js';
import type { DoctypeToken, TokenSink } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';

/** A token as it was written. */
export interface WrittenToken {
  readonly markup: string;
  /** Those of a start tag, if they were asked for. */
  readonly attributes: readonly WrittenAttribute[];
}

/** Stands between a detailed tokenizer and its sink, and notes in each token's place how it was written. */
export class Relay implements TokenSink {
  constructor(
    private readonly sink: TokenSink,
    private readonly tracker: Tracker,
    private readonly current: () => WrittenToken,
    private readonly hasSections: boolean,
    private readonly lowersTags: boolean,
  ) {}

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Content {
    const { attributes } = this.current();
    if (attributes.length > 0) (this.tracker.token as TagLocation).attributes = attributes;
    return this.sink.startTag(this.matching(tag), attribs, selfClosing);
  }

  endTag(tag: TagName): void {
    this.sink.endTag(this.matching(tag));
  }

  text(data: string): void {
    this.sink.text(data);
  }

  nul(): void {
    this.sink.nul();
  }

  opaque(data: string): void {
    this.sink.opaque?.(data);
  }

  comment(data: string): void {
    this.sink.comment(data);
  }

  instruction(target: string, data: string): void {
    this.keepMarkup();
    this.sink.instruction(target, data);
  }

  doctype(doctype: DoctypeToken): void {
    this.keepMarkup();
    this.sink.doctype(doctype);
  }

  takesTextWhole(): boolean {
    return this.sink.takesTextWhole?.() ?? true;
  }

  allowsCdata(): boolean {
    return this.hasSections || this.sink.allowsCdata();
  }

  end(): void {
    this.sink.end();
  }

  private matching(tag: TagName): TagName {
    return this.lowersTags ? { ...tag, name: asciiLowerCase(tag.name) } : tag;
  }

  private keepMarkup(): void {
    (this.tracker.token as TypedLocation)[TYPED] = typedText(this.current().markup, '');
  }
}
