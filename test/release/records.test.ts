import { events, parseEach, serialize } from 'tagmend';
import { expect, test } from 'vitest';
import { all, latin1 } from './user.js';

test.each([
  ['a string', () => '<p>a'],
  ['bytes', () => latin1('<p>a')],
  ['a Response', () => new Response('<p>a', { headers: { 'content-type': 'text/html' } })],
  ['a ReadableStream', () => ReadableStream.from(['<p', '>a'])],
  ['an iterable', () => ['<p', '>a']],
  ['an async iterable', () => ReadableStream.from(['<p', '>a']).values()],
  ['parts', () => ['<p>', 'a'].map((input, index) => ({ name: `part ${index}`, input }))],
])('events and parseEach read %s', async (_, source) => {
  expect(await all(events(source()))).toMatchObject([
    { type: 'open', element: { name: 'p' } },
    { type: 'text', data: 'a' },
    { type: 'close', element: { name: 'p' } },
  ]);
  expect(serialize(await all(parseEach(source())))).toBe('<p>a</p>');
});

test.each([
  [{}, '<p>a<p>b', ['<p>a</p>', '<p>b</p>']],
  [{ each: 'element' }, '<p>a<p>b', ['<p>a</p>', '<p>b</p>']],
  [{ match: 'b' }, '<p><b>a</b><i>b</i>', ['<b>a</b>']],
  [{ match: ({ attribs }) => attribs.id === 'x' }, '<p><b>a</b><i id=x>b</i>', ['<i id="x">b</i>']],
  [{ each: 'document', xml: true }, '<a>1</a><b>2</b>', ['<a>1</a>', '<b>2</b>']],
  [{ delimiter: '|', xml: true }, '<a>1|<b>2', ['<a>1</a>', '<b>2</b>']],
  [{ delimiter: Uint8Array.of(0), xml: true }, latin1('<a>1\0<b>2'), ['<a>1</a>', '<b>2</b>']],
])('parseEach with %j', async (options, input, expected) => {
  expect((await all(parseEach(input, options))).map((node) => serialize(node))).toEqual(expected);
});
