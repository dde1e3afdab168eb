import { TextBuffer } from '../../output/text-buffer.js';

const UNCOLLAPSED = /[\t\n\f\r ]{2,}|[\t\n\f\r]/g;

/** Lays text out in lines and columns. What parts two pieces of text waits for the second, so none is left at the ends. */
export class TextLines {
  /** The column in which a new line starts. */
  margin = 0;
  /** What a new line starts with after that, in a list. */
  indent = '';
  /** The marker of a list item with its indent, until the item's first text. */
  marker: string | null = null;
  readonly #buffer = new TextBuffer();
  #lastCharacter = '';
  #breaks = 0;
  /** How many tabs the line has. */
  #column = 0;
  /** The column of a cell that has no text yet, or 0. */
  #cellColumn = 0;
  #needsLine = false;
  #needsSpace = false;
  #rowHasText = false;
  /** What the next text must not start with, unless a space comes first. */
  #joinsWrongly: RegExp | null = null;

  take(): string {
    return this.#buffer.take();
  }

  /** The last character of the line, or ''. White space is not counted if it has not been written yet. */
  get last(): string {
    return this.#needsLine || this.#breaks > 0 || this.#cellColumn > 0 || this.marker !== null
      ? ''
      : this.#lastCharacter;
  }

  get isAfterSpace(): boolean {
    return this.#needsSpace || this.last.trim() === '';
  }

  add(data: string, keepsSpace = false): void {
    if (data === '') return;
    if (keepsSpace) {
      this.#write(data);
      if (data.includes('\n')) this.#column = 0;
      return;
    }
    const collapsed = data.replace(UNCOLLAPSED, ' ');
    const startsWithSpace = collapsed.startsWith(' ');
    const endsWithSpace = collapsed.endsWith(' ');
    const words = collapsed.slice(startsWithSpace ? 1 : 0, endsWithSpace ? -1 : undefined);
    this.#needsSpace ||= startsWithSpace;
    if (words !== '') this.#write(words);
    this.#needsSpace ||= endsWithSpace;
  }

  /** Adds to the last text, in front of whatever waits to part it from the next. */
  append(text: string): void {
    this.#buffer.add(text);
    this.#lastCharacter = text.charAt(text.length - 1);
    this.#joinsWrongly = /^[\p{L}\p{N}]/u;
  }

  space(): void {
    this.#needsSpace = true;
  }

  spaceBefore(start: RegExp | null): void {
    this.#joinsWrongly = start;
  }

  endLine(): void {
    // A block at the start of a cell stays on the line of its row.
    this.#needsLine ||= this.#cellColumn === 0;
  }

  breakLine(): void {
    if (this.#cellColumn > 0) return;
    this.#settleLine();
    this.#breaks++;
  }

  endRow(): void {
    this.#needsLine = true;
    this.#cellColumn = 0;
    this.#rowHasText = false;
  }

  startCell(column: number): void {
    if (column === 0) return;
    if (this.#rowHasText) {
      this.#needsLine = false;
      this.#breaks = 0;
    }
    this.#cellColumn = column;
  }

  #settleLine(): void {
    if (this.#needsLine && this.#breaks === 0 && this.#lastCharacter !== '\n') this.#breaks = 1;
    this.#needsLine = false;
  }

  #write(text: string): void {
    this.#settleLine();
    const startsLine = this.#breaks > 0 || this.#lastCharacter === '' || this.#lastCharacter === '\n';
    if (startsLine || this.#cellColumn > 0) this.#writeGap(startsLine);
    else if (this.#needsSpace || this.#joinsWrongly?.test(text)) this.#buffer.add(' ');
    if (this.marker !== null) this.#buffer.add(this.marker);
    this.#buffer.add(text);
    this.#lastCharacter = text.charAt(text.length - 1);
    this.#needsSpace = false;
    this.marker = this.#joinsWrongly = null;
    this.#rowHasText = true;
  }

  #writeGap(startsLine: boolean): void {
    // Preformatted text may be cut at any of its own line feeds, and none of its lines is moved.
    const isOwnLine = this.#breaks === 0 && this.#lastCharacter === '\n';
    if (this.#breaks > 0 && this.#lastCharacter !== '') this.#buffer.add('\n'.repeat(this.#breaks));
    if (startsLine) this.#column = 0;
    const column = this.#cellColumn || (isOwnLine ? 0 : this.margin);
    const tabs = startsLine ? column : Math.max(1, column - this.#column);
    if (tabs > 0) this.#buffer.add('\t'.repeat(tabs));
    if (startsLine && !isOwnLine && this.marker === null && this.indent !== '') this.#buffer.add(this.indent);
    this.#column += tabs;
    this.#breaks = this.#cellColumn = 0;
  }
}
