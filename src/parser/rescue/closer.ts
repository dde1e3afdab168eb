import type { Attributes } from '../../html/attributes.js';
import { isAllSpace, skipSpace } from '../../html/characters.js';
import type { TagName } from '../../html/tags.js';
import { Tag } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { Location } from '../../model/locations.js';
import { pointBefore } from '../../model/locations.js';
import type { TokenSink } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { ForwardingSink } from '../token-filters/forwarding-sink.js';

/** What an element may hold that is not the page going on. */
const PARTS: Readonly<Record<string, RegExp>> = {
  audio: /^(?:source|track)$/,
  video: /^(?:source|track)$/,
  object: /^(?:param|embed)$/,
  applet: /^param$/,
  select: /^(?:option|optgroup)$/,
  datalist: /^option$/,
};

/** Supplies the end tag of an element that would hide what follows, in front of the first token that is no part of it. */
export class UnendedElementCloser extends ForwardingSink {
  /** Whether the last tag was the start tag of an element for code, in which CDATA marks are meant. */
  isAtCode = false;
  /** Whether anything but white space has come since the last tag. */
  isInText = false;
  /** Whether a `[` has. */
  hasBracket = false;
  /** The tag that is about to come, if it has no end tag. */
  expected: TagName | null = null;
  private unended: TagName | null = null;
  private textMode: TextMode = TextMode.Markup;
  private isInOption = false;
  private isOffered = false;

  constructor(
    next: TokenSink,
    private readonly tracker: Tracker | null,
  ) {
    super(next);
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const isText = this.isOffered;
    this.isOffered = false;
    this.isInText = isText;
    this.hasBracket &&= isText;
    if (isText && this.isInOption) return this.next.startTag(tag, attribs, selfClosing);
    this.isAtCode = tag.name === 'code' || tag.id === Tag.Preformatted;
    if (this.unended === null && this.expected === null) return this.next.startTag(tag, attribs, selfClosing);
    if (this.unended !== null && !PARTS[this.unended.name]?.test(tag.name)) this.close();
    this.isInOption = tag.id === Tag.Option;
    if (tag !== this.expected) return this.next.startTag(tag, attribs, selfClosing);
    this.expected = null;
    this.unended = tag;
    this.textMode = this.next.startTag(tag, attribs, false);
    return this.textMode;
  }

  override endTag(tag: TagName): void {
    this.isAtCode = this.isInText = this.hasBracket = this.isInOption = false;
    if (this.unended !== null && !PARTS[this.unended.name]?.test(tag.name)) this.close();
    this.next.endTag(tag);
  }

  override text(data: string): void {
    this.hasBracket ||= data.includes('[');
    this.isInText ||= !isAllSpace(data);
    if (this.unended === null || this.isInOption || this.textMode !== TextMode.Markup) {
      this.next.text(data);
      return;
    }
    // White space stays inside, so that it does not matter where the text is cut.
    const start = skipSpace(data, 0);
    if (start > 0) this.next.text(data.slice(0, start));
    if (start === data.length) return;
    this.close();
    this.next.text(data.slice(start));
  }

  offerAsText(text: string): boolean {
    this.isOffered = this.next.offerAsText?.(text) ?? false;
    return this.isOffered;
  }

  override takesTextWhole(): boolean {
    return this.unended === null && super.takesTextWhole();
  }

  /** Ends the element in front of the current token, or of `at`. */
  close(at: Location | undefined = this.tracker?.token): void {
    const { unended, tracker } = this;
    if (unended === null) return;
    this.unended = null;
    const saved = tracker?.save();
    if (tracker !== null && at !== undefined) {
      tracker.rescuedEnd = pointBefore(at);
      tracker.beginToken(tracker.rescuedEnd, false);
    }
    this.next.endTag(unended);
    if (saved !== undefined) tracker?.restore(saved);
  }
}
