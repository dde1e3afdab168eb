// Whether `*` starts or ends emphasis depends on its neighbours. This finds delimiters that a parser will pair as they
// are meant, and leaves out those for which there are none.
// https://spec.commonmark.org/0.31.2/#emphasis-and-strong-emphasis

import { MOST_SEARCHED_PAIRS, MOST_TRIED_PAIRS } from '../support/limits.js';
import { graphemeBoundary } from './graphemes.js';
import { Kind, type Piece, pieceOf } from './pieces.js';

const PUNCTUATION = /[\p{P}!-/:-@[-`{-~]/u;
const SYMBOL = /\p{S}/u;
const SURROGATE = /\p{Cs}/u;
export const NO_WORD = /[\s\p{P}\p{S}\p{Cs}]|\u200D|\uFE0F/u;
const MAY_EXTEND_GRAPHEME = /[\p{M}\p{Cf}\p{Cs}]/u;

const enum Neighbour {
  Space,
  Punctuation,
  /** Punctuation to some parsers, and a letter to others. */
  Symbol,
  /** Half of a character, which is a letter to the parsers in JavaScript, and may be a symbol to others. */
  Surrogate,
  Letter,
}

function neighbourOf(character: string): Neighbour {
  const lower = character.charCodeAt(0) | 0x20;
  if (lower >= 0x61 && lower <= 0x7a) return Neighbour.Letter;
  if (character.trim() === '') return Neighbour.Space;
  if (PUNCTUATION.test(character)) return Neighbour.Punctuation;
  if (SURROGATE.test(character)) return Neighbour.Surrogate;
  return SYMBOL.test(character) ? Neighbour.Symbol : Neighbour.Letter;
}

function isDelimiter(piece: Piece | undefined): piece is Piece {
  return piece !== undefined && piece.kind >= Kind.Opener;
}

/** The nearest character that is written, from a piece on, forwards or backwards. */
export function characterFrom(pieces: readonly Piece[], start: number, step: 1 | -1): string {
  for (let index = start; index >= 0 && index < pieces.length; index += step) {
    const { kind, text } = pieces[index] as Piece;
    if (text !== '') return kind === Kind.Code ? '`' : text.charAt(step === 1 ? 0 : text.length - 1);
  }
  return '';
}

export function isBlocked(inner: string, outer: string): boolean {
  return neighbourOf(outer) >= Neighbour.Symbol && neighbourOf(inner) !== Neighbour.Letter;
}

/** `**Note:**see` is no emphasis, but `**Note**:see` is. */
function movePunctuationOut(pieces: readonly Piece[]): Piece[] {
  const moved: Piece[] = [];
  for (let start = 0, end = 0; start < pieces.length; start = end) {
    const first = pieces[end++] as Piece;
    if (!isDelimiter(first)) {
      moved.push(first);
      continue;
    }
    while (pieces[end]?.kind === first.kind) end++;
    const opens = first.kind === Kind.Opener;
    const inner = opens ? pieces[end] : pieces[start - 1];
    const before = characterFrom(pieces, start - 1, -1);
    const after = characterFrom(pieces, end, 1);
    let outside = '';
    if (inner?.kind === Kind.Text && (opens ? isBlocked(after, before) : isBlocked(before, after))) {
      const { text } = inner;
      let count = 0;
      while (count < text.length && NO_WORD.test(text.charAt(opens ? count : text.length - 1 - count))) count++;
      let cut = opens ? count : text.length - count;
      if (count > 0 && MAY_EXTEND_GRAPHEME.test(text.charAt(cut))) cut = graphemeBoundary(text, cut);
      if (cut > 0 && cut < text.length) {
        outside = opens ? text.slice(0, cut) : text.slice(cut);
        inner.text = opens ? text.slice(cut) : text.slice(0, cut);
      }
    }
    if (outside !== '' && opens) moved.push(pieceOf(Kind.Text, outside, first.isInLink));
    for (let index = start; index < end; index++) moved.push(pieces[index] as Piece);
    if (outside !== '' && !opens) moved.push(pieceOf(Kind.Text, outside, first.isInLink));
  }
  return moved;
}

/** How one family of parsers reads delimiters. */
interface Reading {
  /** The first kind of neighbour that it takes for a letter. */
  readonly firstLetter: Neighbour;
  /** micromark lets any run open or close next to another delimiter, and counts what is left of a run. */
  readonly isLenient: boolean;
}

const READINGS: readonly Reading[] = [
  // GitHub.
  { firstLetter: Neighbour.Symbol, isLenient: false },
  // micromark.
  { firstLetter: Neighbour.Surrogate, isLenient: true },
  // The standard, and commonmark.js.
  { firstLetter: Neighbour.Letter, isLenient: false },
  { firstLetter: Neighbour.Surrogate, isLenient: false },
];

/** Delimiters of one character that touch. */
interface Run {
  readonly character: string;
  readonly canOpen: boolean;
  readonly canClose: boolean;
  readonly unpaired: Piece[];
  length: number;
  unpairedLength: number;
}

