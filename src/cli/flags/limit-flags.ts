import type { Limits } from '../../index.js';

interface LimitFlag {
  limit: keyof Limits;
  name: string;
  least: number;
  summary: string;
}

/** `limits.nodes` has no flag: it bounds a tree, and the command builds none. */
export const LIMIT_FLAGS: readonly LimitFlag[] = [
  { limit: 'depth', name: 'max-depth', least: 1, summary: 'nesting, past which elements become siblings' },
  { limit: 'holdBack', name: 'max-hold-back', least: 0, summary: 'characters held while they may still move' },
  { limit: 'tokenLength', name: 'max-token-length', least: 1, summary: 'characters in one tag or comment' },
  { limit: 'attributes', name: 'max-attributes', least: 0, summary: 'attributes on one tag' },
  { limit: 'reopened', name: 'max-reopened', least: 0, summary: 'copies of unclosed formatting elements' },
  { limit: 'expansion', name: 'max-expansion', least: 0, summary: 'characters that XML entities expand to' },
  { limit: 'nestedMatches', name: 'max-nested-matches', least: 0, summary: 'times that split repeats content' },
];

/** One of the library's messages, naming a flag where it names an option. */
export function inTermsOfFlags(message: string): string {
  return LIMIT_FLAGS.reduce((text, { limit, name }) => text.replaceAll(`limits.${limit}`, `--${name}`), message);
}
