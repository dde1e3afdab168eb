import { once } from 'node:events';
import { createServer } from 'node:http';
import { clean, toText } from 'tagmend';
import { expect, onTestFinished, test } from 'vitest';
import { run, start, success, until } from '../support/command.js';

const PAGE =
  '<title>T</title><div id=a><a href=b target=c onclick=d>e</a> <f@g.org><img src=h></div><noscript>i</noscript><span>j';

test.each([
  ['', {}],
  ['--base-url https://example.org/ --no-images', { baseUrl: 'https://example.org/', images: false }],
  ['--base-url https://example.org/ --schemes tel', { baseUrl: 'https://example.org/', schemes: ['tel'] }],
  [
    '--allow-elements span --allow-attributes id,a=target',
    { allowElements: ['span'], allowAttributes: { '*': ['id'], a: ['target'] } },
  ],
  ['--only-elements p --only-elements a --anchors', { onlyElements: ['p', 'a'], anchors: true }],
  ['--context p,a --insert-doctype', { context: ['p', 'a'] }],
])('clean %s equals the library', async (flags, options) => {
  expect(await run(`clean ${flags}`.trim().split(' '), undefined, PAGE)).toEqual(success(clean(PAGE, options)));
});

test('the flags for styles, frames and layout', async () => {
  const page = '<table><td style=color:red;top:0>a<iframe src=//v.example/></iframe><iframe src=//w.example/></iframe>';
  const options = { allowStyles: ['color'], embeds: ['v.example'], unwrapLayout: true };
  const args = ['clean', '--allow-styles', 'color', '--embeds=v.example', '--unwrap-layout'];
  expect(await run(args, undefined, page)).toEqual(success(clean(page, options)));
  expect(await run(['clean', '--embeds'], undefined, page)).toEqual(success(clean(page, { embeds: true })));
});

test.each([
  'clean --allow-styles behavior',
  'clean --only-elements script',
  'clean --xml',
  'clean --preserve',
  'clean --allow-elements script',
  'clean --allow-attributes onclick',
  'clean --base-url a',
  'text --xml',
])('%s is refused', async (line) => {
  const args = line.split(' ');
  const stderr = expect.stringMatching(new RegExp(`^tagmend: ${args[1]} .*\n$`));
  expect(await run(args)).toEqual({ stdout: '', stderr, status: 2 });
});

test('a fetched page is resolved against where its redirects end', async () => {
  const server = createServer((request, response) => {
    if (request.url === '/') response.writeHead(302, { location: '/new/' });
    response.end('<a href=b>c</a>');
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const address = `http://127.0.0.1:${server.address().port}/`;
  expect(await run(['clean', address])).toEqual(success(`<a href="${address}new/b">c</a>`));
});

test('text equals the library', async () => {
  expect(await run(['text'], undefined, PAGE)).toEqual(success(toText(PAGE)));
});

test.each(['clean', 'text'])('%s streams', async (command) => {
  const { child, seen, result } = start([command]);
  child.stdin.write('<p>first</p><p>second</p><p>third');
  await until(() => seen.stdout.includes('first'));
  child.stdin.end();
  expect((await result).stdout).toContain('third');
});

test('--contain', async () => {
  expect(await run(['--contain', '-c', 'p,a'], undefined, 'see <a href=b>this</a>')).toEqual(success('see this'));
});
