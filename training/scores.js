// The measures of an extractor's output, for the cross-validation and for the pages that are set aside.

import { toText } from 'tagmend';
import { spaced } from './labels.js';
import { overlap, shinglesOf, wordsOf } from './metric.js';
import { partsFound } from './structure.js';

/** As in Scrapinghub's benchmark of articles. */
const SHINGLE = 4;

/** What one output has of a page's labels and `parts`. */
export function resultOf({ truth, parts }, html) {
  const text = toText(html, { markers: false });
  const result = { truth, parts: partsFound(parts, html, text) };
  if (truth.text === undefined) {
    const flat = spaced(text);
    const count = (strings) => strings.filter((string) => flat.includes(spaced(string))).length;
    return { ...result, right: count(truth.with), wrong: count(truth.without) };
  }
  const [found, wanted] = [wordsOf(text), wordsOf(truth.text)];
  const shingles = truth.type === 'article' ? overlap(shinglesOf(found, SHINGLE), shinglesOf(wanted, SHINGLE)) : null;
  return { ...result, ...overlap(found, wanted), shingles };
}

const sum = (values) => values.reduce((all, value) => all + value, 0);

/** Each measure by name, as its value and the number of pages behind it. Each page counts alike. */
export function scoresOf(results) {
  const scores = {};
  const addMean = (name, values) => {
    scores[name] = [sum(values) / values.length, values.length];
  };
  const ofWcxb = results.filter(({ f1 }) => f1 !== undefined);
  addMean(
    'WCXB',
    ofWcxb.map(({ f1 }) => f1),
  );
  for (const type of [...new Set(ofWcxb.map(({ truth }) => truth.type))].sort())
    addMean(
      type,
      ofWcxb.flatMap(({ truth, f1 }) => (truth.type === type ? f1 : [])),
    );
  addMean(
    'article, by 4 words',
    ofWcxb.flatMap(({ shingles }) => shingles?.f1 ?? []),
  );

  const others = results.filter(({ f1 }) => f1 === undefined);
  const right = sum(others.map((result) => result.right));
  const foundAndWanted = sum(others.map((result) => result.right + result.wrong + result.truth.with.length));
  scores.multilingual = [(2 * right) / foundAndWanted, others.length];

  const parts = results.flatMap((result) => result.parts);
  for (const kind of [...new Set(parts.map(([name]) => name))].sort())
    addMean(
      kind,
      parts.flatMap(([name, found]) => (name === kind ? sum(found) / found.length : [])),
    );
  return scores;
}

/** Prints a row for each measure, and a column for each name with its results. */
export function printScores(resultsByName) {
  const table = {};
  for (const [name, results] of Object.entries(resultsByName))
    for (const [measure, [value, pages]] of Object.entries(scoresOf(results)))
      table[measure] = { pages, ...table[measure], [name]: Number(value.toFixed(3)) };
  console.table(table);
}
