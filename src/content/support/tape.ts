// Events that have to wait are kept on a tape. What has to be rewritten as a whole is a held tree.

import type { ElementRecord, Handler } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';
import type { Settings } from '../../model/settings.js';
import { ContentReceiver } from './content-receiver.js';
import { BATCH_LENGTH } from './limits.js';

export const enum EventKind {
  Open,
  Close,
  Text,
  Comment,
}

export type TapeReceiver = Required<Pick<Handler, 'open' | 'close' | 'text' | 'comment'>>;

/** Elements, text and comments, without their locations. Two lists cost less than an object for each event. */
export class Tape extends ContentReceiver {
  /** The lists may be longer, with the events from before the tape was cleared. */
  length = 0;
  readonly kinds: EventKind[] = [];
  readonly subjects = emptyList<ElementRecord | string>();

  open(element: ElementRecord): void {
    this.add(EventKind.Open, element);
  }

  close(element: ElementRecord): void {
    this.add(EventKind.Close, element);
  }

  text(data: string): void {
    this.add(EventKind.Text, data);
  }

  override comment(data: string): void {
    this.add(EventKind.Comment, data);
  }

  add(kind: EventKind, subject: ElementRecord | string): void {
    this.kinds[this.length] = kind;
    this.subjects[this.length++] = subject;
  }

  /** Sends the events from `start` to before `end`. */
  send(next: TapeReceiver, start = 0, end = this.length): void {
    const { kinds, subjects } = this;
    for (let index = start; index < end; index++) {
      const kind = kinds[index];
      if (kind === EventKind.Text) next.text(subjects[index] as string);
      else if (kind === EventKind.Open) next.open(subjects[index] as ElementRecord);
      else if (kind === EventKind.Close) next.close(subjects[index] as ElementRecord);
      else next.comment(subjects[index] as string);
    }
  }

  /** Sends all events, and forgets them. */
  flush(next: TapeReceiver): void {
    this.send(next);
    this.length = 0;
  }
}

/**
 * The parser, the cleaner and the writer together are more code than a processor keeps at hand. Letting each run for
 * many events before the next takes its turn saves about a tenth of the time.
 */
class Batch extends Tape {
  readonly #next: Required<Handler>;

  constructor(next: Required<Handler>) {
    super();
    this.#next = next;
  }

  override add(kind: EventKind, subject: ElementRecord | string): void {
    super.add(kind, subject);
    if (this.length === BATCH_LENGTH) this.flush(this.#next);
  }

  /** Not by `send`, whose calls go to so many classes that engines look each one up. */
  override flush(next: TapeReceiver): void {
    const { kinds, subjects, length } = this;
    for (let index = 0; index < length; index++) {
      const kind = kinds[index];
      if (kind === EventKind.Text) next.text(subjects[index] as string);
      else if (kind === EventKind.Open) next.open(subjects[index] as ElementRecord);
      else if (kind === EventKind.Close) next.close(subjects[index] as ElementRecord);
      else next.comment(subjects[index] as string);
    }
    this.length = 0;
  }

  override instruction(target: string, data: string): void {
    this.flush(this.#next);
    this.#next.instruction(target, data);
  }

  override end(): void {
    this.flush(this.#next);
    this.#next.end();
  }
}

/** `next`, behind a batch where nothing can tell: in whole input that is not tracked, and meets no user's filter. */
export function batched(next: Required<Handler>, { isStream, trackingLevel, filters }: Settings): Required<Handler> {
  return isStream || trackingLevel !== null || filters.length > 0 ? next : new Batch(next);
}
