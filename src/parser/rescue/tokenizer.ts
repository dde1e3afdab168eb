import { Char, indexOrEnd } from '../../html/characters.js';
import type { TagName } from '../../html/tags.js';
import { Is, NO_SLOT, Tag } from '../../html/tags.js';
import { TextMode, textModeOf } from '../../html/text-mode.js';
import { allowanceOf } from '../../model/limits.js';
import type { Settings } from '../../model/settings.js';
import { closesItself } from '../../model/settings.js';
import type { VerbatimListener } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { joinSurrogatePairs } from '../tokenizer/surrogate-references.js';
import { Read } from '../tokenizer/tag.js';
import type { TokenTracker } from '../tokenizer/token-tracker.js';
import { Tokenizer } from '../tokenizer/tokenizer.js';
import { UnfinishedToken } from '../tokenizer/unfinished.js';
import type { UnendedElementCloser } from './closer.js';
import { intendedEnd } from './intended-end.js';
import type { ScannedTag } from './scan-tag.js';
import { isCutOffTag, scanTag } from './scan-tag.js';
import { EndTagIndex, nextTagNamed, tagFinder } from './tags-ahead.js';

const CDATA_START = '<![CDATA[';
const CDATA_END = ']]>';
/** How much white space may stand between a `]]>` that nothing has opened and the end that shows it to be left over. */
const MOST_SPACE = 16;
const BEFORE_END = /[\t\n\f\r ]{0,16}(?:<\/|$)/y;
const BEGUN_CDATA_END = /\](?:\](?:>[\t\n\f\r ]{0,16})?)?$/;
/** As in `List<Option>`. Nobody writes a tag that way in the middle of a sentence, and leaves it open. */
const TYPE_NAME = /^[A-Z][a-z]{3,}$/;
const BEFORE_TAG = /[\t\n\f\r ]*(?:<[a-z!]|$)/iy;
/** Tags of old browsers and search engines, which have no end tag or are often left open. */
const OBSOLETE = /^(?:spacer|multicol|isindex|nextid|i?layer|nolayer|noindex|menuitem|sound)$/;

/**
 * For the `rescue` option. Whether a tag is meant, and where its element ends, can depend on text far ahead that a
 * browser would not read as markup. So this is a tokenizer, where other options are filters on tokens.
 */
export class RescuingTokenizer extends Tokenizer {
  declare protected readonly settings: Settings;
  #endTags: EndTagIndex | null = null;
  /** The name whose end tag the current start tag is waiting for. */
  #awaited: string | null = null;
  readonly #credit = { left: 2 ** 16 };
  /** The index of the next `]]>`. */
  #cdataEnd = -1;
  #openSections = 0;
  readonly #closer: UnendedElementCloser;

  constructor(
    closer: UnendedElementCloser,
    settings: Settings,
    tracker: Tracker | null,
    tokenTracker: TokenTracker | null,
    verbatim: VerbatimListener | null,
  ) {
    super(closer, settings, tracker, tokenTracker, verbatim);
    this.#closer = closer;
    this.input.mendReferences = joinSurrogatePairs;
    if (this.fastPath !== null) this.fastPath.rescuer = this;
  }

  isEnded(tag: TagName, open: number, end: number): boolean {
    const next = this.#nextTagFor(tag, false, end);
    return next >= 0 && next < open + allowanceOf(this.settings) && this.input.text.charCodeAt(next + 1) === Char.Slash;
  }

  protected override beginText(text: string): void {
    super.beginText(text);
    this.#endTags = this.#awaited = null;
    this.#findCdataEnd(0);
  }

