import { ROW_LENGTH } from './feature-table.js';

/** A tree is the columns of its splits, their thresholds, and its leaves, each level by level. */
const enum Tree {
  Depth = 5,
  Splits = 2 ** Depth - 1,
  Length = 3 * Splits + 1,
  /** A leaf is a signed byte, in these parts of a unit of log-odds. */
  LeafScale = 256,
  /** The remaining trees would not bring a block back from here. */
  HopelessSum = -3.5 * LeafScale,
}

/** For training. */
export const TREE = { DEPTH: Tree.Depth, SPLITS: Tree.Splits, TREE_LENGTH: Tree.Length, LEAF_SCALE: Tree.LeafScale };

function childOf(node: number, bytes: Uint8Array, tree: number, cells: Uint8Array, start: number): number {
  const value = cells[start + (bytes[tree + node] as number)] as number;
  // The sign bit picks the child. A branch here would often be mispredicted.
  return 2 * node + 1 + (((bytes[tree + Tree.Splits + node] as number) - value) >>> 31);
}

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
    for (let tree = 0; tree < bytes.length && sum > Tree.HopelessSum; tree += Tree.Length) {
      // One step for each level. A loop is slower.
      let node = childOf(0, bytes, tree, cells, start);
      node = childOf(node, bytes, tree, cells, start);
      node = childOf(node, bytes, tree, cells, start);
      node = childOf(node, bytes, tree, cells, start);
      node = childOf(node, bytes, tree, cells, start);
      sum += ((bytes[tree + Tree.Splits + node] as number) << 24) >> 24;
    }
    return 1 / (1 + Math.exp(-sum / Tree.LeafScale));
  }
}
