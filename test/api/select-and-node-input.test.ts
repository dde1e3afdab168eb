import { load } from 'cheerio';
import * as domhandler from 'domhandler';
import * as tagmend from 'tagmend';
import { clean, parseDocument, parseFragment, sanitize, select, selectOne, serialize, toText, truncate } from 'tagmend';
import { extract } from 'tagmend/extract';
import { toMarkdown } from 'tagmend/markdown';
import { expect, test } from 'vitest';

const tree = parseFragment(
  '<ul><li id=a><b>x</b><li id=b>y</ul><svg id=c viewBox="0 0 1 1"><foreignObject id=d /></svg><td><b>Oak</b> &lt;i>',
);

test.each([
  ['li:has(> b)', ['a']],
  ['LI:last-child, svg', ['b', 'c']],
  ['[viewBox] > foreignObject', ['d']],
  ['[constructor]', []],
])('select finds %s', (css, ids) => {
  expect(select(tree, css).map(({ attribs }) => attribs.id)).toEqual(ids);
  expect(selectOne(tree, css)?.attribs.id).toBe(ids[0]);
});

test('a list is searched with its own nodes, and a node without itself', () => {
  const items = select(tree, 'li');
  expect([select(items, 'li').length, select(items[0], 'li').length, selectOne([], 'li')]).toEqual([2, 0, null]);
});

test('in XML the case of names counts', () => {
  const feed = parseDocument('<rss><pubDate/><pubdate/></rss>', { xml: true });
  expect(select(feed, 'pubDate')).toHaveLength(1);
});

test('a bad selector is named', () => {
  expect(() => select(tree, 'li[')).toThrow(/selector "li\["/);
  expect(() => select(tree)).toThrow(TypeError);
  expect(() => selectOne('<p>', 'p')).toThrow(/node/);
});

test.each([clean, sanitize, toText, toMarkdown, extract, (input) => truncate(input, { length: 5 })])(
  '%o takes nodes, lists of them and selections',
  (convert) => {
    const cell = selectOne(tree, 'td');
    for (const nodes of [tree, cell, cell.children, load('<p>Oak<p>Ash')('p'), []]) {
      expect(convert(nodes)).toEqual(convert(serialize(nodes)));
    }
    expect(() => convert(selectOne(tree, 'video'))).toThrow(TypeError);
  },
);

test("text stays text, a script's too", () => {
  expect(toText(selectOne(tree, 'td'))).toBe('Oak <i>');
  expect(clean(parseFragment('<script><b>a</b></script>').firstChild.children)).toBe('&lt;b&gt;a&lt;/b&gt;');
});

test("the node types and guards are domhandler's", () => {
  const { Element, Text, Document, isTag, isText } = domhandler;
  expect({ ...tagmend }).toMatchObject({ Element, Text, Document, isTag, isText });
});
