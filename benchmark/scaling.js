import { printVerdict, runIsolated } from './isolated.js';
import { SCALED } from './scaled.js';
import { AWKWARD } from './shapes.js';

const SMALL_COUNT = 30_000;
/** Linear cost gives 10 and quadratic cost 100. Caches and the collector account for some of the way between. */
const MOST_GROWTH = 20;
/** With the usual young generation the small input would never pay for a collection, and the large one would. */
const FLAGS = ['--max-semi-space-size=1', '--single-threaded-gc'];

/** Measures each function on each shape at two sizes. Says whether time and memory grew in step with the input. */
export function checkScaling() {
  console.log(`Ten times the input: growth of CPU time and of peak memory, at most ${MOST_GROWTH}×`);
  let allPassed = true;
  for (const [shape, { make, chunkLength }] of Object.entries(AWKWARD)) {
    // A sample reads as much of either input, so that both pay their share of full collections.
    const sizes = [
      { input: make(SMALL_COUNT), runs: 10 },
      { input: make(SMALL_COUNT * 10), runs: 1 },
    ];
    for (const [entry, { takesChunks }] of Object.entries(SCALED)) {
      if (chunkLength !== undefined && !takesChunks) continue;
      const [small, large] = measure(entry, shape, sizes);
      const failure = small.failure ?? large.failure;
      const passed = !failure && ['milliseconds', 'megabytes'].every((key) => large[key] <= small[key] * MOST_GROWTH);
      const details =
        failure ??
        `${growth(small.milliseconds, large.milliseconds, 'ms')}  ${growth(small.megabytes, large.megabytes, 'MB')}`;
      printVerdict(passed, shape, entry, details.trimEnd());
      allPassed &&= passed;
    }
  }
  return allPassed;
}

/** Other load can halve the speed between the two runs of a pair, so one that fails is judged by the median of five. */
function measure(entry, shape, sizes) {
  const runPair = () =>
    sizes.map(({ input, runs }) =>
      runIsolated('./scaling-worker.js', [entry, shape, runs], { flags: FLAGS, input, seconds: 60 }),
    );
  const timeGrowth = ([small, large]) => large.milliseconds / small.milliseconds;
  const first = runPair();
  if (first.some(({ failure }) => failure) || timeGrowth(first) <= MOST_GROWTH) return first;
  const pairs = [first, ...Array.from({ length: 4 }, runPair)];
  const failed = pairs.find((pair) => pair.some(({ failure }) => failure));
  return failed ?? pairs.sort((one, other) => timeGrowth(one) - timeGrowth(other))[2];
}

function growth(small, large, unit) {
  return `${(large / small).toFixed(1).padStart(5)}× (${small.toFixed(0)} to ${large.toFixed(0)} ${unit})`.padEnd(26);
}
