import type { Limits } from '../../index.js';
import { STREAM_INSTEAD } from '../../model/limits.js';

interface LimitFlag {
  limit: keyof Limits;
  name: string;
  least: number;
  summary: string;
}

export const LIMIT_FLAGS: readonly LimitFlag[] = [
  { limit: 'depth', name: 'max-depth', least: 1, summary: 'nesting, past which elements become siblings' },
  { limit: 'holdBack', name: 'max-hold-back', least: 0, summary: 'characters held while they may still move' },
  { limit: 'tokenLength', name: 'max-token-length', least: 1, summary: 'characters in one tag or comment' },
  { limit: 'attributes', name: 'max-attributes', least: 0, summary: 'attributes on one tag' },
  { limit: 'nodes', name: 'max-nodes', least: 1, summary: 'size of a page or record that is held whole' },
  { limit: 'reopened', name: 'max-reopened', least: 0, summary: 'copies of unclosed formatting elements' },
  { limit: 'expansion', name: 'max-expansion', least: 0, summary: 'characters that XML entities expand to' },
  { limit: 'nestedMatches', name: 'max-nested-matches', least: 0, summary: 'times that split repeats content' },
];

/** One of the library's messages, naming a flag where it names an option, and without its advice for programs. */
export function inTermsOfFlags(message: string): string {
  const cause = message.replace(`: ${STREAM_INSTEAD}`, '');
  return LIMIT_FLAGS.reduce((text, { limit, name }) => text.replaceAll(`limits.${limit}`, `--${name}`), cause);
}
