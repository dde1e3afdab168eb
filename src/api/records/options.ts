import type { ElementMatch } from '../../filters/element-match.js';
import type { Options } from '../../model/options/options.js';
import { isRecord, must, oneOf } from '../../model/options/validators.js';
import { isBytes } from '../../parser/input/sources.js';

/** What `parseEach` takes beside the options of every parse. */
export interface RecordOptions extends Options {
  /** Deliver the elements that match as they open, at any depth: a name or a selector, a list of those, or a test. */
  match?: ElementMatch;
  /** Whether the stream is made of elements or of whole documents. Default: `'element'`, unless there is a `delimiter`. */
  each?: 'element' | 'document';
  /** What stands between documents, each of which then has its own encoding. A string stands for its UTF-8 bytes. */
  delimiter?: string | Uint8Array;
}

const aMatch = must(
  'a name or a selector, a list of those or a function',
  (value) => typeof value === 'function' || [value].flat().every((each) => typeof each === 'string' && each !== ''),
);
const aDelimiter = must(
  'a string or bytes, and not empty',
  (value) => (typeof value === 'string' || isBytes(value)) && value.length > 0,
);

/** Checks the options that are about records, and sets them apart from the others. */
export function splitRecordOptions(
  options: RecordOptions,
): [Pick<RecordOptions, 'match' | 'each' | 'delimiter'>, Options] {
  if (!isRecord(options as unknown)) return [{}, options];
  const { match, each, delimiter, ...others } = options;
  if (match !== undefined) aMatch(match, 'match');
  if (each !== undefined) oneOf('element', 'document')(each, 'each');
  if (delimiter === undefined) return [{ match, each }, others];
  aDelimiter(delimiter, 'delimiter');
  return [{ match, each: each ?? 'document', delimiter }, others];
}
