import type { Callbacks, Indices } from './callbacks.js';

const CALLS = [
  'onopentagname',
  'onattribute',
  'onopentag',
  'onclosetag',
  'ontext',
  'oncomment',
  'oncommentend',
  'oncdatastart',
  'oncdataend',
  'onprocessinginstruction',
  'onend',
] as const;

interface Call extends Indices {
  readonly name: (typeof CALLS)[number];
  readonly args: unknown[];
}

/** Keeps the calls for the rest of the chunk in which the parser was paused. */
export class PausedCalls implements Indices {
  startIndex = 0;
  endIndex = 0;
  /** Stands in for the handler. */
  readonly recorder: Partial<Callbacks> = {};
  private calls: Call[] = [];
  private made = 0;

  constructor(private readonly callbacks: Partial<Callbacks>) {
    for (const name of CALLS) {
      this.recorder[name] = (...args: unknown[]): void => {
        if (callbacks[name]) this.calls.push({ name, args, startIndex: this.startIndex, endIndex: this.endIndex });
      };
    }
  }

  /** Makes the oldest call. Says whether there was one. */
  makeCall(indices: Indices): boolean {
    const call = this.calls[this.made++];
    if (call === undefined) {
      this.calls = [];
      this.made = 0;
      return false;
    }
    indices.startIndex = call.startIndex;
    indices.endIndex = call.endIndex;
    Reflect.apply(this.callbacks[call.name] as () => void, this.callbacks, call.args);
    return true;
  }
}
