import { execFileSync } from 'node:child_process';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { latin1, linesOf, run } from '../support/command.js';
import { codeIn } from '../support/docs.js';

const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

function record(type, name, block) {
  const head = `WARC/1.1\r\nWARC-Type: ${type}\r\nWARC-Target-URI: https://example.org/${name}/\r\n`;
  return joined(head, `Content-Length: ${Buffer.byteLength(block)}\r\n\r\n`, block, '\r\n\r\n');
}

function response(name, body, headers = {}, status = '200 OK') {
  const fields = Object.entries({ 'Content-Type': 'text/html', ...headers }).map((field) => `${field.join(': ')}\r\n`);
  return record('response', name, joined(`HTTP/1.1 ${status}\r\n`, ...fields, '\r\n', body));
}

function chunked(body) {
  const chunks = [body.subarray(0, 15), body.subarray(15)];
  return joined(...chunks.flatMap((chunk) => [chunk.length.toString(16), '\r\n', chunk, '\r\n']), '0\r\n\r\n');
}

const PAGE = Buffer.from('<p><a href=oak>дуб</a>');
const LEGACY = latin1('<p><a href=oak>\xe4\xf3\xe1</a>');
const PAGES = {
  plain: [PAGE],
  gzip: [gzipSync(PAGE), { 'Content-Encoding': 'gzip' }],
  deflate: [deflateSync(PAGE), { 'Content-Encoding': 'deflate' }],
  brotli: [brotliCompressSync(PAGE), { 'Content-Encoding': 'br' }],
  chunked: [chunked(PAGE), { 'Transfer-Encoding': 'chunked' }],
  both: [chunked(gzipSync(PAGE)), { 'Transfer-Encoding': 'chunked', 'Content-Encoding': 'gzip' }],
  header: [LEGACY, { 'Content-Type': 'text/html; charset=windows-1251' }],
  meta: [joined('<meta charset=windows-1251>', LEGACY), { 'Content-Type': 'text/html; charset=none' }],
  odd: [PAGE, { 'X-Name': 'дуб', 'Bad Name': 'a' }],
};
const RECORDS = [
  record('warcinfo', 'info', 'software: test\r\n'),
  record('request', 'plain', 'GET /plain/ HTTP/1.1\r\n\r\n'),
  response('missing', PAGE, {}, '404 Not Found'),
  response('image', 'GIF89a', { 'Content-Type': 'image/gif' }),
  response('damaged', PAGE, { 'Content-Encoding': 'br' }),
  ...Object.entries(PAGES).map(([name, page]) => response(name, ...page)),
];

test.runIf(RUNS_SLOW_TESTS).each([
  ['plain', joined(...RECORDS)],
  ['gzipped', joined(...RECORDS.map((each) => gzipSync(each)))],
])("the guide's script makes lines of a %s WARC file", async (_, input) => {
  const args = ['--input-type=module', '--eval', codeIn('guides/crawl.md', 'mjs')];
  const lines = execFileSync(process.execPath, args, { input, cwd: new URL('../..', import.meta.url) });
  const { stdout } = await run(['markdown', '--jsonl'], undefined, lines);
  const urls = Object.keys(PAGES).map((name) => `https://example.org/${name}/`);
  expect(linesOf(stdout).map((line) => JSON.parse(line))).toEqual([
    { url: 'https://example.org/damaged/', error: expect.stringMatching(/decompression|end of file/i) },
    ...urls.map((url) => ({ url, markdown: `[дуб](${url}oak)` })),
  ]);
});
