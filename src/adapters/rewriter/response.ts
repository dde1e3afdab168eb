import { describe } from '../../model/options/validators.js';
import { isBytes, transportEncoding } from '../../parser/input/sources.js';
import { PIECE_LENGTH } from '../../pipeline/pull.js';
import { ByteRewriting } from './byte-rewriting.js';
import type { Rewriting } from './rewriting.js';

/** These describe the bytes as they came. `fetch` has undone the content coding, and leaves its header. */
const OUTDATED_HEADERS = [
  'accept-ranges',
  'content-digest',
  'content-encoding',
  'content-length',
  'content-md5',
  'digest',
  'etag',
  'repr-digest',
];

/** No text starts with this, the first byte of gzip. */
const GZIP_MARK = 0x1f;

type Reader = ReadableStreamDefaultReader<unknown>;

export function rewriteResponse(response: Response, rewriting: Rewriting): Response {
  const { body, status, statusText } = response;
  // A network error or a switch of protocols has no body, and no constructor makes one.
  if (status < 200) return response;
  if (response.bodyUsed || body?.locked) throw new TypeError('The body of the response has been used already');
  const headers = [...response.headers].filter(([name]) => !OUTDATED_HEADERS.includes(name));
  const encoding = transportEncoding(response);
  const mayBeGzip = /gzip/i.test(response.headers.get('content-encoding') ?? '');
  const rewritten = body && rewrittenBody(body.getReader(), rewriting, encoding, mayBeGzip);
  return new Response(rewritten, { status, statusText, headers });
}

/** Reads the source only when its own reader waits, and a piece at a time. */
function rewrittenBody(
  source: Reader,
  rewriting: Rewriting,
  encoding: string | null,
  mayBeGzip: boolean,
): ReadableStream {
  let reader = source;
  let checksForGzip = mayBeGzip;
  let unread: Uint8Array = new Uint8Array(0);
  let hasSent = false;
  let bytes: ByteRewriting;

  async function stop(reason: unknown): Promise<void> {
    bytes.isStopped = true;
    // A source that has failed cannot be cancelled, which must not hide the reason.
    await source.cancel(reason).catch(() => {});
  }

  /** Null at the end. */
  async function nextPiece(): Promise<Uint8Array | null> {
    while (unread.length === 0) {
      const { done, value } = await reader.read();
      if (done) return null;
      if (!isBytes(value)) throw new TypeError(`The body of a response must be bytes, not ${describe(value)}`);
      if (checksForGzip && value[0] === GZIP_MARK) reader = gunzipped(value, source);
      else unread = value;
      checksForGzip &&= value.length === 0;
    }
    const piece = unread.subarray(0, PIECE_LENGTH);
    unread = unread.subarray(PIECE_LENGTH);
    return piece;
  }

  return new ReadableStream(
    {
      start(output) {
        bytes = new ByteRewriting(rewriting, encoding, (chunk) => {
          hasSent = true;
          output.enqueue(chunk);
        });
      },
      async pull(output) {
        try {
          for (hasSent = false; !hasSent; ) {
            const piece = await nextPiece();
            await bytes.write(piece ?? new Uint8Array(0), piece === null);
            if (bytes.isStopped) return;
            if (piece === null) return output.close();
          }
        } catch (error) {
          void stop(error);
          throw error;
        }
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
}

/** For a body that did not come from `fetch`, and is still compressed. */
function gunzipped(first: Uint8Array, source: Reader): Reader {
  const compressed = new ReadableStream({
    start: (output) => output.enqueue(first),
    async pull(output) {
      const { done, value } = await source.read();
      if (done) output.close();
      else output.enqueue(value);
    },
  });
  return compressed.pipeThrough(new DecompressionStream('gzip')).getReader();
}
