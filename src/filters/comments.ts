import type { Filter } from '../model/events.js';

/** A filter that leaves out every comment. */
export function dropComments(): Filter {
  return () => ({ comment() {} });
}
