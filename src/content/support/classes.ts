import type { ElementRecord } from '../../model/events.js';
import { LONGEST_CLASS } from './limits.js';

export function hasClass({ attribs }: ElementRecord, pattern: RegExp): boolean {
  return attribs.class !== undefined && pattern.test(attribs.class.slice(0, LONGEST_CLASS));
}

/** A pattern for a `class` that has one of these names, which are parted by white space and may be patterns. */
export function classNames(names: string): RegExp {
  return new RegExp(`(?:^|\\s)(?:${names.trim().split(/\s+/).join('|')})(?:\\s|$)`);
}
