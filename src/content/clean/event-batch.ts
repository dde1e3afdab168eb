// The parser, the cleaner and the writer together are more code than a processor keeps at hand. Letting each run for
// many events before the next takes its turn saves about a tenth of the time.

import type { ElementRecord, Handler } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import type { Settings } from '../../model/settings.js';
import { EventKind, sendEvents } from './recorded-event.js';

const SIZE = 2 ** 12;

/** `next`, behind a batch where nothing can tell: in whole input that is not tracked, and meets no user's filter. */
export function batched(next: Required<Handler>, { isStream, trackingLevel, filters }: Settings): Required<Handler> {
  return isStream || trackingLevel !== null || filters.length > 0 ? next : new EventBatch(next);
}

/** Passes on elements, text and comments, late and without their locations. */
class EventBatch implements Required<Handler> {
  private readonly kinds: EventKind[] = [];
  private readonly subjects = emptyList<ElementRecord | string>();
  private count = 0;

  constructor(private readonly next: Required<Handler>) {}

  open(element: ElementRecord): void {
    this.add(EventKind.Open, element);
  }

  close(element: ElementRecord): void {
    this.add(EventKind.Close, element);
  }

  text(data: string): void {
    this.add(EventKind.Text, data);
  }

  comment(data: string): void {
    this.add(EventKind.Comment, data);
  }

  opaque(data: string): void {
    this.text(data);
  }

  instruction(): void {}
  doctype(): void {}
  mode(): void {}
  attributes(): void {}

  end(): void {
    this.flush();
    this.next.end();
  }

  private add(kind: EventKind, subject: ElementRecord | string): void {
    this.kinds[this.count] = kind;
    this.subjects[this.count] = subject;
    if (++this.count === SIZE) this.flush();
  }

  private flush(): void {
    const { kinds, subjects, count, next } = this;
    this.count = 0;
    sendEvents(kinds, subjects, 0, count, next);
  }
}
