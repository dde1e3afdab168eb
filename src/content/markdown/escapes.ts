// Keeps text from being read as Markdown. Most signs mean something only in pairs, so a sign is judged by all of its
// paragraph, and most stay as they are.

import { codeAt } from '../../html/characters.js';
import { withNamedBrackets } from './tex.js';

const MAY_BE_MARKUP = /[\\`*_~$<&[\]@^]|:\/\/|[wW]{3}\./;
const SIGNS = /`+|\*+|_+|~+|\$+|[\\<&[\]@^]|:(?=\/\/)|\.(?<=[wW]{3}\.)/g;
const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;
const REFERENCE = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/iy;
const IN_WORD = /^[\p{L}\p{N}]{2}$/u;
const LINKED_SCHEME = /(?:https?|ftp)$/i;
const MAIL_ADDRESS = /(?<=[\w.+-])@[\w-]*\.[\w.-]/y;
const END_OF_WORD_IN_LINK = /[*_~]*[\]\s]/y;
const LABEL_WITH_END = /\[[^[\]\\\n]*(?:\[|\](?!\())/y;
const FOOTNOTE_REFERENCE = /(?<=\[)\^\d+\]/y;
const BLOCK_START = /^(?:#{1,6}(?=[ \t]|$)|>|[-+*](?=[ \t]|$)|`{3,}|~{3,}|\${2,}|\[(?=[ xX]\]|![a-zA-Z]+\]))/;
const ITEM_NUMBER = /^\d{1,9}(?=[.)](?:[ \t]|$))/;
const RULE = /^(?:-[- ]*|\*[* ]*|_[_ ]*)$/;
/** These make a heading or a table of the line above. */
const UNDERLINE = /^(?:=+|[-|: ]+)$/;
const DELIMITER_ROW = /^(?=.*[|:])[-|: ]+$/;

export function mayBeMarkup(text: string): boolean {
  return MAY_BE_MARKUP.test(text);
}

function isSpace(character: string): boolean {
  // Parsers disagree on the rarer ones.
  return character === '' || character === ' ' || character === '\n' || character === '\u00A0';
}

function escapedEach(signs: string): string {
  return `\\${signs.charAt(0)}`.repeat(signs.length);
}

/** Whether the signs come in pairs, none inside another. Parsers differ in how deeply pairs may nest. */
export function hasFlatPairs(text: string, opener: '[' | '(', closer: ']' | ')'): boolean {
  for (let from = 0; ; ) {
    const start = text.indexOf(opener, from);
    const end = text.indexOf(closer, from);
    if (start < 0 || end < start) return start === end;
    if (text.lastIndexOf(opener, end) !== start) return false;
    from = end + 1;
  }
}

/** Whether the brackets can neither end a link around the text, nor begin one that ends after it. */
export function hasClosedBrackets(text: string): boolean {
  return hasFlatPairs(text, '[', ']') && !text.includes('](');
}

/** Escapes the texts of one paragraph, heading or cell. */
export class Escaper {
  readonly #paired = new Map<string, boolean>();
  readonly #lastTagEnd: number;
  readonly #lastAtSign: number;

  /**
   * `all` is the whole of it, with its markup and without escapes. `usedSigns` are those of its delimiters, and `]` if
   * its code has a `]` or a backtick. `mayGoOn` says that a parser may read on, as into the next cell.
   */
  constructor(
    private readonly all: string,
    usedSigns: Iterable<string>,
    mayGoOn: boolean,
  ) {
    this.#lastTagEnd = mayGoOn ? all.length : all.lastIndexOf('>');
    this.#lastAtSign = all.lastIndexOf('@');
    for (const sign of usedSigns) this.#paired.set(sign, true);
    if (mayGoOn) this.#paired.set('`', true).set(']', true);
  }

  /** `start` is the text's offset in the whole. */
  text(text: string, start: number, isInLink: boolean): string {
    const escapesBrackets = isInLink ? !hasClosedBrackets(text) : this.#mayBeginLink(text);
    // markdown-it looks for bare URLs even in a link, and takes a backslash or a backtick for a part of one.
    const keepsUrls = isInLink && !/[\\`<[\]]/.test(text) && this.#matchesAt(END_OF_WORD_IN_LINK, start + text.length);
    return text.replace(SIGNS, (signs: string, offset: number) => {
      const isBracket = signs === '[' || (signs === ']' && isInLink);
      const isMarkup = (isBracket && escapesBrackets) || this.#isMarkup(signs, start + offset, isInLink, keepsUrls);
      return isMarkup ? escapedEach(signs) : signs;
    });
  }

  /** TeX has no escapes for Markdown, but ignores spaces. This is for parsers that know no formulas. */
  formula(tex: string, start: number): string {
    const spaced = tex.replace(/[<^]/g, (sign: string, offset: number) => {
      if (sign === '^') return this.#matchesAt(FOOTNOTE_REFERENCE, start + offset) ? '{}^' : sign;
      return this.#startsTag(start + offset) ? '< ' : sign;
    });
    return this.#mayBeginLink(tex.replace(/\\[\\[\]]/g, '')) ? withNamedBrackets(spaced) : spaced;
  }

  /** marked finds the end of a link even in code. */
  #mayBeginLink(text: string): boolean {
    return this.#paired.has(']') && !hasClosedBrackets(text);
  }

  #isMarkup(signs: string, start: number, isInLink: boolean, keepsUrls: boolean): boolean {
    const { all } = this;
    const sign = signs.charAt(0);
    const before = all.charAt(start - 1);
    const after = all.charAt(start + signs.length);
    switch (sign) {
      case '\\':
        return ASCII_PUNCTUATION.test(after);
      case '<':
        return this.#startsTag(start);
      case '&':
        return this.#matchesAt(REFERENCE, start);
      case '[':
        // It would begin a definition, whose label marked lets run on into later blocks.
        return (before === '' || before === '\n') && (this.#isPaired('[') || !this.#matchesAt(LABEL_WITH_END, start));
      case ']':
        return after === '(';
      case '^':
        return this.#matchesAt(FOOTNOTE_REFERENCE, start);
      case ':':
        return !keepsUrls && LINKED_SCHEME.test(all.slice(Math.max(0, start - 5), start));
      case '.':
        return !keepsUrls && !/[a-z\d]/i.test(all.charAt(start - 4)) && after !== '';
      case '@':
        return !isInLink && this.#matchesAt(MAIL_ADDRESS, start);
      case '`':
        return isInLink || this.#isPaired(sign);
      case '$':
        return signs.length > 4 || this.#isPaired(sign);
      default:
        if ((isSpace(before) && isSpace(after)) || (sign === '_' && IN_WORD.test(before + after))) return false;
        return this.#isPaired(sign);
    }
  }

  #matchesAt(pattern: RegExp, start: number): boolean {
    pattern.lastIndex = start;
    return pattern.test(this.all);
  }

  #startsTag(start: number): boolean {
    const after = this.all.charAt(start + 1);
    if (!/[a-z/!?]/i.test(after)) return !isSpace(after) && start < Math.min(this.#lastTagEnd, this.#lastAtSign);
    // A block of HTML needs no `>`.
    return start < this.#lastTagEnd || start === 0 || this.all.charAt(start - 1) === '\n';
  }

  #isPaired(sign: string): boolean {
    let isPaired = this.#paired.get(sign);
    if (isPaired === undefined) {
      isPaired = sign === '[' ? this.all.includes(']:') : this.#findPair(sign);
      this.#paired.set(sign, isPaired);
    }
    return isPaired;
  }

  /** Whether a run of the sign that could open something has one after it that could close it. */
  #findPair(sign: string): boolean {
    const { all } = this;
    let isOpen = false;
    for (let start = all.indexOf(sign), end = 0; start >= 0; start = all.indexOf(sign, end)) {
      for (end = start + 1; all.charAt(end) === sign; ) end++;
      const before = all.charAt(start - 1);
      const after = all.charAt(end);
      if (sign === '_' && IN_WORD.test(before + after)) continue;
      const ignoresSpace = sign === '`' || (sign === '$' && end - start > 1);
      // As on GitHub and in Pandoc, the sign of a price ends no formula.
      if (isOpen && (ignoresSpace || (!isSpace(before) && !(sign === '$' && /\d/.test(after))))) return true;
      isOpen ||= ignoresSpace || !isSpace(after);
    }
    return false;
  }
}

