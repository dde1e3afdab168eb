import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Invocation } from '../arguments.js';
import { CommandError } from '../errors.js';
import { isAddress } from '../io/address-source.js';
import { STANDARD_INPUT } from '../io/input.js';
import { report } from '../io/messages.js';
import type { Target } from '../io/output-names.js';
import { type Answer, type Request, WORKER_MARK } from './protocol.js';

/** A thread has to load and warm up, which fewer files do not repay. */
const LEAST_FILES_EACH = 50;

/** How many threads to start. With none, the main thread does the work. */
export function threadCount({ command, settings }: Invocation, targets: readonly Target[]): number {
  // A server gets one request at a time. Each thread would read `--elements` anew, and it may name a pipe.
  const isSerial = targets.some(
    ({ input, replacesInput }) => replacesInput || input === STANDARD_INPUT || isAddress(input),
  );
  if (!command.usesThreads || isSerial || settings.options.elements !== undefined) return 0;
  const worthwhile = Math.min(availableParallelism(), Math.floor(targets.length / LEAST_FILES_EACH));
  const count = Math.min(settings.jobs ?? worthwhile, targets.length);
  return count > 1 ? count : 0;
}

/** A worker that runs this same command, one input at a time. */
export class Thread {
  private worker: Worker | null = null;

  constructor(private readonly entry: URL) {}

  async *resultFor(input: string): AsyncGenerator<string, void> {
    let answer: Answer | undefined;
    try {
      do {
        const request = answer === undefined ? { input } : 'more';
        answer = await this.ask(request);
        if (answer.failure !== undefined) throw new CommandError(answer.failure);
        yield answer.text;
      } while (!answer.isLast);
    } finally {
      if (answer?.isLast === false && this.worker !== null) await this.ask('stop');
    }
  }

  async end(): Promise<void> {
    await this.worker?.terminate();
  }

  private async ask(request: Request): Promise<Answer> {
    this.worker ??= new Worker(this.entry, { argv: process.argv.slice(2), workerData: WORKER_MARK });
    this.worker.postMessage(request);
    try {
      const [answer] = (await once(this.worker, 'message')) as [Answer];
      for (const message of answer.messages) report(message);
      return answer;
    } catch (error) {
      // The next input gets a new worker.
      this.worker = null;
      const isOutOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      throw isOutOfMemory ? new CommandError('out of memory') : error;
    }
  }
}
