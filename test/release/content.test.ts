import { balance, clean, cleaner, sanitize, sanitizer, toText, truncate, truncating } from 'tagmend';
import { expect, test } from 'vitest';

const link = (url) => `<p><a href="${url}">a</a></p>`;
const rewriteUrl = (url, { element, attribute }) => `${url}?${element}-${attribute}`;

test.each([
  [undefined, '<div onclick=go()>a<script>b()</script></div><div>c', '<p>a</p><p>c</p>'],
  [{ baseUrl: 'https://example.org/a/' }, link('b'), link('https://example.org/a/b')],
  [{ baseUrl: new URL('https://example.org/a/') }, link('b'), link('https://example.org/a/b')],
  [{ schemes: ['ftp'] }, link('ftp://example.org/') + link('tel:1'), `${link('ftp://example.org/')}<p>a</p>`],
  [{ rewriteUrl }, link('https://example.org/'), link('https://example.org/?a-href')],
  [{ rewriteUrl: () => null }, link('https://example.org/'), '<p>a</p>'],
  [{ images: true }, '<p>a<img src=b.png>', '<p>a<img src="b.png"></p>'],
  [{ images: false }, '<p>a<img src=b.png>', '<p>a</p>'],
  [{ allowElements: ['section'] }, '<section><p>a', '<section><p>a</p></section>'],
  [{ allowAttributes: ['data-*'] }, '<p data-a=b class=c>d', '<p data-a="b">d</p>'],
  [{ allowAttributes: { p: ['class'] } }, '<p class=a><b class=b>c', '<p class="a"><b>c</b></p>'],
  [{ context: 'tr' }, '<td>a', '<td>a</td>'],
])('clean and cleaner with %j', (options, input, expected) => {
  expect(clean(input, options)).toBe(expected);
  expect(balance(input, { context: options?.context, filters: [cleaner(options)] })).toBe(expected);
});

const HTML = 'http://www.w3.org/1999/xhtml';
const MARKED = '<p id=a class=b>c';

test.each([
  [undefined, '<p class=a onclick=go()>b<script>c()</script>', '<p>b</p>'],
  ['default', MARKED, '<p>c</p>'],
  [{}, '<p class=a onclick=go()>b', '<p class="a">b</p>'],
  [{ elements: ['p'] }, '<p>a<b>b', '<p>a</p>'],
  [{ elements: [{ name: 'p', namespace: HTML, attributes: ['id'] }] }, MARKED, '<p id="a">c</p>'],
  [{ elements: [{ name: 'p', removeAttributes: ['id'] }] }, MARKED, '<p class="b">c</p>'],
  [{ removeElements: [{ name: 'b', namespace: HTML }] }, '<p>a<b>b', '<p>a</p>'],
  [{ replaceWithChildrenElements: ['b'] }, '<p>a<b>b', '<p>ab</p>'],
  [{ attributes: [{ name: 'id', namespace: null }] }, MARKED, '<p id="a">c</p>'],
  [{ removeAttributes: ['id'] }, MARKED, '<p class="b">c</p>'],
  [{ attributes: [], dataAttributes: true }, '<p id=a data-b=c>', '<p data-b="c"></p>'],
  [{ comments: true }, 'a<!--b-->', 'a<!--b-->'],
  [{ comments: false }, 'a<!--b-->', 'a'],
  [{ processingInstructions: ['a'] }, '<?a b?><?c d?>', '<?a b?>'],
  [{ removeProcessingInstructions: [{ target: 'a' }] }, '<?a b?><?c d?>', '<?c d?>'],
])('sanitize and sanitizer with %j', (config, input, expected) => {
  expect(sanitize(input, { sanitizer: config })).toBe(expected);
  expect(balance(input, { filters: [sanitizer(config)] })).toBe(expected);
});

test('sanitize with the options that only its output shows', () => {
  expect(sanitize('see <a href=/b>this</a>', { context: ['p', 'a'], contain: true })).toBe('see this');
  expect(sanitize('<p>a', { ignoreOutsideContent: true })).toBe('<p>a</p>');
});

test('clean takes ignoreOutsideContent', () => {
  expect(clean('<p>a', { ignoreOutsideContent: true })).toBe('<p>a</p>');
});

test('toText', () => {
  expect(toText('<h1>a</h1>b<br>c<table><tr><td>d<td>e</table><script>f()</script>')).toBe('a\nb\nc\nd\te');
  expect(toText('<b>a</b>', { names: 'upper' })).toBe('a');
});

test.each([
  [{ length: 11 }, '<p>Fresh <em>bread…</em></p>'],
  [{ length: 5, ellipsis: ' [more]' }, '<p>Fresh [more]</p>'],
  [{ length: 99 }, '<p>Fresh <em>bread daily</em></p>'],
])('truncate and truncating with %j', (rules, expected) => {
  const input = '<p>Fresh <em>bread daily';
  expect(truncate(input, rules)).toBe(expected);
  expect(balance(input, { filters: [truncating(rules)] })).toBe(expected);
});
