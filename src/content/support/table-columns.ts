// https://html.spec.whatwg.org/multipage/tables.html#forming-a-table

import type { Attributes } from '../../html/attributes.js';
import { MOST_COLUMNS } from './limits.js';

/** Finds the column of each cell of one table. */
export class TableColumns {
  /** The column of the latest cell. */
  column = 0;
  #next = 0;
  #row = 0;
  /** For each column, the first row that no cell above reaches into. */
  #freeFrom: number[] = [];

  /** `laysOutPage` is for a table whose cells hold whole sections rather than data. */
  constructor(public laysOutPage: boolean) {}

  /** The column for the later lines of the latest cell. */
  get margin(): number {
    return this.laysOutPage || this.column >= MOST_COLUMNS ? 0 : this.column;
  }

  startGroup(): void {
    if (this.#freeFrom.length > 0) this.#freeFrom = [];
  }

  startRow(): void {
    this.#row++;
    this.column = this.#next = 0;
  }

  place({ colspan, rowspan }: Attributes): number {
    while ((this.#freeFrom[this.#next] ?? 0) > this.#row) this.#next++;
    this.column = Math.min(this.#next, MOST_COLUMNS);
    const width = colspan === undefined ? 1 : Math.max(1, Number.parseInt(colspan, 10) || 1);
    this.#next = Math.min(this.column + width, MOST_COLUMNS);
    const height = rowspan === undefined ? 1 : Number.parseInt(rowspan, 10);
    if (height > 1 || height === 0) {
      for (let column = this.column; column < this.#next; column++)
        this.#freeFrom[column] = Math.max(this.#freeFrom[column] ?? 0, this.#row + (height || Infinity));
    }
    return this.column;
  }
}
