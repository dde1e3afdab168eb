// The lists, tables, quotes and figures that are open. Each waits for its first content.

import { namesIn } from '../../html/name-sets.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { DEEPEST_BLOCK, MOST_WAITING } from '../support/limits.js';
import { sendBreak } from '../support/line-breaks.js';
import { integerIn } from '../support/list-markers.js';
import { Tape } from '../support/tape.js';
import { htmlElement } from '../support/vocabulary.js';

const TAKE_BARE_TEXT = /* @__PURE__ */ namesIn('caption dd dl dt figcaption figure li ol summary td th ul');
const TABLE_PARTS = /* @__PURE__ */ namesIn('caption tbody td tfoot th thead tr');

class Container {
  /** Whether it has been sent, or for the context, whether anything has. */
  hasContent = false;
  /** An empty cell keeps the others in their columns, so it stays for as long as its table does. */
  hasCells = false;
  endsInBareText = false;
  /** In a group of rows: how many more of them, the current one included, a cell reaches into. */
  spannedRows = 0;

  /** `depth` counts lists, tables and the like, but not their parts. `start` is the place of its open event on the tape. */
  constructor(
    readonly element: ElementRecord,
    readonly outer: Container | null,
    readonly depth: number,
    readonly start: number,
  ) {}
}

function isPartOf(name: string, parent: string): boolean {
  if (name === 'li') return parent === 'ul' || parent === 'ol';
  return name === 'dt' || name === 'dd' ? parent === 'dl' : TABLE_PARTS.has(name);
}

export class OpenContainers {
  #current: Container;
  readonly #waiting = new Tape();

  constructor(
    private readonly next: Required<Handler>,
    contextName: string,
  ) {
    this.#current = new Container(htmlElement(contextName), null, 0, 0);
  }

  get innermost(): string {
    return this.#current.element.name;
  }

  get prefersBareText(): boolean {
    return !this.#current.hasContent && TAKE_BARE_TEXT.has(this.innermost);
  }

  hasRoomFor(name: string): boolean {
    return this.#current.depth < DEEPEST_BLOCK || isPartOf(name, this.innermost);
  }

  push(element: ElementRecord): void {
    const { name, attribs } = element;
    const outer = this.#current;
    const isCell = name === 'td' || name === 'th';
    if (isCell && attribs.rowspan !== undefined && outer.outer !== null)
      outer.outer.spannedRows = Math.max(outer.outer.spannedRows, (integerIn(attribs.rowspan) ?? 1) || Infinity);
    const depth = outer.depth + (isPartOf(name, this.innermost) ? 0 : 1);
    this.#current = new Container(element, outer, depth, this.#waiting.length);
    // Without a row that a cell reaches into, that cell would push the next row's aside.
    this.#current.hasCells = isCell || (name === 'tr' && outer.spannedRows > 0);
    this.#waiting.open(element);
  }

  pop(): void {
    const { element, start, hasContent, hasCells } = this.#current;
    const outer = this.#current.outer as Container;
    this.#current = outer;
    if (outer.spannedRows > 0) outer.spannedRows--;
    // An empty item has a number, so it stays for as long as its list does.
    const isNumbered = element.name === 'li' && this.innermost === 'ol' && start < MOST_WAITING;
    if (hasContent) {
      this.next.close(element);
    } else if (isNumbered || (hasCells && element.name !== 'table')) {
      this.#waiting.close(element);
      outer.hasCells ||= !isNumbered;
      if (outer.hasContent || outer.outer === null || (!isNumbered && this.#waiting.length > MOST_WAITING))
        this.takeBlock();
    } else {
      this.#waiting.length = start;
    }
  }

  takeBlock(): void {
    this.#send();
    this.#current.endsInBareText = false;
  }

  /** Two runs of bare text need a break between them, when the block that parted them has gone. */
  takeBareText(): void {
    this.#send();
    if (this.#current.endsInBareText) sendBreak(this.next);
    this.#current.endsInBareText = true;
  }

  #send(): void {
    if (this.#waiting.length > 0) this.#waiting.flush(this.next);
    for (let open: Container | null = this.#current; open?.hasContent === false; open = open.outer) {
      open.hasContent = true;
      if (open.outer !== null) open.outer.endsInBareText = false;
    }
  }
}
