// `tagmend/parse5` beside parse5: trees, source locations and errors, in both adapters.

import { isDeepStrictEqual } from 'node:util';
import * as tagmend from 'tagmend';
import { describeCase } from '../support/contexts.js';
import { readDataFolder } from '../support/data.js';
import { generateMarkup } from '../support/generated-markup.js';
import { PARSE5 } from '../support/parse5-departures.js';
import { ADAPTERS, differences, parseWithBoth } from '../support/parse5-entry.js';
import { shrink } from '../support/shrink.js';
import { parse5Tree, tagmendTree } from '../support/trees.js';

const byPlace = (a, b) => a.startOffset - b.startOffset || a.endOffset - b.endOffset || a.code.localeCompare(b.code);

/** What docs/reference/parse5.md lists. `covers` is given one difference, and the case. */
const LISTED = [
  {
    name: 'parse5 puts the border between white space and a character reference inside the reference',
    example: { input: '<pre>\n&lt;', context: null },
    covers: ({ path, nodes, places }, { input }) => {
      const side = /^(?:sourceCodeLocation\.|error\.|)(start|end)(?:Col|Offset|Index)$/.exec(path)?.[1];
      if (
        side === undefined ||
        (!path.startsWith('error') && (nodes[1].nodeName ?? nodes[1].type).replace('#', '') !== 'text')
      )
        return false;
      const [ours, theirs] = places.map((place) => place[`${side}Offset`]);
      return /^&#?[a-z\d]*$/i.test(input.slice(ours, theirs));
    },
  },
  {
    name: 'parse5 counts a line break after "&" twice',
    example: { input: 'a&\nb', context: null },
    covers: ({ path, ours, theirs }, { input }) =>
      path.endsWith('Line') && theirs > ours && theirs - ours <= (input.match(/&[\r\n]/g)?.length ?? 0),
  },
  {
    name: 'parse5 looks for comments in the content of a script context',
    example: { input: '<!--', context: ['script'] },
    covers: ({ path, ours, theirs }, { context }) =>
      path === 'codes' &&
      context?.at(-1) === 'script' &&
      isDeepStrictEqual([...ours, 'eof-in-script-html-comment-like-text'], theirs),
  },
];

function errorDifferences(ourErrors, theirErrors) {
  const codesOf = (errors) => errors.map(({ code }) => code);
  const [ours, theirs] = [ourErrors, theirErrors].map((errors) => errors.toSorted(byPlace));
  if (!isDeepStrictEqual(codesOf(ours), codesOf(theirs))) {
    return [{ path: 'codes', ours: codesOf(ours), theirs: codesOf(theirs) }];
  }
  const found = ours.flatMap((error, index) =>
    differences(error, theirs[index]).map((each) => ({
      ...each,
      path: `error${each.path}`,
      places: [error, theirs[index]],
    })),
  );
  const isInOrder = isDeepStrictEqual(codesOf(ourErrors), codesOf(theirErrors));
  return isInOrder ? found : [...found, { path: 'order', ours: ourErrors, theirs: theirErrors }];
}

/** The first difference that is not listed, or else the name of one that is. */
function compare(testCase, options) {
  const found = Object.values(ADAPTERS).flatMap((treeAdapter) => {
    const plain = parseWithBoth(testCase, { ...options, treeAdapter });
    const [ours, theirs] = parseWithBoth(testCase, { ...options, treeAdapter }, true);
    const inTrees = [...differences(plain[0].tree, plain[1].tree), ...differences(ours.tree, theirs.tree)];
    for (const each of inTrees) each.places = each.nodes.map((node) => node.sourceCodeLocation);
    return [...inTrees, ...errorDifferences(ours.errors, theirs.errors)];
  });
  const rules = found.map((each) => LISTED.find(({ covers }) => covers(each, testCase)));
  const unlisted = found[rules.indexOf(undefined)];
  if (unlisted === undefined) return { excuse: rules[0]?.name };
  const show = (value) => String(value).slice(0, 300);
  return { failure: `${unlisted.path}: ${show(unlisted.ours)}\nexpected: ${show(unlisted.theirs)}` };
}

/** Where parse5 leaves the standard, trees differ, and with them all else. */
async function compareGenerated(testCase) {
  const options = { scriptingEnabled: false };
  const result = compare(testCase, options);
  if (result.failure === undefined) return { name: describeCase(testCase), ...result };
  const smallest = await shrink(testCase, (cases) => {
    const first = cases.findIndex((each) => compare(each, options).failure !== undefined);
    return cases.map((_, index) => index === first);
  });
  const trees = { ours: tagmendTree(tagmend, smallest), theirs: parse5Tree(smallest) };
  const departure = PARSE5.departures.find(({ covers }) => covers({ ...smallest, ...trees }));
  return { name: describeCase(smallest), ...(departure ? { excuse: departure.name } : compare(smallest, options)) };
}

export async function* parse5Entry({ seed, count }) {
  for (const { name, example } of LISTED) {
    if (compare(example, {}).excuse !== name) yield { name, failure: 'It does not excuse its example' };
  }
  for (const { name, text } of readDataFolder('pages', '.html')) {
    yield { name, ...compare({ input: text, context: null }, {}) };
  }
  for (const testCase of generateMarkup({ seed, count, recentSyntax: false })) yield await compareGenerated(testCase);
}
