// Fits the two models, and gives each page the probabilities of models that have not seen its site.

import {
  describeContext,
  FIRST_CONTEXT_COLUMN,
  LEAST_PROBABILITY,
} from '../dist/content/extract/scoring/context-features.js';
import { ROW_LENGTH } from '../dist/content/extract/scoring/feature-table.js';
import { Forest } from '../dist/content/extract/scoring/forest.js';
import { firstProbabilitiesOf } from '../dist/content/extract/scoring/probabilities.js';
import { fit } from './boosting.js';

const FIRST = { trees: 150, rate: 0.11, damping: 0.5, leastCurvature: 0.1, pageShare: 0.6, columnShare: 0.2 };
const SECOND = { trees: 110, rate: 0.07, damping: 0.7, leastCurvature: 0.15, pageShare: 0.6, columnShare: 0.2 };
const FOLDS = [0, 1, 2, 3];

/** Sets the `probabilities` of the examples. Returns a function that fits the model of all of them. */
function crossValidate(examples, settings, columnCount) {
  const columns = [...Array(columnCount).keys()];
  const fitTo = (some) => Buffer.from(fit(some, { ...settings, columns })).toString('base64');
  for (const fold of FOLDS) {
    const forest = new Forest(fitTo(examples.filter(({ truth }) => truth.fold !== fold)));
    for (const example of examples.filter(({ truth }) => truth.fold === fold)) {
      example.probabilities ??= new Float32Array(example.labels.length);
      for (const row of example.rows) example.probabilities[row] = forest.probabilityOf(example.cells, row);
    }
  }
  return () => fitTo(examples);
}

export function crossValidateFirst(examples) {
  if (examples.some(({ table }) => table.column > FIRST_CONTEXT_COLUMN)) throw new Error('A row has too many features');
  return crossValidate(examples, FIRST, FIRST_CONTEXT_COLUMN);
}

export function crossValidateSecond(examples) {
  for (const example of examples) {
    example.probabilities = firstProbabilitiesOf(example.page, (row) => example.probabilities[row]);
    describeContext(example.page, example.table, example.probabilities);
    example.rows = example.rows.filter((row) => example.probabilities[row] >= LEAST_PROBABILITY);
  }
  return crossValidate(examples, SECOND, ROW_LENGTH);
}
