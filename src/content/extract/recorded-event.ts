// Events that wait are kept as a kind and a subject in two lists, which costs less than an object for each.

import type { ElementRecord, Handler } from '../../model/events.js';

export const enum EventKind {
  Open,
  Close,
  Text,
  Comment,
}

export type EventReceiver = Required<Pick<Handler, 'open' | 'close' | 'text' | 'comment'>>;

export function sendEvents(
  kinds: ArrayLike<EventKind>,
  subjects: readonly (ElementRecord | string)[],
  start: number,
  end: number,
  next: EventReceiver,
): void {
  for (let index = start; index < end; index++) {
    const kind = kinds[index];
    if (kind === EventKind.Text) next.text(subjects[index] as string);
    else if (kind === EventKind.Open) next.open(subjects[index] as ElementRecord);
    else if (kind === EventKind.Close) next.close(subjects[index] as ElementRecord);
    else next.comment(subjects[index] as string);
  }
}
