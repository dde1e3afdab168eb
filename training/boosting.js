// Fits gradient-boosted trees with logistic loss, in the layout that `Forest` reads.

import { BINS, ROW_LENGTH } from '../dist/content/extract/scoring/feature-table.js';
import { TREE } from '../dist/content/extract/scoring/forest.js';

const { DEPTH, LEAF_SCALE, SPLITS, TREE_LENGTH } = TREE;
const LEAST_WEIGHT = 0.012;

/** A linear congruential generator, so that each run gives the same trees. */
function generator() {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** The sums of gradients and curvatures, for each level of each column. */
function histogramOf(rows, cells, columns, gradients, curvatures) {
  const sums = new Float64Array(columns.length * BINS * 2);
  for (const row of rows) {
    const start = row * ROW_LENGTH;
    const gradient = gradients[row];
    const curvature = curvatures[row];
    for (let index = 0; index < columns.length; index++) {
      const at = (index * BINS + cells[start + columns[index]]) * 2;
      sums[at] += gradient;
      sums[at + 1] += curvature;
    }
  }
  return sums;
}

function totalsOf(sums) {
  let gradient = 0;
  let curvature = 0;
  for (let level = 0; level < BINS; level++) {
    gradient += sums[2 * level];
    curvature += sums[2 * level + 1];
  }
  return [gradient, curvature];
}

function bestSplit(sums, columns, { damping, leastCurvature }, random) {
  const [gradient, curvature] = totalsOf(sums);
  const unsplit = gradient ** 2 / (curvature + damping);
  // With the highest threshold, every row goes left.
  let best = { gain: 0, column: 0, threshold: BINS - 1 };
  columns.forEach((column, index) => {
    if (random() < 0.3) return;
    for (let threshold = 0, leftGradient = 0, left = 0; threshold < BINS - 1; threshold++) {
      leftGradient += sums[(index * BINS + threshold) * 2];
      left += sums[(index * BINS + threshold) * 2 + 1];
      const right = curvature - left;
      if (left < leastCurvature || right < leastCurvature) continue;
      const gain = leftGradient ** 2 / (left + damping) + (gradient - leftGradient) ** 2 / (right + damping) - unsplit;
      if (gain > best.gain) best = { gain, column, threshold };
    }
  });
  return best;
}

/** Each example has a page's `cells`, `labels` and `weights`, and the `rows` to learn from. */
export function fit(examples, settings) {
  const random = generator();
  // Most rows are a word or two of a menu. Light rows are sampled, and count for more when they are drawn.
  const drawn = examples.map(({ rows, weights }) => rows.filter((row) => random() < weights[row] / LEAST_WEIGHT));
  const count = drawn.reduce((sum, rows) => sum + rows.length, 0);
  const cells = new Uint8Array(count * ROW_LENGTH);
  const [labels, weights, scores, gradients, curvatures] = Array.from({ length: 5 }, () => new Float32Array(count));
  const starts = [0];
  examples.forEach((example, page) => {
    let at = starts.at(-1);
    for (const row of drawn[page]) {
      cells.set(example.cells.subarray(row * ROW_LENGTH, (row + 1) * ROW_LENGTH), at * ROW_LENGTH);
      labels[at] = example.labels[row];
      weights[at++] = Math.max(example.weights[row], LEAST_WEIGHT);
    }
    starts.push(at);
  });
  const bytes = new Uint8Array(settings.trees * TREE_LENGTH);

  function sample() {
    const rows = [];
    examples.forEach((_, page) => {
      // By page, since the blocks of one page are much alike.
      if (random() > settings.pageShare) return;
      for (let row = starts[page]; row < starts[page + 1]; row++) {
        const probability = 1 / (1 + Math.exp(-scores[row]));
        const gradient = weights[row] * (labels[row] - probability);
        const curvature = weights[row] * probability * (1 - probability);
        // So are the rows that are already predicted well.
        const odds = Math.min(1, (Math.abs(gradient) + curvature) * 200);
        if (random() >= odds) continue;
        gradients[row] = gradient / odds;
        curvatures[row] = curvature / odds;
        rows.push(row);
      }
    });
    return rows;
  }

  function grow(tree, node, rows, sums, columns) {
    if (node >= SPLITS) {
      const [gradient, curvature] = totalsOf(sums);
      const leaf = Math.round((LEAF_SCALE * settings.rate * gradient) / (curvature + settings.damping));
      tree[SPLITS + node] = Math.max(-127, Math.min(127, leaf));
      return;
    }
    const { column, threshold } = bestSplit(sums, columns, settings, random);
    tree[node] = column;
    tree[SPLITS + node] = threshold;
    const sides = [[], []];
    for (const row of rows) sides[cells[row * ROW_LENGTH + column] > threshold ? 1 : 0].push(row);
    const smaller = sides[0].length < sides[1].length ? 0 : 1;
    const ofSmaller = histogramOf(sides[smaller], cells, columns, gradients, curvatures);
    for (let index = 0; index < sums.length; index++) sums[index] -= ofSmaller[index];
    for (const side of [0, 1])
      grow(tree, 2 * node + 1 + side, sides[side], side === smaller ? ofSmaller : sums, columns);
  }

  for (let start = 0; start < bytes.length; start += TREE_LENGTH) {
    const tree = bytes.subarray(start, start + TREE_LENGTH);
    const columns = Int32Array.from(settings.columns.filter(() => random() < settings.columnShare));
    const rows = sample();
    grow(tree, 0, rows, histogramOf(rows, cells, columns, gradients, curvatures), columns);
    for (let row = 0; row < count; row++) {
      let node = 0;
      for (let level = 0; level < DEPTH; level++)
        node = 2 * node + 1 + ((tree[SPLITS + node] - cells[row * ROW_LENGTH + tree[node]]) >>> 31);
      scores[row] += ((tree[SPLITS + node] << 24) >> 24) / LEAF_SCALE;
    }
  }
  return bytes;
}