/** Escapes what would begin a block. `text` has its other escapes already. */
export function escapeLineStart(text: string, isFirstLine: boolean, isWholeLine: boolean): string {
  const first = codeAt(text, 0);
  if (first > 0x7e || ((first | 0x20) >= 0x61 && (first | 0x20) <= 0x7a)) return text;
  if (first >= 0x30 && first <= 0x39) return text.replace(ITEM_NUMBER, '$&\\');
  if (isWholeLine && RULE.test(text) && (first === 0x2d ? text.length > 1 : text.replaceAll(' ', '').length > 2))
    return first === 0x2d ? `\\${text}` : text.replace(/[*_]/g, '\\$&');
  if (isWholeLine && !isFirstLine && UNDERLINE.test(text)) return `\\${text}`;
  return text.replace(BLOCK_START, (signs) => (first === 0x23 ? `\\${signs}` : escapedEach(signs)));
}

/** To marked and markdown-it, a line such as `-|-` in an item can make a table of any line above. */
export function escapeDelimiterRow(lines: string): string {
  return DELIMITER_ROW.test(lines) ? `\\${lines}` : lines;
}

/** The text of an image, which cannot see the paragraph around it. Only code and tags reach out of its brackets. */
export function escapeDescription(text: string): string {
  const escaped = mayBeMarkup(text) ? new Escaper(`[${text}] @`, '', true).text(text, 1, true) : text;
  // To GitHub, `![^` begins no image.
  return text.startsWith('^') ? `\\${escaped}` : escaped;
}
