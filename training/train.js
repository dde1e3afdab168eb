// Trains the two models of `tagmend/extract`, writes them to trained-forests.ts, and prints the cross-validated scores.
// It never reads the quarter of the pages that score.js reports on.

import { writeFileSync } from 'node:fs';
import { allPages } from './corpus.js';
import { exampleOf, labelled, variantsOf } from './examples.js';
import { crossValidateFirst, crossValidateSecond } from './models.js';
import { printScores } from './scores.js';
import { partsOf } from './structure.js';
import { printWorthOfPasses, resultsOf } from './validation.js';

const examples = allPages()
  .filter(({ held }) => !held)
  .flatMap((truth, index) => variantsOf(labelled(truth), index))
  .map(exampleOf);
const first = crossValidateFirst(examples)();
const second = crossValidateSecond(examples)();

writeFileSync(
  new URL('../src/content/extract/scoring/trained-forests.ts', import.meta.url),
  `// Written by training/train.js, from the development split of WCXB by Murrough Foley
// (Murrough-Foley/web-content-extraction-benchmark, CC-BY-4.0), and from the evaluation set of adbar/trafilatura
// (Apache-2.0), annotated by Adrien Barbaresi, Lukas Kozmus, Lena Klink and tsolewski.

export const FIRST_TREES: string =
  '${first}';

export const SECOND_TREES: string =
  '${second}';
`,
);

const originals = examples.filter(({ variant }) => variant === undefined);
for (const example of originals) example.parts = await partsOf(example);
printScores({ 'without passes': resultsOf(originals, []), 'with passes': resultsOf(originals) });
printWorthOfPasses(originals);
