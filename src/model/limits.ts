/** Bounds on what input may cost. Each is a whole number or `Infinity`. */
export interface Limits {
  /** How deep elements nest below the root. Deeper ones become siblings, and are reported. Default: 512. */
  depth: number;
  /** How many characters a stream holds back while they may still move. Each event counts 16 more. Default: 4 Mi. */
  holdBack: number;
  /** The longest tag, comment or other token that is not text, in characters. Default: 32 Mi. */
  tokenLength: number;
  /** The most attributes on one tag. Default: 10,000. */
  attributes: number;
  /** The most nodes that whole input or a record may keep in memory. It bounds their size too. Default: 3,000,000. */
  nodes: number;
  /** The most copies of formatting elements, in whole input or in any 100,000 tags of a stream. Default: 1,000,000. */
  reopened: number;
  /** The most characters that XML entities expand to, in whole input or per 1 Mi of a stream. Default: 10,000,000. */
  expansion: number;
  /** How many times over the matches nested in one record of `parseEach` may repeat its content. Default: 100. */
  nestedMatches: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  depth: 512,
  holdBack: 4 * 2 ** 20,
  tokenLength: 32 * 2 ** 20,
  attributes: 10_000,
  nodes: 3_000_000,
  reopened: 1_000_000,
  expansion: 10_000_000,
  nestedMatches: 100,
};

export const STREAM_INSTEAD = 'stream the input with createParser, events or BalanceStream';

const MESSAGES = {
  tokenLength: (value: number) => `A tag or comment is longer than ${value} characters`,
  attributes: (value: number) => `A tag has more than ${value} attributes`,
  nodes: (value: number) => `The input is too large to keep in memory, at more than ${value} nodes: ${STREAM_INSTEAD}`,
  reopened: (value: number) => `Unclosed formatting elements had to be reopened more than ${value} times`,
  expansion: (value: number) => `Entities or written markup expand to more than ${value} characters`,
  nestedMatches: (value: number) => `Nested matches repeat the same content more than ${value} times`,
  writeDepth: (value: number) => `A token filter writes markup more than ${value} levels deep`,
  stringLength: (value: number) =>
    `The input or the result is longer than a string can be, ${value} characters: ${STREAM_INSTEAD}`,
};

/** Input went past a limit. The message names the cause, and the option that raises the limit. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
  /** The option to raise, such as `'limits.nodes'`. Null for the two limits that are fixed. */
  readonly option: string | null;

  constructor(
    /** Which limit it was. */
    readonly limit:
      | 'tokenLength'
      | 'attributes'
      | 'nodes'
      | 'reopened'
      | 'expansion'
      | 'nestedMatches'
      | 'writeDepth'
      | 'stringLength',
    /** What the limit was set to. */
    readonly value: number,
    description = MESSAGES[limit](value),
  ) {
    const option = limit in DEFAULT_LIMITS ? `limits.${limit}` : null;
    super(`${description}${option === null ? '' : ` (to allow it, raise ${option})`}`);
    this.option = option;
  }
}

/** V8's, the lowest among today's engines. */
export const LONGEST_STRING = 2 ** 29 - 24;

/** The most characters in one text event of a stream. */
export const LONGEST_PIECE = 2 ** 16;

/** How many elements beyond `limits.depth` a stream remembers, so that their end tags still match. */
export const REMEMBERED_ELEMENTS = 50_000;

/** What a stream may always keep aside, however low `limits.holdBack` is. */
const LEAST_ALLOWANCE = 2 ** 16;

/** How many characters may be kept aside, or be looked ahead at. */
export function allowanceOf({ limits, isStream }: { readonly limits: Limits; readonly isStream: boolean }): number {
  return isStream ? Math.max(limits.holdBack, LEAST_ALLOWANCE) : Number.POSITIVE_INFINITY;
}
