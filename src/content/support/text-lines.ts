import { TextBuffer } from '../../output/text-buffer.js';
import { WIDEST_TEXT_INDENT } from './limits.js';

const UNCOLLAPSED = /[\t\n\f\r ]{2,}|[\t\n\f\r]/g;

/** What a quote has set aside of the lines around it. */
interface OuterLines {
  readonly prefix: string;
  readonly firstPrefix: string | null;
  readonly indent: string;
  readonly marker: string | null;
}

/** Lays text out in lines and columns. What parts two pieces of text waits for the second, so none is left at the ends. */
export class TextLines {
  /** The column in which a new line starts. */
  margin = 0;
  /** What a new line starts with after that, in a list. */
  indent = '';
  /** The marker of a list item with its indent, until the item's first text. */
  marker: string | null = null;
  readonly #buffer = new TextBuffer();
  readonly #quotes: OuterLines[] = [];
  /** What each line starts with in a quote, before all else. */
  #prefix = '';
  /** The same with the markers of the items around the quote, until its first text. */
  #firstPrefix: string | null = null;
  /** That of the outermost quote that has been open since the last text, for the empty lines in between. */
  #sharedPrefix = '';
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

  get isAtQuoteStart(): boolean {
    return this.#firstPrefix !== null;
  }

  add(data: string, keepsSpace = false): void {
    if (data === '') return;
    if (keepsSpace) {
      if (this.#prefix === '') this.#write(data);
      else for (const line of data.split(/(?<=\n)/)) this.#write(line);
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

  openQuote(): void {
    const { indent, marker } = this;
    const prefix = this.#prefix;
    const firstPrefix = this.#firstPrefix;
    this.#quotes.push({ prefix, firstPrefix, indent, marker });
    const hasRoom = prefix.length < WIDEST_TEXT_INDENT;
    this.#firstPrefix = (firstPrefix ?? prefix) + (hasRoom ? `${marker ?? indent}> ` : (marker ?? ''));
    if (hasRoom) this.#prefix += `${indent}> `;
    this.indent = '';
    this.marker = null;
  }

  closeQuote(): void {
    const { prefix, firstPrefix, indent, marker } = this.#quotes.pop() as OuterLines;
    if (this.isAtQuoteStart) {
      this.#firstPrefix = firstPrefix;
      this.marker = marker;
    }
    if (prefix.length < this.#sharedPrefix.length) this.#sharedPrefix = prefix;
    this.#prefix = prefix;
    this.indent = indent;
    this.endLine();
  }

  #settleLine(): void {
    if (this.#needsLine && this.#breaks === 0 && this.#lastCharacter !== '\n') this.#breaks = 1;
    this.#needsLine = false;
  }

  #write(text: string): void {
    this.#settleLine();
    const startsLine = this.#breaks > 0 || this.#lastCharacter === '' || this.#lastCharacter === '\n';
    if (startsLine || this.#cellColumn > 0) this.#writeGap(startsLine, text === '\n');
    else if (this.#needsSpace || this.#joinsWrongly?.test(text)) this.#buffer.add(' ');
    if (this.marker !== null) this.#buffer.add(this.marker);
    this.#buffer.add(text);
    this.#lastCharacter = text.charAt(text.length - 1);
    this.#needsSpace = false;
    this.marker = this.#joinsWrongly = this.#firstPrefix = null;
    this.#sharedPrefix = this.#prefix;
    this.#rowHasText = true;
  }

  #writeGap(startsLine: boolean, isEmptyLine: boolean): void {
    // Preformatted text may be cut at any of its own line feeds, and none of its lines is moved.
    const isOwnLine = this.#breaks === 0 && this.#lastCharacter === '\n';
    if (this.#breaks > 0 && this.#lastCharacter !== '') {
      const emptyLine = `${this.#sharedPrefix.trimEnd()}\n`;
      this.#buffer.add((this.#lastCharacter === '\n' ? emptyLine : '\n') + emptyLine.repeat(this.#breaks - 1));
    }
    const prefix = this.#firstPrefix ?? this.#prefix;
    if (startsLine && prefix !== '') this.#buffer.add(isEmptyLine ? prefix.trimEnd() : prefix);
    if (startsLine) this.#column = 0;
    const column = this.#cellColumn || (isOwnLine ? 0 : this.margin);
    const tabs = startsLine ? column : Math.max(1, column - this.#column);
    if (tabs > 0) this.#buffer.add('\t'.repeat(tabs));
    if (!startsLine && this.isAtQuoteStart) this.#buffer.add('> ');
    if (startsLine && !isOwnLine && this.marker === null && this.indent !== '') this.#buffer.add(this.indent);
    this.#column += tabs;
    this.#breaks = this.#cellColumn = 0;
  }
}
