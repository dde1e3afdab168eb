// Before a letter, emphasis cannot end in a bracket, which therefore moves out of it. The other bracket of its pair goes
// too: `《**橡树**》是`. The two ends of a link are such a pair, so that emphasis moves inside the link.

import { characterFrom, isBlocked, NO_WORD } from './emphasis.js';
import { Kind, type Piece, pieceOf } from './pieces.js';

const OPENING = /^[\p{Ps}\p{Pi}»"]$/u;
const CLOSING = /^[\p{Pe}\p{Pf}]$/u;
const DISTANT_PAIRS = ['«»', '»«', '„“', '„”', '‚‘', '""'];

/** Unicode has the two of a pair next to each other, with few exceptions. */
function isPair(opening: string, closing: string): boolean {
  const distance = closing.charCodeAt(0) - opening.charCodeAt(0);
  return (CLOSING.test(closing) && (distance === 1 || distance === 2)) || DISTANT_PAIRS.includes(opening + closing);
}

/** By index, the other end of each pair of brackets and of each link, outside any further emphasis. */
function partnersIn(units: readonly Piece[]): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  let depth = 0;
  let linkStart = 0;
  for (const [index, { kind, text }] of units.entries()) {
    if (kind >= Kind.Opener) depth += kind === Kind.Opener ? 1 : -1;
    if (depth > 0) continue;
    if (kind === Kind.LinkStart) linkStart = index;
    const closes = kind === Kind.Text && open.length > 0 && isPair((units[open.at(-1) as number] as Piece).text, text);
    const start = kind === Kind.LinkEnd ? linkStart : closes ? open.pop() : undefined;
    if (start !== undefined) partners.set(start, index).set(index, start);
    else if (kind === Kind.Text && OPENING.test(text)) open.push(index);
  }
  return partners;
}

/** The indexes of what has to stand outside the emphasis. `edges` are its blocked ends, each with the way inwards. */
function outsideOf(units: readonly Piece[], edges: readonly (readonly [number, 1 | -1])[]): Set<number> {
  const partners = partnersIn(units);
  const outside = new Set<number>();
  const isSign = (index: number): boolean =>
    partners.has(index) || (units[index]?.kind === Kind.Text && NO_WORD.test(units[index].text));
  for (const [edge, step] of edges) for (let index = edge; isSign(index); index += step) outside.add(index);
  const paired = [...outside].flatMap((index) => partners.get(index) ?? []);
  if (paired.every((index) => outside.has(index) && units[index]?.kind === Kind.Text)) return new Set();
  // No piece of the emphasis may begin in a link and end outside it.
  const links = [...partners.keys()].filter((index) => units[index]?.kind !== Kind.Text);
  for (const index of [...paired, ...links]) outside.add(index);
  // A set's iterator also visits what is added.
  for (const index of outside) {
    for (const near of [index - 1, index + 1])
      if (units[near]?.kind === Kind.Break || units[near]?.text.trim() === '') outside.add(near);
  }
  return outside;
}

/** Null if it can stay as it is. `openers` are all around the whole content. */
function regrouped(
  openers: readonly Piece[],
  content: readonly Piece[],
  blocked: readonly [boolean, boolean],
): Piece[] | null {
  const units = content.flatMap((piece) => {
    if (piece.kind !== Kind.Text) return piece.text === '' ? [] : piece;
    return Array.from(piece.text.match(/.\p{M}*/gsu) ?? [], (text) => pieceOf(Kind.Text, text, piece.isInLink));
  });
  const edges = (
    [
      [0, 1],
      [units.length - 1, -1],
    ] as const
  ).filter((_, side) => blocked[side]);
  const outside = outsideOf(units, edges);
  if (outside.size === 0) return null;
  const pieces: Piece[] = [];
  let closers: Piece[] = [];
  for (const [index, unit] of units.entries()) {
    if (outside.has(index)) {
      pieces.push(...closers);
      closers = [];
    } else if (closers.length === 0) {
      for (const { text } of openers) {
        const opener = pieceOf(Kind.Opener, text, unit.isInLink);
        opener.partner = { ...pieceOf(Kind.Closer, text, unit.isInLink), partner: opener };
        pieces.push(opener);
        closers.unshift(opener.partner);
      }
    }
    pieces.push(unit);
  }
  return pieces.concat(closers);
}

export function withWholeBrackets(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (let start = 0, end = 0; start < pieces.length; start = ++end) {
    const first = pieces[start] as Piece;
    if (first.kind !== Kind.Opener) {
      result.push(first);
      continue;
    }
    end = pieces.indexOf(first.partner as Piece, start);
    let count = 1;
    while (pieces[start + count]?.partner === pieces[end - count]) count++;
    const blocked = [
      isBlocked(characterFrom(pieces, start + count, 1), characterFrom(pieces, start - 1, -1)),
      isBlocked(characterFrom(pieces, end - count, -1), characterFrom(pieces, end + 1, 1)),
    ] as const;
    const group = pieces.slice(start, end + 1);
    const changed = blocked.includes(true)
      ? regrouped(group.slice(0, count), group.slice(count, -count), blocked)
      : null;
    for (const piece of changed ?? group) result.push(piece);
  }
  return result;
}
