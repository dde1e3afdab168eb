// Gathers one paragraph, heading or cell. Spaces, breaks and spans wait until something visible follows, so none is left
// at the edges or empty, and a span that is around blocks opens again in each.

import { codeAt, endOfSpace, lengthOf } from '../../html/characters.js';
import { empty, emptyList } from '../../model/lists.js';
import { DEEPEST_SPAN, LONGEST_SCRIPT, MOST_REPEATED_ATTRIBUTES } from '../support/limits.js';
import { asScript } from '../support/math-notation.js';
import { endOfPadding } from '../support/padding.js';
import { needsSign, SLASH, wrongJoinsAfter } from '../support/raised-text.js';
import { collapsed } from '../tidier/inline-run.js';
import { Allowance } from './allowance.js';
import { inlineMarkdown } from './inline-markdown.js';
import { isAutolink, linkEnd } from './links.js';
import { Kind, type Piece, type Place, pieceOf } from './pieces.js';

const ENDS_PHRASE = /[.,:;!?]/;
const NUMBER = /^\d{1,4}$/;

export interface Span {
  /** A delimiter, the sign of a script, or `[`. */
  readonly sign: '*' | '**' | '~~' | '^' | '_' | '[';
  readonly url: string;
  readonly title: string | undefined;
  repeated: number;
}

export function spanOf(sign: Span['sign'], url = '', title?: string): Span {
  return { sign, url, title, repeated: 0 };
}

export class InlineContent {
  /** The spans that the input has open, outermost first. The same object twice in a row goes on as one span. */
  readonly #wanted = emptyList<Span>();
  readonly #open = emptyList<Span>();
  /** The links that have given way to one inside them, each with its place among the wanted spans. */
  readonly #outerLinks: [link: Span, index: number][] = [];
  /** For each open span, the index of its first piece. */
  readonly #starts: number[] = [];
  readonly #pieces = emptyList<Piece>();
  readonly #repeatedLinks = new Allowance();
  #last: Piece | null = null;
  #isPlain = true;
  #blank = '';
  /** What the next text must not start with, unless a space comes first. */
  #joinsWrongly: RegExp | null = null;
  /** How many line breaks wait. */
  breaks = 0;
  /** Whether any has been gathered. Searching the Markdown for one would make the engine join its pieces. */
  hasBreak = false;
  /** Once the document has a formula, its renderer may take any two dollar signs for another. */
  followsFormula = false;
  /** Whether a row of a nested table has ended, and a semicolon waits for the next. */
  isBetweenRows = false;

  get isEmpty(): boolean {
    return this.#last === null;
  }

  get endsInCode(): boolean {
    return this.#last?.kind === Kind.Code && this.#blank === '';
  }

  /** The text or code that more of it would join. */
  get latestText(): string {
    return this.#last !== null && this.#last.kind <= Kind.Code ? this.#last.text : '';
  }

  /** The innermost link, which is the one that a click follows. */
  get link(): Span | null {
    return this.#wanted.find(({ sign }) => sign === '[') ?? null;
  }

