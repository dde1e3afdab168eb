// Scores the metadata of `extract` on the quarter of each set that no rule was tuned on.
// node training/score-metadata.js [--others] [readability | defuddle]

import { extract } from 'tagmend/extract';
import { bytesOf, labelledPages, multilingualPages } from './corpus.js';
import { wordsOf } from './metric.js';
import { defuddle, readability } from './peers.js';

const words = (text) => wordsOf(text).join();
const COMPARED_AS = { title: words, author: words, published: (text) => text.slice(0, 10) };

/** A page without a label may still show a value, so an answer there is counted apart from the wrong ones. */
function verdictOf(found, label, comparable) {
  if (!label) return found ? 'unlabelled' : 'none';
  if (!found) return 'missed';
  return comparable(found) === comparable([label].flat().join(', ')) ? 'right' : 'wrong';
}

const ours = (page) => extract(bytesOf(page), URL.canParse('a', page.url) ? { baseUrl: page.url } : {});
const extractor = { readability, defuddle }[process.argv.at(-1)] ?? ours;
const isHeld = !process.argv.includes('--others');
const table = {};
for (const [set, pages] of Object.entries({ WCXB: labelledPages(), multilingual: multilingualPages() })) {
  for (const page of pages.filter(({ held }) => held === isHeld)) {
    const found = await extractor(page);
    for (const [field, comparable] of Object.entries(COMPARED_AS)) {
      table[`${set} ${field}`] ??= { right: 0, wrong: 0, missed: 0, unlabelled: 0, none: 0 };
      table[`${set} ${field}`][verdictOf(found[field], page[field], comparable)]++;
    }
  }
}
for (const row of Object.values(table))
  row.share = Number((row.right / (row.right + row.wrong + row.missed)).toFixed(3));
console.table(table);
