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

/** Stands in for the methods of `Lines` where the input comes in named parts. */
export interface Parts extends Pick<Lines, 'locate' | 'forget'> {
  /** Says whether it has. */
  skipBom(): boolean;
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
  parts: Parts | null = null;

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

  /** Starts a line where the text so far ends, and returns its number. */
  beginLine(): number {
    this.#endsInCarriageReturn = false;
    return this.#firstLine + this.#starts.push(this.length) - 1;
  }

  /** A byte order mark counts in offsets, so that they index the input as given, but it takes no column. */
  skipBom(): void {
    if (this.parts?.skipBom()) return;
    this.length++;
    this.#starts.push((this.#starts.pop() as number) + 1);
  }

  locate(startOffset: number, endOffset: number): Location {
    if (this.parts !== null) return this.parts.locate(startOffset, endOffset);
    const startLine = this.lineAt(startOffset);
    const endLine = this.lineAt(endOffset);
    const startCol = this.columnIn(startLine, startOffset);
    return { startLine, startCol, startOffset, endLine, endCol: this.columnIn(endLine, endOffset), endOffset };
  }

  /** As `locate`. An object that is made with its spelling costs much less than one that gains it later. */
  locateSpelled(startOffset: number, endOffset: number, spelling: Spelling): SpelledLocation {
    if (this.parts !== null) return Object.assign(this.locate(startOffset, endOffset), { [SPELLING]: spelling });
    const { startLine, startCol, endLine, endCol } = this.locate(startOffset, endOffset);
    return { startLine, startCol, startOffset, endLine, endCol, endOffset, [SPELLING]: spelling };
  }

  /** No offset before this one will be asked for. */
  forget(offset: number): void {
    const index = this.lineAt(offset) - this.#firstLine;
    if (index === 0) return;
    this.#starts = this.#starts.slice(index);
    this.#firstLine += index;
    this.#index = 0;
    this.parts?.forget(offset);
  }

  columnIn(line: number, offset: number): number {
    return Math.max(offset - (this.#starts[line - this.#firstLine] as number), 0) + 1;
  }

  lineAt(offset: number): number {
    const starts = this.#starts;
    let index = this.#index;
    while (index + 1 < starts.length && (starts[index + 1] as number) <= offset) index++;
    while (index > 0 && (starts[index] as number) > offset) index--;
    this.#index = index;
    return this.#firstLine + index;
  }
}
