// Once blocks and lists are tidy, the usual elements parse back as they were written, except in tables, formulas and
// ruby. So only those need the filter that makes sure of it.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { ElementRecord, Handler } from '../../model/events.js';

export class PartlyContained extends ForwardingHandler {
  #contained: Required<Handler> | null = null;
  /** How many elements are open in the outermost table, formula or ruby, itself included. */
  #depth = 0;

  constructor(
    next: Required<Handler>,
    private readonly contain: (next: Required<Handler>) => Required<Handler>,
  ) {
    super(next);
  }

  override open(element: ElementRecord): void {
    const { name } = element;
    if (this.#depth > 0 || name === 'table' || name === 'math' || name === 'ruby') this.#depth++;
    this.#output().open(element);
  }

  override close(element: ElementRecord): void {
    this.#output().close(element);
    if (this.#depth > 0) this.#depth--;
  }

  override text(data: string): void {
    this.#output().text(data);
  }

  #output(): Required<Handler> {
    if (this.#depth === 0) return this.next;
    this.#contained ??= this.contain(this.next);
    return this.#contained;
  }
}