  protected override waitFor(start: string): UnfinishedToken {
    if (this.#awaited !== null) {
      return new UnfinishedToken(start, tagFinder(this.#awaited, start, allowanceOf(this.settings), this.#credit));
    }
    return super.waitFor(start);
  }

  /** What waits for an end tag is no token, and has a bound of its own. */
  protected override checkLength(length: number): void {
    if (this.#awaited === null) super.checkLength(length);
  }

  /** `</div</div>` is never prose, but two end tags. */
  protected override readEndTag(open: number): number {
    const { tags, tracker } = this;
    const end = tags.readName(open + '</'.length);
    const lacksEnd = end !== Read.Unfinished && this.input.text.charCodeAt(end) === Char.LessThan;
    if (!lacksEnd || tags.tag.slot === NO_SLOT) return super.readEndTag(open);
    this.tokenTracker?.begin(open, end, false);
    if (tracker !== null) tracker.endTag = tags.tag.name;
    tracker?.report('rescued-element', tags.tag.name, {
      message: 'Read "</$" as an end tag, although it lacks its ">"',
    });
    this.sink.endTag(tags.tag);
    return end;
  }

  /** `keepText` would make text of a tag that the input is cut off in. */
  protected override keepAsText(open: number, afterName: number): boolean {
    const isUnknown = afterName === Read.Unfinished || this.tags.tag.slot === NO_SLOT;
    if (isUnknown && this.isCutOff && isCutOffTag(this.input.text, open, afterName)) return false;
    return super.keepAsText(open, afterName);
  }

  protected override emitLessThan(open: number): void {
    const at = this.tokenTracker?.begin(open, open + 1, true);
    super.emitLessThan(open);
    this.tracker?.report('rescued-text', undefined, { at });
  }

  protected override readStartTag(open: number): number {
    const { tags, input } = this;
    const afterName = tags.readName(open + 1);
    if (this.keepAsText(open, afterName)) return open + 1;
    if (afterName === Read.Unfinished) return afterName;
    const { tag } = tags;
    const scanned = scanTag(input.text, afterName);
    if (scanned.ending === '' && !this.isCutOff) return Read.Unfinished;
    if (scanned.ending !== '>')
      return isProse(scanned, this.#closer.isInText) ? this.#rescueText(open) : super.readStartTag(open);
    const isTypeName =
      scanned.end === afterName + 1 && this.#closer.isInText && TYPE_NAME.test(input.raw(open + 1, afterName));
    const mayBeText = tag.slot === NO_SLOT || isTypeName;
    if (!mayBeText && !(tag.flags & Is.HidesContent)) return super.readStartTag(open);
    if (!this.#mayLackEnd(tag, scanned, input.nextBlock(open) < afterName)) return super.readStartTag(open);

    const isRaw = textModeOf(tag, this.settings.scripting) !== TextMode.Markup;
    const horizon = open + allowanceOf(this.settings);
    const next = this.#nextTagFor(tag, mayBeText, scanned.end);
    const hasNext = next >= 0 && next < horizon;
    // The name of a tag that starts just short of the horizon has to be there in full.
    const isPastHorizon = input.text.length > horizon + tag.name.length + '</>'.length;
    if (!hasNext && !isPastHorizon && !this.isLast) {
      this.#awaited = tag.name;
      return Read.Unfinished;
    }
    // Text that has not been seen may hold the end tag, but no title is that long.
    const isUnended = hasNext
      ? input.text.charCodeAt(next + 1) !== Char.Slash
      : isPastHorizon
        ? tag.id === Tag.Title
        : this.isCutOff;
    if (!isUnended) return super.readStartTag(open);
    if (mayBeText) {
      if (this.#isCustomElement(tag, scanned.end)) return super.readStartTag(open);
      const isOffered = this.#closer.offerAsText(() => {
        this.emitLessThan(open);
        this.emitText(open + 1, scanned.end);
        input.rewind(open, scanned.end);
      });
      return isOffered ? super.readStartTag(open) : this.#rescueText(open);
    }
    return this.#readUnended(open, tag, scanned, isRaw, hasNext ? next + tag.name.length + '<>'.length : horizon);
  }

  protected override readDeclaration(open: number, second: number): number {
    const isMark = this.input.text.startsWith(CDATA_START, open) && !this.settings.cdata && !this.sink.allowsCdata();
    if (!isMark) return super.readDeclaration(open, second);
    this.#openSections++;
    return this.#dropMark(open, CDATA_START);
  }

  protected override safeEnd(start: number, limit: number): number {
    const end = super.safeEnd(start, limit);
    if (this.textMode !== TextMode.Markup || this.isLast) return end;
    const from = Math.max(start, end - MOST_SPACE - CDATA_END.length);
    return end - (BEGUN_CDATA_END.exec(this.input.text.slice(from, end))?.[0].length ?? 0);
  }

  protected override emitText(start: number, end: number): void {
    let from = start;
    if (this.textMode === TextMode.Markup) {
      if (this.#cdataEnd < start) this.#findCdataEnd(start);
      for (let mark = this.#cdataEnd; mark < end; mark = this.#findCdataEnd(mark + 1)) {
        if (!this.#isLeftOver(from, mark)) continue;
        if (mark > from) super.emitText(from, mark);
        from = this.#dropMark(mark, CDATA_END);
        this.#openSections = Math.max(this.#openSections - 1, 0);
      }
    }
    if (end > from) super.emitText(from, end);
  }

  #findCdataEnd(from: number): number {
    this.#cdataEnd = indexOrEnd(this.input.text, CDATA_END, from);
    if (this.fastPath !== null) this.fastPath.textLimit = this.#cdataEnd;
    return this.#cdataEnd;
  }

  /** Feeds often lose only the opening mark. In `a[b[0]]>c` there is none at all. */
  #isLeftOver(start: number, mark: number): boolean {
    BEFORE_END.lastIndex = mark + CDATA_END.length;
    if (this.#openSections > 0) return true;
    const { text } = this.input;
    return (
      !this.#closer.isAtCode &&
      BEFORE_END.test(text) &&
      !this.#closer.hasBracket &&
      !text.slice(start, mark).includes('[')
    );
  }

  #dropMark(start: number, mark: string): number {
    this.tokenTracker?.begin(start, start + mark.length, false);
    this.tracker?.report('rescued-cdata');
    return start + mark.length;
  }

  #rescueText(open: number): number {
    this.emitLessThan(open);
    return open + 1;
  }

  /** A page that is cut off leaves these open. A placeholder such as `<your-key>` stands in text. */
  #isCustomElement({ name }: TagName, end: number): boolean {
    BEFORE_TAG.lastIndex = end;
    return name.includes('-') && !this.#closer.isInText && !this.#closer.isAtCode && BEFORE_TAG.test(this.input.text);
  }

  /** Whether it matters if this element of unknown name, or that hides its content, has no end tag. */
  #mayLackEnd({ id, name, slot }: TagName, { hasValues, selfClosing }: ScannedTag, hasBlockInName: boolean): boolean {
    const { settings } = this;
    if (settings.elements?.has(name) || (selfClosing && closesItself(settings, name))) return false;
    if (id === Tag.Noscript && !settings.scripting) return false;
    const isMarkup = hasValues || selfClosing || /[:=]/.test(name) || hasBlockInName || OBSOLETE.test(name);
    return !(slot === NO_SLOT && isMarkup) && !this.sink.allowsCdata();
  }

  /** Where an element does not nest, a second start tag shows as much as an end tag does. */
  #nextTagFor({ id, name }: TagName, mayBeText: boolean, from: number): number {
    if (!mayBeText && id !== Tag.Embedding && id !== Tag.Template) return nextTagNamed(name, this.input.text, from);
    this.#endTags ??= new EndTagIndex(this.input.text);
    return this.#endTags.find(name, from);
  }

  /** Reads an element that has no end tag before `limit`, up to where it was meant to end. */
  #readUnended(open: number, tag: TagName, scanned: ScannedTag, isRaw: boolean, limit: number): number {
    const { input } = this;
    const closer = this.#closer;
    const markup = input.text.slice(open, scanned.end);
    const length = isRaw && !scanned.selfClosing ? intendedEnd(tag, markup, input.text.slice(scanned.end, limit)) : 0;
    if (length === null) return super.readStartTag(open);
    closer.expected = tag;
    const contentStart = super.readStartTag(open);
    if (!isRaw && !scanned.selfClosing) return contentStart;
    const end = contentStart + length;
    if (length > 0) this.emitText(contentStart, end);
    this.textMode = TextMode.Markup;
    closer.close(this.tokenTracker?.begin(end, end, false));
    return end;
  }
}

/** For a start tag that has no `>` of its own. Real pages have tags that only lack that, and those stay tags. */
function isProse({ ending, hasValues, words, hasQuotes }: ScannedTag, isInText: boolean): boolean {
  if (ending === '<') return !hasQuotes && (words > 0 || isInText);
  // It may be a tag that was cut off.
  return !hasValues && words > 1;
}
