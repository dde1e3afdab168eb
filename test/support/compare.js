import { describeCase } from './contexts.js';
import { shrink } from './shrink.js';
import { tagmendTree } from './trees.js';

const BATCH_SIZE = 1000;

/** What an oracle gives in place of a tree when it hangs. */
export const NO_ANSWER = 'no answer in time';

/**
 * Yields `{ name, failure?, excuse? }` for each case. The oracle is `{ name, trees, departures, mayHang? }`.
 * A departure is tried on the shrunk input only, so that a long input is not excused by something it merely contains.
 */
export async function* compareWithOracle(tagmend, oracle, cases) {
  // Shrinking steers clear of hangs: they are slow, and would hide the wrong tree that it began with.
  const whichDiffer = async (batch) => {
    const ours = batch.map((testCase) => tagmendTree(tagmend, testCase));
    const isAsked = ours.map((tree, index) => !oracle.mayHang?.({ ...batch[index], ours: tree }));
    const theirs = await oracle.trees(batch.filter((_, index) => isAsked[index]));
    return ours.map((tree, index) => isAsked[index] && ![tree, NO_ANSWER].includes(theirs.shift()));
  };

  const explain = (smallest, theirs) => {
    const ours = tagmendTree(tagmend, smallest);
    const departure = oracle.departures.find(({ covers }) => covers({ ...smallest, ours, theirs }));
    const name = describeCase(smallest);
    if (departure && !ours.startsWith('tagmend threw')) return { name, excuse: departure.name };
    return { name, failure: `tagmend:\n${ours}\n${oracle.name}:\n${theirs}` };
  };

  for (const batch of inBatches(cases)) {
    for (const [index, theirs] of (await oracle.trees(batch)).entries()) {
      const testCase = batch[index];
      if (theirs === NO_ANSWER) {
        yield explain(testCase, theirs);
      } else if (theirs === tagmendTree(tagmend, testCase)) {
        yield { name: describeCase(testCase) };
      } else {
        const smallest = await shrink(testCase, whichDiffer);
        yield explain(smallest, ...(await oracle.trees([smallest])));
      }
    }
  }
}

/** A rule whose own example no longer needs it has to go. */
export async function staleDepartures(tagmend, oracle) {
  const failures = [];
  for (const { name, example } of oracle.departures) {
    for await (const { excuse } of compareWithOracle(tagmend, oracle, [example])) {
      if (excuse !== name) failures.push({ name, failure: `It does not excuse its example, ${describeCase(example)}` });
    }
  }
  return failures;
}

function* inBatches(items) {
  let batch = [];
  for (const item of items) {
    if (batch.push(item) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
