import { gzipSync } from 'node:zlib';
import { clean, toText } from 'tagmend';
import { extract, extractMarkdown } from 'tagmend/extract';
import { toMarkdown } from 'tagmend/markdown';
import { describe, expect, test } from 'vitest';
import { batchesOf } from '../../dist/cli/jsonl/lines.js';
import { membersOf } from '../../dist/cli/jsonl/members.js';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { folderWith, latin1, linesOf, run, SMALL_HEAP, start, success, until } from '../support/command.js';

const jsonLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
const recordsOf = (text) => linesOf(text).map((line) => JSON.parse(line));

describe('each command writes what its function returns', () => {
  const html = `<title>Oaks</title><meta charset=koi8-r><nav><a href=/>Home</a></nav><h1>Oaks</h1>
    ${'<p>The <a href=bark>bark</a> of a chêne keeps off fungi for centuries. <img src=a.png alt=Oak>'.repeat(5)}`;
  const pages = ['https://example.org/trees/', 'https://example.net/'].map((url, id) => ({ id, url, html }));
  const brief = { links: false, images: false, frontMatter: true };

  test.runIf(RUNS_SLOW_TESTS).each([
    ['clean', (options) => ({ html: clean(html, options) })],
    ['text', () => ({ text: toText(html) })],
    ['markdown', (options) => ({ markdown: toMarkdown(html, options) })],
    [
      'markdown --front-matter --no-links --no-images',
      (options) => ({ markdown: extractMarkdown(html, { ...options, ...brief }).markdown }),
    ],
    ['extract', (options) => extract(html, options)],
    ['extract --content nav --comments', (options) => extract(html, { ...options, content: 'nav', comments: true })],
    ['extract --markdown', (options) => extractMarkdown(html, options)],
    [
      'extract --markdown --front-matter --no-links --no-images',
      (options) => extractMarkdown(html, { ...options, ...brief }),
    ],
  ])('%s', async (command, fieldsFor) => {
    const { stdout, stderr, status } = await run([...command.split(' '), '--jsonl'], undefined, jsonLines(pages));
    expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
    expect(recordsOf(stdout)).toEqual(pages.map(({ id, url }) => ({ ...fieldsFor({ baseUrl: url }), id, url })));
  });

  test('extract --markdown takes a page too', async () => {
    const { stdout } = await run(['extract', '--markdown'], undefined, html.replace('koi8-r', 'utf-8'));
    expect(recordsOf(stdout)).toEqual([{ file: 'standard input', ...extractMarkdown(html) }]);
  });
});

test("a page's own address comes before --base-url, and a <base> before both", async () => {
  const html = '<a href=b>a</a>';
  const urls = ['https://example.net/x/', 'x/', null, undefined, 5];
  const pages = [...urls.map((url) => ({ url, html })), { url: urls[0], html: `<base href=/y/>${html}` }];
  const [markdown, text] = await Promise.all([
    run(['markdown', '--jsonl', '--base-url', 'https://example.org/'], undefined, jsonLines(pages)),
    run(['text', '--jsonl', '--links'], undefined, jsonLines(pages)),
  ]);
  expect(recordsOf(markdown.stdout).map((record) => /example\.(.*)\)/.exec(record.markdown)[1])).toEqual([
    'net/x/b',
    'org/x/b',
    'org/b',
    'org/b',
    'org/b',
    'net/y/b',
  ]);
  expect(recordsOf(text.stdout).map((record) => record.text)).toEqual([
    'a (https://example.net/x/b)',
    ...Array(4).fill('a (b)'),
    'a (https://example.net/y/b)',
  ]);
  expect(linesOf(markdown.stderr)).toEqual([expect.stringMatching(/input:5: warning: .* no absolute address/)]);
});

test('other fields pass through as they were written', async () => {
  const own = String.raw`"id": 12345678901234567890,"7":1.0,"__proto__":{"html":["}",1e999]},"a\"":"\ud800\\","title":"Mine"`;
  const line = `{${own},"h\\u0074ml":"<html lang=en><title>Oak</title>a\\udc00", "language":null}\n`;
  const { stdout } = await run(['extract', '--jsonl'], undefined, line);
  expect(stdout.slice(0, own.length + 2)).toBe(`{${own},`);
  expect(stdout.match(/"(?:title|language)"/g)).toHaveLength(2);
  expect(JSON.parse(stdout)).toMatchObject({ title: 'Mine', language: 'en', html: expect.stringContaining('a\uFFFD') });
  expect(membersOf(' { } ').size).toBe(0);
});

test('a bad line gets an error, without its markup, and stops nothing', async () => {
  const lines = ['{"html":"<p', '[]', '{"id":1}', '{"html":null,"error":"timed out"}', '{"id":2,"html":"<p a b>"}'];
  const input = [...lines, '{"html":"Oak"}'].join('\n');
  const { stdout, stderr, status } = await run(['clean', '--jsonl', '--max-attributes', '1'], undefined, input);
  expect(recordsOf(stdout)).toEqual([
    { error: expect.stringContaining('not valid JSON') },
    { error: 'The line is not a JSON object' },
    { id: 1, error: 'The line has no string "html"' },
    { error: 'timed out' },
    { id: 2, error: expect.stringContaining('--max-attributes') },
    { html: clean('Oak') },
  ]);
  expect(stderr.match(/input:\d/g)).toEqual([1, 2, 3, 4, 5].map((number) => `input:${number}`));
  expect(status).toBe(0);
});

