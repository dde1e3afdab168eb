// Template blocks may hold anything, quotes and `>` too. The tokenizer reads a copy of the text in which each is
// masked by as many inert characters, so that it needs no rule for them and offsets stay right.

import { LimitError } from './limits.js';
import type { Delimiters } from './settings.js';

/** Private-use characters that stand for the first and the further characters of a template block. */
export const MASK_START = '\uF8F0';

export const MASK = '\uF8F1';

const OPENING_BRACKETS: Readonly<Record<string, string>> = { '}': '{', ']': '[', ')': '(' };

/** The bracket that nests in such a block: its closer is one bracket, and its opener ends in the other, as `${` does. */
function nestingBracket(opener: string, closer: string): string | undefined {
  const bracket = OPENING_BRACKETS[closer];
  return bracket !== undefined && opener.indexOf(bracket) === opener.length - 1 ? bracket : undefined;
}

/** The index of the closer that leaves none of the `open` brackets, or -1. `open` is left with the places of the rest. */
function closeBrackets(text: string, start: number, bracket: string, closer: string, open: number[]): number {
  for (let at = start; at < text.length; at++) {
    if (text[at] === bracket) open.push(at);
    else if (text[at] === closer && open.pop() !== undefined && open.length === 0) return at;
  }
  return -1;
}

/** Masks the blocks in one chunk after another. Text that may turn out to be in a block waits. */
export class Masker {
  /** The text as it was before masking, of all that has been handed out and is still needed. */
  original = '';
  waiting = '';
  /** Says whether a further chunk ends the block that `waiting` begins with. */
  #endsBlock: ((chunk: string) => boolean) | null = null;
  readonly #closers: ReadonlyMap<string, string>;
  readonly #openers: RegExp;
  readonly #longestBlock: number;
  readonly #dropsUnfinished: boolean;

  constructor(delimiters: readonly Delimiters[], longestBlock: number, dropsUnfinished: boolean) {
    this.#longestBlock = longestBlock;
    this.#dropsUnfinished = dropsUnfinished;
    this.#closers = new Map(delimiters);
    const longestFirst = [...this.#closers.keys()].sort((one, other) => other.length - one.length);
    this.#openers = new RegExp(longestFirst.map((opener) => opener.replace(/[^\w\s]/g, '\\$&')).join('|'), 'g');
  }

  add(chunk: string, isLast: boolean): string {
    this.waiting += chunk;
    if (!isLast && this.#endsBlock?.(chunk) === false) {
      if (this.waiting.length > this.#longestBlock) throw new LimitError('tokenLength', this.#longestBlock);
      return '';
    }
    const text = this.waiting;
    let end = isLast && !this.#dropsUnfinished ? text.length : this.#beforeBegunOpener(text);
    let masked = '';
    let from = 0;
    // Closers that do not come again, and the places of brackets that are never closed. Neither is searched for twice.
    const hopeless = new Set<string | number>();
    this.#endsBlock = null;
    this.#openers.lastIndex = 0;
    for (let found = this.#openers.exec(text); found !== null && found.index < end; found = this.#openers.exec(text)) {
      const closer = this.#closers.get(found[0]) as string;
      const bracket = nestingBracket(found[0], closer);
      const start = this.#openers.lastIndex;
      if (hopeless.has(bracket === undefined ? closer : start - 1)) continue;
      const open = [start - 1];
      const close =
        bracket === undefined ? text.indexOf(closer, start) : closeBrackets(text, start, bracket, closer, open);
      if (close >= 0) {
        masked += text.slice(from, found.index) + MASK_START + MASK.repeat(close + closer.length - found.index - 1);
        from = this.#openers.lastIndex = close + closer.length;
        if (from > end) end = Math.max(from, this.#beforeBegunOpener(text, from));
      } else if (isLast && !this.#dropsUnfinished) {
        for (const each of bracket === undefined ? [closer] : open) hopeless.add(each);
      } else {
        let recent = text;
        this.#endsBlock = (next) => {
          if (bracket !== undefined) return closeBrackets(next, 0, bracket, closer, open) >= 0;
          recent = recent.slice(-closer.length) + next;
          return recent.includes(closer);
        };
        end = found.index;
      }
    }
    this.original += text.slice(0, end);
    this.waiting = text.slice(end);
    return masked + text.slice(from, end);
  }

  /** Where the text ends in the start of an opener, or else its length. */
  #beforeBegunOpener(text: string, from = 0): number {
    let end = text.length;
    for (const opener of this.#closers.keys()) {
      for (let start = Math.max(text.length - opener.length + 1, from); start < end; start++) {
        if (opener.startsWith(text.slice(start))) end = start;
      }
    }
    return end;
  }
}

/** The name with `_` for each character of its template blocks, so that the rest can be checked. */
export function withoutBlocks(name: string, delimiters: readonly Delimiters[] | null): string {
  if (!delimiters?.some(([opener]) => name.includes(opener))) return name;
  return new Masker(delimiters, name.length, false)
    .add(name, true)
    .replace(/\uF8F0\uF8F1+/g, (mask) => '_'.repeat(mask.length));
}
