// Writes the pieces of one paragraph, heading or cell.

import { codeAt, lengthOf } from '../../html/characters.js';
import { collapsed } from '../tidier/inline-run.js';
import { withWholeBrackets } from './brackets.js';
import { withWorkingEmphasis } from './emphasis.js';
import { Escaper, escapeLineStart, mayBeMarkup } from './escapes.js';
import { Kind, type Piece, Place } from './pieces.js';

/** One pass finds that most text needs neither collapsing nor escapes. */
const NEEDS_CARE = /[\t\n\f\r\\`*_~$<&[\]@^]| {2}|:\/|[wW]{3}\./;
const ESCAPE_OR_DELIMITER = /\\.|[*_~]/g;
const ENDS_LINK = /`|\][(:]/;
/** To cmark-gfm, more backticks begin no code. */
const LONGEST_DELIMITER = 80;
/** marked's headings and tables cannot hold these. */
const LINE_SEPARATORS = /[\u2028\u2029]/g;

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
  let hasDemoted = false;
  for (const piece of pieces) {
    if (piece.kind !== Kind.Code) continue;
    const { text, isInLink } = piece;
    const endsCell = place === Place.Cell && text.includes('\\|');
    if (endsCell || (isInLink && ENDS_LINK.test(text)) || delimiterOf(text).length > LONGEST_DELIMITER) {
      piece.kind = Kind.Text;
      piece.text = text.trim();
      hasDemoted = true;
    }
  }
  return hasDemoted;
}

function escaperFor(pieces: readonly Piece[], place: Place, followsFormula: boolean): Escaper {
  let all = '';
  const usedSigns = new Set<string>();
  for (const { kind, text } of pieces) {
    all += text;
    if (kind === Kind.Opener || kind === Kind.Code || kind === Kind.Formula) usedSigns.add(text.charAt(0));
    if (kind === Kind.Code && /[`\]]/.test(text)) usedSigns.add(']');
  }
  if (followsFormula && all.indexOf('$') !== all.lastIndexOf('$')) usedSigns.add('$');
  return new Escaper(all, usedSigns, place === Place.Cell);
}

function hasBracketInLink({ kind, text, isInLink }: Piece): boolean {
  return isInLink ? kind !== Kind.LinkStart && text.includes('[') : kind === Kind.Markup && text.lastIndexOf('[') > 1;
}

/** Whether they could be script if a parser missed an escape or a backtick. */
function needEscapes(pieces: readonly Piece[]): boolean {
  const texts = pieces.filter(({ kind }) => kind <= Kind.Code).map(({ text }) => text);
  if (/<[a-z/!?]|\]\(/i.test(texts.join(''))) return true;
  return pieces.some(({ kind, text }) => kind === Kind.Markup && /\\<|\\\]\\?\(/.test(text));
}

/**
 * marked lets emphasis end inside a link or an image that has brackets in its text. The URL is then a bare one, and
 * swallows the next backslash or backtick. Where that matters, no delimiter is left in a link or a formula.
 */
function removeStrayDelimiters(pieces: readonly Piece[]): void {
  if (!pieces.some(hasBracketInLink) || !needEscapes(pieces)) return;
  for (const piece of pieces) {
    const { kind, text, isInLink } = piece;
    if (kind >= Kind.Opener && isInLink) {
      piece.text = '';
    } else if (kind === Kind.Formula) {
      // TeX ignores spaces, but there must be none just inside the dollar signs.
      const spaced = text.replace(ESCAPE_OR_DELIMITER, (found) => (found.length > 1 ? found : ` ${found} `));
      piece.text = spaced.replace(/^(\$+) /, '$1{} ').replace(/ (\$+)$/, ' {}$1');
    } else if (kind === Kind.LinkEnd || (kind === Kind.Markup && text.startsWith('!'))) {
      piece.text = text.replace(ESCAPE_OR_DELIMITER, (found) => (found.length > 1 ? found : `\\${found}`));
    }
  }
}

/** A bracket would make a link of the reference, and a colon a note of one that starts its line. */
function afterReference(text: string, beforeReference: Piece | undefined): string {
  const startsLine = beforeReference === undefined || beforeReference.kind === Kind.Break;
  return text.startsWith('(') || (startsLine && text.startsWith(':')) ? `\\${text}` : text;
}

function written(pieces: readonly Piece[], place: Place, mayNeedEscapes: boolean, followsFormula: boolean): string {
  let escaper: Escaper | undefined;
  let markdown = '';
  let offset = 0;
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    const { kind, isInLink } = piece;
    let { text } = piece;
    if (kind === Kind.Text) {
      if (mayNeedEscapes && mayBeMarkup(text)) {
        escaper ??= escaperFor(pieces, place, followsFormula);
        text = escaper.text(text, offset, isInLink);
      }
      const isLast = index === pieces.length - 1;
      const next = isLast ? Kind.Text : pieces[index + 1]?.kind;
      if ((next === Kind.LinkStart || next === Kind.Reference) && codeAt(text, lengthOf(text) - 1) === 0x21)
        text = `${text.slice(0, -1)}\\!`;
      if (index > 0 && pieces[index - 1]?.kind === Kind.Reference) text = afterReference(text, pieces[index - 2]);
      if (place === Place.Paragraph && (index === 0 || pieces[index - 1]?.kind === Kind.Break))
        text = escapeLineStart(text, index === 0, isLast);
    } else if (kind === Kind.Formula) {
      escaper ??= escaperFor(pieces, place, followsFormula);
      text = escaper.formula(text, offset);
    }
    markdown += text;
    offset += lengthOf(piece.text);
  }
  return markdown;
}

/** `isPlain` says that there is no emphasis and no code, and that no two texts are neighbours. */
export function inlineMarkdown(gathered: Piece[], place: Place, isPlain: boolean, followsFormula = false): string {
  let pieces = isPlain ? gathered : withWholeBrackets(gathered);
  if (pieces.length > 1) removeStrayDelimiters(pieces);
  if (!isPlain) {
    demoteUnwritableCode(pieces, place);
    pieces = joined(withWorkingEmphasis(joined(pieces)));
    // Where emphasis was left out, code has joined.
    if (demoteUnwritableCode(pieces, place)) pieces = joined(pieces);
  }
  let mayNeedEscapes = false;
  for (const piece of pieces) {
    if (piece.kind === Kind.Code) piece.text = codeSpan(piece.text);
    if (piece.kind !== Kind.Text || piece.text === ' ' || !NEEDS_CARE.test(piece.text)) continue;
    piece.text = collapsed(piece.text);
    mayNeedEscapes = true;
  }
  const lines = written(pieces, place, mayNeedEscapes, followsFormula);
  if (place === Place.Paragraph) return lines;
  const markdown = lines.replace(LINE_SEPARATORS, ' ');
  if (place === Place.Cell) return markdown.includes('|') ? markdown.replaceAll('|', '\\|') : markdown;
  return markdown.endsWith('#') ? markdown.replace(/(^| )(#+)$/, '$1\\$2') : markdown;
}
