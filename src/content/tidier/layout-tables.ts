// For `unwrapLayout`: finds the tables that only lay out, and gives them the role for which the allow-list unwraps them.
// All that speaks for data survives the cleaning, so a table that stays once stays again.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { Attributes } from '../../html/attributes.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { CleanPolicy } from '../allow-list/policy.js';
import { isPixel } from '../support/lazy-images.js';
import { endOfPadding } from '../support/padding.js';

/** A table is judged by this much of its start, in characters of text and attributes. */
const LOOK_AHEAD = 2 ** 19;
const WEIGHT_OF_EVENT = 32;
const HIDES_TEXT = /^(?:audio|video|rp)$/;
const PAGE_PART = /^(?:table|h[1-6]|form|nav|header|footer|main|article|aside)$/;

interface Cell {
  readonly isHeader: boolean;
  isFilled: boolean;
  holdsPageParts: boolean;
}

/** What has been seen of one table. */
class Survey {
  cell: Cell | null = null;
  isOpen = true;
  isInCaption = false;
  hasCaption = false;
  private hasHeader = false;
  private hasValue = false;
  private filledRows = 0;
  /** Rows with two or more filled cells. */
  private wideRows = 0;
  /** Those of them in which no cell holds a part of a page. */
  private gridRows = 0;
  private filledInRow = 0;
  private rowHoldsPageParts = false;

  constructor(
    readonly element: ElementRecord,
    /** The weight of all events before it. */
    readonly start: number,
    readonly outer: Survey | null,
  ) {}

  endCell(): void {
    const { cell } = this;
    this.cell = null;
    if (!cell?.isFilled) return;
    this.filledInRow++;
    this.rowHoldsPageParts ||= cell.holdsPageParts;
    // Some mail frameworks make their columns of `th`.
    if (!cell.isHeader) this.hasValue = true;
    else if (!cell.holdsPageParts) this.hasHeader = true;
  }

  endRow(): void {
    this.endCell();
    if (this.filledInRow > 0) this.filledRows++;
    if (this.filledInRow > 1) this.wideRows++;
    if (this.filledInRow > 1 && !this.rowHoldsPageParts) this.gridRows++;
    this.filledInRow = 0;
    this.rowHoldsPageParts = false;
  }

  get isLayout(): boolean {
    if (this.hasCaption || (this.hasHeader && this.hasValue)) return false;
    if (this.filledRows < 2 || this.wideRows === 0) return true;
    return this.gridRows * 2 < this.filledRows && isSetUpForLayout(this.element.attribs);
  }
}

/** Sized or spaced by attributes, and without the lines of a grid. */
function isSetUpForLayout({
  border = '0',
  cellpadding,
  cellspacing,
  width,
  align,
  class: classes = '',
}: Attributes): boolean {
  return border === '0' && !classes.includes('Grid') && (cellpadding ?? cellspacing ?? width ?? align) !== undefined;
}

type Held = Survey | string | { readonly opens: boolean; readonly element: ElementRecord };

export class LayoutTables extends ForwardingHandler {
  private held: Held[] = [];
  private released = 0;
  private weight = 0;
  private table: Survey | null = null;
  private hiders = 0;

  constructor(
    next: Required<Handler>,
    private readonly policy: CleanPolicy,
  ) {
    super(next);
  }

  override open(element: ElementRecord): void {
    const { table } = this;
    const name = element.namespace === HTML_NAMESPACE ? element.name : '';
    if (table?.cell && PAGE_PART.test(name)) table.cell.holdsPageParts = true;
    if (name === 'table') this.table = new Survey(element, this.weight, table);
    else if (name === 'caption' && table !== null) table.isInCaption = this.keeps(name);
    else if (HIDES_TEXT.test(name)) this.hiders++;
    else if (name === 'img' && this.policy.images && isDescribedPicture(element.attribs)) this.fill();
    else if (table !== null && (name === 'td' || name === 'th'))
      table.cell = { isHeader: name === 'th' && this.keeps(name), isFilled: false, holdsPageParts: false };
    let length = 0;
    for (const key in element.attribs) length += key.length + (element.attribs[key] as string).length;
    this.hold(name === 'table' ? (this.table as Survey) : { opens: true, element }, length);
  }

  override close(element: ElementRecord): void {
    const { table } = this;
    const name = element.namespace === HTML_NAMESPACE ? element.name : '';
    if (name === 'td' || name === 'th') table?.endCell();
    else if (name === 'tr') table?.endRow();
    else if (name === 'caption' && table !== null) table.isInCaption = false;
    else if (HIDES_TEXT.test(name)) this.hiders--;
    else if (name === 'table' && table !== null) {
      table.isOpen = false;
      this.table = table.outer;
    }
    this.hold({ opens: false, element }, 0);
  }

  override text(data: string): void {
    if (this.table !== null && endOfPadding(data) < data.length) this.fill();
    this.hold(data, data.length);
  }

  override opaque(data: string): void {
    this.text(data);
  }

  private keeps(name: string): boolean {
    return this.policy.listedElements?.has(name) ?? true;
  }

  private fill(): void {
    if (this.hiders > 0) return;
    for (let { table } = this; table !== null && !table.cell?.isFilled; table = table.outer) {
      if (table.cell !== null) table.cell.isFilled = true;
      else if (table.hasCaption || !table.isInCaption) return;
      else table.hasCaption = true;
    }
  }

  private hold(event: Held, length: number): void {
    const { held } = this;
    held.push(event);
    this.weight += WEIGHT_OF_EVENT + length;
    for (; this.released < held.length; this.released++) {
      const first = held[this.released] as Held;
      if (first instanceof Survey && first.isOpen && this.weight - first.start < LOOK_AHEAD) break;
      this.send(first);
    }
    if (this.released * 2 < held.length) return;
    this.held = held.slice(this.released);
    this.released = 0;
  }

  private send(event: Held): void {
    if (typeof event === 'string') this.next.text(event);
    else if (event instanceof Survey) {
      const { element, isLayout } = event;
      this.next.open(isLayout ? { ...element, attribs: { ...element.attribs, role: 'presentation' } } : element);
    } else if (event.opens) this.next.open(event.element);
    else this.next.close(event.element);
  }
}

/** Spacers and ornaments have no description. */
function isDescribedPicture(attribs: Attributes): boolean {
  const { alt = '' } = attribs;
  return endOfPadding(alt) < alt.length && !isPixel(attribs);
}
