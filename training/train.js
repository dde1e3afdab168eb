// Trains the two models of `tagmend/extract`, prints their cross-validated F1, and writes them to trained-forests.ts.
// It never reads the quarter of the pages that score.js reports on.

import { writeFileSync } from 'node:fs';
import {
  describeContext,
  FIRST_CONTEXT_COLUMN,
  LEAST_PROBABILITY,
} from '../dist/content/extract/scoring/context-features.js';
import { ROW_LENGTH } from '../dist/content/extract/scoring/feature-table.js';
import { Forest } from '../dist/content/extract/scoring/forest.js';
import { firstProbabilitiesOf } from '../dist/content/extract/scoring/probabilities.js';
import { selectBlocks } from '../dist/content/extract/selection/selection.js';
import { fit } from './boosting.js';
import { labelledPages } from './corpus.js';
import { exampleOf } from './examples.js';
import { overlap } from './metric.js';

const FIRST = { trees: 150, rate: 0.11, damping: 0.5, leastCurvature: 0.1, pageShare: 0.6, columnShare: 0.2 };
const SECOND = { trees: 110, rate: 0.07, damping: 0.7, leastCurvature: 0.15, pageShare: 0.6, columnShare: 0.2 };
const FOLDS = [0, 1, 2, 3];

const examples = labelledPages()
  .filter(({ held }) => !held)
  .flatMap((truth, index) => [exampleOf(truth), ...(index % 2 === 0 ? [exampleOf(truth, true)] : [])]);
if (examples.some(({ table }) => table.column > FIRST_CONTEXT_COLUMN)) throw new Error('A row has too many features');

/** Gives each page the probabilities of a model that has not seen its site, and returns the model of all pages. */
function train(settings, columnCount) {
  const columns = [...Array(columnCount).keys()];
  const fitTo = (some) => Buffer.from(fit(some, { ...settings, columns })).toString('base64');
  for (const fold of FOLDS) {
    const forest = new Forest(fitTo(examples.filter(({ truth }) => truth.fold !== fold)));
    for (const example of examples.filter(({ truth }) => truth.fold === fold)) {
      example.probabilities ??= new Float32Array(example.labels.length);
      for (const row of example.rows) example.probabilities[row] = forest.probabilityOf(example.cells, row);
    }
  }
  return fitTo(examples);
}

function report(name) {
  const scores = {};
  for (const { truth, page, probabilities, words, wanted } of examples.filter(({ isAged }) => !isAged)) {
    const kept = selectBlocks(page, probabilities);
    const { f1 } = overlap(words.filter((_, row) => kept?.[row] ?? true).flat(), wanted);
    for (const type of ['all', truth.type]) scores[type] = [...(scores[type] ?? []), f1];
  }
  const mean = (values) => (values.reduce((sum, value) => sum + value) / values.length).toFixed(4);
  console.log(
    name,
    Object.entries(scores)
      .map(([type, values]) => `${type} ${mean(values)}`)
      .join(', '),
  );
}

const first = train(FIRST, FIRST_CONTEXT_COLUMN);
report('First model:');
for (const example of examples) {
  example.probabilities = firstProbabilitiesOf(example.page, (row) => example.probabilities[row]);
  describeContext(example.page, example.table, example.probabilities);
  example.rows = example.rows.filter((row) => example.probabilities[row] >= LEAST_PROBABILITY);
}
const second = train(SECOND, ROW_LENGTH);
report('Both models:');

writeFileSync(
  new URL('../src/content/extract/scoring/trained-forests.ts', import.meta.url),
  `// Written by training/train.js, from the development split of WCXB by Murrough Foley
// (Murrough-Foley/web-content-extraction-benchmark, CC-BY-4.0).

export const FIRST_TREES: string =
  '${first}';

export const SECOND_TREES: string =
  '${second}';
`,
);
