import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { folderWith, KOI8 } from './user.js';

const require = createRequire(import.meta.url);
const { bin, version } = require('tagmend/package.json');
const COMMAND = join(dirname(require.resolve('tagmend/package.json')), bin.tagmend);

const start = (args, cwd) => spawn(process.execPath, [COMMAND, ...args], { cwd });

async function run(args, input = '', cwd = undefined) {
  const child = start(args, cwd);
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { stdout, stderr, status };
}

const jsonLines = (lines) => lines.match(/.+/g).map((line) => JSON.parse(line));
const page = (body) => `<html><head></head><body>${body}</body></html>`;

// Flags that do not meet share a run, since a process is slow to start. Each one shows in the result.
test.each([
  [[], '<td>a', '<table><tbody><tr><td>a</td></tr></tbody></table>'],
  [['--context', 'table', '-c', 'tbody', '-'], '<td>a', '<tr><td>a</td></tr>'],
  [
    ['--as', 'document', '--synthesize-parents', '--insert-doctype'],
    '<li>a',
    `<!DOCTYPE html>${page('<ul><li>a</li></ul>')}`,
  ],
  [['--as', 'fragment', '--no-synthesize-parents', '--partial'], '<body><li>R&am', '<li>R</li>'],
  [['--scripting', '--keep-text'], '<noscript><b></noscript><a@b.org>', '<noscript><b></noscript>&lt;a@b.org&gt;'],
  [['--contain', '--context', 'p,a'], 'see <a href=/b>this</a>', 'see this'],
  [['--encoding', 'koi8-r', '--names', 'upper'], KOI8, '<P>Жук</P>'],
  [['--default-encoding', 'koi8-r'], KOI8, '<p>Жук</p>'],
  [
    ['--self-closing', '--element-names', 'upper', '--attribute-names', 'preserve'],
    '<p onTap="a"/>b',
    '<P onTap="a"></P>b',
  ],
  [
    ['--self-closing=div', '--elements', '{"x-a":{"rawText":true}}'],
    '<div/><x-a><b></x-a>',
    '<div></div><x-a><b></x-a>',
  ],
  [['--ignore-outside-content', '--override-doctype'], '<!DOCTYPE old><body>a</body>b', `<!DOCTYPE html>${page('a')}`],
  [['--insert-doctype=<!DOCTYPE a>', '--opaque', '{{ }}'], '<body>{{<b>}}', `<!DOCTYPE a>${page('{{<b>}}')}`],
  [['--override-doctype=<!DOCTYPE a>', '--drop-comments'], '<!DOCTYPE old>b<!--c-->', `<!DOCTYPE a>${page('b')}`],
  [
    ['--strip-script-wrappers', '--normalize-attributes'],
    '<style id=" a "><!--b{}--></style>',
    '<style id="a">b{}</style>',
  ],
  [['--preserve'], '<DIV class=a><b>x</DIV>', '<DIV class=a><b>x</b></DIV>'],
  [['--xml'], '<Item><a></a>', '<Item><a/></Item>'],
  [['--max-depth', '2', '--max-hold-back', 'none'], '<div><p>a<i>b</i></p></div>', '<div><p>a</p><i>b</i></div>'],
  [
    ['clean', '--base-url', 'https://example.org/', '--no-images'],
    '<p onclick=go()><a href=b>c</a><img src=d.png>',
    '<p><a href="https://example.org/b">c</a></p>',
  ],
  [
    ['clean', '--schemes', 'https', '--allow-elements', 'section', '--allow-attributes', 'class'],
    '<section><p class=a><a href=tel:1>b',
    '<section><p class="a">b</p></section>',
  ],
  [['text'], '<h1>a</h1><p>b<script>c()</script>', expect.stringMatching(/^a\nb\n?$/)],
  [['tree'], '<li>a', expect.stringMatching(/^<ul> +\(synthesized\)\n +<li>\n +"a"\n$/)],
  [['--version'], '', expect.stringContaining(version)],
  [['--help'], '', expect.stringContaining('tagmend')],
  [['-h'], '', expect.stringContaining('tagmend')],
])('tagmend %j', async (args, input, stdout) => {
  expect(await run(args, input)).toMatchObject({ stdout, status: 0 });
});

