// The fast path for long text. The vector scanner has found the tokens, so this only slices them and calls the sink.

import type { Attributes } from '../../html/attributes.js';
import { Char, decodeHTML, decodeHTMLAttribute } from '../../html/characters.js';
import { asPropertyKey } from '../../html/name-sets.js';
import { Is, NO_SLOT, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { Limits } from '../../model/limits.js';
import type { TokenSink, VerbatimListener } from '../../model/tokens.js';
import { type Cursor, cursorFor } from '../vector-scanner/cursor.js';
import { Attribute, Kind, Mark, Replacement, Size, Token } from '../vector-scanner/tape.js';
import { FastPathReader } from './fast-path.js';
import { type InputBuffer, withLineFeeds } from './input-buffer.js';
import { type InternedName, NO_NAME, readName } from './names.js';
import type { TagReader } from './tag.js';

/** Less text than this does not repay a scan. */
const SHORTEST_TEXT = 1000;

/** What the numbers on the tape stand for. Each is read when it is first met. A reference may differ in a value. */
const names: InternedName[] = [];
const texts: string[] = [];
const values: string[] = [];
let renumberings = -1;

function forgetNumbers(): void {
  names.length = texts.length = values.length = 0;
  for (let number = 0; number < Size.Numbers; number++) {
    names.push(NO_NAME);
    texts.push('');
    values.push('');
  }
}

function nameOf(number: number, text: string, start: number): InternedName {
  const known = names[number] as InternedName;
  if (known !== NO_NAME) return known;
  const name = readName(text, start, Char.Equals) as InternedName;
  if (number !== 0) names[number] = name;
  return name;
}

export class TapeReader extends FastPathReader {
  readonly #input: InputBuffer;
  readonly #tags: TagReader;
  readonly #sink: TokenSink;
  readonly #limits: Limits;
  readonly #verbatim: VerbatimListener | null;
  #cursor: Cursor | null = null;

  constructor(input: InputBuffer, tags: TagReader, sink: TokenSink, limits: Limits, verbatim: VerbatimListener | null) {
    super(input, tags, sink, limits, verbatim);
    this.#input = input;
    this.#tags = tags;
    this.#sink = sink;
    this.#limits = limits;
    this.#verbatim = verbatim;
  }

  override read(start: number): number {
    const { text } = this.#input;
    const isLong = text.length >= SHORTEST_TEXT;
    // With that limit, no token on the tape can be too long.
    if (isLong && start === 0 && this.#limits.tokenLength >= Size.Window) this.#cursor ??= cursorFor(text.length);
    const cursor = this.#cursor;
    this.#input.searchesAhead = !isLong || cursor === null;
    if (!isLong || cursor === null) return this.readWithoutTape(start);
    this.textMode = TextMode.Markup;
    this.isAtUnfinishedTag = false;
    let from = start;
    while (from < text.length && cursor.seek(text, from)) {
      if (renumberings !== cursor.scanner.renumberings) forgetNumbers();
      renumberings = cursor.scanner.renumberings;
      from = this.#readTape(cursor, text);
      if (this.textMode !== TextMode.Markup || this.isStopped || !cursor.isAtEnd) break;
    }
    return from;
  }

  protected readWithoutTape(start: number): number {
    return super.read(start);
  }

  /** `listed` is where the run's replacements start, or 0. */
  protected readText(text: string, start: number, end: number, listed: number, number: number): boolean {
    if (end > this.textLimit) return false;
    let run = texts[number] as string;
    if (run === '') {
      run = listed === 0 ? text.slice(start, end) : this.replaced(start, end, listed, this.#input.keepsText);
      if (number !== 0) texts[number] = run = asPropertyKey(run);
    }
    if (this.#verbatim !== null && listed === 0) this.#verbatim.verbatimText(run, start, end);
    this.#sink.text(run);
    return true;
  }

  protected readRawText(start: number, end: number, listed: number): void {
    this.#sink.text(this.replaced(start, end, listed, false));
  }

  protected readComment(open: number, end: number, listed: number): boolean {
    this.#sink.comment(this.replaced(open + '<!--'.length, end - '-->'.length, listed, false));
    return true;
  }

  /** The run with its replacements made. */
  protected replaced(start: number, end: number, listed: number, isValue: boolean): string {
    const { text } = this.#input;
    if (listed === 0) return text.slice(start, end);
    const list = (this.#cursor as Cursor).scanner.replacements;
    const known = isValue ? values : texts;
    let run = '';
    let from = start;
    for (let at = listed; (list[at + Replacement.Start] as number) < end; at += Replacement.Size) {
      const index = list[at + Replacement.Start] as number;
      const number = list[at + Replacement.Number] as number;
      run += text.slice(from, index);
      if (text.charCodeAt(index) === Char.CarriageReturn) {
        from = index + 1;
        if (text.charCodeAt(from) !== Char.LineFeed) run += '\n';
        continue;
      }
      from = list[at + Replacement.End] as number;
      if (number !== 0) known[number] ||= asPropertyKey(this.#decoded(index, from, isValue));
      // It may be half of a pair, which `rescue` joins.
      if (number === 0 || known[number] === '\uFFFD') return run + this.#decoded(index, end, isValue);
      run += known[number];
    }
    return run + text.slice(from, end);
  }

  protected needsAttributes(_tag: TagName): boolean {
    return true;
  }

  #decoded(start: number, end: number, isValue: boolean): string {
    const input = this.#input;
    return (isValue ? decodeHTMLAttribute : decodeHTML)(input.mended(withLineFeeds(input.text, start, end)));
  }

  /** Returns the index of the first token that it has not read. */
  #readTape(cursor: Cursor, text: string): number {
    const { tape } = cursor.scanner;
    let { record, start } = cursor;
    while (cursor.hasTape === true && this.isStopped === false) {
      const kind = tape[record + Token.Kind] as Kind;
      const end = tape[record + Token.End] as number;
      const number = (tape[record + Token.Number] as number) & (Size.Numbers - 1);
      const listed = (tape[record + Token.Number] as number) >> Mark.Shift;
      if (this.textMode !== TextMode.Markup) {
        if (kind !== Kind.RawText || (this.textMode !== TextMode.Script && this.textMode !== TextMode.RawText)) break;
        this.textMode = TextMode.Markup;
        if (end > start) this.readRawText(start, end, listed);
      } else if (kind === Kind.Text) {
        if (!this.readText(text, start, end, listed, number)) break;
      } else if (kind === Kind.StartTag) {
        const marks = tape[record + Token.Marks] as number;
        if (!this.#readStartTag(tape, record, text, start, end, marks)) break;
        record += Token.Size * (marks >> Mark.Shift);
      } else if (kind === Kind.EndTag) {
        const { tag, mayBeText, isLowerCase } = nameOf(number, text, start + '</'.length);
        if (mayBeText === true && this.#input.keepsText === true) break;
        if (this.#verbatim !== null && isLowerCase) this.#verbatim.verbatimTag(tag, null, start, end - 1);
        this.#sink.endTag(tag);
      } else if (kind !== Kind.Comment || !this.readComment(start, end, listed)) break;
      record += Token.Size;
      start = end;
    }
    cursor.record = record;
    cursor.start = start;
    return start;
  }

  #readStartTag(tape: Int32Array, record: number, text: string, open: number, end: number, marks: number): boolean {
    const tagName = nameOf(tape[record + Token.Number] as number, text, open + '<'.length);
    const { tag } = tagName;
    if (marks >> Mark.Shift > this.#limits.attributes) return false;
    if (this.#input.keepsText === true && !this.#isSurelyTag(tagName, open, end, marks)) return false;
    const attribs: Attributes = {};
    let isVerbatim = tagName.isLowerCase && (marks & (Mark.Irregular | Mark.Ampersand | Mark.CarriageReturn)) === 0;
    /** After the last name or value. */
    let last = open + '<'.length + tagName.length;
    let count = 0;
    let seen = 0;
    const lastRecord = this.needsAttributes(tag) ? record + Token.Size * (marks >> Mark.Shift) : record;
    for (let at = record + Token.Size; at <= lastRecord; at += Token.Size) {
      const number = tape[at + Attribute.Number] as number;
      const name = nameOf(number & (Size.Numbers - 1), text, tape[at + Attribute.NameStart] as number);
      const key = name.name;
      if (name.isSpecialKey === true) return false;
      const isRepeated = (seen & name.bit) !== 0 && Object.hasOwn(attribs, key);
      if (isRepeated || name.isLowerCase === false || name.isPlain === false) isVerbatim = false;
      if (isRepeated) continue;
      const from = tape[at + Attribute.ValueStart] as number;
      const to = tape[at + Attribute.ValueEnd] as number;
      const listed = number >> Mark.Shift;
      const value = listed === 0 ? text.slice(from, to) : this.replaced(from, to, listed, true);
      // In V8 a store into an empty object is quicker under a written-out name than under a computed key.
      if (count++ > 0) attribs[key] = value;
      else if (key === 'class') attribs.class = value;
      else if (key === 'href') attribs.href = value;
      else if (key === 'id') attribs.id = value;
      else attribs[key] = value;
      seen |= name.bit;
      last = to + '"'.length;
    }
    const selfClosing = (marks & Mark.SelfClosing) !== 0;
    this.#tags.endAt(end - 1, count, selfClosing);
    this.#tags.tag = tag;
    if (this.#verbatim !== null && isVerbatim) this.#verbatim.verbatimTag(tag, attribs, open, last);
    this.textMode = this.#sink.startTag(tag, attribs, selfClosing);
    return true;
  }

  /** Whether `keepText` and `rescue` read a start tag as a browser does. */
  #isSurelyTag({ tag, mayBeText }: InternedName, open: number, end: number, marks: number): boolean {
    if (mayBeText || (marks & Mark.LessThan) !== 0) return false;
    if (tag.slot === NO_SLOT) return (marks & (Mark.Values | Mark.SelfClosing)) !== 0;
    return this.rescuer === null || (tag.flags & Is.HidesContent) === 0 || this.rescuer.isEnded(tag, open, end);
  }
}
