import { Char, isSpace, skipSpace } from '../../../html/characters.js';
import type { RepairCode } from '../../../model/repairs/codes.js';
import { endsTagName, readName } from '../names.js';

const BACKTICK = 0x60;

function isQuote(code: number): boolean {
  return code === Char.DoubleQuote || code === Char.SingleQuote;
}

/** Finds the errors between a tag's name and its end. */
export class TagErrorFinder {
  readonly #names = new Set<string>();
  readonly #report: (code: RepairCode, attribute?: string) => void;
  readonly #checkValue: (start: number, end: number) => void;

  constructor(
    report: (code: RepairCode, attribute?: string) => void,
    checkValue: (start: number, end: number) => void,
  ) {
    this.#report = report;
    this.#checkValue = checkValue;
  }

  check(text: string, open: number, end: number): void {
    const isEndTag = text.charCodeAt(open + 1) === Char.Slash;
    let index = open + 2;
    while (index < end && !endsTagName(text.charCodeAt(index))) index++;
    let count = 0;
    let first = '';
    while (index < end) {
      const code = text.charCodeAt(index);
      if (code === Char.GreaterThan) {
        if (isEndTag && count > 0) this.#report('end-tag-with-attributes');
        return;
      }
      if (code === Char.Slash && index + 1 < end) {
        if (text.charCodeAt(index + 1) !== Char.GreaterThan) this.#report('unexpected-solidus-in-tag');
        else if (isEndTag) this.#report('end-tag-with-trailing-solidus');
      }
      if (endsTagName(code)) {
        index++;
        continue;
      }
      const name = readName(text, index, Char.Equals)?.name ?? '';
      index = this.#checkName(text, index, end);
      // Most tags have one attribute, and need no set.
      if (++count === 1) first = name;
      else this.#checkRepeated(name, count === 2 ? first : null);
      index = skipSpace(text, index);
      if (index < end && text.charCodeAt(index) === Char.Equals)
        index = this.#value(text, skipSpace(text, index + 1), end);
    }
  }

  #checkRepeated(name: string, first: string | null): void {
    if (first !== null) {
      this.#names.clear();
      this.#names.add(first);
    }
    if (this.#names.has(name)) this.#report('duplicate-attribute', name);
    this.#names.add(name);
  }

  #checkName(text: string, start: number, end: number): number {
    if (text.charCodeAt(start) === Char.Equals) this.#report('unexpected-equals-sign-before-attribute-name');
    for (let index = start; index < end; index++) {
      const code = text.charCodeAt(index);
      if (index > start && (code === Char.Equals || endsTagName(code))) return index;
      if (isQuote(code) || code === Char.LessThan) this.#report('unexpected-character-in-attribute-name');
    }
    return end;
  }

  #value(text: string, start: number, end: number): number {
    if (start >= end) return end;
    const first = text.charCodeAt(start);
    if (first === Char.GreaterThan) this.#report('missing-attribute-value');
    if (isQuote(first)) {
      const close = text.indexOf(first === Char.DoubleQuote ? '"' : "'", start + 1);
      this.#checkValue(start + 1, close < 0 ? end : close);
      if (close < 0 || close + 1 === end) return end;
      if (!endsTagName(text.charCodeAt(close + 1))) this.#report('missing-whitespace-between-attributes');
      return close + 1;
    }
    let index = start;
    for (; index < end; index++) {
      const code = text.charCodeAt(index);
      if (code === Char.GreaterThan || isSpace(code)) break;
      if (isQuote(code) || code === Char.LessThan || code === Char.Equals || code === BACKTICK) {
        this.#report('unexpected-character-in-unquoted-attribute-value');
      }
    }
    this.#checkValue(start, index);
    return index;
  }
}
