// Lays the cells of one table out in rows of GitHub's Markdown, which has no spans and always has a header.

import type { ElementRecord } from '../../model/events.js';
import { MARKUP_SIZE, MOST_HELD } from '../support/limits.js';
import { TableColumns } from '../support/table-columns.js';
import type { Allowance } from './allowance.js';

/** A wider table's rows end with their last text, which GitHub's Markdown allows. */
const WIDEST_PADDED = 32;
const DELIMITERS: ReadonlyMap<string | undefined, string> = new Map([
  ['left', ':--'],
  ['center', ':-:'],
  ['right', '--:'],
]);

interface Cell {
  readonly column: number;
  readonly isHeader: boolean;
  align: string | undefined;
  text: string;
}

export class Grid {
  readonly #columns = new TableColumns(false);
  /** They wait until the number of columns is known, or too much is held. */
  #rows: Cell[][] = [];
  #row: Cell[] = [];
  #rowLength = 0;
  #weight = 0;
  /** Once the header is written: where each column of the input goes. */
  #places: number[] | null = null;
  #width = 0;

  constructor(
    private readonly emptyCells: Allowance,
    private readonly write: (line: string, isFirst: boolean) => void,
  ) {}

  startGroup(): void {
    this.#columns.startGroup();
  }

  startCell({ name, attribs }: ElementRecord): void {
    const column = this.#columns.place(attribs);
    this.emptyCells.earn(1);
    // Columns are capped, and the cells beyond share the last.
    if (this.#row.at(-1)?.column === column) return;
    this.#row.push({ column, isHeader: name === 'th', align: attribs.align?.toLowerCase(), text: '' });
    this.#weight += MARKUP_SIZE;
  }

  /** Word processors align a cell's paragraphs, and not the cell. The first that is aligned counts. */
  startParagraph({ attribs }: ElementRecord): void {
    const cell = this.#row.at(-1);
    if (cell !== undefined) cell.align ||= attribs.align?.toLowerCase();
  }

  add(text: string): void {
    if (this.#rowLength > MOST_HELD) this.#continueInNextRow();
    const cell = this.#row.at(-1) as Cell;
    this.emptyCells.earn(text.length);
    this.#rowLength += text.length;
    cell.text += cell.text === '' ? text : ` ${text}`;
    this.#weight += text.length;
  }

  endRow(): void {
    this.#columns.startRow();
    this.#passRowOn();
  }

  /** Writes what is held. Any further rows make another table. */
  end(): void {
    this.#writeRows(true);
    this.#places = null;
    this.#weight = 0;
  }

  #passRowOn(): void {
    const row = this.#row;
    this.#row = [];
    this.#rowLength = 0;
    if (row.some(({ text }) => text !== '')) this.#rows.push(row);
    if (this.#places !== null || this.#weight > MOST_HELD) this.#writeRows(false);
  }

  /** A row is one line, which waits for its end. A huge one is cut, and its cell goes on in the same column. */
  #continueInNextRow(): void {
    const cell = this.#row.at(-1) as Cell;
    this.#passRowOn();
    this.#row = [{ ...cell, text: '' }];
  }

  #writeRows(isComplete: boolean): void {
    if (this.#rows.length === 0) return;
    if (this.#places === null) this.#writeHeader(isComplete);
    for (const row of this.#rows) this.write(this.#line(row, false), false);
    this.#rows = [];
  }

  #writeHeader(isComplete: boolean): void {
    const isUsed: boolean[] = [];
    for (const row of this.#rows) for (const { column, text } of row) isUsed[column] ||= text !== '' || !isComplete;
    this.#width = 0;
    const places = Array.from(isUsed, (used) => (used ? this.#width++ : Math.max(0, this.#width - 1)));
    this.#places = places;
    const first = this.#rows[0] as Cell[];
    const delimiters = new Array<string>(this.#width).fill('---');
    for (const { column, align } of first)
      if (isUsed[column]) delimiters[places[column] as number] = DELIMITERS.get(align) ?? '---';
    // A row that has a header of its own is data.
    const filled = first.filter(({ text }) => text !== '');
    const isData = filled[0]?.isHeader && !filled.at(-1)?.isHeader;
    this.write(this.#line(isData ? [] : (this.#rows.shift() as Cell[]), true), true);
    this.write(`| ${delimiters.join(' | ')} |`, false);
  }

  #line(row: readonly Cell[], isHeader: boolean): string {
    let line = '|';
    let at = 0;
    for (const { column, text } of row) {
      if (text === '') continue;
      const place = this.#places?.[column] ?? this.#width - 1;
      line += `${this.#bars(place - at, isHeader)} ${text}`;
      at = place;
    }
    return line + this.#bars(isHeader || this.#width <= WIDEST_PADDED ? this.#width - at : 1, isHeader);
  }

  /** The ends of so many cells. Only a header has to have them all. */
  #bars(count: number, isHeader: boolean): string {
    return ' |'.repeat(count <= 1 || isHeader || this.emptyCells.spend(2 * (count - 1)) ? count : 1);
  }
}
