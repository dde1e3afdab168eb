import { ROW_LENGTH } from './feature-table.js';

export const DEPTH = 5;
export const SPLITS = 2 ** DEPTH - 1;
/** A tree is the columns of its splits, their thresholds, and its leaves, each level by level. */
export const TREE_LENGTH = 3 * SPLITS + 1;
/** A leaf is a signed byte, in these parts of a unit of log-odds. */
export const LEAF_SCALE = 256;

/** Gradient-boosted decision trees, which give the chance that a block is main content. */
export class Forest {
  constructor(private readonly bytes: Uint8Array) {}

  static fromBase64(text: string): Forest {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
    return new Forest(bytes);
  }

  chanceOf(cells: Uint8Array, row: number): number {
    const { bytes } = this;
    const start = row * ROW_LENGTH;
    let sum = 0;
    for (let tree = 0; tree < bytes.length; tree += TREE_LENGTH) {
      let node = 0;
      for (let level = 0; level < DEPTH; level++) {
        const value = cells[start + (bytes[tree + node] as number)] as number;
        // The sign bit picks the child. A branch here would be mispredicted half of the time.
        node = 2 * node + 1 + (((bytes[tree + SPLITS + node] as number) - value) >>> 31);
      }
      sum += ((bytes[tree + SPLITS + node] as number) << 24) >> 24;
    }
    return 1 / (1 + Math.exp(-sum / LEAF_SCALE));
  }
}
