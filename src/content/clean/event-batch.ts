// The parser and the cleaner together are more code than a processor keeps at hand. Letting each run for many events
// before the other takes its turn makes `clean` a few percent faster.

import type { ElementRecord, Handler } from '../../model/events.js';
import { emptyList } from '../../model/lists.js';

const SIZE = 512;

const enum Kind {
  Open,
  Close,
  Text,
  Comment,
}

/** Passes on elements, text and comments, late and without their locations. For whole input that is not tracked. */
export class EventBatch implements Handler {
  private readonly kinds: Kind[] = [];
  private readonly subjects = emptyList<ElementRecord | string>();
  private count = 0;

  constructor(private readonly next: Required<Handler>) {}

  open(element: ElementRecord): void {
    this.add(Kind.Open, element);
  }

  close(element: ElementRecord): void {
    this.add(Kind.Close, element);
  }

  text(data: string): void {
    this.add(Kind.Text, data);
  }

  comment(data: string): void {
    this.add(Kind.Comment, data);
  }

  end(): void {
    this.flush();
    this.next.end();
  }

  private add(kind: Kind, subject: ElementRecord | string): void {
    this.kinds[this.count] = kind;
    this.subjects[this.count] = subject;
    if (++this.count === SIZE) this.flush();
  }

  private flush(): void {
    const { kinds, subjects, count, next } = this;
    this.count = 0;
    for (let index = 0; index < count; index++) {
      const kind = kinds[index];
      if (kind === Kind.Text) next.text(subjects[index] as string);
      else if (kind === Kind.Open) next.open(subjects[index] as ElementRecord);
      else if (kind === Kind.Close) next.close(subjects[index] as ElementRecord);
      else next.comment(subjects[index] as string);
    }
  }
}
