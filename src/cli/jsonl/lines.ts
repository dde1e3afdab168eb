// Cuts JSON Lines into batches for the threads, without decoding them.

import { encodingNamed } from '../../html/charset.js';
import { concatenate, createDecoder } from '../../parser/input/decoders.js';
import { byteOrderMark } from '../../parser/input/detection.js';
import { describeFailure } from '../errors.js';
import type { FlagSettings } from '../flags/flag.js';
import type { Bytes } from '../io/file-source.js';
import { peek } from '../io/peek.js';
import { mostBytesOf, tooManyBytes } from '../io/size-limit.js';
import type { Line } from '../threads/protocol.js';

const LINE_FEED = 0x0a;
/** Short lines share a request to a thread, which would take longer than their own work. */
export const BATCH_SIZE = 2 ** 16;
/** What a line counts beside its bytes, so that a batch of empty ones is bounded too. */
const LINE_OVERHEAD = 64;

export interface Batch {
  readonly lines: Line[];
  size: number;
}

/** No line waits for a later chunk. One that is too long is a failure, and is not kept. */
export async function* batchesOf(bytes: Bytes, settings: FlagSettings): AsyncGenerator<Batch, void> {
  const mostBytes = mostBytesOf(settings);
  let batch: Batch = { lines: [], size: 0 };
  let parts: Uint8Array[] = [];
  let length = 0;
  let number = 0;

  function add(part: Uint8Array): void {
    length += part.length;
    if (length > mostBytes) parts = [];
    else parts.push(part);
  }

  function endLine(): void {
    const failure = length > mostBytes ? describeFailure(tooManyBytes('line', settings)) : undefined;
    // A copy, since a thread would be sent all of the chunk that a view is of.
    const line = { number: ++number, bytes: failure === undefined ? concatenate(parts) : null, failure };
    batch.lines.push(line);
    batch.size += (line.bytes?.length ?? 0) + LINE_OVERHEAD;
    parts = [];
    length = 0;
  }

  function* flush(): Generator<Batch, void> {
    if (batch.lines.length > 0) yield batch;
    batch = { lines: [], size: 0 };
  }

  for await (const chunk of inUtf8(bytes, settings)) {
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
      add(chunk.subarray(start, end));
      if (batch.size + length > BATCH_SIZE) yield* flush();
      endLine();
      start = end + 1;
    }
    add(chunk.subarray(start));
    yield* flush();
  }
  if (length > 0) endLine();
  yield* flush();
}

/** JSON is in UTF-8, unless a byte order mark or `--encoding` says otherwise. */
async function* inUtf8(input: Bytes, { options }: FlagSettings): AsyncGenerator<Buffer, void> {
  const { start, bytes } = await peek(input, (start) => byteOrderMark(start, false) !== 'unsure');
  const mark = byteOrderMark(start, true);
  const encoding = (mark !== 'unsure' && mark?.[0]) || encodingNamed(options.encoding ?? '') || 'utf-8';
  const decode = encoding === 'utf-8' ? null : createDecoder(encoding);
  for await (const chunk of bytes instanceof Uint8Array ? [bytes] : bytes) {
    yield decode ? Buffer.from(decode(chunk, false)) : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
  }
  if (decode) yield Buffer.from(decode(new Uint8Array(0), true));
}
