import type { Attributes } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import type { DoctypeToken } from '../../html/doctype.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { SpelledLocation } from '../../model/locations.js';
import { SPELLING, textSpelling } from '../../model/spelling.js';
import type { TokenSink } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { ForwardingSink } from '../../parser/token-filters/forwarding-sink.js';
import type { LateBodyTag } from './late-body-tag.js';

/** An attribute as it was written. */
export interface WrittenAttribute {
  readonly name: string;
  readonly quote: string | null | undefined;
  readonly start: number;
  readonly end: number;
}

/** The place of a start tag, which travels with its element however long that is held back. */
export type TagLocation = SpelledLocation & {
  attributes?: readonly WrittenAttribute[];
  /** The offset after its name. */
  nameEnd?: number;
};

/** A token as it was written. */
export interface WrittenToken {
  readonly markup: string;
  /** Those of a start tag, if they were asked for. */
  readonly attributes: readonly WrittenAttribute[];
}

/** How a parser reads its input. */
export interface ReadingOptions {
  /** Whether character references are decoded. */
  readonly decodes: boolean;
  /** Whether `<![CDATA[` starts a section in HTML too. */
  readonly hasSections: boolean;
  /** Whether tags match in any case, in XML too. */
  readonly lowersTags: boolean;
  /** Whether `<a / >` closes itself. */
  readonly closesItself: boolean;
  /** Whether the place of a start tag lists its attributes. */
  readonly wantsAttributes: boolean;
  /** The override of a subclass, if it has one. */
  readonly isVoid: ((name: string) => boolean) | null;
  readonly lateBodyTag: LateBodyTag | null;
}

const SPACED_SOLIDUS = /(?:^<[^\s/]+|[\s"'])\/\s+>$/;

/** Notes in each token's location how it was written, and applies what htmlparser2 does otherwise. */
export class SpellingFilter extends ForwardingSink {
  constructor(
    next: TokenSink,
    private readonly tracker: Tracker,
    private readonly current: () => WrittenToken,
    private readonly options: ReadingOptions,
  ) {
    super(next);
  }

  override startTag(written: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const { closesItself, isVoid, lateBodyTag } = this.options;
    const { attributes } = this.current();
    const token: TagLocation = this.tracker.token;
    const tag = this.matching(written);
    token.nameEnd = token.startOffset + '<'.length + tag.name.length;
    if (attributes.length > 0) token.attributes = attributes;
    const closes = selfClosing || (closesItself && SPACED_SOLIDUS.test(this.current().markup));
    const textMode = this.next.startTag(tag, attribs, closes);
    lateBodyTag?.afterToken(token.startOffset, tag.id === Tag.Body);
    if (tag.flags & Is.Void || (closes && closesItself) || !isVoid?.(tag.name)) return textMode;
    this.next.endTag(tag);
    return TextMode.Markup;
  }

  override endTag(written: TagName): void {
    const token: TagLocation = this.tracker.token;
    const tag = this.matching(written);
    token.nameEnd = token.startOffset + '</'.length + tag.name.length;
    if (tag.flags & Is.Void || !this.options.isVoid?.(tag.name)) this.next.endTag(tag);
  }

  override text(data: string): void {
    this.next.text(data);
    this.options.lateBodyTag?.afterToken(this.tracker.token.endOffset, false);
  }

  override comment(data: string): void {
    this.next.comment(data);
    this.options.lateBodyTag?.afterToken(this.tracker.token.endOffset, false);
  }

  override instruction(target: string, data: string): void {
    this.keepMarkup();
    this.next.instruction(target, data);
  }

  override doctype(doctype: DoctypeToken): void {
    this.keepMarkup();
    this.next.doctype(doctype);
  }

  override allowsCdata(): boolean {
    return this.options.hasSections || this.next.allowsCdata();
  }

  private matching(tag: TagName): TagName {
    return this.options.lowersTags ? { ...tag, name: asciiLowerCase(tag.name) } : tag;
  }

  private keepMarkup(): void {
    (this.tracker.token as SpelledLocation)[SPELLING] = textSpelling(this.current().markup, '');
  }
}
