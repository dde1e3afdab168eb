/** Set by the conformance run. */
const IS_FULL_RUN = process.env.TAGMEND_FULL === '1';

/** Whether to run the tests that are slow by nature: huge inputs, small heaps, bundles, waits and threads that die. Not in `npm test`. */
export const RUNS_SLOW_TESTS = IS_FULL_RUN || process.env.TAGMEND_SLOW === '1';

/** How many generated cases to try: all in the conformance run, and the first fortieth under `npm test`. */
export const caseCount = (full) => (IS_FULL_RUN ? full : Math.ceil(full / (RUNS_SLOW_TESTS ? 10 : 40)));
