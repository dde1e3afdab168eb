// Writes the pieces of one paragraph, heading or cell.

import { codeAt, lengthOf } from '../../html/characters.js';
import { collapsed } from '../tidier/inline-run.js';
import { withWorkingEmphasis } from './emphasis.js';
import { Escaper, escapeLineStart, mayBeMarkup } from './escapes.js';
import { Kind, type Piece, Place } from './pieces.js';

const NEEDS_CARE = /[\t\n\f\r\\`*_~$<&[\]@]| {2}|:\/|[wW]{3}\./;
const ENDS_LINK = /`|\][(:]/;
/** To cmark-gfm, more backticks begin no code. */
const LONGEST_DELIMITER = 80;
/** marked's headings and tables cannot hold these. */
const LINE_SEPARATORS = /[\u2028\u2029]/g;

/** One pass finds that most text needs neither collapsing nor escapes. */
function needsNoCare(text: string): boolean {
  return text === ' ' || !NEEDS_CARE.test(text);
}

function delimiterOf(code: string): string {
  if (!code.includes('`')) return '`';
  const lengths = new Set(Array.from(code.matchAll(/`+/g), ([run]) => run.length));
  let ticks = '`';
  while (lengths.has(ticks.length)) ticks += '`';
  return ticks;
}

function codeSpan(code: string): string {
  const ticks = delimiterOf(code);
  const losesSpaces = code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code);
  const padding = losesSpaces || code.startsWith('`') || code.endsWith('`') ? ' ' : '';
  return ticks + padding + code + padding + ticks;
}

/** Joins neighbouring texts, and neighbouring code, which have to be judged as one. */
function joined(pieces: readonly Piece[]): Piece[] {
  const kept: Piece[] = [];
  let last: Piece | undefined;
  for (const piece of pieces) {
    if (piece.text === '') continue;
    if (piece.kind <= Kind.Code && last?.kind === piece.kind) {
      last.text += piece.text;
    } else {
      kept.push(piece);
      last = piece;
    }
  }
  return kept;
}

/** Code has no escapes, so where some parser would end it, its cell or its link too early, it is written as text. */
function demoteUnwritableCode(pieces: readonly Piece[], place: Place): boolean {
  let isInLink = false;
  let hasDemoted = false;
  for (const piece of pieces) {
    if (piece.kind === Kind.LinkStart || piece.kind === Kind.LinkEnd) isInLink = piece.kind === Kind.LinkStart;
    if (piece.kind !== Kind.Code) continue;
    const { text } = piece;
    const endsCell = place === Place.Cell && text.includes('\\|');
    if (endsCell || (isInLink && ENDS_LINK.test(text)) || delimiterOf(text).length > LONGEST_DELIMITER) {
      piece.kind = Kind.Text;
      piece.text = text.trim();
      hasDemoted = true;
    }
  }
  return hasDemoted;
}

function escaperFor(pieces: readonly Piece[], place: Place): Escaper {
  let all = '';
  const usedSigns = new Set<string>();
  for (const { kind, text } of pieces) {
    all += text;
    if (kind === Kind.Opener || kind === Kind.Code || kind === Kind.Formula) usedSigns.add(text.charAt(0));
    if (kind === Kind.Code && text.includes('](')) usedSigns.add(']');
  }
  return new Escaper(all, usedSigns, place === Place.Cell);
}

function written(pieces: readonly Piece[], place: Place, mayNeedEscapes: boolean): string {
  let escaper: Escaper | undefined;
  let markdown = '';
  let offset = 0;
  let isInLink = false;
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    const { kind } = piece;
    let { text } = piece;
    if (kind === Kind.Text) {
      if (mayNeedEscapes && mayBeMarkup(text)) {
        escaper ??= escaperFor(pieces, place);
        text = escaper.text(text, offset, isInLink);
      }
      const isLast = index === pieces.length - 1;
      if (!isLast && pieces[index + 1]?.kind === Kind.LinkStart && codeAt(text, lengthOf(text) - 1) === 0x21)
        text = `${text.slice(0, -1)}\\!`;
      if (place === Place.Paragraph && (index === 0 || pieces[index - 1]?.kind === Kind.Break))
        text = escapeLineStart(text, index === 0, isLast);
    } else if (kind === Kind.Formula) {
      escaper ??= escaperFor(pieces, place);
      text = escaper.formula(text, offset);
    } else if (kind === Kind.LinkStart || kind === Kind.LinkEnd) {
      isInLink = kind === Kind.LinkStart;
    }
    markdown += text;
    offset += lengthOf(piece.text);
  }
  return markdown;
}

/** `isPlain` says that there is no emphasis and no code, and that no two texts are neighbours. */
export function inlineMarkdown(gathered: Piece[], place: Place, isPlain: boolean): string {
  let pieces = gathered;
  if (!isPlain) {
    demoteUnwritableCode(pieces, place);
    pieces = joined(withWorkingEmphasis(joined(pieces)));
    // Where emphasis was left out, code has joined.
    if (demoteUnwritableCode(pieces, place)) pieces = joined(pieces);
  }
  let mayNeedEscapes = false;
  for (const piece of pieces) {
    if (piece.kind === Kind.Code) piece.text = codeSpan(piece.text);
    if (piece.kind !== Kind.Text || needsNoCare(piece.text)) continue;
    piece.text = collapsed(piece.text);
    mayNeedEscapes = true;
  }
  const lines = written(pieces, place, mayNeedEscapes);
  if (place === Place.Paragraph) return lines;
  const markdown = lines.replace(LINE_SEPARATORS, ' ');
  if (place === Place.Cell) return markdown.includes('|') ? markdown.replaceAll('|', '\\|') : markdown;
  return markdown.endsWith('#') ? markdown.replace(/(^| )(#+)$/, '$1\\$2') : markdown;
}