test.each([
  ['--max-token-length', '<p title="0123456789">'],
  ['--max-attributes', '<p a b c d e f>'],
  ['--max-reopened', `<p><b>${'<p>a'.repeat(20)}`],
  ['--max-expansion', '<!DOCTYPE a [<!ENTITY e "0123456789">]><a>&e;&e;</a>', '--xml'],
])('past %s is an error that names it', async (flag, input, ...others) => {
  expect(await run([flag, '5', ...others], input)).toMatchObject({ stderr: expect.stringContaining(flag), status: 2 });
});

test('check fails on an error, and says where it is', async () => {
  const { stdout, status } = await run(['check'], 'a</b>');
  expect(stdout).toMatch(/:1:2: .*stray-end-tag/);
  expect(status).toBe(1);
});

test('check --notes --json', async (context) => {
  const cwd = folderWith(context, { 'a.html': '<p>a<p>b</p>' });
  const { stdout, status } = await run(['check', '--notes', '--json', 'a.html'], '', cwd);
  const note = { file: 'a.html', line: 1, column: 5, offset: 4, level: 'note', code: 'optional-end-tag', name: 'p' };
  expect(jsonLines(stdout)).toMatchObject([{ ...note, message: expect.any(String) }]);
  expect(status).toBe(0);
});

test.each([
  [['--match', 'b'], '<p><b id=x>a</b>', [{ name: 'b', attribs: { id: 'x' }, text: 'a', markup: '<b id="x">a</b>' }]],
  [
    ['--each', 'document'],
    '<p>a</html><p>b',
    [
      { name: 'html', text: 'a' },
      { name: 'html', text: 'b' },
    ],
  ],
  [['--delimiter', '\\0', '--xml'], '<a>1\0<b>2', [{ markup: '<a>1</a>' }, { markup: '<b>2</b>' }]],
])('split %j', async (args, input, records) => {
  expect(jsonLines((await run(['split', ...args], input)).stdout)).toMatchObject(records);
});

test.for([
  ['--follow', '<div><p>a</p>'],
  ['-f', '<div><p>a</p>'],
  ['--keep-open', '<p>a</p>'],
])('split %s reads what is appended', async ([flag, content], context) => {
  const cwd = folderWith(context, { 'a.html': content });
  const child = start(['split', '--match', 'p', flag, 'a.html'], cwd);
  context.onTestFinished(() => void child.kill());
  const lines = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
  expect(jsonLines((await lines.next()).value)).toMatchObject([{ text: 'a' }]);
  appendFileSync(join(cwd, 'a.html'), '<p>b</p>');
  expect(jsonLines((await lines.next()).value)).toMatchObject([{ text: 'b' }]);
});

test('--out-dir, and --elements from a file', async (context) => {
  const cwd = folderWith(context, {
    'a.html': '<b>a',
    'b.html': '<x-a><b></x-a>',
    'rules.json': '{"x-a":{"rawText":true}}',
  });
  const result = await run(['--out-dir', 'out', '--elements', 'rules.json', 'a.html', 'b.html'], '', cwd);
  expect(result).toMatchObject({ stdout: '', status: 0 });
  expect(readFileSync(join(cwd, 'out/a.html'), 'utf8')).toBe('<b>a</b>');
  expect(readFileSync(join(cwd, 'out/b.html'), 'utf8')).toBe('<x-a><b></x-a>');
});

test('an address is fetched, and --timeout bounds the wait', async ({ onTestFinished }) => {
  const server = createServer(({ url }, response) => {
    if (url === '/page') response.setHeader('content-type', 'text/html').end('<b>a');
  });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  expect(await run([`${origin}/page`])).toMatchObject({ stdout: '<b>a</b>', status: 0 });
  expect(await run(['--timeout', '0.05', `${origin}/silent`])).toMatchObject({ stdout: '', status: 2 });
});
