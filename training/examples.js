import { CLEAN_PARSING } from '../dist/content/cleaner/cleaner.js';
import { readPage } from '../dist/content/extract/read-page.js';
import { Recording } from '../dist/content/extract/recording.js';
import { featuresOf } from '../dist/content/extract/scoring/features.js';
import { resolveOptions } from '../dist/model/options/options.js';
import { Pipeline } from '../dist/pipeline/pipeline.js';
import { htmlOf } from './corpus.js';
import { labelsOf } from './labels.js';
import { wordsOf } from './metric.js';

const LEAST_CUT_OFF = 1000;

export function pageOf(html) {
  const recording = new Recording(Number.POSITIVE_INFINITY);
  const settings = resolveOptions(CLEAN_PARSING, { rescues: true });
  new Pipeline(recording, settings).write(html, true);
  return readPage(recording, settings);
}

/** The page as it would have been written before HTML had elements for regions, and before pages declared their type. */
function aged(html) {
  return html
    .replace(/<(\/?)(?:article|main|nav|aside|header|footer|section|figure|figcaption)(?=[\s>])/gi, '<$1div')
    .replace(/ld\+json|og:type|article:published_time|(?<= r)ole(?==)/g, '');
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

/** A labelled page, as the features, labels and weights of its blocks. An aged one also has its English cues hidden. */
export function exampleOf(truth, isAged = false) {
  const page = pageOf(isAged ? aged(htmlOf(truth)) : htmlOf(truth));
  const words = page.blocks.map(({ text }) => wordsOf(text));
  const wanted = wordsOf(truth.text);
  const labels = labelsOf(words, truth.text);
  const found = words.reduce((sum, block, row) => sum + block.length * labels[row], 0);
  // Each page counts alike, as in the metric, but less if its main text is not to be found in it.
  const prose = words.reduce((sum, block, row) => sum + (page.blocks[row].prose > 0 ? block.length : 0), 0);
  const weight = (1.4 * Math.min(1, found / (wanted.length || 1)) ** 2) / (found + Math.max(found, prose) + 200);
  const weights = words.map((block) => (Math.min(block.length, 300) + 2) * weight);
  ignoreCutOffText(page, labels, weights);
  // Many scripts have no capitals.
  if (isAged && truth.text.length % 2 === 0) for (const block of page.blocks) block.capitals = 0;
  const [table, describe] = featuresOf(page, !isAged);
  for (const row of labels.keys()) describe(row);
  return { truth, isAged, page, words, wanted, labels, weights, table, cells: table.cells, rows: [...labels.keys()] };
}
