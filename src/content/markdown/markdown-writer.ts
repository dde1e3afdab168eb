// Holds back what has to be seen whole before it can be written: tables, and lists that count down.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { isHighSurrogate } from '../../html/characters.js';
import type { ElementRecord } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import { TableFooters } from '../reading/table-footers.js';
import { ANONYMOUS_BLOCK, htmlElement } from '../support/vocabulary.js';
import { BlockWriter } from './block-writer.js';
import { TableSurvey } from './table-survey.js';

/** A table is judged by this much of its start, in characters. */
const LOOK_AHEAD = 2 ** 19;
const WEIGHT_OF_ELEMENT = 32;
const UNWRAPPED_TABLE = /* @__PURE__ */ htmlElement(ANONYMOUS_BLOCK);
const TABLE = /* @__PURE__ */ htmlElement('table');

/** Null is the end of an element. */
type Held = ElementRecord | TableSurvey | string | null;

/** Writes Markdown. Its events must come from the cleaner or its allow-list, since it checks no address. */
export class MarkdownWriter extends ForwardingHandler {
  private readonly blocks: BlockWriter;
  private held = emptyList<Held>();
  private weight = 0;
  private table: TableSurvey | null = null;
  private movesFooters = false;

  constructor() {
    const blocks = new BlockWriter();
    super(blocks);
    this.blocks = blocks;
  }

  /** The output since the last call. */
  take(): string {
    return this.blocks.take();
  }

  override open(element: ElementRecord): void {
    const { name, attribs } = element;
    if (name === 'tfoot' && !this.movesFooters) {
      this.movesFooters = true;
      this.next = new TableFooters(this.next);
    }
    if (name === 'table') {
      this.table = new TableSurvey(this.table);
      this.hold(this.table, WEIGHT_OF_ELEMENT);
    } else if (this.table === null) {
      this.next.open(element);
    } else {
      this.table.open(name);
      this.hold(element, WEIGHT_OF_ELEMENT + ((attribs.href ?? attribs.src)?.length ?? 0));
    }
  }

  override close(element: ElementRecord): void {
    const { table } = this;
    if (table === null) {
      this.next.close(element);
      return;
    }
    const { name } = element;
    this.held.push(null);
    if (name === 'td' || name === 'th') table.endCell();
    if (name !== 'table') return;
    table.end();
    this.table = table.outer;
    if (this.table === null) this.release();
  }

  override text(data: string): void {
    if (this.table === null) {
      this.next.text(data);
      return;
    }
    // The same part is judged however the text is cut.
    let room = LOOK_AHEAD - this.weight;
    if (room < data.length && isHighSurrogate(data.charCodeAt(room - 1))) room++;
    const seen = data.length > room ? data.slice(0, room) : data;
    this.table.text(seen);
    this.hold(seen, seen.length);
    if (seen !== data) this.next.text(data.slice(room));
  }

  private hold(event: Held, weight: number): void {
    this.held.push(event);
    this.weight += weight;
    if (this.weight >= LOOK_AHEAD) this.release();
  }

  private release(): void {
    const { held, next } = this;
    for (; this.table !== null; this.table = this.table.outer) this.table.end();
    this.held = emptyList();
    this.weight = 0;
    for (const event of held) {
      // No later step looks at the element that ends.
      if (event === null) next.close(TABLE);
      else if (typeof event === 'string') next.text(event);
      else if (event instanceof TableSurvey) next.open(event.isGrid ? TABLE : UNWRAPPED_TABLE);
      else next.open(event);
    }
  }
}
