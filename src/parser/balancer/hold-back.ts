import type { ElementRecord, Handler } from '../../model/events.js';
import { allowanceOf, LimitError } from '../../model/limits.js';
import type { Location } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import { type Tracker, TrackingLevel } from '../../model/tracking/tracker.js';
import { Emitter } from './emitter.js';

export const enum EventKind {
  Open,
  Close,
  Text,
  Comment,
  Instruction,
  Opaque,
  /** In front of an element that may still have to move, or have something put before it. */
  Barrier,
  /** At the end of an element that may still grow, in front of what has been put after it. */
  EndBarrier,
}

/** An event that is not settled, or a barrier, in a list that has the order of the final tree. */
export interface HeldEvent {
  readonly kind: EventKind;
  readonly element: ElementRecord | null;
  data: string;
  readonly target: string;
  /** That of the token that it came from, if the input is being tracked. */
  readonly location: Location | null;
  previous: HeldEvent | null;
  next: HeldEvent | null;
  /** What it adds to the size of the list. */
  weight: number;
  /** Of a barrier: what it was put in front of, which takes its events once it is released. */
  successor: HeldEvent | null;
  isReleased: boolean;
}

export function heldEvent(
  kind: EventKind,
  element: ElementRecord | null,
  data: string,
  target: string,
  location: Location | null = null,
): HeldEvent {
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
export type Barrier = HeldEvent;

/** What an event counts as, beside its characters. */
const EVENT_WEIGHT = 16;
const LONGEST_JOINED = 2 ** 16;

/**
 * Keeps the part of the output that can still change. Every event is added in front of some entry, as a rule a barrier.
 * In front of the first barrier nothing is waiting, so events added there go straight out.
 */
export class HoldBack {
  /** The barrier at the end of the output, which is never released. */
  readonly end: Barrier = heldEvent(EventKind.EndBarrier, null, '', '');
  #first: HeldEvent = this.end;
  /** In a stream, in characters. In whole input, in nodes. */
  size = 0;
  readonly #limit: number;
  readonly #isStream: boolean;

  constructor(
    readonly emitter: Emitter,
    readonly settings: Settings,
    readonly tracker: Tracker | null,
  ) {
    const { limits, isStream } = settings;
    this.#isStream = isStream;
    this.#limit = isStream ? limits.holdBack : limits.nodes;
  }

  /** How many characters may be kept aside whose waiting delays nothing else. */
  get allowance(): number {
    return allowanceOf(this.settings);
  }

  /** That of the current token, if events are to carry locations. */
  get location(): Location | null {
    return this.tracker !== null && this.tracker.level >= TrackingLevel.Positions ? this.tracker.token : null;
  }

  open(before: HeldEvent, element: ElementRecord): void {
    if (before === this.#first) this.emitter.open(element, null);
    else this.add(before, heldEvent(EventKind.Open, element, '', '', this.tracker?.token));
  }

  close(before: HeldEvent, element: ElementRecord): void {
    if (before === this.#first) this.emitter.close(element);
    else this.add(before, heldEvent(EventKind.Close, element, '', ''));
  }

  text(before: HeldEvent, data: string): void {
    const insertionPoint = before === this.#first ? before : resolve(before);
    const location = this.location;
    if (insertionPoint === this.#first) {
      this.emitter.text(data, location);
    } else if (insertionPoint.previous?.kind === EventKind.Text && location === null) {
      const weight = this.#isStream ? data.length : 0;
      insertionPoint.previous.data += data;
      insertionPoint.previous.weight += weight;
      this.size += weight;
      if (!this.#isStream && insertionPoint.previous.data.length > LONGEST_JOINED) {
        // Reading a character makes V8 drop the joints, which cost more than the text.
        insertionPoint.previous.data.charCodeAt(0);
        this.#link(insertionPoint, heldEvent(EventKind.Text, null, '', ''));
      }
    } else {
      this.add(insertionPoint, heldEvent(EventKind.Text, null, data, '', location));
    }
  }

  /** Adds an event of any kind. */
  add(before: HeldEvent, event: HeldEvent): void {
    const insertionPoint = resolve(before);
    if (insertionPoint === this.#first) {
      this.#deliver(event);
      return;
    }
    event.weight = this.#isStream ? weigh(event) : event.kind === EventKind.Close ? 0 : 1;
    this.size += event.weight;
    this.#link(insertionPoint, event);
  }

  addBarrier(before: HeldEvent, kind: EventKind.Barrier | EventKind.EndBarrier): Barrier {
    const barrier = heldEvent(kind, null, '', '');
    barrier.successor = resolve(before);
    this.#link(barrier.successor, barrier);
    return barrier;
  }

  /** Takes a barrier away. If it was the first, all up to the next one goes out. */
  release(barrier: Barrier): void {
    if (barrier.isReleased) return;
    let event = barrier.next as HeldEvent;
    if (barrier === this.#first) {
      while (event.kind < EventKind.Barrier) {
        const next = event.next as HeldEvent;
        // A dead event in the old generation would otherwise keep all later ones alive until a full collection.
        event.next = event.previous = null;
        this.size -= event.weight;
        this.#deliver(event);
        event = next;
      }
      event.previous = null;
      this.#first = event;
    } else {
      this.discard(barrier, event);
    }
    barrier.isReleased = true;
    barrier.next = barrier.previous = null;
  }

  /** Drops the entries from `from`, which is behind a barrier, up to but not including `to`. */
  discard(from: HeldEvent, to: HeldEvent): void {
    for (let event = from; event !== to; event = event.next as HeldEvent) this.size -= event.weight;
    const previous = from.previous as HeldEvent;
    previous.next = to;
    to.previous = previous;
  }

  *[Symbol.iterator](): Generator<HeldEvent> {
    for (let event = this.#first; event !== this.end; event = event.next as HeldEvent) yield event;
  }

  get isOverLimit(): boolean {
    return this.size > this.#limit;
  }

  /**
   * Releases the oldest barriers until the rest is within the limit. A table stays while an element in front of it is
   * `growing`: it cannot open in there, and takes nothing more meanwhile. To be called between tokens.
   */
  releaseOverLimit(growing: Barrier): void {
    if (!this.#isStream) throw new LimitError('nodes', this.#limit);
    while (this.isOverLimit) {
      if (this.#first.kind === EventKind.EndBarrier) {
        if (this.size <= this.allowance) return;
        this.tracker?.report('hold-back-exceeded', this.#first.data);
      } else if (this.#first === resolve(growing)) {
        return;
      }
      this.release(this.#first);
    }
  }

  #link(before: HeldEvent, event: HeldEvent): void {
    const previous = before.previous;
    event.previous = previous;
    event.next = before;
    before.previous = event;
    if (previous === null) this.#first = event;
    else previous.next = event;
  }

  #deliver(event: HeldEvent): void {
    const emitter = this.emitter;
    if (event.kind === EventKind.Text) emitter.text(event.data, event.location);
    else if (event.kind === EventKind.Open) emitter.open(event.element as ElementRecord, event.location);
    else if (event.kind === EventKind.Close) emitter.close(event.element as ElementRecord);
    else if (event.kind === EventKind.Comment) emitter.comment(event.data, event.location);
    else if (event.kind === EventKind.Opaque) emitter.opaque(event.data, event.location);
    else emitter.instruction(event.target, event.data, event.location);
  }
}

/** The end of a balancer that events go out of. */
export function holdBackFor(handler: Handler, settings: Settings, tracker: Tracker | null): HoldBack {
  return new HoldBack(new Emitter(handler, settings, tracker), settings, tracker);
}

/** The entry in front of which events go that were meant for this one. */
export function resolve(insertionPoint: HeldEvent): HeldEvent {
  if (!insertionPoint.isReleased) return insertionPoint;
  let live = insertionPoint;
  while (live.isReleased) live = live.successor as HeldEvent;
  insertionPoint.successor = live;
  return live;
}

export function weigh({ kind, element, data, target }: HeldEvent): number {
  return kind === EventKind.Open ? weighElement(element as ElementRecord) : EVENT_WEIGHT + data.length + target.length;
}

export function weighElement({ name, attribs }: Pick<ElementRecord, 'name' | 'attribs'>): number {
  let weight = EVENT_WEIGHT + name.length;
  for (const key in attribs) weight += key.length + (attribs[key] as string).length + ' =""'.length;
  return weight;
}
