// Raised and lowered text, which would join what it follows: 10³ is not 103.

import { DEEPEST_SPAN, LONGEST_SCRIPT } from './limits.js';
import { asScript, isBracketed } from './math-notation.js';
import type { TextLines } from './text-lines.js';

export type ScriptSign = '^' | '_';

/** Marks, cents, and the endings of ordinals. */
const READS_AS_IT_IS = /^(?:[^\p{L}\p{N}+−-]+|\.\d+|TM|SM|[ªº])$/u;
const ORDINAL = /^(?:st|nd|rd|th|er|re|ère|ème|ers|es|nde|[eoa])$/;
export const SLASH = /^[/⁄∕]$/;
const DIGIT = /^\p{N}/u;
const OPERAND = /^[\p{N}a-zA-Z]/u;

interface Script {
  readonly sign: ScriptSign;
  text: string;
}

export function needsSign(sign: ScriptSign, text: string, last: string, isAfterSpace: boolean): boolean {
  if (READS_AS_IT_IS.test(text) || (text.startsWith('[') && isBracketed(text))) return false;
  const isAfterDigit = DIGIT.test(last);
  if (isAfterSpace) return isAfterDigit && /^[-+−]?\p{N}/u.test(text);
  // H2O and x1 read as they are meant.
  if (sign === '_') return !/^\d+$/.test(text) || !/[\p{L})\]]/u.test(last);
  return !(isAfterDigit && ORDINAL.test(text));
}

/** What the text after a script must not start with, unless a space comes first. */
export function wrongJoinsAfter(script: string, hasSign: boolean): RegExp | null {
  return /[\p{L}\p{N}]$/u.test(script) ? (hasSign ? OPERAND : DIGIT) : null;
}

/** Holds a script until it is known what follows it, and passes all other text on. */
export class RaisedText {
  /** The open scripts, outermost first. */
  #open: Script[] = [];
  #closed: Script | null = null;
  /** After `closed`, where that may be a numerator. */
  #slash = '';
  #size = 0;
  #keepsSpace = false;

  constructor(private readonly lines: TextLines) {}

  start(sign: ScriptSign, keepsSpace: boolean): void {
    const { lines } = this;
    const closed = this.#closed;
    const slash = this.#slash;
    if (closed !== null && slash !== '' && sign === '_') {
      if (OPERAND.test(lines.last)) lines.space();
      lines.add(asScript(closed.text.trim()) + slash);
      this.#closed = null;
      this.#slash = '';
      this.#open.push({ sign, text: '' });
      return;
    }
    // Editors cut one script into several.
    if (closed?.sign === sign && slash === '') {
      this.#open.push(closed);
      this.#closed = null;
      return;
    }
    if (closed !== null || this.#open.length === DEEPEST_SPAN) this.flush();
    if (this.#open.length === 0) this.#size = 0;
    this.#keepsSpace = keepsSpace;
    this.#open.push({ sign, text: '' });
  }

  end(): void {
    const script = this.#open.pop();
    if (script === undefined) return;
    const outer = this.#open.at(-1);
    const text = script.text.trim();
    if (outer === undefined) this.#closed = script;
    else if (outer.text.trim() === '' || text === '') outer.text += script.text;
    else outer.text += script.sign + asScript(text);
  }

  add(data: string, keepsSpace: boolean): void {
    if (this.#open.length > 0) {
      this.#hold(data);
      return;
    }
    if (this.#closed?.sign === '^' && this.#slash === '' && SLASH.test(data)) {
      this.#slash = data;
      return;
    }
    this.flush();
    this.lines.add(data, keepsSpace);
  }

  /** Writes what is held, as if it ended here. */
  flush(): void {
    while (this.#open.length > 0) this.end();
    if (this.#closed === null) return;
    this.#write(this.#closed);
    this.lines.add(this.#slash);
    this.#closed = null;
    this.#slash = '';
  }

  #hold(data: string): void {
    (this.#open.at(-1) as Script).text += data;
    this.#size += data.length;
    if (this.#size <= LONGEST_SCRIPT) return;
    this.lines.space();
    for (const { text } of this.#open) this.lines.add(text, this.#keepsSpace);
    this.#open = [];
  }

  #write({ sign, text: written }: Script): void {
    const { lines } = this;
    const keepsSpace = this.#keepsSpace;
    const text = written.trim();
    const start = written.length - written.trimStart().length;
    lines.add(written.slice(0, start), keepsSpace);
    if (text === '') return;
    const { last, isAfterSpace } = lines;
    const isDenominator = sign === '_' && !isAfterSpace && SLASH.test(last);
    const hasSign = !isDenominator && needsSign(sign, text, last, isAfterSpace);
    lines.add(hasSign || isDenominator ? (hasSign ? sign : '') + asScript(text) : text, keepsSpace);
    lines.spaceBefore(wrongJoinsAfter(text, hasSign));
    lines.add(written.slice(start + text.length), keepsSpace);
  }
}
