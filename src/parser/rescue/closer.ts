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
  /** The tag that is about to come, if it has no end tag. */
  expected: TagName | null = null;
  #unended: TagName | null = null;
  #textMode: TextMode = TextMode.Markup;
  /** Null if the last tag was an end tag. */
  #lastStartTag: TagName | null = null;
  /** The text since the last tag. Only the last piece is kept, and looked at only when a question comes. */
  #lastText: string | null = null;
  #hadText = false;
  #hadBracket = false;
  #isOffered = false;
  readonly #tracker: Tracker | null;

  constructor(next: TokenSink, tracker: Tracker | null) {
    super(next);
    this.#tracker = tracker;
  }

  /** Whether the last tag began code, in which CDATA marks are meant. */
  get isAtCode(): boolean {
    return this.#lastStartTag?.name === 'code' || this.#lastStartTag?.id === Tag.Preformatted;
  }

  /** Whether anything but white space has come since the last tag. */
  get isInText(): boolean {
    return this.#hadText || !isAllSpace(this.#lastText ?? '');
  }

  get hasBracket(): boolean {
    return this.#hadBracket || this.#lastText?.includes('[') === true;
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    if (this.#unended !== null || this.expected !== null || this.#isOffered)
      return this.#decide(tag, attribs, selfClosing);
    this.#noteTag(tag);
    return this.next.startTag(tag, attribs, selfClosing);
  }

  override endTag(tag: TagName): void {
    this.#noteTag(null);
    if (this.#unended !== null) this.#closeUnlessPart(tag);
    this.next.endTag(tag);
  }

  override text(data: string): void {
    if (this.#lastText !== null) {
      this.#hadText = this.isInText;
      this.#hadBracket = this.hasBracket;
    }
    this.#lastText = data;
    if (this.#unended === null) this.next.text(data);
    else this.#textInUnended(data);
  }

  offerAsText(send: () => void): boolean {
    this.#isOffered = this.next.offerAsText?.(send) ?? false;
    if (this.#tracker !== null) this.#tracker.isMuted = this.#isOffered;
    return this.#isOffered;
  }

  override takesTextWhole(): boolean {
    return this.#unended === null && super.takesTextWhole();
  }

  /** Ends the element in front of the current token, or of `at`. */
  close(at: Location | undefined = this.#tracker?.token): void {
    const unended = this.#unended;
    const tracker = this.#tracker;
    if (unended === null) return;
    this.#unended = null;
    const saved = tracker?.save();
    if (tracker !== null && at !== undefined) {
      tracker.rescuedEnd = pointBefore(at);
      tracker.beginToken(tracker.rescuedEnd, false);
    }
    this.next.endTag(unended);
    if (saved !== undefined) tracker?.restore(saved);
  }

  #noteTag(startTag: TagName | null): void {
    this.#lastStartTag = startTag;
    this.#lastText = null;
    this.#hadText = this.#hadBracket = false;
  }

  #decide(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    if (!this.#isOffered) {
      this.#noteTag(tag);
      this.#closeUnlessPart(tag);
    }
    if (this.#tracker !== null) this.#tracker.isMuted = false;
    this.#isOffered = false;
    if (tag !== this.expected) return this.next.startTag(tag, attribs, selfClosing);
    this.expected = null;
    this.#unended = tag;
    this.#textMode = this.next.startTag(tag, attribs, false);
    return this.#textMode;
  }

  #closeUnlessPart({ name }: TagName): void {
    if (!PARTS[this.#unended?.name ?? '']?.test(name)) this.close();
  }

  #textInUnended(data: string): void {
    const isOwn = this.#lastStartTag?.id === Tag.Option || this.#textMode !== TextMode.Markup;
    // White space stays inside, so that it does not matter where the text is cut.
    const start = isOwn ? data.length : skipSpace(data, 0);
    if (start > 0) this.next.text(data.slice(0, start));
    if (start === data.length) return;
    this.close();
    this.next.text(data.slice(start));
  }
}
