// Once blocks and lists are tidy, the usual elements parse back as they were written, except in tables, formulas and
// ruby. So only those need the filter that makes sure of it.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { ElementRecord, Handler } from '../../model/events.js';

export class PartlyContained extends ForwardingHandler {
  private contained: Required<Handler> | null = null;
  /** How many elements are open in the outermost table, formula or ruby, itself included. */
  private depth = 0;

  constructor(
    next: Required<Handler>,
    private readonly contain: (next: Required<Handler>) => Required<Handler>,
  ) {
    super(next);
  }

  override open(element: ElementRecord): void {
    const { name } = element;
    if (this.depth === 0 && name !== 'table' && name !== 'math' && name !== 'ruby') {
      this.next.open(element);
      return;
    }
    this.depth++;
    this.contained ??= this.contain(this.next);
    this.contained.open(element);
  }

  override close(element: ElementRecord): void {
    if (this.depth === 0) {
      this.next.close(element);
      return;
    }
    this.depth--;
    this.contained?.close(element);
  }

  override text(data: string): void {
    if (this.depth === 0) this.next.text(data);
    else this.contained?.text(data);
  }
}
