import type { ElementRecord, Handler } from '../../model/events.js';
import { LimitError } from '../../model/limits.js';
import { emptyList } from '../../model/lists.js';

/** A page's events. What is main content is known only at its end, so all of them wait. */
export class Recording implements Handler {
  readonly kinds: EventKind[] = [];
  readonly subjects = emptyList<ElementRecord | string>();
  /** For an open event, the index of its close event. For any other, its own. */
  readonly ends: number[] = [];
  private readonly starts: number[] = [];
  private nodes = 0;

  constructor(
    private readonly mostNodes: number,
    private readonly onEnd?: () => void,
  ) {}

  open(element: ElementRecord): void {
    this.starts.push(this.kinds.length);
    this.add(EventKind.Open, element);
  }

  close(element: ElementRecord): void {
    this.ends[this.starts.pop() ?? this.kinds.length] = this.kinds.length;
    this.add(EventKind.Close, element);
  }

  text(data: string): void {
    const last = this.kinds.length - 1;
    // A stream cuts text anywhere, which must not change the result.
    if (last >= 0 && this.kinds[last] === EventKind.Text) this.subjects[last] += data;
    else this.add(EventKind.Text, data);
  }

  comment(data: string): void {
    this.add(EventKind.Comment, data);
  }

  end(): void {
    this.onEnd?.();
  }

  /** The text at the start of an element, which for a script or a title is all of it. */
  firstTextIn(start: number): string {
    return this.kinds[start + 1] === EventKind.Text ? (this.subjects[start + 1] as string) : '';
  }

  /** Sends the events from `first` to `last`. */
  send(first: number, last: number, next: EventReceiver): void {
    sendEvents(this.kinds, this.subjects, first, last + 1, next);
  }

  private add(kind: EventKind, subject: ElementRecord | string): void {
    if (kind !== EventKind.Close && ++this.nodes > this.mostNodes) throw new LimitError('nodes', this.mostNodes);
    this.ends.push(this.kinds.length);
    this.kinds.push(kind);
    this.subjects.push(subject);
  }
}

import { EventKind, type EventReceiver, sendEvents } from '../clean/recorded-event.js';
