// A token that a chunk ends in is read again from its start, but only once its end has come. Until then each new
// chunk is merely searched for that end, which keeps a huge token in tiny chunks linear.

import { Char, isHighSurrogate, isLetter, isSpace } from '../../html/characters.js';
import { endsTagName } from './names.js';
import { ENDS_IN_HIGH_SURROGATE } from './surrogate-references.js';

/** Is shown one piece of the token after another, and says whether reading it again is worthwhile. */
export type EndFinder = (piece: string) => boolean;

export class UnfinishedToken {
  length: number;
  readonly #pieces: string[];
  readonly #mayEnd: EndFinder;

  /** `mayEnd` has seen `start`. */
  constructor(start: string, mayEnd: EndFinder = htmlEndFinder(start)) {
    this.#mayEnd = mayEnd;
    this.length = start.length;
    this.#pieces = [start];
  }

  /** Takes the next chunk. Returns all the text so far if it is time to read on, else null. */
  add(chunk: string, isLast: boolean): string | null {
    this.length += chunk.length;
    this.#pieces.push(chunk);
    return isLast || this.#mayEnd(chunk) ? this.#pieces.join('') : null;
  }
}

/** Up to this length a remainder may not be a token's start at all, and is cheap to read again. */
const ALWAYS_RETRIED = 40;

export function htmlEndFinder(start: string): EndFinder {
  const mayEnd = finderFor(start);
  mayEnd(start);
  return mayEnd;
}

function finderFor(start: string): EndFinder {
  if (start.length <= ALWAYS_RETRIED) return () => true;
  if (/^<\/?[a-z]/i.test(start)) return tagEndFinder();
  if (start.startsWith('<!--')) return commentEndFinder();
  if (start.startsWith('<')) return (piece) => piece.includes('>');
  if (/^&#\d+$/.test(start)) return (piece) => /\D/.test(piece);
  if (/^&#x[\da-f]+$/i.test(start)) return (piece) => /[^\da-f]/i.test(piece);
  return () => true;
}

function commentEndFinder(): EndFinder {
  let tail = '';
  return (piece) => {
    const text = tail + piece;
    tail = text.slice(-3);
    return text.includes('-->') || text.includes('--!>');
  };
}

const enum InTag {
  Start,
  Name,
  BeforeAttribute,
  AttributeName,
  BeforeValue,
  UnquotedValue,
}

function tagEndFinder(): EndFinder {
  let state: InTag = InTag.Start;
  let quote = '';
  return (piece) => {
    for (let index = 0; index < piece.length; index++) {
      if (quote !== '') {
        index = piece.indexOf(quote, index);
        if (index < 0) return false;
        quote = '';
        continue;
      }
      const code = piece.charCodeAt(index);
      if (code === Char.GreaterThan) return true;
      if (state === InTag.BeforeValue && (code === Char.DoubleQuote || code === Char.SingleQuote)) {
        quote = piece.charAt(index);
        state = InTag.BeforeAttribute;
      } else {
        state = stateAfter(state, code);
      }
    }
    return false;
  };
}

function stateAfter(state: InTag, code: number): InTag {
  switch (state) {
    case InTag.Start:
      return isLetter(code) ? InTag.Name : state;
    case InTag.Name:
      return endsTagName(code) ? InTag.BeforeAttribute : state;
    case InTag.BeforeAttribute:
      return endsTagName(code) ? state : InTag.AttributeName;
    case InTag.AttributeName:
      if (code === Char.Equals) return InTag.BeforeValue;
      return code === Char.Slash ? InTag.BeforeAttribute : state;
    case InTag.BeforeValue:
      return isSpace(code) ? state : InTag.UnquotedValue;
    case InTag.UnquotedValue:
      return isSpace(code) ? InTag.BeforeAttribute : state;
  }
}

/** Far beyond the longest name, so that an unknown one is reported however the input is cut. */
const LONGEST_REFERENCE = 1024;

/** Moves the end of a run of text back so that it cuts no CRLF, surrogate pair or, if `decodes`, reference. */
export function safeEndOfText(text: string, start: number, end: number, decodes: boolean): number {
  const last = end > start ? text.charCodeAt(end - 1) : 0;
  if (last === Char.CarriageReturn || isHighSurrogate(last)) return end - 1;
  const ampersand = decodes ? start + text.slice(start, end).lastIndexOf('&') : -1;
  if (ampersand < start) return end;
  const begun = text.slice(ampersand + 1, end);
  const mayGoOn = isNumberSoFar(begun) || (begun.length < LONGEST_REFERENCE && /^[a-z\d]*$/i.test(begun));
  const safe = mayGoOn ? ampersand : end;
  // With `rescue`, a reference to a high surrogate belongs with the next.
  return (
    safe - (ENDS_IN_HIGH_SURROGATE.exec(text.slice(Math.max(start, safe - '&#55357;'.length), safe))?.[0].length ?? 0)
  );
}

function isNumberSoFar(begun: string): boolean {
  return /^#(\d*|x[\da-f]*)$/i.test(begun);
}

/** For the `partial` setting: the end of the last text, short of a reference or a character that has only begun. */
export function endOfPartialText(text: string, start: number, end: number, decodes: boolean): number {
  const safe = safeEndOfText(text, start, end, decodes);
  if (text.charCodeAt(safe) === Char.CarriageReturn) return end;
  const isNoReference = end < text.length || /^&[a-z\d]{33}/i.test(text.slice(safe));
  return text.charCodeAt(safe) === Char.Ampersand && isNoReference ? end : safe;
}
