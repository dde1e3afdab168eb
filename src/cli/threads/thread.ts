import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Invocation } from '../arguments.js';
import { CommandError } from '../errors.js';
import { isAddress } from '../io/address-source.js';
import { isStandardInputStored } from '../io/file-source.js';
import { STANDARD_INPUT } from '../io/input.js';
import { raiseStatus, report } from '../io/messages.js';
import type { Target } from '../io/output-names.js';
import type { Piece } from '../io/whole-file.js';
import { type Answer, type Line, type Request, type Task, WORKER_MARK } from './protocol.js';

/** A thread has to load and warm up, which fewer files do not repay. */
const LEAST_FILES_EACH = 50;

/** How many threads to start. There is always one, so that the main thread is free for signals. */
export function threadCount({ command, settings }: Invocation, targets: readonly Target[]): number {
  // A server gets one request at a time.
  const isSerial = targets.some(
    ({ input, replacesInput }) => replacesInput || input === STANDARD_INPUT || isAddress(input),
  );
  if (!command.usesThreads || isSerial) return 1;
  const worthwhile = Math.min(availableParallelism(), Math.floor(targets.length / LEAST_FILES_EACH));
  return Math.max(1, Math.min(settings.jobs ?? worthwhile, targets.length));
}

/** A worker that runs this same command, one input at a time. If it dies, the next input gets a new one. */
export class Thread {
  #worker: Worker | null = null;
  /** Why the worker is gone. */
  #failure: unknown;
  #waiting: { resolve(answer: Answer): void; reject(error: unknown): void } | undefined;
  readonly #entry: URL;

  constructor(entry: URL) {
    this.#entry = entry;
  }

  async *run(task: Task, input: string, lines: readonly Line[] = []): AsyncGenerator<Piece, void> {
    this.#worker ??= this.#start();
    const stopRelay = task !== 'lines' && input === STANDARD_INPUT ? this.#relayStandardInput(this.#worker) : undefined;
    let answer: Answer | undefined;
    try {
      do {
        answer = await this.#ask(answer === undefined ? { task, input, lines } : 'more');
        for (const message of answer.messages) report(message);
        raiseStatus(answer.status);
        if (answer.failure !== undefined) throw new CommandError(answer.failure);
        if (answer.content !== undefined) yield answer.content;
      } while (!answer.isLast);
    } finally {
      stopRelay?.();
      if (answer?.isLast === false && this.#worker !== null) await this.#ask('stop');
    }
  }

  async end(): Promise<void> {
    await this.#worker?.terminate();
  }

  #start(): Worker {
    const worker = new Worker(this.#entry, { argv: process.argv.slice(2), workerData: WORKER_MARK, stdin: true });
    return worker
      .on('message', (answer: Answer) => this.#waiting?.resolve(answer))
      .on('error', (error) => this.#giveUp(worker, error))
      .on('exit', (code) => this.#giveUp(worker, new CommandError(`its thread stopped with status ${code}`)));
  }

  #giveUp(worker: Worker, failure: unknown): void {
    if (worker !== this.#worker) return;
    void worker.terminate();
    this.#worker = null;
    this.#failure = failure;
    this.#waiting?.reject(failure);
  }

  #ask(request: Request): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.#worker === null) throw this.#failure;
      this.#waiting = { resolve, reject };
      this.#worker.postMessage(request);
    });
  }

  /** A worker can read a redirected file, but not a pipe or a terminal. Returns what ends the relay. */
  #relayStandardInput(worker: Worker): (() => void) | undefined {
    if (worker.stdin === null || isStandardInputStored()) return undefined;
    process.stdin.on('error', (error) => this.#giveUp(worker, error)).pipe(worker.stdin);
    return () => process.stdin.destroy();
  }
}
