import type { Box } from './box.js';

/** Running totals of a measure of the blocks, which give its sum over any range in constant time. */
export class Totals {
  private readonly sums: Float64Array;

  constructor(count: number, measure: (index: number) => number) {
    this.sums = new Float64Array(count + 1);
    for (let index = 0; index < count; index++) this.sums[index + 1] = (this.sums[index] as number) + measure(index);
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
