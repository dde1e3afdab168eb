// Not `fetch`, which unpacks a body by itself and takes half of one for the whole.

import type { IncomingMessage } from 'node:http';
import { unescape as percentDecode } from 'node:querystring';
import type { CookieJar } from 'tough-cookie';
import { CommandError } from '../errors.js';

const MOST_REDIRECTS = 20;
/** Chromium's limit. Node's own is 16 KiB. */
export const LARGEST_HEADERS = 2 ** 18;
const REDIRECTS = [301, 302, 303, 307, 308];

/** https://fetch.spec.whatwg.org/#port-blocking */
const OTHER_PROTOCOLS_PORTS = [
  0, 1, 7, 9, 11, 13, 15, 17, 19, 20, 21, 22, 23, 25, 37, 42, 43, 53, 69, 77, 79, 87, 95, 101, 102, 103, 104, 109, 110,
  111, 113, 115, 117, 119, 123, 135, 137, 139, 143, 161, 179, 389, 427, 465, 512, 513, 514, 515, 526, 530, 531, 532,
  540, 548, 554, 556, 563, 587, 601, 636, 989, 990, 993, 995, 1719, 1720, 1723, 2049, 3659, 4045, 4190, 5060, 5061,
  6000, 6566, 6665, 6666, 6667, 6668, 6669, 6679, 6697, 10080,
];

const HEADERS = {
  accept: 'text/html, application/xhtml+xml, */*;q=0.8',
  'accept-encoding': 'gzip, deflate, br',
  'user-agent': 'tagmend',
};

/** The successful answer that an address leads to, with its body as it was sent. */
export async function request(address: URL, signal: AbortSignal): Promise<{ response: IncomingMessage; url: URL }> {
  let url = new URL(address);
  let credentials = credentialsOf(url);
  let jar: CookieJar | undefined;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    url.username = url.password = url.hash = '';
    const cookie = await jar?.getCookieString(url.href);
    const response = await get(url, { ...HEADERS, ...credentials, ...(cookie && { cookie }) }, signal);
    const { statusCode = 0, headers } = response;
    if (statusCode >= 200 && statusCode < 300) return { response, url };
    response.destroy();
    if (!REDIRECTS.includes(statusCode) || headers.location === undefined) {
      const { STATUS_CODES } = await import('node:http');
      throw new CommandError(`the server answered ${statusCode} ${STATUS_CODES[statusCode] ?? ''}`.trimEnd());
    }
    for (const header of headers['set-cookie'] ?? []) {
      // Its list of public suffixes would slow the start of every other run.
      jar ??= new (await import('tough-cookie')).CookieJar(undefined, { looseMode: true });
      await jar.setCookie(header, url.href, { ignoreError: true });
    }
    const next = redirectTarget(headers.location, url);
    if (next.origin !== url.origin) credentials = {};
    url = next;
  }
  throw new CommandError('redirect count exceeded');
}

async function get(url: URL, headers: Record<string, string>, signal: AbortSignal): Promise<IncomingMessage> {
  if (url.port !== '' && OTHER_PROTOCOLS_PORTS.includes(Number(url.port))) {
    throw new CommandError('this port belongs to another protocol, and is not fetched');
  }
  const client = url.protocol === 'https:' ? await import('node:https') : await import('node:http');
  return new Promise((resolve, reject) => {
    const outgoing = client
      .get(url, { headers, signal, agent: false, maxHeaderSize: LARGEST_HEADERS }, resolve)
      .on('error', reject)
      .on('close', () => reject(new CommandError('the connection closed before there was an answer')));
    // Node would pass over all headers after the first thousand.
    outgoing.maxHeadersCount = 0;
  });
}

function redirectTarget(header: string, from: URL): URL {
  // Node reads headers as Latin-1, and browsers read this one as UTF-8.
  const location = Buffer.from(header, 'latin1').toString();
  const target = URL.canParse(location, from.href) ? new URL(location, from) : null;
  if (target !== null && /^https?:$/.test(target.protocol)) return target;
  throw new CommandError(`redirects to '${location}', which is no http(s) address`);
}

function credentialsOf({ username, password }: URL): Record<string, string> {
  if (username === '' && password === '') return {};
  return { authorization: `Basic ${Buffer.from(percentDecode(`${username}:${password}`)).toString('base64')}` };
}
