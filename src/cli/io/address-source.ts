import { CommandError, describeSystemError } from '../errors.js';
import { type Compression, decompress } from './compression.js';
import type { Bytes } from './file-source.js';
import { LARGEST_HEADERS, request } from './http-request.js';
import { peek } from './peek.js';

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

const CONTENT_ENCODINGS: ReadonlyMap<string, Compression> = new Map([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
  ['br', 'brotli'],
]);

export interface Download {
  /** With the Content-Encoding undone. */
  bytes: Bytes;
  wasEncoded: boolean;
  contentType: string;
  /** Where the redirects ended. */
  url: URL;
  /** Drops the connection, even while a read is waiting. */
  close(): void;
}

export function isAddress(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

export function withoutCredentials(address: string): string {
  return address.replace(/^(https?:\/\/)[^/?#]*@/i, '$1');
}

/** The page at an address. `timeout` bounds each wait for the server, in seconds, so a slow reader does not count. */
export async function download(address: string, timeout: number): Promise<Download> {
  if (!URL.canParse(address)) throw new CommandError('is not a valid address');
  const connection = new AbortController();

  async function waitFor<Value>(pending: Promise<Value>, what: string): Promise<Value> {
    const timer = setTimeout(() => connection.abort(), Math.min(timeout * 1000, LONGEST_TIMER));
    try {
      const value = await pending;
      // A body of no stated length just ends when its connection is dropped.
      connection.signal.throwIfAborted();
      return value;
    } catch (error) {
      if (!connection.signal.aborted) throw new CommandError(describeNetworkError(error as Error));
      throw new CommandError(`timed out after ${timeout} s waiting for ${what} (to wait longer, raise --timeout)`);
    } finally {
      clearTimeout(timer);
    }
  }

  async function* body(chunks: AsyncIterator<Uint8Array>): AsyncGenerator<Uint8Array, void> {
    for (;;) {
      const { done, value } = await waitFor(chunks.next(), 'the rest of the page');
      if (done) return;
      yield value;
    }
  }

  const { response, url } = await waitFor(request(new URL(address), connection.signal), 'an answer');
  const { start, bytes } = await peek(body(response[Symbol.asyncIterator]()), () => true);
  // As in a browser, a label that names no compression is ignored, and so is any label on an empty body.
  const labels = start.length === 0 ? [] : (response.headers['content-encoding'] ?? '').toLowerCase().split(',');
  const compressions = labels.flatMap((label) => CONTENT_ENCODINGS.get(label.trim()) ?? []);
  return {
    bytes: compressions.reduceRight<Bytes>((packed, compression) => decompress(packed, compression), bytes),
    wasEncoded: compressions.length > 0,
    contentType: response.headersDistinct['content-type']?.join(', ') ?? '',
    url,
    close: () => void response.destroy(),
  };
}

function describeNetworkError(error: NodeJS.ErrnoException & { reason?: string }): string {
  if (error instanceof AggregateError && error.errors[0] instanceof Error) return describeNetworkError(error.errors[0]);
  if (error.code === 'ENOTFOUND') return 'host not found';
  if (error.code === 'ECONNRESET') return 'the connection closed before the page was complete';
  if (error.code === 'HPE_HEADER_OVERFLOW') return `the headers are larger than ${LARGEST_HEADERS / 1024} KiB`;
  if (error.code?.startsWith('HPE_')) return `the answer is not valid HTTP: ${error.reason ?? error.code}`;
  if (error.code === 'EPROTO' || error.code?.startsWith('ERR_SSL_')) {
    return `no secure connection: ${error.reason ?? /SSL routines:[^:]*:([^:]+)/.exec(error.message)?.[1] ?? error.code}`;
  }
  return error.syscall === undefined ? error.message : describeSystemError(error);
}
