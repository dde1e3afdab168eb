import { availableParallelism } from 'node:os';
import { Thread } from './thread.js';

/** Lends threads out, in the order of asking. A worker starts only when all that run are busy. */
export class ThreadPool {
  readonly #idle: Thread[];
  readonly #waiting: ((thread: Thread) => void)[] = [];

  constructor(
    entry: URL,
    readonly size = availableParallelism(),
  ) {
    this.#idle = Array.from({ length: size }, () => new Thread(entry));
  }

  async use<Value>(work: (thread: Thread) => Promise<Value>): Promise<Value> {
    const thread = this.#idle.pop() ?? (await new Promise<Thread>((resolve) => this.#waiting.push(resolve)));
    try {
      return await work(thread);
    } finally {
      const next = this.#waiting.shift();
      if (next === undefined) this.#idle.push(thread);
      else next(thread);
    }
  }

  /** For when all work is done. */
  async end(): Promise<void> {
    await Promise.all(this.#idle.map((thread) => thread.end()));
  }
}
