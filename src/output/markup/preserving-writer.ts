import type { Attributes } from '../../html/attributes.js';
import {
  asciiLowerCase,
  Char,
  codeAt,
  decodeHTML,
  decodeHTMLAttribute,
  isAllSpace,
  isSpace,
  lengthOf,
} from '../../html/characters.js';
import type { Doctype } from '../../html/doctype.js';
import { doctypeMarkup } from '../../html/doctype.js';
import { flagsOf } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { ElementRecord } from '../../model/events.js';
import { type Location, spellingAt } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import type { Spelling } from '../../model/spelling.js';
import { editedTag, simplyEditedStartTag, typedTag } from './edited-tag.js';
import type { InputInfo } from './html-writer.js';
import { HtmlWriter } from './html-writer.js';
import { isSelfClosed, spelledEndTag, spelledStartTag } from './input-spelling.js';
import { TemplateSyntax, templateEndTag } from './template-syntax.js';

const OMITTABLE = ['html', 'head', 'body', 'tbody', 'colgroup'];
/** Text that ends like this could join what is written next into a tag, a reference or one line end. */
const OPEN_ENDED = /(?:<|&[#\w]*|\r)$/;
const LONGEST_TAIL = 40;
const MOST_WAITING = 1000;

/** Writes all that needs no repair as it was typed. Text comes token by token, white space that is no content too. */
export class PreservingWriter extends HtmlWriter {
  #hasBegun = false;
  /** White space directly in `html` or `body`. It may have been typed after their end tags, and then goes there. */
  readonly #waiting: { markup: string; offset: number }[] = [];
  /** The element whose start tag has just been left out, or whose end tag has. What comes next may need it after all. */
  #omittedStart: ElementRecord | null = null;
  #omittedEnd: ElementRecord | null = null;
  /** Where the last text ended, if nothing has been written since, and how. */
  #textEnd = -1;
  #textTail = '';
  #isInCdata = false;
  readonly #templates: TemplateSyntax;

  constructor(settings: Settings, inputInfo: () => InputInfo, templates = new TemplateSyntax(settings.opaque ?? [])) {
    super(settings, inputInfo, templates);
    this.#templates = templates;
  }

  override open(element: ElementRecord): void {
    const isOmitted = this.#mayOmit(element);
    this.#flushSpace();
    if (this.#omittedStart === null && this.#omittedEnd === null) this.#begin(false, false);
    else this.#beginAfterOmitted(this.keyOf(element.name), isOmitted);
    super.open(element);
    if (isOmitted) this.#omittedStart = element;
  }

  override close(): void {
    const { path } = this;
    if (path.length === 0) return;
    const element = path[path.length - 1] as ElementRecord;
    if (path.length > 2) this.#flushSpace();
    else this.#flushSpace((element.location?.endTag ?? path[0]?.location?.endTag)?.startOffset);
    this.#begin(false, false);
    super.close();
    if (this.#mayOmit(element) && element.location?.endTag === undefined) this.#omittedEnd = element;
  }

  override text(data: string, location?: Location): void {
    const spelling = spellingAt(location);
    // A repair may have come between a start tag and the newline that it swallows.
    if (data === '' && this.path.length > 0 && !this.#isInRoot() && !this.isAtSwallowedNewline) return;
    if (location === undefined || spelling === undefined || !this.#isFaithful(spelling, data)) {
      this.#flushSpace();
      const first = data.charAt(0);
      const parted = this.#begin(isAllSpace(first), true, first);
      if (parted !== first) this.write(parted);
      super.text(parted === first ? data : data.slice(1), location);
    } else if (this.#isInRoot() && isAllSpace(spelling.markup) && this.#waiting.length < MOST_WAITING) {
      this.#waiting.push({ markup: spelling.markup, offset: location.startOffset });
    } else {
      this.#flushSpace();
      this.#writeText(spelling, location);
    }
  }

  override opaque(data: string, location?: Location): void {
    this.#beginLeaf(location);
    this.write(data);
  }

  override comment(data: string, location?: Location): void {
    this.#beginLeaf(location);
    const markup = spellingAt(location)?.markup;
    if (markup === undefined || spellingAt(location)?.meaning !== data) super.comment(data);
    else this.write(this.inputInfo().declareUtf8?.xml(markup) ?? markup);
  }

  override instruction(target: string, data: string, location?: Location): void {
    this.#beginLeaf(location);
    const spelling = spellingAt(location);
    if (spelling?.meaning === `${target} ${data}`) this.write(spelling.markup);
    else super.instruction(target, data);
  }

  override doctype(doctype: Doctype, location?: Location): void {
    this.#beginLeaf(location);
    const spelling = spellingAt(location);
    if (spelling?.meaning === doctypeMarkup(doctype)) this.write(spelling.markup);
    else super.doctype(doctype);
  }

  end(): void {
    this.#flushSpace();
    this.#begin(false, false);
  }

  protected override startTag(element: ElementRecord, attribs: Attributes): string {
    if (this.#mayOmit(element)) return '';
    return this.#keptStartTag(element, attribs) ?? super.startTag(element, attribs);
  }

  protected override endTag(element: ElementRecord): string {
    const { name, attribs } = element;
    const spelling = spelledEndTag(element) ?? templateEndTag(element, this.#templates.rules);
    if (spelling !== undefined) return spelling;
    if (this.#mayOmit(element)) return '';
    const startTag = this.#keptStartTag(element, attribs);
    if (startTag === undefined) return super.endTag(element);
    return isSelfClosed(element, startTag) ? '' : `</${startTag.slice(1, name.length + 1)}>`;
  }

  /** The start tag as it was typed, but for what a filter has changed. */
  #keptStartTag(element: ElementRecord, attribs: Attributes): string | undefined {
    const spelling = spellingAt(element.location);
    if (spelling === undefined) return undefined;
    const { rules } = this.#templates;
    const usual = element.name === spelling.meaning ? simplyEditedStartTag(spelling, attribs, rules) : undefined;
    const kept = usual ?? spelledStartTag(element, attribs)?.markup;
    if (kept !== undefined) return kept;
    // Under another name, `/>` may no longer close the element.
    if (spelling.markup.endsWith('/>') && asciiLowerCase(element.name) !== spelling.meaning) return undefined;
    const typed = typedTag(spelling);
    return typed && `<${editedTag(typed, element.name, attribs, rules)}`;
  }

  #isInRoot(): boolean {
    if (this.path.length > 2) return false;
    const name = this.keyOf(this.path.at(-1)?.name ?? '');
    return name === 'html' || name === 'body' || (this.path.length === 0 && this.#waiting.length > 0);
  }

  #mayOmit({ name, namespace, attribs, synthesized }: ElementRecord): boolean {
    return (
      synthesized &&
      namespace === HTML_NAMESPACE &&
      OMITTABLE.includes(this.keyOf(name)) &&
      Object.keys(attribs).length === 0
    );
  }

  /** Whether the markup, written here, still stands for this text. */
  #isFaithful({ meaning, textMode }: Spelling, data: string): boolean {
    if (meaning !== data) return false;
    if (textMode === TextMode.Markup) return !this.isInLiteralText;
    const { name, namespace } = this.path.at(-1) ??
      this.settings.context.at(-1) ?? { name: '', namespace: HTML_NAMESPACE };
    if (textMode === TextMode.Cdata) return namespace !== HTML_NAMESPACE;
    if (textMode !== TextMode.EscapableText) return this.isInLiteralText;
    return namespace === HTML_NAMESPACE && /^(?:title|textarea)$/i.test(name);
  }

  /** Escapes what is text only at the end of the input, or only by the `keepText` setting. */
  #escaped(markup: string, textMode: TextMode): string {
    const closed =
      textMode === TextMode.Markup && codeAt(markup, lengthOf(markup) - 1) === Char.Slash && markup.endsWith('</')
        ? `${markup.slice(0, -2)}&lt;/`
        : markup;
    if (!this.settings.keepText) return closed;
    return closed.replace(/&([a-z\d]+[;=]?)/gi, (all, rest) =>
      decodeHTML(all) === decodeHTMLAttribute(all) ? all : `&amp;${rest}`,
    );
  }

  #writeText({ markup: spelling, meaning, textMode }: Spelling, { startOffset, endOffset }: Location): void {
    const markup =
      textMode === TextMode.Markup || textMode === TextMode.EscapableText
        ? this.#escaped(spelling, textMode)
        : spelling;
    const isCdata = textMode === TextMode.Cdata;
    this.#templates.noteTyped(markup);
    if (startOffset === this.#textEnd && isCdata === this.#isInCdata) {
      this.write(markup);
      this.#textTail = this.#textTail.slice(-LONGEST_TAIL) + markup.slice(-LONGEST_TAIL);
    } else {
      const wasAtNewline = this.isAtSwallowedNewline;
      const rest = this.#begin(meaning !== '' && isSpace(codeAt(meaning, 0)), meaning !== '', isCdata ? '' : markup);
      if (wasAtNewline && meaning.startsWith('\n')) this.write('\n');
      this.write(isCdata ? `<![CDATA[${markup}` : rest);
      this.#textTail = markup;
    }
    if (isCdata || this.isInLiteralText) this.#textTail = '';
    this.#textEnd = endOffset;
    this.#isInCdata = isCdata;
  }

  #beginAfterOmitted(name: string, isOmitted: boolean): void {
    const wouldJoinHead = (flagsOf(name) & Is.HeadContent) !== 0 || name === 'noscript';
    const before = this.keyOf(this.#omittedEnd?.name ?? '');
    this.#begin(wouldJoinHead, (isOmitted && name === before) || (name === 'template' && before === 'colgroup'));
  }

  #beginLeaf(location: Location | undefined): void {
    const isInBody = this.path.length > 1;
    this.#flushSpace(isInBody ? undefined : location?.startOffset);
    this.#begin(true, true);
  }

  /** Writes the white space that was typed before `offset`. */
  #flushSpace(offset = Number.POSITIVE_INFINITY): void {
    while (this.#waiting.length > 0 && (this.#waiting[0]?.offset as number) < offset) {
      const { markup, offset: startOffset } = this.#waiting.shift() as { markup: string; offset: number };
      const follows = startOffset === this.#textEnd;
      this.write(this.#begin(true, true, follows ? '' : markup) + (follows ? markup : ''));
      this.#textEnd = startOffset + markup.length;
      this.#textTail = markup.slice(-1);
    }
  }

  /**
   * Prepares for more output, which may need the tag that was just left out. Returns `text`, which is about to be
   * written, changed so that it cannot join the text before it.
   */
  #begin(needsStart: boolean, needsEnd: boolean, text = ''): string {
    const textTail = this.#textTail;
    if (
      this.#hasBegun === false ||
      this.#isInCdata === true ||
      this.#omittedStart !== null ||
      this.#omittedEnd !== null
    )
      this.#writeWhatIsDue(needsStart, needsEnd);
    this.#textEnd = -1;
    this.#textTail = '';
    return text !== '' && this.#joins(textTail, text) ? `&#${text.charCodeAt(0)};${text.slice(1)}` : text;
  }

  #joins(before: string, text: string): boolean {
    if (before === '' && this.settings.opaque === null) return false;
    const tail = before.slice(-LONGEST_TAIL);
    return (/^[\w;#/!?\n]/.test(text) && OPEN_ENDED.test(tail)) || this.#templates.joinsOpener(tail, text);
  }

  #writeWhatIsDue(needsStart: boolean, needsEnd: boolean): void {
    const omittedStart = this.#omittedStart;
    const omittedEnd = this.#omittedEnd;
    if (!this.#hasBegun && this.inputInfo().startsWithBom) this.write('\uFEFF');
    if (this.#isInCdata) this.write(']]>');
    const isBody = omittedStart !== null && this.keyOf(omittedStart.name) === 'body';
    if (needsStart && isBody && !this.amendRoot(omittedStart.name, '')) this.write(`<${omittedStart.name}>`);
    if (needsEnd && omittedEnd !== null) this.write(`</${omittedEnd.name}>`);
    this.#hasBegun = true;
    this.#isInCdata = false;
    this.#omittedStart = this.#omittedEnd = null;
  }
}
