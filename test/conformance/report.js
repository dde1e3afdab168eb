/** Prints a suite's score and its first failures. Says whether it passed. */
export async function report(suite, results, failuresToShow) {
  let total = 0;
  let passed = 0;
  let failed = 0;
  const failures = new Map();
  const excuses = new Map();
  for await (const { name, failure, excuse } of results) {
    total++;
    if (failure !== undefined) {
      failed++;
      // Many samples shrink to the same input.
      failures.set(name, failure);
    } else if (excuse !== undefined) {
      for (const each of [excuse].flat()) excuses.set(each, (excuses.get(each) ?? 0) + 1);
    } else {
      passed++;
    }
  }

  console.log(`${suite}: ${passed}/${total} passed, ${total - passed - failed} excused, ${failed} failed`);
  for (const [excuse, count] of excuses) console.log(`  excused ${count}: ${excuse}`);
  for (const [name, failure] of [...failures].slice(0, failuresToShow)) {
    console.log(`  FAILED ${name}\n${failure.replace(/^/gm, '    ')}`);
  }
  return total > 0 && failed === 0;
}
