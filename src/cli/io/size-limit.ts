// `--max-nodes`, for a file that is held whole.

import { DEFAULT_LIMITS } from '../../model/limits.js';
import { mostCharacters, tooLarge } from '../../model/memory-budget.js';
import type { FlagSettings } from '../flags/flag.js';
import type { Bytes } from './file-source.js';

const mostNodesOf = ({ options }: FlagSettings): number => options.limits?.nodes ?? DEFAULT_LIMITS.nodes;

export const mostBytesOf = (settings: FlagSettings): number => mostCharacters(mostNodesOf(settings));

export function tooManyBytes(subject: string, settings: FlagSettings): Error {
  return tooLarge(subject, `${mostBytesOf(settings)} bytes`, mostNodesOf(settings));
}

/** The same bytes, which fail once there are too many. Even markup that makes no node stays in memory with its chunk. */
export function withSizeLimit(bytes: Bytes, settings: FlagSettings): Bytes {
  // What is read at once is smaller than the limit can be.
  return bytes instanceof Uint8Array ? bytes : limitedChunks(bytes, settings);
}

async function* limitedChunks(
  chunks: AsyncIterable<Uint8Array>,
  settings: FlagSettings,
): AsyncGenerator<Uint8Array, void> {
  const mostBytes = mostBytesOf(settings);
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > mostBytes) throw tooManyBytes('input', settings);
    yield chunk;
  }
}

/** Refuses a text with too many of what takes an object each. `mark` is the character that each of them has. */
export function refuseTooMany(things: string, mark: string, text: string, settings: FlagSettings): void {
  const mostNodes = mostNodesOf(settings);
  if (text.length <= mostNodes) return;
  let count = 0;
  for (let index = text.indexOf(mark); index >= 0; index = text.indexOf(mark, index + 1)) {
    if (++count > mostNodes) throw tooLarge('input', `${mostNodes} ${things}`, mostNodes);
  }
}
