import type { ElementRecord } from '../events.js';
import type { Outlet } from './outlet.js';

export const enum Kind {
  Open,
  Close,
  Text,
  Comment,
  Instruction,
  Gate,
}

/** An event that is not settled, or a gate, in a list that has the order of the final tree. */
export class Held {
  previous: Held | null = null;
  next: Held | null = null;

  constructor(
    readonly kind: Kind,
    readonly element: ElementRecord | null,
    public data: string,
    readonly target: string,
  ) {}
}

/** A place where events may still be added. Nothing behind it goes out until it is released. */
export type Gate = Held;

/**
 * Keeps the part of the output that can still change. Every event is added in front of some entry, as a rule a gate.
 * In front of the first gate nothing is waiting, so events added there go straight out.
 */
export class HoldBack {
  /** The gate at the end of the output, which is never released. */
  readonly end: Gate = new Held(Kind.Gate, null, '', '');
  private first: Held = this.end;

  constructor(private readonly outlet: Outlet) {}

  open(before: Held, element: ElementRecord): void {
    if (before === this.first) this.outlet.open(element);
    else this.link(before, new Held(Kind.Open, element, '', ''));
  }

  close(before: Held, element: ElementRecord): void {
    if (before === this.first) this.outlet.close(element);
    else this.link(before, new Held(Kind.Close, element, '', ''));
  }

  text(before: Held, data: string): void {
    if (before === this.first) this.outlet.text(data);
    else if (before.previous?.kind === Kind.Text) before.previous.data += data;
    else this.link(before, new Held(Kind.Text, null, data, ''));
  }

  /** Adds an event of any kind. */
  add(before: Held, event: Held): void {
    if (before === this.first) this.deliver(event);
    else this.link(before, event);
  }

  addGate(before: Held): Gate {
    const gate = new Held(Kind.Gate, null, '', '');
    this.link(before, gate);
    return gate;
  }

  /** Takes a gate away. If it was the first, all up to the next one goes out. */
  release(gate: Gate): void {
    if (gate !== this.first) {
      this.discard(gate, gate.next as Held);
      return;
    }
    let event = gate.next as Held;
    gate.next = null;
    for (; event.kind !== Kind.Gate; event = event.next as Held) this.deliver(event);
    event.previous = null;
    this.first = event;
  }

  /** Drops the entries from `from`, which is behind a gate, up to but not including `to`. */
  discard(from: Held, to: Held): void {
    const previous = from.previous as Held;
    previous.next = to;
    to.previous = previous;
  }

  private link(before: Held, event: Held): void {
    const previous = before.previous;
    event.previous = previous;
    event.next = before;
    before.previous = event;
    if (previous === null) this.first = event;
    else previous.next = event;
  }

  private deliver(event: Held): void {
    const outlet = this.outlet;
    if (event.kind === Kind.Text) outlet.text(event.data);
    else if (event.kind === Kind.Open) outlet.open(event.element as ElementRecord);
    else if (event.kind === Kind.Close) outlet.close(event.element as ElementRecord);
    else if (event.kind === Kind.Comment) outlet.comment(event.data);
    else outlet.instruction(event.target, event.data);
  }
}
