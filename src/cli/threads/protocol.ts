// What the main thread and a worker say to each other. Only the main thread writes files and messages.

import type { Piece } from '../io/whole-file.js';

/** The command's result, the same for a file that it is to replace, a file's mended bytes, or the results of lines. */
export type Task = 'result' | 'replacement' | 'mending' | 'lines';

/** One of JSON Lines, in UTF-8. */
export interface Line {
  readonly number: number;
  /** Null if there are too many. */
  readonly bytes: Uint8Array | null;
  /** Why its page cannot be done, if that is known. */
  readonly failure?: string;
}

/** Start on an input, go on with it, or give it up. Each request gets one answer. */
export type Request =
  { readonly task: Task; readonly input: string; readonly lines: readonly Line[] } | 'more' | 'stop';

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
