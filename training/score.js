// Scores `extract` and its peers on the quarter of the pages that training never sees.
// node training/score.js [extract] [defuddle] [readability] [clean]

import { clean } from 'tagmend';
import { extract } from 'tagmend/extract';
import { allPages, htmlOf } from './corpus.js';
import { labelled } from './examples.js';
import { defuddle, readability } from './peers.js';
import { printScores, resultOf } from './scores.js';
import { partsOf } from './structure.js';

const EXTRACTORS = {
  extract: (page) => extract(htmlOf(page)),
  defuddle,
  readability,
  clean: (page) => ({ html: clean(htmlOf(page)) }),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(EXTRACTORS);
const results = Object.fromEntries(names.map((name) => [name, []]));
for (const truth of allPages().filter(({ held }) => held)) {
  const parts = await partsOf(labelled(truth));
  for (const name of names) results[name].push(resultOf({ truth, parts }, (await EXTRACTORS[name](truth)).html));
}
printScores(results);
