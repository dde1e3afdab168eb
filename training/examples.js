import { CLEAN_PARSING } from '../dist/content/cleaner/cleaner.js';
import { readPage } from '../dist/content/extract/read-page.js';
import { Recording } from '../dist/content/extract/recording.js';
import { featuresOf } from '../dist/content/extract/scoring/features.js';
import { resolveOptions } from '../dist/model/options/options.js';
import { Pipeline } from '../dist/pipeline/pipeline.js';
import { htmlOf } from './corpus.js';
import { labelsFromStrings, labelsOf } from './labels.js';
import { wordsOf } from './metric.js';

export const SETTINGS = resolveOptions(CLEAN_PARSING, { rescues: true });

const LEAST_CUT_OFF = 1000;
/** Beside a page of WCXB, whose blocks weigh nearly 1 together. */
const WEIGHT_OF_STRING = 0.1;
const WEIGHT_OF_INFERRED = 0.35;

export function pageOf(html) {
  const recording = new Recording(Number.POSITIVE_INFINITY);
  new Pipeline(recording, SETTINGS).write(html, true);
  return readPage(recording, SETTINGS);
}

/** A labelled page as blocks, each with a label from 0 to 1. */
export function labelled(truth, html = htmlOf(truth)) {
  const page = pageOf(html);
  if (truth.text === undefined) return { truth, page, ...labelsFromStrings(page, truth) };
  const words = page.blocks.map(({ text }) => wordsOf(text));
  return { truth, page, labels: labelsOf(words, truth.text), lengths: words.map(({ length }) => length) };
}

/** The page as it would have been written before HTML had elements for regions, and before pages declared their type. */
function aged({ truth }) {
  const html = htmlOf(truth)
    .replace(/<(\/?)(?:article|main|nav|aside|header|footer|section|figure|figcaption)(?=[\s>])/gi, '<$1div')
    .replace(/ld\+json|og:type|article:published_time|(?<= r)ole(?==)/g, '');
  return { ...labelled(truth, html), variant: 'aged' };
}

/** The page with only the first few paragraphs of its article. Few labelled articles are short, and many on the web are. */
function shortened({ truth, page, labels, lengths }, count) {
  const paragraphs = page.blocks.flatMap(({ prose }, index) => (prose > 0 && labels[index] > 0.8 ? index : []));
  if (paragraphs.length < 2 * count + 2) return [];
  const isLeft = (_, index) => index <= paragraphs[count - 1] || index > paragraphs.at(-1);
  const { start } = page.blocks[paragraphs[count - 1] + 1];
  const { end } = page.blocks[paragraphs.at(-1)];
  const recording = new Recording(Number.POSITIVE_INFINITY);
  page.recording.send(recording);
  for (let index = start; index < end; index++) if (recording.textAt(index) !== '') recording.subjects[index] = ' ';
  const short = { truth, page: readPage(recording, SETTINGS), labels: labels.filter(isLeft), variant: 'short' };
  return short.page.blocks.length === short.labels.length ? { ...short, lengths: lengths.filter(isLeft) } : [];
}

/** The page, and for some of WCXB's a changed copy. */
export function variantsOf(original, index) {
  const { text, type } = original.truth;
  if (text === undefined) return [original];
  if (index % 2 === 0) return [original, aged(original)];
  return [original, type === 'article' ? shortened(original, 1 + ((index >> 1) % 4)) : []].flat();
}

/** Some labels break off in the middle of a long text. What follows would teach that late paragraphs are no content. */
function ignoreCutOffText(page, labels, weights) {
  const { blocks, styles } = page;
  const last = labels.findLastIndex((label, row) => label > 0.8 && blocks[row].prose > 0);
  if (last < 0) return;
  const text = page.groupOf(blocks[last]);
  const rest = page.totals(({ prose }, row) => (row > last && styles[row] === styles[last] ? prose : 0));
  if (rest.in(text) > LEAST_CUT_OFF) weights.fill(0, last + 1, text.last);
}

/** Each page counts alike, as in the metric, but less if its main text is not to be found in it. */
function weightsByWords({ truth, page, labels, lengths, variant }) {
  const found = lengths.reduce((sum, length, row) => sum + length * labels[row], 0);
  const prose = lengths.reduce((sum, length, row) => sum + (page.blocks[row].prose > 0 ? length : 0), 0);
  const trust = variant === 'short' ? 0.7 : Math.min(1, found / (wordsOf(truth.text).length || 1)) ** 2;
  const weight = (1.4 * trust) / (found + Math.max(found, prose) + 200);
  const weights = lengths.map((length) => (Math.min(length, 300) + 2) * weight);
  ignoreCutOffText(page, labels, weights);
  return weights;
}

function weightsByStrings({ page, labels, certainties }) {
  const sizeOf = (row) =>
    certainties[row] > 0 && certainties[row] < 1 ? Math.min(page.blocks[row].size, 500) + 20 : 0;
  const sizes = [500, 500];
  for (const row of labels.keys()) sizes[labels[row]] += sizeOf(row);
  return labels.map((label, row) =>
    certainties[row] === 1 ? WEIGHT_OF_STRING : (WEIGHT_OF_INFERRED * sizeOf(row)) / sizes[label],
  );
}

/** Adds the features and weights of a labelled page's blocks. An aged one has its cues hidden. */
export function exampleOf(source) {
  const { truth, page, labels, variant } = source;
  const weights = truth.text === undefined ? weightsByStrings(source) : weightsByWords(source);
  // Many scripts have no capitals.
  if (variant === 'aged' && truth.text.length % 2 === 0) for (const block of page.blocks) block.capitals = 0;
  const [table, describe] = featuresOf(page, variant !== 'aged');
  for (const row of labels.keys()) describe(row);
  return { ...source, weights, table, cells: table.cells, rows: [...labels.keys()] };
}
