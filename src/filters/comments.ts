import type { Filter } from '../events.js';

/** A filter that leaves out every comment. */
export function dropComments(): Filter {
  return () => ({ comment() {} });
}
