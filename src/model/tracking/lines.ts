import { Char } from '../../html/characters.js';
import type { Location, SpelledLocation } from '../locations.js';
import { SPELLING, type Spelling } from '../spelling.js';

/** A point in the input. Lines and columns count from 1, offsets from 0, all in UTF-16 code units. */
export interface Position {
  offset: number;
  line: number;
  column: number;
  /** The name of the part of the input that it is in, if the input came in named parts. */
  source: string | undefined;
}

/** A named part of the input. `start` and `line` count through all parts. */
interface NamedPart {
  readonly name: string;
  readonly start: number;
  readonly line: number;
  /** Where its own offsets count from, which is before `start` if it had a byte order mark. */
  origin: number;
}

/** Turns offsets into lines and columns. It is shown all text, and keeps only where the recent lines start. */
export class Lines {
  /** How much text has been added. */
  length = 0;
  /** Is shown each text before it is counted. */
  onText: ((text: string) => void) | null = null;
  #starts: number[] = [0];
  #firstLine = 1;
  /** Where the last look-up ended. The next is nearly always there or a little further on. */
  #index = 0;
  #endsInCarriageReturn = false;
  #parts: NamedPart[] | null = null;

  add(text: string): void {
    if (text === '') return;
    this.onText?.(text);
    const { length: base } = this;
    const starts = this.#starts;
    if (this.#endsInCarriageReturn && text.charCodeAt(0) === Char.LineFeed) starts.pop();
    let lineFeed = text.indexOf('\n');
    let carriageReturn = text.indexOf('\r');
    while (lineFeed >= 0 || carriageReturn >= 0) {
      if (carriageReturn >= 0 && (lineFeed < 0 || carriageReturn < lineFeed)) {
        if (lineFeed !== carriageReturn + 1) starts.push(base + carriageReturn + 1);
        carriageReturn = text.indexOf('\r', carriageReturn + 1);
      } else {
        starts.push(base + lineFeed + 1);
        lineFeed = text.indexOf('\n', lineFeed + 1);
      }
    }
    this.#endsInCarriageReturn = text.charCodeAt(text.length - 1) === Char.CarriageReturn;
    this.length += text.length;
  }

  /** The text from here on counts its own lines and offsets. */
  beginPart(name: string): void {
    const { length } = this;
    const starts = this.#starts;
    this.#parts ??= [];
    this.#parts.push({ name, start: length, line: this.#firstLine + starts.length, origin: length });
    starts.push(length);
    this.#endsInCarriageReturn = false;
  }

  /** A byte order mark counts in offsets, so that they index the input as given, but it takes no column. */
  skipBom(): void {
    const part = this.#parts?.at(-1);
    // A token may run on from the part before, so no gap can be left between them.
    if (part?.start === this.length) {
      part.origin--;
    } else {
      this.length++;
      this.#starts.push((this.#starts.pop() as number) + 1);
    }
  }

  locate(startOffset: number, endOffset: number): Location {
    if (this.#parts !== null) return this.#locateInParts(this.#parts, startOffset, endOffset);
    const first = this.#find(startOffset);
    const last = this.#find(endOffset);
    return {
      startLine: this.#firstLine + first,
      startCol: this.#columnOf(startOffset, first),
      startOffset,
      endLine: this.#firstLine + last,
      endCol: this.#columnOf(endOffset, last),
      endOffset,
    };
  }

  /** As `locate`. An object that is made with its spelling costs much less than one that gains it later. */
  locateSpelled(startOffset: number, endOffset: number, spelling: Spelling): SpelledLocation {
    if (this.#parts !== null) return Object.assign(this.locate(startOffset, endOffset), { [SPELLING]: spelling });
    const { startLine, startCol, endLine, endCol } = this.locate(startOffset, endOffset);
    return { startLine, startCol, startOffset, endLine, endCol, endOffset, [SPELLING]: spelling };
  }

  /** No offset before this one will be asked for. */
  forget(offset: number): void {
    const index = this.#find(offset);
    if (index === 0) return;
    this.#starts = this.#starts.slice(index);
    this.#firstLine += index;
    this.#index = 0;
    this.#parts?.splice(0, partAt(this.#parts, offset));
  }

  #locateInParts(parts: readonly NamedPart[], start: number, end: number): Location {
    const opening = parts[partAt(parts, start)] as NamedPart;
    // What ends with a part ends in it, and not at the start of the next.
    const closingIndex = partAt(parts, Math.max(start, end - 1));
    const closing = parts[closingIndex] as NamedPart;
    const nextPart = (parts[closingIndex + 1]?.line ?? Number.POSITIVE_INFINITY) - this.#firstLine;
    const first = this.#find(start);
    const last = Math.min(this.#find(end), nextPart - 1);
    return {
      startLine: this.#firstLine + first - opening.line + 1,
      startCol: this.#columnOf(start, first),
      startOffset: start - opening.origin,
      endLine: this.#firstLine + last - closing.line + 1,
      endCol: this.#columnOf(end, last),
      endOffset: end - closing.origin,
      source: opening.name,
    };
  }

  #columnOf(offset: number, index: number): number {
    return Math.max(offset - (this.#starts[index] as number), 0) + 1;
  }

  #find(offset: number): number {
    const starts = this.#starts;
    let index = this.#index;
    while (index + 1 < starts.length && (starts[index + 1] as number) <= offset) index++;
    while (index > 0 && (starts[index] as number) > offset) index--;
    this.#index = index;
    return index;
  }
}

/** The index of the last part that starts at or before this offset. */
function partAt(parts: readonly NamedPart[], offset: number): number {
  let index = parts.length - 1;
  while (index > 0 && (parts[index] as NamedPart).start > offset) index--;
  return index;
}
