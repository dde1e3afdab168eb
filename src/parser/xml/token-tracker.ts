import { type Attributes, addAttribute } from '../../html/attributes.js';
import { Char } from '../../html/characters.js';
import type { TextMode } from '../../html/text-mode.js';
import { referenceTo } from '../../html/xml.js';
import { levelOf, type RepairCode } from '../../model/repairs/codes.js';
import { SPELLING, tagSpelling, textSpelling } from '../../model/spelling.js';
import { TrackingLevel } from '../../model/tracking/tracker.js';
import type { InternedName } from '../tokenizer/names.js';
import { TokenTracker } from '../tokenizer/token-tracker.js';
import { KEPT } from './entities.js';
import type { ErrorListener } from './text-and-values.js';

interface XmlError {
  code: RepairCode;
  start: number;
  end: number;
  meaning: string;
}

/** They wait until their token is complete, so a huge token must not have them without bound. */
const MOST_ERRORS = 2 ** 17;

/** Tracks XML's tokens, with XML's errors. A spelling is kept only as far as it is well-formed. */
export class XmlTokenTracker extends TokenTracker implements ErrorListener {
  #errors: XmlError[] = [];

  override reset(base: number): void {
    super.reset(base);
    this.#errors = [];
  }

  error(code: RepairCode, start: number, end = start, meaning = ''): void {
    if (this.#errors.length < MOST_ERRORS) this.#errors.push({ code, start, end, meaning });
  }

  override attribute(record: InternedName, value: string, start: number, from: number, to: number, end: number): void {
    const { input } = this;
    const { name, written } = record;
    const isLoose = input.nextBlock(start) < from;
    const parts = this.masker === null ? undefined : this.addTyped(record, value, start, from, to, end).parts;
    const hasBlock = parts !== undefined;
    for (const [index, part] of parts?.entries() ?? []) (parts as string[])[index] = part.replaceAll(KEPT, '');
    const isRepeated = !this.addSpelling(name, name, value, from, to, end);
    if (!isLoose) {
      if (start === this.afterLast && !this.hasBlockOutsideValues)
        this.error('missing-whitespace-between-attributes', start);
      this.#checkGap(start);
      if (name !== written) this.error('invalid-attribute-name', start);
      if (to === end && !hasBlock) this.error('unquoted-attribute-value', start);
      if (isRepeated && !this.hasBlockOutsideValues) this.error('duplicate-attribute', start, start + written.length);
    }
    this.afterLast = end;
    if (isRepeated || this.tracker.level < TrackingLevel.Positions || !this.tracker.locatesAttributes) return;
    this.attrs ??= {};
    addAttribute(this.attrs, name, Object.assign(this.locate(start, end), { rawValue: input.raw(from, to) }));
  }

  override tag(open: number, end: number, name: string, attribs?: Attributes): void {
    const { input, tracker, attributeSpellings: attributes, hasBlockOutsideValues } = this;
    const hasSlash = input.text.charCodeAt(end - 2) === Char.Slash;
    this.#checkGap(end - (hasSlash ? 2 : 1));
    if (input.text.charCodeAt(open + 1) === Char.Slash && !hasBlockOutsideValues) {
      if (attributes !== null) this.#errors = [];
      if (attributes !== null) this.error('end-tag-with-attributes', open);
      if (hasSlash) this.error('end-tag-with-trailing-solidus', open);
    }
    const location = this.begin(open, end, false);
    tracker.attrs = this.attrs;
    const isSound = this.#reportErrors(name);
    if (tracker.level < TrackingLevel.Spelling) return;
    const markup = isSound || hasBlockOutsideValues ? input.raw(open, end) : '';
    location[SPELLING] = tagSpelling(markup, name, attributes, this.template(end, name, attribs));
  }

  /** The input ends inside this tag. */
  override cutTag(open: number): void {
    const name = /[^\s/<\uF8F0]+/.exec(this.input.text.slice(open))?.[0];
    this.#errors = [];
    this.tracker.report('eof-in-tag', name, { at: this.locate(open, open) });
  }

  /** A comment, a doctype or an instruction. */
  override declaration(open: number, end: number): void {
    const location = this.begin(open, end, false);
    if (this.#reportErrors() && this.tracker.level === TrackingLevel.Spelling)
      location[SPELLING] = textSpelling(this.input.raw(open, end), '');
  }

  text(textMode: TextMode, start: number, end: number, data: string): void {
    const location = this.begin(start, end, true);
    if (this.tracker.level === TrackingLevel.Spelling)
      location[SPELLING] = textSpelling(this.#mended(start, end), data, textMode);
    this.#reportErrors();
  }

  #checkGap(end: number): void {
    const at = this.input.text.slice(this.afterLast, end).search(/[/\f]/);
    if (at >= 0) this.error('unexpected-solidus-in-tag', this.afterLast + at);
  }

  /** Text as it was typed, but for its errors. */
  #mended(start: number, end: number): string {
    let markup = '';
    let from = start;
    for (const error of this.#errors) {
      if (levelOf(error.code) === 'note') continue;
      markup += this.input.raw(from, error.start) + error.meaning.replace(/[&<>\r]/g, referenceTo);
      from = error.end;
    }
    return markup + this.input.raw(from, end);
  }

  /** Says whether the token is well-formed. */
  #reportErrors(name?: string): boolean {
    const { input } = this;
    const errors = this.#errors;
    if (errors.length === 0) return true;
    this.#errors = [];
    for (const { code, start, end } of errors.sort((one, other) => one.start - other.start)) {
      const subject = end > start ? input.raw(start, end) : undefined;
      const attribute = code === 'duplicate-attribute' ? subject : undefined;
      this.tracker.report(code, name, { at: this.locate(start, start), message: messageFor(code, subject), attribute });
    }
    return errors.every(({ code }) => levelOf(code) === 'note');
  }
}

/** Names the reference or character where that helps, and words HTML's codes for what is done in XML. */
function messageFor(code: RepairCode, subject: string | undefined): string | undefined {
  if (code === 'eof-in-processing-instruction') return 'Closed an instruction that the input ends in';
  if (code === 'unescaped-character') return `Kept "${subject}" as text, although XML wants it escaped`;
  if (code === 'undeclared-entity') return `Decoded ${subject} as in HTML, although XML does not define it`;
  return code === 'unexpanded-entity' ? `Left ${subject} unexpanded, as it is external or holds markup` : undefined;
}
