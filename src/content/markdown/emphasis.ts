// Whether `*` starts or ends emphasis depends on its neighbours. This finds delimiters that a parser will pair as they
// are meant, and leaves out those for which there are none.
// https://spec.commonmark.org/0.31.2/#emphasis-and-strong-emphasis

import { Kind, type Piece, pieceOf } from './pieces.js';

/** Up to this many pairs in a group, every choice of `*` and `_` is tried. */
const MOST_SEARCHED = 4;
/** Up to this many, they are tried one by one. */
const MOST_TRIED = 16;
const PUNCTUATION = /[\p{P}!-/:-@[-`{-~]/u;
const SYMBOL = /[\p{S}\p{Cs}]/u;
const NO_WORD = /[\s\p{P}\p{S}\p{Cs}]|\uFE0F/u;

const enum Neighbour {
  Space,
  Punctuation,
  /** Punctuation to some parsers, and a letter to others. */
  Symbol,
  Letter,
}

function neighbourOf(character: string): Neighbour {
  const lower = character.charCodeAt(0) | 0x20;
  if (lower >= 0x61 && lower <= 0x7a) return Neighbour.Letter;
  if (character.trim() === '') return Neighbour.Space;
  if (PUNCTUATION.test(character)) return Neighbour.Punctuation;
  return SYMBOL.test(character) ? Neighbour.Symbol : Neighbour.Letter;
}

function isDelimiter(piece: Piece | undefined): piece is Piece {
  return piece !== undefined && piece.kind >= Kind.Opener;
}

/** The nearest character that is written, from a piece on, forwards or backwards. */
function characterFrom(pieces: readonly Piece[], start: number, step: 1 | -1): string {
  for (let index = start; index >= 0 && index < pieces.length; index += step) {
    const { kind, text } = pieces[index] as Piece;
    if (text !== '') return kind === Kind.Code ? '`' : text.charAt(step === 1 ? 0 : text.length - 1);
  }
  return '';
}

function isBlocked(inner: string, outer: string): boolean {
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
      if (count < text.length && count > 0) {
        outside = opens ? text.slice(0, count) : text.slice(-count);
        inner.text = opens ? text.slice(count) : text.slice(0, -count);
      }
    }
    if (outside !== '' && opens) moved.push(pieceOf(Kind.Text, outside));
    for (let index = start; index < end; index++) moved.push(pieces[index] as Piece);
    if (outside !== '' && !opens) moved.push(pieceOf(Kind.Text, outside));
  }
  return moved;
}

/** Delimiters of one character that touch. */
interface Run {
  readonly character: string;
  readonly length: number;
  readonly canOpen: boolean;
  readonly canClose: boolean;
  readonly unpaired: Piece[];
  unpairedLength: number;
}

function runOf(unpaired: Piece[], before: Neighbour, after: Neighbour): Run {
  const character = (unpaired[0] as Piece).text.charAt(0);
  const length = unpaired.reduce((sum, { text }) => sum + text.length, 0);
  const flanksLeft = after === Neighbour.Letter || (after !== Neighbour.Space && before !== Neighbour.Letter);
  const flanksRight = before === Neighbour.Letter || (before !== Neighbour.Space && after !== Neighbour.Letter);
  const canOpen = flanksLeft && (character !== '_' || before !== Neighbour.Letter);
  const canClose = flanksRight && (character !== '_' || after !== Neighbour.Letter);
  return { character, length, canOpen, canClose, unpaired, unpairedLength: length };
}

function mayPair(opener: Run, closer: Run): boolean {
  if (opener.character !== closer.character) return false;
  return !(opener.canClose || closer.canOpen) || closer.length % 3 === 0 || (opener.length + closer.length) % 3 !== 0;
}

