import type { ElementRecord, Handler } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import { MemoryBudget, sizeOfElement, tooLarge } from '../../model/memory-budget.js';
import { EventKind, type EventReceiver, sendEvents } from './recorded-event.js';

/** Most pages have fewer events. */
const FIRST_ROOM = 2 ** 12;

/** A page's events. What is main content is known only at its end, so all of them wait. */
export class Recording implements Handler {
  /** This and `ends` have room for more than `length` events. */
  kinds = new Uint8Array(FIRST_ROOM);
  readonly subjects = emptyList<ElementRecord | string>();
  /** For an open event, the index of its close event. For any other, its own. */
  ends = new Int32Array(FIRST_ROOM);
  private readonly starts: number[] = [];
  private nodes = 0;
  readonly #budget: MemoryBudget;

  constructor(
    private readonly mostNodes: number,
    private readonly onEnd?: () => void,
  ) {
    this.#budget = new MemoryBudget('page', mostNodes);
  }

  get length(): number {
    return this.subjects.length;
  }

  open(element: ElementRecord): void {
    this.#budget.add(sizeOfElement(element));
    this.starts.push(this.length);
    this.add(EventKind.Open, element);
  }

  close(element: ElementRecord): void {
    const start = this.starts.pop();
    if (start !== undefined) this.ends[start] = this.length;
    this.add(EventKind.Close, element);
  }

  text(data: string): void {
    this.#budget.add(data.length);
    const last = this.length - 1;
    // A stream cuts text anywhere, which must not change the result.
    if (last >= 0 && this.kinds[last] === EventKind.Text) this.subjects[last] += data;
    else this.add(EventKind.Text, data);
  }

  comment(data: string): void {
    this.#budget.add(data.length);
    this.add(EventKind.Comment, data);
  }

  end(): void {
    this.onEnd?.();
  }

  /** The text at the start of an element, which for a script or a title is all of it. */
  firstTextIn(start: number): string {
    return this.kinds[start + 1] === EventKind.Text ? (this.subjects[start + 1] as string) : '';
  }

  /** The text among the events from `start` to before `end`. */
  textBetween(start: number, end: number): string {
    let text = '';
    for (let index = start; index < end; index++)
      if (this.kinds[index] === EventKind.Text) text += this.subjects[index];
    return text;
  }

  /** Sends the events from `first` to `last`. */
  send(first: number, last: number, next: EventReceiver): void {
    sendEvents(this.kinds, this.subjects, first, last + 1, next);
  }

  private add(kind: EventKind, subject: ElementRecord | string): void {
    if (kind !== EventKind.Close && ++this.nodes > this.mostNodes)
      throw tooLarge('page', `${this.mostNodes} nodes`, this.mostNodes);
    const index = this.length;
    if (index === this.kinds.length) this.grow();
    this.kinds[index] = kind;
    this.ends[index] = index;
    this.subjects.push(subject);
  }

  private grow(): void {
    const { kinds, ends, length } = this;
    this.kinds = new Uint8Array(2 * length);
    this.ends = new Int32Array(2 * length);
    this.kinds.set(kinds);
    this.ends.set(ends);
  }
}
