import { onStandardNames } from '../../filters/standard-names.js';
import type { Filter } from '../../model/events.js';
import { extendOptions } from '../../model/options/extend.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import { aBoolean, aLimit, aString, shape } from '../../model/options/validators.js';
import { flattened } from '../../model/strings.js';
import { createWriter } from '../../output/markup/writers.js';
import { type Input, isBytes } from '../../parser/input/sources.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { asInput } from '../../trees/as-input.js';
import type { Nodes } from '../../trees/nodes.js';
import { MOST_HELD } from '../support/limits.js';
import { TruncateFilter } from './truncate-filter.js';

/** Where an excerpt ends, and how. */
export interface TruncateRules {
  /** The most visible characters to keep, counted as graphemes. The ellipsis comes on top. */
  length: number;
  /** The text that marks a cut. Default: `'…'`. */
  ellipsis?: string;
  /** Cut only at the end of a word, unless the first is too long. Default: `false`. */
  words?: boolean;
}

/** The rules of the excerpt, and the options of parsing, for HTML. */
export type TruncateOptions = TruncateRules & Omit<Options, 'xml'>;

/** How much is parsed at a time. */
const PIECE_LENGTH = 2 ** 14;
/** How many bytes at a time have a say about their encoding. */
const CHUNK_LENGTH = 2 ** 20;
const MAY_END_TAG = /[\t\n\f\r />]/;

const aLength = aLimit(0);
const VALIDATORS = { length: aLength, ellipsis: aString, words: aBoolean };
const splitOptions = /* @__PURE__ */ extendOptions<TruncateRules>(VALIDATORS, ['xml']);

function truncateFilter({ length, ellipsis = '…', words = false }: TruncateRules, onCut?: () => void): Filter {
  aLength(length, 'length');
  return onStandardNames((next) => new TruncateFilter(next, length, ellipsis, words, onCut));
}

/** A filter that ends the output after `length` visible characters. Unlike `truncate`, it does not stop the parse. */
export function truncating(rules: TruncateRules): Filter {
  shape(VALIDATORS)(rules, '');
  return truncateFilter(rules);
}

/** A balanced excerpt of at most `length` visible characters, as HTML. `filters` run before the count. */
export function truncate(input: Input | Nodes, options: TruncateOptions): string {
  const [rules, parsing] = splitOptions(options);
  const filters = [...(parsing.filters ?? []), truncateFilter(rules, () => pipeline.stop())];
  // A table or a misnested block is followed this far, for repairs that reach back into the excerpt.
  const holdBack = parsing.limits?.holdBack ?? MOST_HELD + 16 * rules.length;
  const settings = resolveOptions(
    { ...parsing, filters, limits: { ...parsing.limits, holdBack } },
    { isStream: true, writesMarkup: true },
  );
  // The guard against filters respells some scripts. A cut needs it only if the ellipsis could end an `xmp`.
  const guarded = MAY_END_TAG.test(rules.ellipsis ?? '') ? filters : (parsing.filters ?? []);
  const writer = createWriter({ ...settings, filters: guarded }, () => pipeline);
  const pipeline: Pipeline = new Pipeline(writer, settings);
  let rest = asInput(input);
  for (; isBytes(rest) && rest.length > CHUNK_LENGTH && !pipeline.isStopped; rest = rest.subarray(CHUNK_LENGTH)) {
    for (const _ of pipeline.writeInPieces(rest.subarray(0, CHUNK_LENGTH), false, PIECE_LENGTH));
  }
  for (const _ of pipeline.writeInPieces(rest, true, PIECE_LENGTH));
  return flattened(writer.take());
}
