// One run of inline content: the text of a paragraph, a heading or an item. White space, breaks and inline elements
// wait until something visible follows, so none is left at the edges or empty.

import { codeAt, isAllSpace, isSpace, lengthOf } from '../../html/characters.js';
import type { ContentHandler, ElementRecord } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import { LONGEST_BLANK, MOST_REPEATED_ATTRIBUTES } from '../support/limits.js';
import { sendBreak } from '../support/line-breaks.js';
import { copyOf } from '../support/vocabulary.js';

const MOST_BREAKS = 2;
const BLANKS = /[\t\n\f\r \u00A0\u200B\uFEFF]*/y;
const UNTIDY = /[\t\n\f\r]| {2}/;
const SPACES = /[\t\n\f\r][\t\n\f\r ]*| [\t\n\f\r ]+/g;

export interface Inline {
  readonly element: ElementRecord;
  /** Its latest record in the output. Null before the first, and once it has been repeated too much. */
  sent: ElementRecord | null;
  /** The characters of attributes that it has repeated. */
  repeated: number;
}

export const NO_INLINES: readonly Inline[] = /* @__PURE__ */ emptyList();

/** White space, no-break and zero-width ones too. */
function isBlank(code: number): boolean {
  return code <= 0x20 ? isSpace(code) : code === 0xa0 || code === 0x200b || code === 0xfeff;
}

export function firstVisible(text: string): number {
  if (!isBlank(codeAt(text, 0))) return 0;
  BLANKS.lastIndex = 1;
  BLANKS.test(text);
  return BLANKS.lastIndex;
}

export function collapsed(text: string): string {
  return UNTIDY.test(text) ? text.replace(SPACES, ' ') : text;
}

export class InlineRun {
  /** The inline elements that the input has open, outermost first. */
  wanted = NO_INLINES;
  readonly #open = emptyList<Inline>();
  #blank = '';
  /** Its last character, kept apart since reading that would join the string anew each time. */
  #lastBlank = '';
  #breaks = 0;
  #hasContent = false;

  constructor(private readonly next: ContentHandler) {}

  get isEmpty(): boolean {
    return !this.#hasContent && this.#blank === '';
  }

  addSpace(): void {
    if (!this.#hasContent || this.#breaks > 0) return;
    this.#closeUnwanted();
    if (this.#blank === '') this.#blank = ' ';
    else if (this.#lastBlank !== ' ' && this.#blank.length < LONGEST_BLANK) this.#blank += ' ';
    this.#lastBlank = ' ';
  }

  addBlank(text: string, isVerbatim: boolean): void {
    if (!isVerbatim && isAllSpace(text)) {
      this.addSpace();
      return;
    }
    if ((!this.#hasContent || this.#breaks > 0) && !isVerbatim) return;
    this.#closeUnwanted();
    if (this.#blank.length >= LONGEST_BLANK) return;
    const added = isVerbatim ? text : collapsed(text);
    this.#blank += !isVerbatim && this.#endsIn(' ') && added.startsWith(' ') ? added.slice(1) : added;
    this.#lastBlank = added.slice(-1);
  }

  addBreak(): void {
    if (!this.#hasContent) return;
    this.#closeUnwanted();
    this.#breaks = Math.min(this.#breaks + 1, MOST_BREAKS);
  }

  /** A block starts or ends inside a heading or `pre`. */
  endLine(isVerbatim: boolean): void {
    if (!isVerbatim && this.#breaks === 0) this.addBreak();
    else if (isVerbatim && this.#hasContent && !this.#endsIn('\n')) this.addBlank('\n', true);
  }

  /** Text that starts with something visible. */
  addText(text: string, isVerbatim: boolean): void {
    const length = lengthOf(text);
    let end = length;
    while (isBlank(codeAt(text, end - 1))) end--;
    // The indentation of the first line is part of the code.
    const isIndent = isVerbatim && !this.#hasContent && this.wanted.some(({ element }) => element.name === 'code');
    const indent = isIndent && !this.#blank.includes('\n') ? this.#blank : '';
    if (indent !== '') this.#blank = '';
    this.prepare();
    if (indent !== '') this.next.text(indent);
    const visible = end === length ? text : text.slice(0, end);
    this.next.text(isVerbatim ? visible : collapsed(visible));
    if (end < length) this.addBlank(text.slice(end), isVerbatim);
  }

  /** Sends all that has waited for something visible. */
  prepare(): void {
    const { next, wanted } = this;
    const open = this.#open;
    this.#closeUnwanted();
    if (this.#breaks === 0 && this.#blank !== '') next.text(this.#blank);
    for (; this.#breaks > 0; this.#breaks--) sendBreak(next);
    this.#blank = '';
    this.#hasContent = true;
    while (open.length < wanted.length) {
      const inline = wanted[open.length] as Inline;
      open.push(inline);
      inline.sent = nextRecordOf(inline);
      if (inline.sent !== null) next.open(inline.sent);
    }
  }

  end(isVerbatim: boolean): void {
    this.#closeFrom(0);
    if (isVerbatim && this.#hasContent && this.#blank !== '') this.next.text(this.#blank);
    this.#blank = '';
    this.#breaks = 0;
    this.#hasContent = false;
  }

  #endsIn(character: string): boolean {
    return this.#blank !== '' && this.#lastBlank === character;
  }

  #closeUnwanted(): void {
    const { wanted } = this;
    const open = this.#open;
    let shared = 0;
    while (shared < open.length && open[shared] === wanted[shared]) shared++;
    this.#closeFrom(shared);
  }

  #closeFrom(index: number): void {
    while (this.#open.length > index) {
      const { sent } = this.#open.pop() as Inline;
      if (sent !== null) this.next.close(sent);
    }
  }
}

function nextRecordOf(inline: Inline): ElementRecord | null {
  const { element } = inline;
  if (inline.repeated > MOST_REPEATED_ATTRIBUTES) return null;
  if (inline.sent === null) return element;
  for (const value of Object.values(element.attribs)) inline.repeated += value.length;
  const copy = copyOf(element, element.name, { ...element.attribs });
  copy.synthesized = true;
  return copy;
}