test.runIf(RUNS_SLOW_TESTS)('so does a line that is too long, or that exhausts the memory of its thread', async () => {
  const { child, result } = start(['extract', '--jsonl', '--max-nodes', '690000'], undefined, SMALL_HEAP);
  child.stdin.end(
    jsonLines([{ html: 'a'.repeat(2 ** 24) }, { id: 1, html: '<p>a'.repeat(3e5) }, { id: 2, html: 'Oak' }]),
  );
  expect(recordsOf((await result).stdout)).toEqual([
    { error: expect.stringMatching(/line is too large.*--max-nodes/) },
    { id: 1, error: 'out of memory' },
    expect.objectContaining({ id: 2, html: extract('Oak').html }),
  ]);
});

test('files are read as people save them', async () => {
  const line = '{"html":"é","a":[\r1]}';
  const files = {
    'a.jsonl': `\uFEFF${line}\r\n \r\n\uFEFF${line}`,
    'b.ndjson.gz': Buffer.concat([gzipSync(`${line}\n`), gzipSync(`${line}\n`)]),
    'c.jsonl': Buffer.from(`\uFEFF${line}\r\n`, 'utf16le'),
    'd.jsonl': '',
    'e.jsonl': latin1(line),
    'f.jsonl.gz': gzipSync(`${line}\n{"ht`).subarray(0, -8),
    'g.html': '<html>',
  };
  const { stdout, stderr, status } = await run(['text', '--jsonl', '.'], folderWith(files));
  const result = '{"a":[1],"text":"é"}';
  expect(linesOf(stdout)).toEqual([result, '', ...Array(4).fill(result), result.replace('é', '\uFFFD'), result]);
  expect(linesOf(stderr).sort()).toEqual([
    expect.stringMatching(/e.jsonl:1: warning: .*--encoding/),
    'tagmend: f.jsonl.gz: the gzip data is cut short',
  ]);
  expect(status).toBe(2);
});

test.each([
  ['utf-8', Buffer.from('é\n\nü'), ['é', '', 'ü']],
  ['latin1', latin1('é\n\nü\n'), ['é', '', 'ü']],
  [undefined, Buffer.from('\uFEFF\u0A0A\nü', 'utf16le').swap16(), ['\u0A0A', 'ü']],
])('lines in %s do not depend on chunks', async (encoding, bytes, expected) => {
  async function* byteByByte() {
    for (const byte of bytes) yield Uint8Array.of(byte);
  }
  const found = [];
  for await (const { lines } of batchesOf(byteByByte(), { options: { encoding } })) found.push(...lines);
  expect(found.map((line) => new TextDecoder().decode(line.bytes))).toEqual(expected);
});

test('threads keep the order', async () => {
  const pages = Array.from({ length: RUNS_SLOW_TESTS ? 400 : 40 }, (_, id) => ({
    id,
    html: `<p>${id}`.repeat(id % 50 ? 1 : 30_000),
  }));
  const { stdout } = await run(['text', '--jsonl', '--jobs', '3'], undefined, jsonLines(pages));
  expect(stdout === jsonLines(pages.map(({ id, html }) => ({ id, text: toText(html) })))).toBe(true);
});

test('a line is answered while the pipe is open, and a reader may leave', async () => {
  const { child, seen, result } = start(['text', '--jsonl']);
  child.stdin.write('{"html":"a"}\n{"ht');
  await until(() => seen.stdout !== '');
  child.stdout.destroy();
  child.stdin.write('ml":"b"}\n');
  expect(await result).toEqual(success('{"text":"a"}\n'));
});

test.runIf(RUNS_SLOW_TESTS)('input is read only a little ahead of the output', async () => {
  const { child } = start(['text', '--jsonl', '--jobs', '1']);
  const line = jsonLines([{ padding: 'a'.repeat(2 ** 18), html: 'a' }]);
  let [sent, received, mostAhead] = [0, 0, 0];
  child.stdout.on('data', (piece) => {
    received += piece.split('\n').length - 1;
  });
  for (; sent < 100; sent++) {
    await new Promise((resolve) => child.stdin.write(line, resolve));
    mostAhead = Math.max(mostAhead, sent - received);
  }
  expect(mostAhead).toBeLessThan(25);
});

test('a crawl is not taken for a page', async () => {
  const line = jsonLines([{ url: 'https://example.org/', html: '<p>Oak' }]);
  const refused = {
    'a.jsonl': `broken\n${line}`,
    b: `\uFEFF${line}${line}`,
    c: gzipSync(jsonLines([{ html: 'a'.repeat(2 ** 21) }])),
    d: line.trim(),
    e: gzipSync('WARC/1.1\r\nWARC-Type: warcinfo\r\n'),
  };
  const pages = { f: '{"a":1} is <b>JSON', g: '{"title":"Oak"}\n<p>Oak', h: 'WARC/1.1 is a format' };
  const folder = folderWith({ ...refused, ...pages });
  const [all, forced] = await Promise.all([
    run(['text', ...Object.keys({ ...refused, ...pages })], folder),
    run(['text', '--html', 'd'], folder),
  ]);
  expect(linesOf(all.stderr)).toEqual([
    ...Array(4).fill(expect.stringMatching(/JSON Lines: use --jsonl/)),
    expect.stringMatching(/e: .*WARC.*warcio/),
  ]);
  expect(all).toMatchObject({
    stdout: Object.values(pages)
      .map((page) => toText(page))
      .join('\n'),
    status: 2,
  });
  expect(forced).toEqual(success(toText(refused.d)));
});

test.each([
  ['text --jsonl --out-dir out', '--jsonl and --out-dir do not go together'],
  ['extract --no-links', '--no-links needs --markdown'],
  ['extract --markdown --allow-styles color', '--allow-styles and --markdown do not go together'],
])('%s is refused', async (args, message) => {
  expect(await run(args.split(' '))).toEqual({ stdout: '', stderr: `tagmend: ${message}\n`, status: 2 });
});
