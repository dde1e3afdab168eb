// A reversed list counts down from the number of its items, which is known only at its end.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { Hiding, hidingOf } from '../../html/hidden.js';
import type { ElementRecord } from '../../model/events.js';

/** In characters, with some for each event. */
const MOST_HELD = 2 ** 20;
const EVENT_SIZE = 32;

interface Opening {
  readonly element: ElementRecord;
  items: number;
}

/** Gives `start` to each reversed list that is short enough to wait for. */
export class ReversedLists extends ForwardingHandler {
  private held: (() => void)[] = [];
  private size = 0;
  /** The elements that have opened since the wait began, and are open still. */
  private path: Opening[] = [];

  override open(element: ElementRecord): void {
    const { name, attribs } = element;
    const lacksStart = name === 'ol' && attribs.reversed !== undefined && !/^\s*[+-]?\d/.test(attribs.start ?? '');
    const parent = this.path.at(-1);
    if (parent === undefined && !lacksStart) {
      this.next.open(element);
      return;
    }
    if (parent !== undefined && name === 'li' && hidingOf(name, attribs) !== Hiding.Gone) parent.items++;
    const opening = { element, items: 0 };
    this.path.push(opening);
    const size = Object.values(attribs).reduce((sum, value) => sum + value.length, EVENT_SIZE);
    this.hold(size, () => {
      const isCounted = lacksStart && opening.items > 0;
      this.next.open(isCounted ? { ...element, attribs: { ...attribs, start: String(opening.items) } } : element);
    });
  }

  override close(element: ElementRecord): void {
    if (this.path.pop() === undefined) this.next.close(element);
    else this.hold(0, () => this.next.close(element));
  }

  override text(data: string): void {
    if (this.path.length === 0) this.next.text(data);
    else this.hold(data.length, () => this.next.text(data));
  }

  override opaque(data: string): void {
    this.text(data);
  }

  override end(): void {
    this.release();
    this.next.end();
  }

  private hold(size: number, send: () => void): void {
    this.held.push(send);
    this.size += size;
    if (this.path.length === 0 || this.size > MOST_HELD) this.release();
  }

  private release(): void {
    for (const unfinished of this.path) unfinished.items = 0;
    for (const send of this.held) send();
    this.held = [];
    this.path = [];
    this.size = 0;
  }
}
