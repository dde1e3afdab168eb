// Scores `extract` and its peers on the quarter of the pages that training never sees.
// node training/score.js [tagmend] [clean] [readability] [defuddle]

import { Readability } from '@mozilla/readability';
import { Defuddle } from 'defuddle/node';
import { parseHTML } from 'linkedom';
import { clean, toText } from 'tagmend';
import { extract } from 'tagmend/extract';
import { htmlOf, labelledPages } from './corpus.js';
import { overlap, wordsOf } from './metric.js';

const EXTRACTORS = {
  tagmend: (html) => extract(html),
  clean: (html) => ({ html: clean(html) }),
  readability(html) {
    const article = new Readability(parseHTML(html).document).parse();
    return {
      html: article?.content,
      title: article?.title,
      author: article?.byline,
      published: article?.publishedTime,
    };
  },
  async defuddle(html, url) {
    // Without `useAsync: false`, it fetches more for some sites.
    const { content, title, author, published } = await Defuddle(parseHTML(html).document, url, { useAsync: false });
    return { html: content, title, author, published };
  },
};

const sameWords = (found, wanted) => wordsOf(found ?? '').join() === wordsOf(wanted ?? '').join();
const FIELDS = {
  title: sameWords,
  author: sameWords,
  published: (found, wanted) => (found ?? '').slice(0, 10) === (wanted ?? '').slice(0, 10),
};

const mean = (values) => Number((values.reduce((sum, value) => sum + value, 0) / values.length).toFixed(3));

const pages = labelledPages().filter((page) => page.held);
const types = [...new Set(pages.map((page) => page.type))].sort();
const table = {};
function report(row, name, value) {
  table[row] = { ...table[row], [name]: value };
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(EXTRACTORS)) {
  const results = [];
  let milliseconds = 0;
  let characters = 0;
  let failures = 0;
  for (const page of pages) {
    const html = htmlOf(page);
    const start = performance.now();
    let found = {};
    try {
      found = await EXTRACTORS[name](html, page.url);
    } catch {
      failures++;
    }
    milliseconds += performance.now() - start;
    characters += html.length;
    const text = toText(found.html ?? '', { markers: false });
    results.push({ page, found, ...overlap(wordsOf(text), wordsOf(page.text)) });
  }
  for (const type of types) {
    const ofType = results.filter(({ page }) => page.type === type);
    report(`${type} (${ofType.length})`, name, mean(ofType.map(({ f1 }) => f1)));
  }
  for (const key of ['f1', 'precision', 'recall'])
    report(`${key} (${pages.length})`, name, mean(results.map((result) => result[key])));
  for (const [field, isSame] of Object.entries(FIELDS)) {
    const labelled = results.filter(({ page }) => page[field]);
    report(
      `${field} (${labelled.length})`,
      name,
      mean(labelled.map(({ page, found }) => +isSame(found[field], page[field]))),
    );
  }
  report('pages that throw', name, failures);
  report('M characters/s, first pass', name, Number((characters / milliseconds / 1000).toFixed(1)));
}
console.table(table);
