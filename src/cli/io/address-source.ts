import { STATUS_CODES } from 'node:http';
import { unescape as percentDecode } from 'node:querystring';
import { ReadableStream } from 'node:stream/web';
import { CommandError, describeSystemError } from '../errors.js';
import { markupChunks } from './file-signatures.js';

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export function isAddress(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

export function withoutCredentials(address: string): string {
  return address.replace(/^(https?:\/\/)[^/?#]*@/i, '$1');
}

/** The page at an address. `timeout` bounds each wait for the server, in seconds, so a slow reader does not count. */
export async function addressSource(address: string, timeout: number): Promise<Response> {
  if (!URL.canParse(address)) throw new CommandError('is not a valid address');
  const connection = new AbortController();

  async function waitFor<Value>(pending: Promise<Value>, what: string): Promise<Value> {
    const timer = setTimeout(() => connection.abort(), Math.min(timeout * 1000, LONGEST_TIMER));
    try {
      return await pending;
    } catch (error) {
      if (!connection.signal.aborted) throw new CommandError(describeNetworkError(error as Error));
      throw new CommandError(`timed out after ${timeout} s waiting for ${what} (to wait longer, raise --timeout)`);
    } finally {
      clearTimeout(timer);
    }
  }

  async function* body(response: Response): AsyncGenerator<Uint8Array, void> {
    const reader = response.body?.getReader();
    if (reader === undefined) return;
    try {
      for (;;) {
        const { done, value } = await waitFor(reader.read(), 'the rest of the page');
        if (done) return;
        yield value;
      }
    } finally {
      connection.abort();
    }
  }

  const request = { headers: requestHeaders(new URL(address)), signal: connection.signal };
  const response = await waitFor(fetch(withoutCredentials(address), request), 'an answer');
  if (!response.ok) {
    connection.abort();
    throw new CommandError(`the server answered ${response.status} ${STATUS_CODES[response.status] ?? ''}`.trimEnd());
  }
  const page = new Response(ReadableStream.from(markupChunks(body(response))), { headers: response.headers });
  // Where the redirects ended, which the constructor has no way to take.
  return Object.defineProperty(page, 'url', { value: withoutCredentials(response.url) });
}

function requestHeaders({ username, password }: URL): Record<string, string> {
  const headers = { accept: 'text/html, application/xhtml+xml, */*;q=0.8', 'user-agent': 'tagmend' };
  if (username === '' && password === '') return headers;
  const credentials = Buffer.from(percentDecode(`${username}:${password}`)).toString('base64');
  return { ...headers, authorization: `Basic ${credentials}` };
}

/** All that `fetch` itself says is "fetch failed" or "terminated". */
function describeNetworkError(error: NodeJS.ErrnoException & { reason?: string }): string {
  const cause = error instanceof AggregateError ? error.errors[0] : error.cause;
  if (cause instanceof Error) return describeNetworkError(cause);
  if (error.code === 'ENOTFOUND') return 'host not found';
  if (error.code === 'UND_ERR_SOCKET' || error.code === 'UND_ERR_RES_CONTENT_LENGTH_MISMATCH') {
    return 'the connection closed before the page was complete';
  }
  if (error.code?.startsWith('Z_')) return `the compressed page is damaged: ${error.message}`;
  if (error.code?.startsWith('ERR_SSL_')) return `no secure connection: ${error.reason ?? error.code}`;
  if (error.message === 'bad port') return 'this port belongs to another protocol, and is not fetched';
  return error.syscall === undefined ? error.message : describeSystemError(error);
}
