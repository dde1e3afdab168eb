// The library runs in a worker, so that the page answers keys while a large input is parsed.

import type { Answer } from '../messages.js';

/** The build puts the worker's bundle here. */
declare const WORKER_SOURCE: string;

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

/** Runs one job at a time. Of those that come meanwhile only the latest is run, and only its answer is given. */
export class Runner<Job, Value> {
  private worker: Worker | null = null;
  private running: Job | null = null;
  private waiting: Job | null = null;

  constructor(private readonly onAnswer: (answer: Answer<Value>, job: Job) => void) {}

  run(job: Job): void {
    if (this.running !== null) {
      this.waiting = job;
      return;
    }
    this.running = job;
    this.worker ??= this.start();
    this.worker.postMessage(job);
  }

  private start(): Worker {
    const worker = new Worker(WORKER_URL);
    worker.onmessage = ({ data }: MessageEvent<Answer<Value>>) => this.finish(data);
    worker.onerror = ({ message }) => {
      worker.terminate();
      this.worker = null;
      this.finish({ error: message || 'The browser could not start a worker.' });
    };
    return worker;
  }

  private finish(answer: Answer<Value>): void {
    const { running, waiting } = this;
    this.running = this.waiting = null;
    if (waiting !== null) this.run(waiting);
    else if (running !== null) this.onAnswer(answer, running);
  }
}