function runOf(unpaired: Piece[], previous: string, next: string, { firstLetter, isLenient }: Reading): Run {
  const character = (unpaired[0] as Piece).text.charAt(0);
  const length = unpaired.reduce((sum, { text }) => sum + text.length, 0);
  const before = neighbourOf(previous);
  const after = neighbourOf(next);
  const isAfterWord = before >= firstLetter;
  const isBeforeWord = after >= firstLetter;
  const isHelpedBy = (neighbour: string): boolean => isLenient && character !== '~' && /[*_~]/.test(neighbour);
  const flanksLeft = isBeforeWord || (after !== Neighbour.Space && !isAfterWord) || isHelpedBy(next);
  const flanksRight = isAfterWord || (before !== Neighbour.Space && !isBeforeWord) || isHelpedBy(previous);
  const canOpen = flanksLeft && (character !== '_' || !isAfterWord);
  const canClose = flanksRight && (character !== '_' || !isBeforeWord);
  return { character, canOpen, canClose, unpaired, length, unpairedLength: length };
}

function mayPair(opener: Run, closer: Run): boolean {
  if (opener.character !== closer.character) return false;
  return !(opener.canClose || closer.canOpen) || closer.length % 3 === 0 || (opener.length + closer.length) % 3 !== 0;
}

/** Pairs a run with the open ones as a parser does. Returns false as soon as that is not what was meant. */
function takeRun(open: Run[], run: Run, { isLenient }: Reading): boolean {
  if (run.character === '~' && run.length !== 2) return false;
  while (run.canClose && run.unpairedLength > 0 && open.some((opener) => mayPair(opener, run))) {
    const opener = open.at(-1) as Run;
    const width = Math.min(opener.unpairedLength, run.unpairedLength, 2);
    const closer = run.unpaired.shift() as Piece;
    if (!mayPair(opener, run) || closer.partner !== opener.unpaired.pop() || closer.text.length !== width) return false;
    run.unpairedLength -= width;
    opener.unpairedLength -= width;
    if (isLenient) [opener.length, run.length] = [opener.unpairedLength, run.unpairedLength];
    if (opener.unpairedLength === 0) open.pop();
  }
  if (run.unpairedLength === 0) return true;
  open.push(run);
  return run.canOpen && run.unpaired.every(({ kind }) => kind === Kind.Opener);
}

/** Whether a parser pairs the delimiters from `start` to before `end` as they are meant. */
function pairsUp(pieces: readonly Piece[], start: number, end: number, reading: Reading): boolean {
  const open: Run[] = [];
  for (let index = start; index < end; ) {
    const runStart = index;
    const first = pieces[index++] as Piece;
    if (!isDelimiter(first) || first.text === '') continue;
    const touching = [first];
    for (; index < end && isDelimiter(pieces[index]); index++) {
      const next = pieces[index] as Piece;
      if (next.text.charAt(0) === first.text.charAt(0)) touching.push(next);
      else if (next.text !== '') break;
    }
    const run = runOf(touching, characterFrom(pieces, runStart - 1, -1), characterFrom(pieces, index, 1), reading);
    if (!takeRun(open, run, reading)) return false;
  }
  return open.length === 0;
}

/** For a group of pairs that are nested or touch, and so have to be chosen together. */
function chooseDelimiters(pieces: readonly Piece[], start: number, end: number): void {
  const openers = pieces.slice(start, end).filter(({ kind }) => kind === Kind.Opener);
  const isReadAsMeant = (): boolean =>
    READINGS.every((reading) => (reading.isLenient && openers.length === 1) || pairsUp(pieces, start, end, reading));
  const set = (index: number, text: string): void => {
    const opener = openers[index] as Piece;
    opener.text = (opener.partner as Piece).text = text;
  };
  if (isReadAsMeant()) return;
  const wanted = openers.map(({ text }) => text);
  for (let choice = 1; openers.length <= MOST_SEARCHED_PAIRS && choice < 2 ** openers.length; choice++) {
    // The last bit is the last pair, so that inner pairs are the first to get `_`.
    for (const [index, text] of wanted.entries())
      set(index, choice & (1 << (openers.length - 1 - index)) ? underscored(text) : text);
    if (isReadAsMeant()) return;
  }
  // `***` is always read with the strong pair inside, which looks the same.
  if (wanted.join() === '**,*' && pieces[start + 1] === openers[1] && pieces[end - 2] === openers[1]?.partner) {
    set(0, '*');
    set(1, '**');
    if (isReadAsMeant()) return;
  }
  for (const index of wanted.keys()) set(index, '');
  for (const [index, text] of wanted.slice(0, MOST_TRIED_PAIRS).entries()) {
    for (const attempt of [text, underscored(text), '']) {
      set(index, attempt);
      if (attempt === '' || isReadAsMeant()) break;
    }
  }
}

function underscored(delimiter: string): string {
  return delimiter.replaceAll('*', '_');
}

/** The same pieces, with delimiters that work where they stand. */
export function withWorkingEmphasis(written: readonly Piece[]): Piece[] {
  const pieces = movePunctuationOut(written);
  let start = -1;
  let depth = 0;
  for (let index = 0; index < pieces.length; index++) {
    const { kind } = pieces[index] as Piece;
    if (kind === Kind.Opener) {
      if (start < 0) start = index;
      depth++;
    } else if (kind === Kind.Closer && --depth === 0 && !isDelimiter(pieces[index + 1])) {
      chooseDelimiters(pieces, start, index + 1);
      start = -1;
    }
  }
  return pieces;
}
