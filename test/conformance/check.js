/** Runs one case's checks, which throw to fail. */
export function check(name, run) {
  try {
    run();
    return { name };
  } catch (error) {
    return { name, failure: error instanceof Mismatch ? error.message : error.stack };
  }
}

class Mismatch extends Error {}

const MARGIN = 400;

/** Compares strings, or other values by their JSON. Of long ones it shows the part where they start to differ. */
export function expectSame(what, actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => (typeof value === 'string' ? value : JSON.stringify(value)));
  if (got === wanted) return;
  let index = 0;
  while (got[index] === wanted[index]) index++;
  const excerpt = (text) => text.slice(Math.max(0, index - MARGIN), index + MARGIN);
  throw new Mismatch(`${what}:\n${excerpt(got)}\nexpected:\n${excerpt(wanted)}`);
}
