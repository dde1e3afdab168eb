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

/** In memory a tree is a heap whose root is at 1. A split is its threshold, with its column in the low byte. */
const NODES_PER_TREE = 2 * (Tree.Splits + 1);

/** The row that is being judged. Every column is within it, so V8 need not check. */
const row = /* @__PURE__ */ new Uint8Array(ROW_LENGTH);

function childOf(node: number, nodes: Int16Array, tree: number): number {
  const split = nodes[tree | node] as number;
  // The sign bit picks the child. A branch here would often be mispredicted.
  return (node << 1) | (((split >> 8) - (row[split & 0xff] as number)) >>> 31);
}

/** Gradient-boosted decision trees, which give the probability that a block is main content. */
export class Forest {
  readonly #nodes: Int16Array;

  constructor(base64: string) {
    const bytes = atob(base64);
    this.#nodes = new Int16Array((bytes.length / Tree.Length) * NODES_PER_TREE);
    for (let from = 0, to = 1; from < bytes.length; from += Tree.Length, to += NODES_PER_TREE) {
      for (let node = 0; node < NODES_PER_TREE - 1; node++) {
        const value = bytes.charCodeAt(from + Tree.Splits + node) << 24;
        this.#nodes[to + node] = node < Tree.Splits ? (value >> 16) | bytes.charCodeAt(from + node) : value >> 24;
      }
    }
  }

  probabilityOf(cells: Uint8Array, index: number): number {
    const nodes = this.#nodes;
    row.set(cells.subarray(index * ROW_LENGTH, (index + 1) * ROW_LENGTH));
    let sum = 0;
    for (let tree = 0; tree < nodes.length && sum > Tree.HopelessSum; tree += NODES_PER_TREE) {
      // One step for each level. A loop is slower.
      let node = childOf(1, nodes, tree);
      node = childOf(node, nodes, tree);
      node = childOf(node, nodes, tree);
      node = childOf(node, nodes, tree);
      node = childOf(node, nodes, tree);
      sum += nodes[tree | node] as number;
    }
    return 1 / (1 + Math.exp(-sum / Tree.LeafScale));
  }
}
