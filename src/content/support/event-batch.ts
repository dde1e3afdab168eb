// The parser, the cleaner and the writer together are more code than a processor keeps at hand. Letting each run for
// many events before the next takes its turn saves about a tenth of the time.

import type { ElementRecord, Handler } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import type { Settings } from '../../model/settings.js';
import { ContentReceiver } from './content-receiver.js';

const SIZE = 2 ** 12;

/** An element that opens, text, null for the end of an element, or a function that sends a comment. */
type Waiting = ElementRecord | string | null | (() => void);

/** `next`, behind a batch where nothing can tell: in whole input that is not tracked, and meets no user's filter. */
export function batched(next: Required<Handler>, { isStream, trackingLevel, filters }: Settings): Required<Handler> {
  return isStream || trackingLevel !== null || filters.length > 0 ? next : new EventBatch(next);
}

/** Passes on elements, text and comments, late and without their locations. */
class EventBatch extends ContentReceiver {
  private readonly events = emptyList<Waiting>();
  /** The elements that have been passed on, and are open. */
  private readonly path = emptyList<ElementRecord>();
  private count = 0;

  constructor(private readonly next: Required<Handler>) {
    super();
  }

  open(element: ElementRecord): void {
    this.add(element);
  }

  close(): void {
    this.add(null);
  }

  text(data: string): void {
    this.add(data);
  }

  override comment(data: string): void {
    this.add(() => this.next.comment(data));
  }

  override end(): void {
    this.flush();
    this.next.end();
  }

  private add(event: Waiting): void {
    this.events[this.count] = event;
    if (++this.count === SIZE) this.flush();
  }

  private flush(): void {
    const { events, path, count, next } = this;
    this.count = 0;
    for (let index = 0; index < count; index++) {
      const event = events[index] as Waiting;
      if (event === null) next.close(path.pop() as ElementRecord);
      else if (typeof event === 'string') next.text(event);
      else if (typeof event === 'function') event();
      else {
        path.push(event);
        next.open(event);
      }
    }
  }
}
