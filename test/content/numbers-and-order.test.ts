import { clean, toText } from 'tagmend';
import { toMarkdown } from 'tagmend/markdown';
import { expect, test } from 'vitest';

test.each([
  ['10<sup>3</sup> m<sup>-1</sup>', '10^3 m^-1'],
  ['101<sub>2</sub>, H<sub>2</sub>O, 1<sup>st</sup>', '101_2, H2O, 1st'],
  ['1<sup></sup>2', '12'],
  ['<p>1<p><sup>2</sup>', '<p>1</p><p>2</p>'],
])('onlyElements leaves the number in %s as it reads', (html, expected) => {
  expect(clean(html, { onlyElements: ['p'] })).toBe(expected);
});

test.each([
  ['<code>2<sup>31</sup> 10<sub>2</sub></code>', '`2^31 10_2`'],
  ['<pre>2<sup>31</sup></pre>', '```\n2^31\n```'],
  ['1999<sup><a href=/f>2</a></sup>', '1999^[2](/f)'],
  ['1999<a href=/f><sup>2</sup></a>', '1999[\\^2](/f)'],
  ['oak<sup><a href=/f>2</a></sup>', 'oak[2](/f)'],
])('Markdown leaves the number in %s as it reads', (html, expected) => {
  expect(toMarkdown(html)).toBe(expected);
});

const FOOTER_FIRST = '<tfoot><tr><td>Sum<td>3</tfoot><thead><tr><th>A<th>B<tbody><tr><td>x<td>3';

test('a footer that is written first goes last', () => {
  expect(toText(`<table>${FOOTER_FIRST}</table>after`)).toBe('A\tB\nx\t3\nSum\t3\nafter');
  expect(toText(FOOTER_FIRST, { context: 'table' })).toBe('A\tB\nx\t3\nSum\t3');
  expect(toMarkdown(`<table>${FOOTER_FIRST}</table>`)).toBe('| A | B |\n| --- | --- |\n| x | 3 |\n| Sum | 3 |');
});

test('each of two nested tables gets its own footer, and a huge one stays', () => {
  const table = (footer, body) => `<table><tfoot><tr><td>${footer}<tbody><tr><td>${body}</table>`;
  expect(toText(table('c', table('b', 'a'))).split(/\s+/)).toEqual(['a', 'b', 'c']);
  expect(toText(table('f'.repeat(300_000), 'a'))).toMatch(/^f{300000}\na$/);
});

test("a wrapper's background goes with its colour", () => {
  expect(
    clean('<div style="background:#000;color:#fff"><p>Hi</p></div>', { allowStyles: ['color', 'background'] }),
  ).toBe('<p style="background:#000;color:#fff">Hi</p>');
});

test("Quill's bullets take no numbers", () => {
  expect(toMarkdown('<ol><li data-list=bullet>a<li data-list=checked>b</ol>')).toBe('- a\n- [x] b');
});

test('a footer goes last in a table that is unwrapped too', () => {
  const table = '<table role=presentation><tfoot><tr><td>b<tbody><tr><td>a</table>';
  expect(toMarkdown(table)).toBe('a\n\nb');
});

test('each table inside a very long one is judged by its own cells', () => {
  const grid = `<table><tr><th>A<th>B<tr><td>${'x'.repeat(900)}<td>1</table>`;
  const markdown = toMarkdown(`<table><tr><td>${grid.repeat(1000)}</table>`);
  expect(markdown.match(/^\| A \| B \|$/gm)).toHaveLength(1000);
});

test('a cell that draws nothing makes no grid', () => {
  expect(toMarkdown('<table><tr><td>a<td>&zwnj;</table>')).toBe('a');
});

test.each([
  ['<div style="white-space:pre-wrap">a  <span style="white-space:normal">b  c</span></div>', 'a  b c'],
  ['<div style="white-space-collapse:preserve">a  b</div>', 'a  b'],
])('the text of %s has the spaces that Chromium shows', (html, expected) => {
  expect(toText(html)).toBe(expected);
});
