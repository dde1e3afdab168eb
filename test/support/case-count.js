/** Set by the conformance run. */
const IS_FULL_RUN = process.env.TAGMEND_FULL === '1';

/** How many generated cases to try: all in the conformance run, and the first tenth under `npm test`. */
export const caseCount = (full) => (IS_FULL_RUN ? full : Math.ceil(full / 10));
