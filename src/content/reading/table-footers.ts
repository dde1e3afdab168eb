// A table's first `tfoot` is drawn last, wherever it stands. HTML 4 had it written in front of the body.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { ElementRecord } from '../../model/events.js';

/** In characters, with some for each event. A longer footer stays where it is. */
const MOST_HELD = 2 ** 18;
const EVENT_SIZE = 32;

interface Footer {
  /** That of its table's content. */
  readonly depth: number;
  readonly events: (() => void)[];
  size: number;
}

/** Moves each table's footer to its end. It may join the chain while elements are open. */
export class TableFooters extends ForwardingHandler {
  private depth = 0;
  /** Those of the open tables, outermost first. */
  private readonly waiting: Footer[] = [];
  private reading: Footer | null = null;
  private size = 0;

  override open(element: ElementRecord): void {
    if (element.name === 'tfoot' && this.reading === null && this.waiting.at(-1)?.depth !== this.depth)
      this.reading = { depth: this.depth, events: [], size: 0 };
    this.depth++;
    if (this.reading === null) this.next.open(element);
    else this.hold(Object.values(element.attribs).join('').length + EVENT_SIZE, () => this.next.open(element));
  }

  override close(element: ElementRecord): void {
    const { reading } = this;
    if (reading === null && this.waiting.at(-1)?.depth === this.depth) this.send(this.waiting.pop() as Footer);
    this.depth--;
    if (reading === null) this.next.close(element);
    else reading.events.push(() => this.next.close(element));
    if (reading?.depth !== this.depth) return;
    this.waiting.push(reading);
    this.reading = null;
  }

  override text(data: string): void {
    if (this.reading === null) this.next.text(data);
    else this.hold(data.length, () => this.next.text(data));
  }

  override opaque(data: string): void {
    this.text(data);
  }

  /** In a context, the table itself has no events. */
  override end(): void {
    for (const footer of this.waiting.splice(0)) this.send(footer);
    this.next.end();
  }

  private hold(size: number, event: () => void): void {
    const footer = this.reading as Footer;
    footer.events.push(event);
    footer.size += size;
    this.size += size;
    if (this.size <= MOST_HELD) return;
    this.reading = null;
    this.send(footer);
  }

  private send({ events, size }: Footer): void {
    this.size -= size;
    for (const event of events) event();
  }
}
