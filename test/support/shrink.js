const TAG_OR_CHARACTER = /<[^<>]*>|./gsu;
const SPARE_PART_OF_TAG = /\s[^\s<>]+(?=[^<>]*>)|\/(?=>)/g;

/**
 * Makes a failing case smaller until no single step keeps it failing. `whichFail` takes a list of cases and gives a
 * boolean for each, so that a browser can judge them in one trip.
 */
export async function shrink(testCase, whichFail) {
  for (let smallest = testCase; ; ) {
    const candidates = smallerCases(smallest);
    const index = (await whichFail(candidates)).indexOf(true);
    if (index < 0) return smallest;
    smallest = candidates[index];
  }
}

function smallerCases({ input, context }) {
  const units = input.match(TAG_OR_CHARACTER) ?? [];
  const inputs = new Set();
  for (let size = units.length >> 1; size >= 1; size >>= 1) {
    const step = size <= 3 ? 1 : size;
    for (let start = 0; start < units.length; start += step) inputs.add(units.toSpliced(start, size).join(''));
  }
  for (const { 0: part, index } of input.matchAll(SPARE_PART_OF_TAG)) {
    inputs.add(input.slice(0, index) + input.slice(index + part.length));
  }
  const cases = Array.from(inputs, (smaller) => ({ input: smaller, context }));
  return context === null || context[0] === 'div' ? cases : [...cases, { input, context: ['div'] }];
}
