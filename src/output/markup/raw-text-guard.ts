// Raw text has no escapes of its own, so what would end it early is spelled in the language that it holds.

import { lessThanIn } from '../../html/token-syntax.js';

const enum Escape {
  None,
  InComment,
  /** After `<!--` and `<script>`, where the element's own end tag would be taken for that of the inner one. */
  InNestedScript,
}

const MARKS = /<!(?=--)|-->|<\/?[a-z](?:[\w:.]|-(?!->)){0,99}(?=[\t\n\f\r />])/gi;
const ANY_MARKUP = /<(?=[a-z/!?])/gi;
const BEGUN_MARK = /<[^\t\n\f\r <>]*$|-{1,2}$/;

/** Follows the text of one element, which may come in pieces. */
export class RawTextGuard {
  #waiting = '';
  #escape: Escape = Escape.None;
  readonly #name: string;
  readonly #mayBeMarkup: boolean;
  readonly #isInNoscript: boolean;

  /**
   * If `mayBeMarkup`, some parser will not read the element as raw text, and nothing in it may look like a tag.
   * If it `isInNoscript`, a parser with scripting on is looking for the end of that.
   */
  constructor(name: string, mayBeMarkup: boolean, isInNoscript: boolean) {
    this.#name = name;
    this.#mayBeMarkup = mayBeMarkup;
    this.#isInNoscript = isInNoscript;
  }

  add(piece: string): string {
    const text = this.#waiting + piece;
    const longestName = Math.max(this.#name.length, 'noscript'.length);
    this.#waiting = BEGUN_MARK.exec(text.slice(-longestName - '</-'.length))?.[0] ?? '';
    return this.#escapeEndTags(text.slice(0, text.length - this.#waiting.length));
  }

  end(): string {
    const rest = this.#escapeEndTags(this.#waiting);
    const isNested = this.#escape === Escape.InNestedScript;
    this.#waiting = '';
    this.#escape = Escape.None;
    return isNested ? `${rest}\n-->` : rest;
  }

  #escapeEndTags(text: string): string {
    if (this.#escape === Escape.None && !text.includes('<')) return text;
    if (this.#mayBeMarkup) return text.replace(ANY_MARKUP, () => lessThanIn(this.#name));
    return text.replace(MARKS, (mark) =>
      this.#endsElement(mark.toLowerCase()) ? lessThanIn(this.#name) + mark.slice(1) : mark,
    );
  }

  #endsElement(mark: string): boolean {
    if (this.#isInNoscript && mark === '</noscript') return true;
    if (this.#name === 'plaintext') return false;
    const isEndTag = mark === `</${this.#name}`;
    if (this.#name !== 'script' || (isEndTag && this.#escape !== Escape.InNestedScript)) return isEndTag;
    if (mark === '-->') this.#escape = Escape.None;
    else if (isEndTag || (mark === '<!' && this.#escape === Escape.None)) this.#escape = Escape.InComment;
    else if (mark === '<script' && this.#escape === Escape.InComment) this.#escape = Escape.InNestedScript;
    return false;
  }
}
