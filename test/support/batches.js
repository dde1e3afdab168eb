const BATCH_CHARACTERS = 100_000;

/** Groups cases, so that each trip to the browser is worth its cost and ends in time. */
export function* batches(cases) {
  let batch = [];
  let size = 0;
  for (const testCase of cases) {
    batch.push(testCase);
    size += testCase.input.length + 100;
    if (size < BATCH_CHARACTERS) continue;
    yield batch;
    batch = [];
    size = 0;
  }
  if (batch.length > 0) yield batch;
}
