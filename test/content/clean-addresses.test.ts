import { expect, test } from 'vitest';
import { clean } from '../../src/index.js';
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
