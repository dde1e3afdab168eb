// The tokenizer jumps over what does not change a token, so the standard's errors are found by a second look at each
// token, taken only when repairs are asked for.
// https://html.spec.whatwg.org/multipage/parsing.html#parse-errors

import { Char, indexOrEnd, isSpace } from '../../../html/characters.js';
import { TextMode } from '../../../html/text-mode.js';
import type { RepairCode } from '../../../model/repairs/codes.js';
import type { InputBuffer } from '../input-buffer.js';
import type { InternedName } from '../names.js';
import { surrogatePairAt } from '../surrogate-references.js';
import { decodes } from '../text.js';
import { characterError, ODD_CHARACTER, referenceErrors } from './characters.js';
import { declarationErrors } from './declarations.js';
import { TagErrorFinder } from './tags.js';

/** A template block may part attributes, choose between two of one name, or end the name of an end tag. */
const EXCUSED_BY_BLOCKS: readonly RepairCode[] = [
  'missing-whitespace-between-attributes',
  'duplicate-attribute',
  'end-tag-with-attributes',
];

/** An error in a tag or a declaration is at the start of that. In text, each character is a token. */
export class SyntaxErrorFinder {
  /** The places of the next odd character and the next `&`, so that most tokens cost two comparisons. */
  #odd = -1;
  #ampersand = -1;
  #open = 0;
  #name: string | undefined;
  readonly #tags: TagErrorFinder;
  /** Of the current tag: where its name or last attribute ended, the bits of their names, and whether all were in order. */
  #afterAttribute = -1;
  #seen = 0;
  #isSound = true;
  #hasBlockOutsideValues = false;
  readonly #input: InputBuffer;
  readonly #report: (code: RepairCode, index: number, name?: string, attribute?: string) => void;

  constructor(
    input: InputBuffer,
    report: (code: RepairCode, index: number, name?: string, attribute?: string) => void,
  ) {
    this.#input = input;
    this.#report = report;
    this.#tags = new TagErrorFinder(
      (code, attribute) => {
        if (!this.#hasBlockOutsideValues || !EXCUSED_BY_BLOCKS.includes(code))
          report(code, this.#open, this.#name, attribute);
      },
      (start, end) => this.#references(start, end, true, this.#open),
    );
  }

  reset(): void {
    this.#odd = this.#ampersand = -1;
  }

  beginTag(afterName: number): void {
    this.#afterAttribute = afterName;
    this.#seen = 0;
    this.#isSound = true;
  }

  /** Nearly all tags are `<a b="c" d="e">`, and need no second look. */
  attribute(name: InternedName, start: number, valueEnd: number, end: number): void {
    const { text } = this.#input;
    const isQuoted = valueEnd < end && text.charCodeAt(start + name.written.length) === Char.Equals;
    const isSpaced = isSpace(text.charCodeAt(start - 1)) && this.#afterAttribute === start - 1;
    if (!isQuoted || !isSpaced || !name.isPlain || this.#seen & name.bit) this.#isSound = false;
    this.#seen |= name.bit;
    this.#afterAttribute = end;
  }

  /** `name` is null if the input ends inside the tag. */
  tag(open: number, end: number, name: string | null, hasBlockOutsideValues = false): void {
    const { text } = this.#input;
    this.#hasBlockOutsideValues = hasBlockOutsideValues;
    this.#open = open;
    this.#name = name ?? /[a-z][^\t\n\f\r />\uF8F0]*/i.exec(text.slice(open, open + 100))?.[0].toLowerCase();
    this.#characters(open, end, open, true);
    if (name !== null && this.#isSoundTag(open, end, name)) this.#references(open + name.length + 1, end, true, open);
    else this.#tags.check(text, open, end);
    if (name === null) this.#report('eof-in-tag', open, this.#name);
  }

  declaration(open: number, end: number, closed: boolean): void {
    this.#name = undefined;
    this.#characters(open, end, open, true);
    for (const code of declarationErrors(this.#input.text.slice(open, end), closed)) this.#report(code, open);
  }

  text(textMode: TextMode, start: number, end: number): void {
    this.#name = undefined;
    this.#characters(start, end, -1, textMode !== TextMode.Cdata);
    if (decodes(textMode)) this.#references(start, end, this.#input.keepsText, -1);
    if (textMode !== TextMode.Markup || this.#input.keepsText) return;
    const { text } = this.#input;
    for (let index = start; index < end; index++) {
      if (text.charCodeAt(index) !== Char.LessThan) continue;
      const isAtEnd = index + 1 === text.length || text.charCodeAt(index + 1) === Char.Slash;
      this.#report(isAtEnd ? 'eof-before-tag-name' : 'invalid-first-character-of-tag-name', index);
    }
  }

  #isSoundTag(open: number, end: number, name: string): boolean {
    const { text } = this.#input;
    if (text.charCodeAt(open + 1) === Char.Slash) return end - open === name.length + '</>'.length;
    const rest = this.#afterAttribute;
    return (
      this.#isSound &&
      (rest === end - 1 ||
        (rest >= end - ' />'.length &&
          text.charCodeAt(end - 3) !== Char.Slash &&
          text.charCodeAt(end - 2) === Char.Slash))
    );
  }

  /** `token` is where to report, or -1 for at the character itself. */
  #characters(start: number, end: number, token: number, reportsNul: boolean): void {
    const { text } = this.#input;
    for (let from = start; ; ) {
      if (this.#odd < from) {
        ODD_CHARACTER.lastIndex = from;
        this.#odd = ODD_CHARACTER.test(text) ? ODD_CHARACTER.lastIndex - 1 : text.length;
      }
      if (this.#odd >= end) return;
      const point = text.codePointAt(this.#odd) as number;
      const code = point !== 0 || reportsNul ? characterError(point) : null;
      if (code !== null) this.#report(code, token < 0 ? this.#odd : token, this.#name);
      from = this.#odd + (point > 0xffff ? 2 : 1);
    }
  }

  #references(start: number, end: number, isValue: boolean, token: number): void {
    const { text } = this.#input;
    for (let from = start; ; from = this.#ampersand + 1) {
      if (this.#ampersand < from) this.#ampersand = indexOrEnd(text, '&', from);
      if (this.#ampersand >= end) return;
      const pairLength = this.#input.mendReferences === null ? 0 : surrogatePairAt(text, this.#ampersand);
      if (pairLength > 0) {
        this.#report('rescued-surrogate-pair', token < 0 ? this.#ampersand : token, this.#name);
        this.#ampersand += pairLength - 1;
        continue;
      }
      for (const code of referenceErrors(text, this.#ampersand, isValue)) {
        this.#report(code, token < 0 ? this.#ampersand : token, this.#name);
      }
    }
  }
}
