import { describeCase } from './contexts.js';
import { shrink } from './shrink.js';
import { tagmendTree } from './trees.js';

const BATCH_SIZE = 1000;

/**
 * Yields `{ name, failure?, excuse? }` for each case. The oracle is `{ name, trees, departures }`. A departure is
 * tried on the shrunk input only, so that a long input is not excused by something it merely happens to contain.
 */
export async function* compareWithOracle(tagmend, oracle, cases) {
  const whichDiffer = async (batch) =>
    (await oracle.trees(batch)).map((tree, index) => tree !== tagmendTree(tagmend, batch[index]));

  const explain = async (testCase) => {
    const smallest = await shrink(testCase, whichDiffer);
    const [theirs] = await oracle.trees([smallest]);
    const ours = tagmendTree(tagmend, smallest);
    const departure = oracle.departures.find(({ covers }) => covers({ ...smallest, ours, theirs }));
    const name = describeCase(smallest);
    if (departure && !ours.startsWith('tagmend threw')) return { name, excuse: departure.name };
    return { name, failure: `tagmend:\n${ours}\n${oracle.name}:\n${theirs}` };
  };

  for (const batch of inBatches(cases)) {
    for (const [index, differs] of (await whichDiffer(batch)).entries()) {
      yield differs ? await explain(batch[index]) : { name: describeCase(batch[index]) };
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
