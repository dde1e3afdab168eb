// What the main thread and a worker say to each other. Only the main thread writes files and messages.

import type { Piece } from '../io/whole-file.js';

/** The command's result, the same for a file that it is to replace, or a file's bytes once it is mended. */
export type Task = 'result' | 'replacement' | 'mending';

/** Start on an input, go on with it, or give it up. Each request gets one answer. */
export type Request = { readonly task: Task; readonly input: string } | 'more' | 'stop';

export interface Answer {
  /** Text comes in parts. A mended file comes whole, and as nothing if it needs no repair. */
  readonly content?: Piece;
  readonly isLast: boolean;
  /** Warnings since the last answer. */
  readonly messages: readonly string[];
  /** The exit status that the work so far asks for. */
  readonly status: number;
  /** Why the input could not be finished. */
  readonly failure?: string;
}

/** Tells our own workers from one in which another program runs the command. */
export const WORKER_MARK = 'tagmend-worker';
