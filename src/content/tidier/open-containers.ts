// The lists, tables, quotes and figures that are open. Each waits for its first content.

import { namesIn } from '../../html/name-sets.js';
import type { ContentHandler, ElementRecord } from '../../model/events.js';
import { empty, emptyList } from '../../model/lists.js';
import { sendBreak } from '../support/line-breaks.js';
import { integerIn } from '../support/list-markers.js';
import { htmlElement } from '../support/vocabulary.js';

/** Deeper ones are unwrapped, so that the result stays well within what a parser nests. */
const DEEPEST = 64;
const MOST_WAITING = 10_000;
const TAKE_BARE_TEXT = /* @__PURE__ */ namesIn('caption dd dl dt figcaption figure li ol summary td th ul');
const TABLE_PARTS = /* @__PURE__ */ namesIn('caption tbody td tfoot th thead tr');

interface Container {
  readonly element: ElementRecord;
  /** How many lists, tables and the like are around its content. Their parts do not count. */
  readonly depth: number;
  /** Where its open event is among those that wait. */
  readonly start: number;
  hasContent: boolean;
  /** An empty cell keeps the others in their columns, so it stays for as long as its table does. */
  hasCells: boolean;
  endsInBareText: boolean;
  /** In a group of rows: how many more of them, the current one included, a cell reaches into. */
  spannedRows: number;
}

function isPartOf(name: string, parent: string): boolean {
  if (name === 'li') return parent === 'ul' || parent === 'ol';
  return name === 'dt' || name === 'dd' ? parent === 'dl' : TABLE_PARTS.has(name);
}

export class OpenContainers {
  private readonly outer = emptyList<Container>();
  private current: Container;
  private readonly waiting = emptyList<{ readonly opens: boolean; readonly element: ElementRecord }>();
  /** How many of the open containers have been sent, the context's included. */
  private sent = 1;

  constructor(
    private readonly next: ContentHandler,
    contextName: string,
  ) {
    const element = htmlElement(contextName);
    this.current = {
      element,
      depth: 0,
      start: 0,
      hasContent: false,
      hasCells: false,
      endsInBareText: false,
      spannedRows: 0,
    };
  }

  get innermost(): string {
    return this.current.element.name;
  }

  get prefersBareText(): boolean {
    return !this.current.hasContent && TAKE_BARE_TEXT.has(this.innermost);
  }

  hasRoomFor(name: string): boolean {
    return this.current.depth < DEEPEST || isPartOf(name, this.innermost);
  }

  push(element: ElementRecord): void {
    const depth = this.current.depth + (isPartOf(element.name, this.innermost) ? 0 : 1);
    const start = this.waiting.push({ opens: true, element }) - 1;
    const isCell = element.name === 'td' || element.name === 'th';
    if (isCell && element.attribs.rowspan !== undefined) this.spanRows(element.attribs.rowspan);
    // Without a row that a cell reaches into, that cell would push the next row's aside.
    const isSpanned = element.name === 'tr' && this.current.spannedRows > 0;
    this.outer.push(this.current);
    this.current = {
      element,
      depth,
      start,
      hasContent: false,
      hasCells: isCell || isSpanned,
      endsInBareText: false,
      spannedRows: 0,
    };
  }

  pop(): void {
    const { element, start, hasCells } = this.current;
    const isSent = this.sent > this.outer.length;
    this.current = this.outer.pop() as Container;
    if (this.current.spannedRows > 0) this.current.spannedRows--;
    if (isSent) {
      this.sent--;
      this.next.close(element);
    } else if (element.name === 'li' && this.innermost === 'ol' && start < MOST_WAITING) {
      // An empty item has a number, so it stays for as long as its list does.
      this.waiting.push({ opens: false, element });
      if (this.sent > this.outer.length) this.takeBlock();
    } else if (!hasCells || element.name === 'table') {
      while (this.waiting.length > start) this.waiting.pop();
    } else {
      this.waiting.push({ opens: false, element });
      this.current.hasCells = true;
      if (this.sent > this.outer.length || this.waiting.length > MOST_WAITING) this.takeBlock();
    }
  }

  takeBlock(): void {
    this.send();
    this.current.endsInBareText = false;
  }

  /** Two runs of bare text need a break between them, when the block that parted them has gone. */
  takeBareText(): void {
    this.send();
    if (this.current.endsInBareText) {
      sendBreak(this.next);
    }
    this.current.endsInBareText = true;
  }

  private spanRows(rowspan: string): void {
    const group = this.outer.at(-1);
    const rows = integerIn(rowspan) ?? 1;
    if (group !== undefined) group.spannedRows = Math.max(group.spannedRows, rows === 0 ? Infinity : rows);
  }

  private send(): void {
    this.current.hasContent = true;
    if (this.waiting.length === 0) return;
    for (const { opens, element } of this.waiting) {
      if (opens) this.next.open(element);
      else this.next.close(element);
    }
    empty(this.waiting);
    for (; this.sent <= this.outer.length; this.sent++) {
      const parent = this.outer[this.sent - 1] as Container;
      parent.hasContent = true;
      parent.endsInBareText = false;
    }
  }
}
