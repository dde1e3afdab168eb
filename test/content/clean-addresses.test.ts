import { clean } from 'tagmend';
import { expect, test } from 'vitest';
import { cases } from '../support/clean-cases.js';

cases('addresses', { baseUrl: 'https://example.org/a/b' }, [
  ['<base href=/c/><base href=/x/><a href=d>e</a>', '<a href="https://example.org/c/d">e</a>'],
  ['<base href="javascript:x//"><a href="#d">e</a>', '<a href="https://example.org/a/b#d">e</a>'],
  [
    '<img srcset="c,d.png 1x,//e.example/f 2x, javascript:x 3x,g">',
    '<img srcset="https://example.org/a/c,d.png 1x, https://e.example/f 2x, https://example.org/a/g">',
  ],
  [
    '<img src="data:image/gif;base64,R0" width=1 height=1 data-lazy-src=/c data-srcset="/d 2x">',
    '<img src="https://example.org/c" srcset="https://example.org/d 2x">',
  ],
  [
    '<img class=lazy><noscript><img src="/c?d&amp;e" onerror=x></noscript>',
    '<img src="https://example.org/c?d&amp;e">',
  ],
  [
    '<a href="mailto:a@b">a</a> <a href="ftp://b">b</a> <a href="&#1;java&#10;script:x">c</a>',
    '<a href="mailto:a@b">a</a> b c',
  ],
  [
    '<img src="data:image/png,a"><img src="data:image/svg+xml,a"><a href="data:image/png,a">b</a>',
    '<img src="data:image/png,a"> b',
    { schemes: ['data'] },
  ],
]);

test('the hook for addresses sees them resolved, and cannot let script through', () => {
  const seen = [];
  const rewriteUrl = (url, place) =>
    seen.push([url, place]) && { a: '/proxy', b: null, c: ' JavaScript:x' }[url.at(-1)];
  const html = '<img src=a><a href=b>b</a><a href=c>c</a>';
  expect(clean(html, { baseUrl: 'https://example.org', rewriteUrl })).toBe('<img src="/proxy">bc');
  expect(seen[0]).toEqual(['https://example.org/a', { element: 'img', attribute: 'src' }]);
});

test('a long address around many blocks is not repeated in all of them', () => {
  const html = `<a href=${'a'.repeat(50_000)}>${'<p>b'.repeat(1000)}`;
  expect(clean(html).length).toBeLessThan(3 * html.length);
});

test.each([
  ['<div hidden><p><base href=https://a.example/></div>', 'https://a.example/b'],
  ['<base hidden href=https://a.example/>', 'https://a.example/b'],
  [
    '<div hidden><template><base href=https://c.example/></template><base href=https://a.example/></div>',
    'https://a.example/b',
  ],
  ['<template><base href=https://a.example/></template>', 'b'],
])('a base counts wherever it is part of the page: %s', (start, address) => {
  expect(clean(`${start}<a href=b>c</a>`)).toBe(`<a href="${address}">c</a>`);
});

test.each([
  ['windows-1251', '/\xEF?q=\xEF&#20013;#\xEF', undefined, '/п?q=%EF%26%2320013%3B#п'],
  ['windows-1251', '/\xEF?q=\xEF', 'https://a.example/', 'https://a.example/%D0%BF?q=%EF'],
  ['shift_jis', 'https://a.example/?q=\x82\xA0', undefined, 'https://a.example/?q=%82%A0'],
  ['windows-1251', 'mailto:a?subject=\xEF', undefined, 'mailto:a?subject=п'],
])("a query is in the page's encoding: %s %s", (charset, href, baseUrl, address) => {
  const page = Buffer.from(`<meta charset=${charset}><a href="${href}">a</a>`, 'latin1');
  expect(clean(page, { baseUrl })).toBe(`<a href="${address}">a</a>`);
});

test.each([
  ['a.png (x,y) 1x, b.png 2x', 'b.png 2x'],
  ['a.png 100w \n 50h,b,c.png, d.png 1e1x', 'a.png 100w 50h, b,c.png, d.png 1e1x'],
  ['a.png 1x 2x, b.png 1.5w, c.png (d', undefined],
])('a srcset is read as a browser reads it: %s', (srcset, kept) => {
  expect(clean(`<img src=a srcset="${srcset}">`)).toBe(`<img src="a"${kept ? ` srcset="${kept}"` : ''}>`);
});
