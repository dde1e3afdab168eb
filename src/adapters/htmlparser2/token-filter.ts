import type { Attributes } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import type { DoctypeToken } from '../../html/doctype.js';
import type { TagName } from '../../html/tags.js';
import type { TextMode } from '../../html/text-mode.js';
import type { SpelledLocation } from '../../model/locations.js';
import { SPELLING, textSpelling } from '../../model/spelling.js';
import type { TokenSink } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { ForwardingSink } from '../../parser/token-filters/forwarding-sink.js';

/** An attribute as it was written. */
export interface WrittenAttribute {
  readonly name: string;
  readonly quote: string | null | undefined;
  readonly start: number;
  readonly end: number;
}

/** The place of a start tag, which travels with its element however long that is held back. */
export type TagLocation = SpelledLocation & { attributes?: readonly WrittenAttribute[] };

/** A token as it was written. */
export interface WrittenToken {
  readonly markup: string;
  /** Those of a start tag, if they were asked for. */
  readonly attributes: readonly WrittenAttribute[];
}

/** Notes in each token's location how it was written, and applies htmlparser2's options for case and CDATA. */
export class SpellingFilter extends ForwardingSink {
  constructor(
    next: TokenSink,
    private readonly tracker: Tracker,
    private readonly current: () => WrittenToken,
    private readonly hasSections: boolean,
    private readonly lowersTags: boolean,
  ) {
    super(next);
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const { attributes } = this.current();
    if (attributes.length > 0) (this.tracker.token as TagLocation).attributes = attributes;
    return this.next.startTag(this.matching(tag), attribs, selfClosing);
  }

  override endTag(tag: TagName): void {
    this.next.endTag(this.matching(tag));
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
    return this.hasSections || this.next.allowsCdata();
  }

  private matching(tag: TagName): TagName {
    return this.lowersTags ? { ...tag, name: asciiLowerCase(tag.name) } : tag;
  }

  private keepMarkup(): void {
    (this.tracker.token as SpelledLocation)[SPELLING] = textSpelling(this.current().markup, '');
  }
}
