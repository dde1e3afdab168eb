import type { Block } from './block.js';
import type { Box } from './box.js';

/** Running totals of a measure of the blocks, which give its sum over any range in constant time. */
export class Totals {
  private readonly sums: number[];

  constructor(blocks: readonly Block[], measure: (block: Block, index: number) => number) {
    // Starting with a fraction makes all these arrays of one kind, which keeps the code that reads them fast.
    const sums = new Array<number>(blocks.length + 1).fill(0.5);
    let sum = 0;
    sums[0] = sum;
    for (let index = 0; index < blocks.length; index++) {
      sum += measure(blocks[index] as Block, index);
      sums[index + 1] = sum;
    }
    this.sums = sums;
  }

  get all(): number {
    return this.sums[this.sums.length - 1] as number;
  }

  before(index: number): number {
    return this.sums[index < 0 ? 0 : index < this.sums.length ? index : this.sums.length - 1] as number;
  }

  between(first: number, last: number): number {
    return this.before(last) - this.before(first);
  }

  in({ first, last }: Box): number {
    return this.between(first, last);
  }
}