  isIn(sign: Span['sign']): boolean {
    for (const span of this.#wanted) if (span.sign === sign) return true;
    return false;
  }

  /** Returns false if it is nested too deeply, and then it is not to be left. */
  enter(span: Span): boolean {
    if (this.#wanted.length >= DEEPEST_SPAN && span.sign !== '[') return false;
    const outer = span.sign === '[' ? this.link : null;
    if (outer !== null) {
      const index = this.#wanted.indexOf(outer);
      this.#outerLinks.push([outer, index]);
      this.#wanted.splice(index, 1);
    }
    this.#wanted.push(span);
    return true;
  }

  leave(): void {
    const outer = this.#wanted.pop()?.sign === '[' ? this.#outerLinks.pop() : undefined;
    if (outer !== undefined) this.#wanted.splice(outer[1], 0, outer[0]);
  }

  /** Text that starts with no ordinary white space. */
  addText(text: string): void {
    const length = lengthOf(text);
    if (!isVisible(codeAt(text, 0))) {
      this.#addPadded(text);
    } else if (isVisible(codeAt(text, length - 1))) {
      this.#addWords(text);
    } else {
      const words = text.trimEnd();
      const end = lengthOf(words);
      this.#addWords(words);
      if (end < length) this.#blank = endOfSpace(text, end) === length ? ' ' : text.slice(end);
    }
  }

  /** Spaces are kept as they are, unless the source was laid out with line feeds or tabs. */
  addCode(written: string): void {
    const code = /[\t\n\f\r]/.test(written) ? collapsed(written).trim() : written;
    if (code !== written && /^\s/.test(written)) this.addSpace();
    if (code === '') return;
    this.#prepare();
    this.#append(Kind.Code, code);
    this.#isPlain = false;
    if (code !== written && written.trimEnd() !== written) this.addSpace();
  }

  add(kind: Kind.Markup | Kind.Formula | Kind.Reference, text: string): void {
    this.#prepare();
    // Two formulas that touch would make `$$`.
    if (kind === Kind.Formula && this.#last?.kind === Kind.Formula) this.#push(Kind.Text, ' ');
    this.#push(kind, text);
    if (kind === Kind.Formula) this.#joinsWrongly = /^\d/;
  }

  addSpace(): void {
    if (this.#last === null) return;
    if (this.#open.length > 0) this.#closeUnwanted();
    this.#blank = this.#blank === '' || this.#blank === ' ' ? ' ' : `${this.#blank} `;
  }

  addBreak(): void {
    if (this.#last === null) return;
    this.#closeUnwanted();
    this.breaks++;
  }

  /** The Markdown of all that has been gathered. */
  take(place: Place): string {
    this.#closeFrom(0);
    const markdown = inlineMarkdown(this.#pieces, place, this.#isPlain, this.followsFormula);
    empty(this.#pieces);
    this.#last = this.#joinsWrongly = null;
    this.#isPlain = true;
    this.hasBreak = this.isBetweenRows = false;
    this.#blank = '';
    this.breaks = 0;
    return markdown;
  }

  /** Text that may start or end with a rarer kind of space. */
  #addPadded(data: string): void {
    const text = this.#last === null || this.breaks > 0 ? withoutPadding(data) : data.trimStart();
    if (text.length < data.length && this.#last !== null) {
      this.#closeUnwanted();
      this.#blank += data.slice(0, data.length - text.length);
    }
    if (text === '') return;
    const words = text.trimEnd();
    this.#addWords(words);
    this.#blank = text.slice(words.length);
  }

  #addWords(words: string): void {
    if (this.#open.length > 0) this.#closeUnwanted();
    if (this.#joinsWrongly !== null && this.#blank === '' && this.#joinsWrongly.test(words)) this.#blank = ' ';
    this.#prepare();
    this.#append(Kind.Text, words);
  }

  #prepare(): void {
    const open = this.#open;
    const wanted = this.#wanted;
    if (open.length > 0) this.#closeUnwanted();
    if (this.isBetweenRows && this.#last !== null && !ENDS_PHRASE.test(this.latestText.slice(-1)))
      this.#append(Kind.Text, ';');
    this.isBetweenRows = false;
    this.hasBreak ||= this.breaks > 0;
    if (this.breaks > 0) this.#push(Kind.Break, '\\\n');
    else if (this.#blank !== '') this.#append(Kind.Text, this.#blank);
    this.#blank = '';
    this.breaks = 0;
    this.#joinsWrongly = null;
    while (open.length < wanted.length) {
      const span = wanted[open.length] as Span;
      open.push(span);
      this.#starts.push(this.#pieces.length);
      if (span.sign === '[' && this.#mayWrite(span)) {
        this.#push(Kind.LinkStart, '[');
      } else {
        // A script's piece gets its text at the end, and takes none before that.
        if (span.sign === '^' || span.sign === '_' || span.sign === '[') this.#push(Kind.Markup, '');
        else this.#push(Kind.Opener, span.sign);
        this.#isPlain = false;
      }
    }
  }

  #mayWrite({ url, title = '', repeated }: Span): boolean {
    return (
      repeated === 0 || (repeated <= MOST_REPEATED_ATTRIBUTES && this.#repeatedLinks.spend(url.length + title.length))
    );
  }

  #append(kind: Kind, text: string): void {
    if (this.#last?.kind === kind) this.#last.text += text;
    else this.#push(kind, text);
  }

  #push(kind: Kind, text: string): Piece {
    const isInLink = kind === Kind.LinkStart || (kind !== Kind.LinkEnd && this.#pieces.at(-1)?.isInLink === true);
    this.#last = pieceOf(kind, text, isInLink);
    this.#pieces.push(this.#last);
    return this.#last;
  }

  #closeUnwanted(): void {
    const open = this.#open;
    const wanted = this.#wanted;
    let shared = 0;
    while (shared < open.length && shared < wanted.length && open[shared] === wanted[shared]) shared++;
    this.#closeFrom(shared);
  }

  #closeFrom(depth: number): void {
    while (this.#open.length > depth) {
      const span = this.#open.pop() as Span;
      const start = this.#starts.pop() as number;
      const first = this.#pieces[start] as Piece;
      if (first.kind === Kind.LinkStart) {
        this.#closeLink(span, start);
      } else if (first.kind === Kind.Opener) {
        first.partner = this.#push(Kind.Closer, first.text);
        first.partner.partner = first;
      } else if (span.sign === '^' || span.sign === '_') {
        this.#closeScript(span.sign, start);
      }
    }
  }

  #closeLink(span: Span, start: number): void {
    const pieces = this.#pieces;
    const { kind, text } = this.#last as Piece;
    const end = linkEnd(span.url, span.title);
    this.#repeatedLinks.earn(lengthOf(text) + (span.repeated === 0 ? lengthOf(end) : 0));
    span.repeated += lengthOf(end);
    this.#joinsWrongly = null;
    if (pieces.length === start + 2 && kind === Kind.Text && !span.title && isAutolink(text, span.url)) {
      pieces.length = start;
      this.#push(Kind.Markup, `<${text}>`);
    } else {
      this.#push(Kind.LinkEnd, end);
    }
  }

  /** Raised and lowered text would join what it follows: 10³ is not 103. It is written as `toText` does. */
  #closeScript(sign: '^' | '_', start: number): void {
    const pieces = this.#pieces;
    const inside = pieces.slice(start + 1);
    const text = collapsed(inside.map((piece) => (piece.kind <= Kind.Code ? piece.text : '')).join(''));
    const before = pieces.slice(Math.max(0, start - DEEPEST_SPAN), start).filter(({ kind }) => kind <= Kind.Code);
    const previous = before.at(-1)?.text ?? '';
    const last = previous.trimEnd().slice(-1);
    const isAfterSpace = last === '' || !previous.endsWith(last) || pieces[start - 1]?.kind === Kind.Break;
    // A link stands apart by itself, unless it would lengthen a number.
    const startsLink = pieces[start - 1]?.kind === Kind.LinkStart;
    const isLinked = startsLink || inside.some(({ kind }) => kind > Kind.Code && kind < Kind.Opener);
    const link = startsLink ? this.#open.at(-1) : undefined;
    if (isLinked && sign === '^' && bracketNotes(inside, link?.url)) return;
    if (isLinked && (isAfterSpace || !/^\p{N}{2}/u.test(last + text))) return;
    const first = pieces[start] as Piece;
    first.kind = Kind.Text;
    const isDenominator = sign === '_' && !isAfterSpace && SLASH.test(last) && NUMBER.test(text);
    if (isDenominator) lowerNumerator(pieces, start);
    const hasSign = !isDenominator && text.length <= LONGEST_SCRIPT && needsSign(sign, text, last, isAfterSpace);
    if (hasSign) {
      const isBracketed = !isLinked && asScript(text) !== text;
      first.text = isBracketed ? `${sign}(` : sign;
      if (isBracketed) this.#append(Kind.Text, ')');
    } else if (text.length > LONGEST_SCRIPT && !isAfterSpace && pieces[start - 1]?.kind === Kind.Text) {
      first.text = ' ';
    }
    this.#joinsWrongly = wrongJoinsAfter(text, hasSign) ?? this.#joinsWrongly;
  }
}

/**
 * Without brackets, the number of a note would read as part of the sentence. `outerUrl` is that of a link that has
 * just begun around the pieces. Says whether there was any note.
 */
function bracketNotes(pieces: readonly Piece[], outerUrl = ''): boolean {
  const notes = pieces.filter(({ kind, text }, index) => {
    const after = pieces[index + 1];
    const isLinkText = pieces[index - 1]?.kind === Kind.LinkStart && after?.kind === Kind.LinkEnd;
    const url = isLinkText ? after.text : pieces.length === 1 ? outerUrl : '';
    return kind === Kind.Text && NUMBER.test(text) && url.includes('#');
  });
  for (const note of notes) note.text = `[${note.text}]`;
  return notes.length > 0;
}

/** Takes the sign from the raised number before the slash of a fraction. A space parts it from a number or a word. */
function lowerNumerator(pieces: readonly Piece[], denominator: number): void {
  const before = pieces
    .slice(Math.max(0, denominator - 2 * DEEPEST_SPAN), denominator)
    .filter(({ kind }) => kind <= Kind.Code);
  const place = before.findLastIndex(({ text }) => text === '^');
  const sign = before[place];
  const numerator = before.slice(place + 1).map(({ text }) => text);
  if (sign !== undefined && NUMBER.test(numerator.join('').slice(0, -1)))
    sign.text = /[\p{L}\p{N}]$/u.test(before[place - 1]?.text ?? '') ? ' ' : '';
}

/** True for most characters that draw something, and for none that does not. */
function isVisible(code: number): boolean {
  return code > 0x20 && (code < 0xa0 || (code > 0x2010 && code < 0x2028) || (code > 0xad && code < 0x34f));
}

/** Without the characters at its start that draw nothing. */
function withoutPadding(data: string): string {
  let text = data.trimStart();
  while (text !== '') {
    const end = endOfPadding(text);
    if (end === 0) break;
    text = text.slice(end).trimStart();
  }
  return text;
}
