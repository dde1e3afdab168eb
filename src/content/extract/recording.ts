import type { ElementRecord } from '../../model/events.js';
import { MemoryBudget, sizeOfElement, tooLarge } from '../../model/memory-budget.js';
import { EventKind, Tape } from '../support/tape.js';

/** A tape of a whole page, within `limits.nodes`. What is main content is known only at the page's end. */
export class Recording extends Tape {
  /** For an open event, the index of its close event. For any other, its own. */
  readonly ends: number[] = [];
  readonly #unclosed: number[] = [];
  readonly #budget: MemoryBudget;
  #nodes = 0;

  constructor(
    private readonly mostNodes: number,
    private readonly onEnd?: () => void,
  ) {
    super();
    this.#budget = new MemoryBudget('page', mostNodes);
  }

  override add(kind: EventKind, subject: ElementRecord | string): void {
    const { length, mostNodes } = this;
    if (kind === EventKind.Close) this.ends[this.#unclosed.pop() ?? length] = length;
    else {
      this.#budget.add(typeof subject === 'string' ? subject.length : sizeOfElement(subject));
      // A stream cuts text anywhere, which must not change the result.
      if (kind === EventKind.Text && length > 0 && this.kinds[length - 1] === kind) {
        this.subjects[length - 1] += subject as string;
        return;
      }
      if (++this.#nodes > mostNodes) throw tooLarge('page', `${mostNodes} nodes`, mostNodes);
      if (kind === EventKind.Open) this.#unclosed.push(length);
    }
    this.ends[length] = length;
    super.add(kind, subject);
  }

  override end(): void {
    this.onEnd?.();
  }

  /** The element that opens at this index, if one does. */
  elementAt(index: number): ElementRecord | undefined {
    return this.kinds[index] === EventKind.Open ? (this.subjects[index] as ElementRecord) : undefined;
  }

  /** The text at this index, or else nothing. */
  textAt(index: number): string {
    return this.kinds[index] === EventKind.Text ? (this.subjects[index] as string) : '';
  }

  /** The text among the events from `start` to before `end`. */
  textBetween(start: number, end: number): string {
    let text = '';
    for (let index = start; index < end; index++) text += this.textAt(index);
    return text;
  }
}
