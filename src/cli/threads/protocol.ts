// What the main thread and a worker say to each other. Only the main thread writes files and messages.

/** Start on an input, go on with it, or give it up. Each request gets one answer. */
export type Request = { readonly input: string } | 'more' | 'stop';

export interface Answer {
  readonly text: string;
  readonly isLast: boolean;
  /** Warnings since the last answer. */
  readonly messages: readonly string[];
  /** Why the input could not be finished. */
  readonly failure?: string;
}

/** Tells our own workers from one in which another program runs the command. */
export const WORKER_MARK = 'tagmend-worker';
