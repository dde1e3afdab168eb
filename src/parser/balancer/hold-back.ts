import type { ElementRecord } from '../../model/events.js';
import { LimitError } from '../../model/limits.js';
import type { Location } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import { Detail, type Tracker } from '../../model/tracking/tracker.js';
import type { Outlet } from './emitter.js';

export const enum Kind {
  Open,
  Close,
  Text,
  Comment,
  Instruction,
  Opaque,
  /** In front of an element that may still have to move, or have something put before it. */
  Gate,
  /** At the end of an element that may still grow, in front of what has been put after it. */
  EndGate,
}

/** An event that is not settled, or a gate, in a list that has the order of the final tree. */
export interface Held {
  readonly kind: Kind;
  readonly element: ElementRecord | null;
  data: string;
  readonly target: string;
  /** That of the token that it came from, if the input is being followed. */
  readonly location: Location | null;
  previous: Held | null;
  next: Held | null;
  /** What it adds to the size of the list. */
  weight: number;
  /** Of a gate: what it was put in front of, which takes its events once it is released. */
  successor: Held | null;
  isReleased: boolean;
}

export function heldEvent(
  kind: Kind,
  element: ElementRecord | null,
  data: string,
  target: string,
  location: Location | null = null,
): Held {
  return {
    kind,
    element,
    data,
    target,
    location,
    previous: null,
    next: null,
    weight: 0,
    successor: null,
    isReleased: false,
  };
}

/** A place where events may still be added. Nothing behind it goes out until it is released. */
export type Gate = Held;

/** What an event counts as, beside its characters. */
const EVENT_WEIGHT = 16;
/** What delays no other content may always be this large, however low `limits.holdBack` is. */
const LEAST_ALLOWANCE = 2 ** 16;
const LONGEST_JOINED = 2 ** 16;

/**
 * Keeps the part of the output that can still change. Every event is added in front of some entry, as a rule a gate.
 * In front of the first gate nothing is waiting, so events added there go straight out.
 */
export class HoldBack {
  /** The gate at the end of the output, which is never released. */
  readonly end: Gate = heldEvent(Kind.EndGate, null, '', '');
  private first: Held = this.end;
  /** In a stream, in characters. In whole input, in nodes. */
  size = 0;
  private readonly limit: number;
  private readonly isStream: boolean;

  constructor(
    private readonly outlet: Outlet,
    { limits, isStream }: Settings,
    private readonly tracker: Tracker | null,
  ) {
    this.isStream = isStream;
    this.limit = isStream ? limits.holdBack : limits.nodes;
  }

  /** How many characters may be kept aside whose waiting delays nothing else. */
  get allowance(): number {
    return this.isStream ? Math.max(this.limit, LEAST_ALLOWANCE) : Number.POSITIVE_INFINITY;
  }

  /** That of the current token, if events are to carry locations. */
  get location(): Location | null {
    return this.tracker !== null && this.tracker.detail >= Detail.Positions ? this.tracker.token : null;
  }

  open(before: Held, element: ElementRecord): void {
    if (before === this.first) this.outlet.open(element, null);
    else this.add(before, heldEvent(Kind.Open, element, '', '', this.tracker?.token));
  }

  close(before: Held, element: ElementRecord): void {
    if (before === this.first) this.outlet.close(element);
    else this.add(before, heldEvent(Kind.Close, element, '', ''));
  }

  text(before: Held, data: string): void {
    const anchor = before === this.first ? before : resolve(before);
    const location = this.location;
    if (anchor === this.first) {
      this.outlet.text(data, location);
    } else if (anchor.previous?.kind === Kind.Text && location === null) {
      const weight = this.isStream ? data.length : 0;
      anchor.previous.data += data;
      anchor.previous.weight += weight;
      this.size += weight;
      if (!this.isStream && anchor.previous.data.length > LONGEST_JOINED) {
        // Reading a character makes V8 drop the joints, which cost more than the text.
        anchor.previous.data.charCodeAt(0);
        this.link(anchor, heldEvent(Kind.Text, null, '', ''));
      }
    } else {
      this.add(anchor, heldEvent(Kind.Text, null, data, '', location));
    }
  }

  /** Adds an event of any kind. */
  add(before: Held, event: Held): void {
    const anchor = resolve(before);
    if (anchor === this.first) {
      this.deliver(event);
      return;
    }
    event.weight = this.isStream ? weigh(event) : event.kind === Kind.Close ? 0 : 1;
    this.size += event.weight;
    this.link(anchor, event);
  }

  addGate(before: Held, kind: Kind.Gate | Kind.EndGate): Gate {
    const gate = heldEvent(kind, null, '', '');
    gate.successor = resolve(before);
    this.link(gate.successor, gate);
    return gate;
  }

  /** Takes a gate away. If it was the first, all up to the next one goes out. */
  release(gate: Gate): void {
    if (gate.isReleased) return;
    let event = gate.next as Held;
    if (gate === this.first) {
      while (event.kind < Kind.Gate) {
        const next = event.next as Held;
        // A dead event in the old generation would otherwise keep all later ones alive until a full collection.
        event.next = event.previous = null;
        this.size -= event.weight;
        this.deliver(event);
        event = next;
      }
      event.previous = null;
      this.first = event;
    } else {
      this.discard(gate, event);
    }
    gate.isReleased = true;
    gate.next = gate.previous = null;
  }

  /** Drops the entries from `from`, which is behind a gate, up to but not including `to`. */
  discard(from: Held, to: Held): void {
    for (let event = from; event !== to; event = event.next as Held) this.size -= event.weight;
    const previous = from.previous as Held;
    previous.next = to;
    to.previous = previous;
  }

  *[Symbol.iterator](): Generator<Held> {
    for (let event = this.first; event !== this.end; event = event.next as Held) yield event;
  }

  get isOverfull(): boolean {
    return this.size > this.limit;
  }

  /**
   * Releases the oldest gates until the rest is within the limit. A table stays while an element in front of it is
   * `growing`: it cannot open in there, and takes nothing more meanwhile. To be called between tokens.
   */
  relieve(growing: Gate): void {
    if (!this.isStream) throw new LimitError('nodes', this.limit);
    while (this.isOverfull) {
      if (this.first.kind === Kind.EndGate) {
        if (this.size <= this.allowance) return;
        this.tracker?.report('hold-back-exceeded', this.first.data);
      } else if (this.first === resolve(growing)) {
        return;
      }
      this.release(this.first);
    }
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
    if (event.kind === Kind.Text) outlet.text(event.data, event.location);
    else if (event.kind === Kind.Open) outlet.open(event.element as ElementRecord, event.location);
    else if (event.kind === Kind.Close) outlet.close(event.element as ElementRecord);
    else if (event.kind === Kind.Comment) outlet.comment(event.data, event.location);
    else if (event.kind === Kind.Opaque) outlet.opaque(event.data, event.location);
    else outlet.instruction(event.target, event.data, event.location);
  }
}

/** The entry in front of which events go that were meant for this one. */
export function resolve(anchor: Held): Held {
  if (!anchor.isReleased) return anchor;
  let live = anchor;
  while (live.isReleased) live = live.successor as Held;
  anchor.successor = live;
  return live;
}

export function weigh({ kind, element, data, target }: Held): number {
  return kind === Kind.Open ? weighElement(element as ElementRecord) : EVENT_WEIGHT + data.length + target.length;
}

export function weighElement({ name, attribs }: ElementRecord): number {
  let weight = EVENT_WEIGHT + name.length;
  for (const key in attribs) weight += key.length + (attribs[key] as string).length + ' =""'.length;
  return weight;
}
