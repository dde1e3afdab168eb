// Scores the selection on pages whose probabilities come from models that have not seen their site.

import { CleanWriter } from '../dist/content/cleaner/clean-writer.js';
import { cleaning } from '../dist/content/cleaner/cleaner.js';
import { sendKeptBlocks } from '../dist/content/extract/selection/kept-block-sender.js';
import { PASSES, selectBlocks } from '../dist/content/extract/selection/selection.js';
import { SETTINGS } from './examples.js';
import { resultOf, scoresOf } from './scores.js';

const createCleaner = cleaning({}, SETTINGS.context, SETTINGS);

export function outputOf(page, kept) {
  const writer = new CleanWriter();
  const cleaner = createCleaner(writer, () => 'utf-8');
  if (kept === null) page.recording.send(cleaner);
  else sendKeptBlocks(page, kept, cleaner);
  cleaner.end();
  return writer.take();
}

/** The result for each example with these passes. Where they choose as before, it is the same object. */
export function resultsOf(examples, passes = PASSES) {
  return examples.map((example) => {
    const kept = selectBlocks(example.page, example.probabilities, passes);
    const key = kept?.join('');
    example.results ??= new Map();
    if (!example.results.has(key)) example.results.set(key, resultOf(example, outputOf(example.page, kept)));
    return example.results.get(key);
  });
}

/** Prints how many pages each pass changes, and what it adds to each measure, in thousandths. */
export function printWorthOfPasses(examples) {
  const all = resultsOf(examples);
  const scores = Object.entries(scoresOf(all));
  for (const pass of PASSES) {
    const results = resultsOf(
      examples,
      PASSES.filter((other) => other !== pass),
    );
    const without = scoresOf(results);
    const gains = scores.flatMap(([measure, [value]]) => {
      const gain = Math.round(1000 * (value - without[measure][0]));
      return gain === 0 ? [] : `${measure} ${gain}`;
    });
    const changed = results.filter((result, index) => result !== all[index]).length;
    console.log(`${pass.name}: ${[`${changed} pages`, ...gains].join('; ')}`);
  }
}
