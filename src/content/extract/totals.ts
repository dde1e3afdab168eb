import type { Block } from './block.js';

/** Running totals of a measure of the blocks, which give its sum over any range in constant time. */
export class Totals {
  readonly #sums: number[];

  constructor(blocks: readonly Block[], measure: (block: Block, index: number) => number) {
    // Starting with a fraction makes all these arrays of one kind, which keeps the code that reads them fast.
    const sums = new Array<number>(blocks.length + 1).fill(0.5);
    sums[0] = 0;
    for (let index = 0; index < blocks.length; index++)
      sums[index + 1] = (sums[index] as number) + measure(blocks[index] as Block, index);
    this.#sums = sums;
  }

  get all(): number {
    return this.#sums[this.#sums.length - 1] as number;
  }

  before(index: number): number {
    return this.#sums[index < 0 ? 0 : index < this.#sums.length ? index : this.#sums.length - 1] as number;
  }

  between(first: number, last: number): number {
    return this.before(last) - this.before(first);
  }

  in({ first, last }: { first: number; last: number }): number {
    return this.between(first, last);
  }
}

/** How often each value occurs. */
export function countEach<Value>(values: Iterable<Value>): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}
