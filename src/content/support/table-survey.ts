// Whether a table holds data or lays out a page shows only in its cells, so its events wait while they are surveyed.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { LONGEST_SURVEY, sizeOf } from './limits.js';
import { endOfPadding } from './padding.js';
import { Tape } from './tape.js';
import { ANONYMOUS_BLOCK } from './vocabulary.js';

/** Several lines with more characters than this are prose, and no value. */
const LONGEST_DATUM = 1000;
const hidesText = (name: string): boolean => name === 'audio' || name === 'video' || name === 'rp';

/** What a cell holds, itself or in a nested table. */
export const enum Holds {
  Content = 1 << 0,
  /** An element that the judge takes for one, or a table with several filled cells. */
  PagePart = 1 << 1,
  Prose = 1 << 2,
}

/** A `td`, a `th` or a `caption`. */
export class SurveyedCell {
  holds = 0;
  length = 0;
  lineStarts = 0;
  filledLines = 0;
  isLineFilled = false;

  constructor(readonly name: string) {}
}

export class TableSurvey {
  /** The filled cells of each row that has any. */
  readonly rows: SurveyedCell[][] = [];
  hasCaption = false;
  row: SurveyedCell[] = [];
  cell: SurveyedCell | null = null;
  isOpen = true;
  /** The events between its start tag and that of the next table. */
  readonly tape = new Tape();

  /** `start` is the size of all events that have waited before it. */
  constructor(
    readonly element: ElementRecord,
    readonly outer: TableSurvey | null,
    readonly start: number,
  ) {}
}

export interface TableJudge {
  readonly pageParts: RegExp;
  isContent(image: ElementRecord): boolean;
  /** The record to go on with in the place of the table's own. */
  recordFor(table: TableSurvey): ElementRecord;
}

/** Notes what the open cell holds, and so the cells around it. */
function note(innermost: TableSurvey, found: number): void {
  let holds = found;
  for (let table: TableSurvey | null = innermost; table?.cell && holds & ~table.cell.holds; table = table.outer) {
    const { cell, row, rows } = table;
    const wasFilled = cell.holds & Holds.Content;
    holds = cell.holds |= holds;
    if (!(holds & Holds.Content)) return;
    if (cell.name === 'caption') table.hasCaption = true;
    else if (!wasFilled && row.push(cell) === 1) rows.push(row);
    if (rows.length > 1 || row.length > 1) holds |= Holds.PagePart;
  }
}

/** Holds each table until its end, or until enough of it has come, and sends it on as the judge wants it. */
export class SurveyedTables extends ForwardingHandler {
  readonly #judge: TableJudge;
  /** The tables whose start tags have not gone on, in order. */
  readonly #waiting: TableSurvey[] = [];
  /** The innermost open table. Null while none waits. */
  #table: TableSurvey | null = null;
  #size = 0;
  #openHiders = 0;

  constructor(next: Required<Handler>, judge: TableJudge) {
    super(next);
    this.#judge = judge;
  }

  override open(element: ElementRecord): void {
    const table = this.#table;
    const name = element.namespace === HTML_NAMESPACE ? element.name : '#foreign';
    if (name === 'table') {
      this.#table = new TableSurvey(element, table, this.#size);
      this.#waiting.push(this.#table);
    } else this.#output().open(element);
    // One around the table counts too, since tidying moves it into the cells.
    if (hidesText(name)) this.#openHiders++;
    if (table === null) return;
    if (name === 'tr') table.row = [];
    else if (name === 'td' || name === 'th' || name === 'caption') table.cell = new SurveyedCell(name);
    else if (this.#judge.pageParts.test(name)) note(table, Holds.PagePart);
    else if (name === 'img' && this.#openHiders === 0 && this.#judge.isContent(element)) note(table, Holds.Content);
    else if (table.cell !== null && (name === ANONYMOUS_BLOCK || name === 'p' || name === 'br' || name === 'li')) {
      table.cell.lineStarts++;
      table.cell.isLineFilled = false;
      this.#surveyText(table, '');
    }
    this.#grow(sizeOf(element));
  }

  override close(element: ElementRecord): void {
    const table = this.#table;
    this.#output().close(element);
    const name = element.namespace === HTML_NAMESPACE ? element.name : '#foreign';
    if (this.#openHiders > 0 && hidesText(name)) this.#openHiders--;
    if (table === null) return;
    if (name === table.cell?.name) table.cell = null;
    else if (name === 'table') {
      table.isOpen = false;
      this.#table = table.outer;
    }
    this.#grow(sizeOf(''));
  }

  override text(data: string): void {
    this.#output().text(data);
    // The same part is judged however the text is cut.
    for (let rest = data; this.#table !== null && rest !== ''; ) {
      const seen = rest.slice(0, (this.#waiting[0] as TableSurvey).start + LONGEST_SURVEY - this.#size);
      if (this.#openHiders === 0) this.#surveyText(this.#table, seen);
      this.#grow(seen.length);
      rest = rest.slice(seen.length);
    }
  }

  override opaque(data: string): void {
    this.text(data);
  }

  /** A filter may have left a table open. */
  override end(): void {
    this.#grow(LONGEST_SURVEY);
    this.next.end();
  }

  #output(): Required<Handler> {
    return this.#table === null ? this.next : (this.#waiting.at(-1) as TableSurvey).tape;
  }

  #surveyText(table: TableSurvey, data: string): void {
    const { cell } = table;
    if (cell === null) return;
    cell.length += data.length;
    if (cell.lineStarts > 2 && cell.length > LONGEST_DATUM) note(table, Holds.Prose);
    if (cell.isLineFilled || endOfPadding(data) === data.length) return;
    cell.isLineFilled = true;
    cell.filledLines++;
    note(table, Holds.Content);
  }

  #grow(size: number): void {
    this.#size += size;
    for (let first = this.#waiting[0]; first !== undefined; first = this.#waiting[0]) {
      if (first.isOpen && this.#size - first.start < LONGEST_SURVEY) return;
      this.#waiting.shift();
      this.next.open(this.#judge.recordFor(first));
      first.tape.send(this.next);
    }
    this.#table = null;
  }
}
