// A table's first `tfoot` is drawn last, wherever it stands. HTML 4 had it written in front of the body.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord } from '../../model/events.js';
import { LONGEST_FOOTER, sizeOf } from '../support/limits.js';
import { Tape } from '../support/tape.js';
import type { StreamStep } from './rule.js';

interface Footer {
  /** The depth of its table's content. */
  readonly depth: number;
  /** How much was held when it began. */
  readonly sizeBefore: number;
  readonly tape: Tape;
}

class TableFooters extends ForwardingHandler {
  #depth = 0;
  /** The footers of the open tables, outermost first. */
  readonly #footers: Footer[] = [];
  /** The tape of the footer that is open. */
  #tape: Tape | null = null;
  #size = 0;

  override open(element: ElementRecord): void {
    const isFooter = element.name === 'tfoot' && element.namespace === HTML_NAMESPACE;
    if (isFooter && this.#tape === null && !this.#isAtFooter()) {
      this.#tape = new Tape();
      this.#footers.push({ depth: this.#depth, sizeBefore: this.#size, tape: this.#tape });
    }
    this.#depth++;
    (this.#tape ?? this.next).open(element);
    if (this.#tape !== null) this.#grow(sizeOf(element));
  }

  override close(element: ElementRecord): void {
    if (this.#isAtFooter()) this.#sendFooter();
    this.#depth--;
    (this.#tape ?? this.next).close(element);
    if (this.#isAtFooter()) this.#tape = null;
  }

  override text(data: string): void {
    (this.#tape ?? this.next).text(data);
    if (this.#tape !== null) this.#grow(data.length);
  }

  override opaque(data: string): void {
    this.text(data);
  }

  override end(): void {
    while (this.#footers.length > 0) this.#sendFooter();
    this.next.end();
  }

  /** Whether the events are directly in a table that has a footer. */
  #isAtFooter(): boolean {
    return this.#footers.at(-1)?.depth === this.#depth;
  }

  #grow(size: number): void {
    this.#size += size;
    if (this.#size > LONGEST_FOOTER) this.#sendFooter();
  }

  #sendFooter(): void {
    const { sizeBefore, tape } = this.#footers.pop() as Footer;
    this.#size = sizeBefore;
    this.#tape = null;
    tape.send(this.next);
  }
}

export const TABLE_FOOTERS: StreamStep = {
  producer: 'table-footers',
  trigger: { elements: ['tfoot'] },
  step: (next) => new TableFooters(next),
};
