import { parseFragment } from 'tagmend';
import { load } from 'tagmend/cheerio';
import { expect, test, vi } from 'vitest';
import { KOI8, latin1 } from './user.js';

test('load makes a document, or a fragment', () => {
  expect(load('<p>a').html()).toBe('<html><head></head><body><p>a</p></body></html>');
  expect(load('<p>a', null, false).html()).toBe('<p>a</p>');
});

test('load takes bytes, a node and a list of nodes', () => {
  expect(load(latin1('<meta charset=koi8-r><p>\xf6\xd5\xcb'))('p').text()).toBe('Жук');
  expect(load(parseFragment('<p>a'))('p').text()).toBe('a');
  expect(load(parseFragment('<p>a<p>b').children)('p').text()).toBe('ab');
});

test('cells that have no table survive', () => {
  expect(load('<td>a<td>b')('td')).toHaveLength(2);
});

test('an edit is parsed for its place', () => {
  expect(load('<table><tr><td>a</table>')('tr').append('<td>b').html()).toBe('<td>a</td><td>b</td>');
});

test("cheerio's own options", () => {
  expect(load('<Item/>', { xml: true }).xml()).toBe('<Item/>');
  expect(load(KOI8, { xml: true, encoding: 'koi8-r' })('p').text()).toBe('Жук');
  expect(load('<p><noscript><b>', { scriptingEnabled: false })('b')).toHaveLength(1);
  expect(load('a<p>', { sourceCodeLocationInfo: true })('p')[0].sourceCodeLocation).toMatchObject({ startOffset: 1 });
  expect(load('<a href=b>', { baseURI: 'https://example.org/' })('a').prop('href')).toBe('https://example.org/b');
  const onParseError = vi.fn();
  load('<p a a>', { onParseError });
  expect(onParseError).toHaveBeenCalledWith(expect.objectContaining({ code: 'duplicate-attribute' }));
});