/** Pairs a run with the open ones as a parser does. Returns false as soon as that is not what was meant. */
function takeRun(open: Run[], run: Run): boolean {
  if (run.character === '~' && run.length !== 2) return false;
  while (run.canClose && run.unpairedLength > 0 && open.some((opener) => mayPair(opener, run))) {
    const opener = open.at(-1) as Run;
    const width = Math.min(opener.unpairedLength, run.unpairedLength, 2);
    const closer = run.unpaired.shift() as Piece;
    if (!mayPair(opener, run) || closer.partner !== opener.unpaired.pop() || closer.text.length !== width) return false;
    run.unpairedLength -= width;
    opener.unpairedLength -= width;
    if (opener.unpairedLength === 0) open.pop();
  }
  if (run.unpairedLength === 0) return true;
  open.push(run);
  return run.canOpen && run.unpaired.every(({ kind }) => kind === Kind.Opener);
}

/** Pairs that are nested or touch, and so have to be chosen together. */
class Group {
  private readonly openers: Piece[] = [];
  private hasSymbol = false;

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly start: number,
    private readonly end: number,
  ) {
    for (let index = start; index < end; index++)
      if (pieces[index]?.kind === Kind.Opener) this.openers.push(pieces[index] as Piece);
  }

  choose(): void {
    if (this.isReadAsMeant()) return;
    const { openers } = this;
    const wanted = openers.map(({ text }) => text);
    for (let choice = 1; openers.length <= MOST_SEARCHED && choice < 2 ** openers.length; choice++) {
      // The last bit is the last pair, so that inner pairs are the first to get `_`.
      for (const [index, text] of wanted.entries())
        this.set(index, choice & (1 << (openers.length - 1 - index)) ? underscored(text) : text);
      if (this.isReadAsMeant()) return;
    }
    // `***` is always read with the strong pair inside, which looks the same.
    if (wanted.join() === '**,*' && this.isOneRunEachSide()) {
      this.set(0, '*');
      this.set(1, '**');
      if (this.isReadAsMeant()) return;
    }
    for (const index of wanted.keys()) this.set(index, '');
    for (const [index, text] of wanted.slice(0, MOST_TRIED).entries()) {
      for (const attempt of [text, underscored(text), '']) {
        this.set(index, attempt);
        if (attempt === '' || this.isReadAsMeant()) break;
      }
    }
  }

  private isOneRunEachSide(): boolean {
    const inner = this.openers[1] as Piece;
    return this.pieces[this.start + 1] === inner && this.pieces[this.end - 2] === inner.partner;
  }

  private set(index: number, text: string): void {
    const opener = this.openers[index] as Piece;
    opener.text = (opener.partner as Piece).text = text;
  }

  private isReadAsMeant(): boolean {
    return this.pairsUp(Neighbour.Punctuation) && (!this.hasSymbol || this.pairsUp(Neighbour.Letter));
  }

  private pairsUp(symbolsAs: Neighbour): boolean {
    const { pieces, end } = this;
    const open: Run[] = [];
    for (let index = this.start; index < end; ) {
      const start = index;
      const first = pieces[index++] as Piece;
      if (!isDelimiter(first) || first.text === '') continue;
      const touching = [first];
      for (; index < end && isDelimiter(pieces[index]); index++) {
        const next = pieces[index] as Piece;
        if (next.text.charAt(0) === first.text.charAt(0)) touching.push(next);
        else if (next.text !== '') break;
      }
      const before = this.neighbour(start - 1, -1, symbolsAs);
      if (!takeRun(open, runOf(touching, before, this.neighbour(index, 1, symbolsAs)))) return false;
    }
    return open.length === 0;
  }

  private neighbour(index: number, step: 1 | -1, symbolsAs: Neighbour): Neighbour {
    const neighbour = neighbourOf(characterFrom(this.pieces, index, step));
    if (neighbour !== Neighbour.Symbol) return neighbour;
    this.hasSymbol = true;
    return symbolsAs;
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
      new Group(pieces, start, index + 1).choose();
      start = -1;
    }
  }
  return pieces;
}
