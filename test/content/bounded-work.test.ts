// How long these inputs take is measured by the benchmark's scaling check.

import { balance, clean, createParser, sanitize, toText, truncate } from 'tagmend';
import { extract } from 'tagmend/extract';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

function textInChunks(html, length) {
  let text = '';
  const parser = createParser({ text: (data) => (text += data) }, { rescue: true, keepText: true });
  for (let at = 0; at < html.length; at += length) parser.write(html.slice(at, at + length));
  parser.end();
  return text;
}

describe('a < that is text', () => {
  test.each(['i<n ', 'i<n', 'i<n =', 'i<n a=', 'i<p a=b ', 'i<n "', 'a="<n b" ', '</n ', '</3 '])('%s', (unit) => {
    const prose = `${unit.repeat(200)} so < 1 > 0`.replace(/ +/g, ' ');
    expect(toText(prose)).toBe(prose);
    for (const length of [1, 7, 64]) expect(textInChunks(prose, length)).toBe(prose);
  });

  test('the words after it are not counted as attributes', () => {
    const prose = `i<n ${numbered(11_000, (index) => `w${index} `)}and j<m`;
    expect(toText(`${prose} or so<p>`)).toBe(`${prose} or so`);
  });

  test('a tag is followed past 32 values that hold a <', () => {
    const tag = (count) => `<x-y${numbered(count, (index) => ` a${index}='<'`)} b>`;
    expect(toText(`${tag(32)}text</x-y>`)).toBe('text');
    expect(toText(tag(33))).toBe(tag(33));
  });

  test('values keep their references when a tag is read a second time', () => {
    expect(balance('<p a b=x&amp;<y c="&lt;\r\n">z</p>', { keepText: true })).toBe(
      balance('<p a b=x&amp;<y c="&lt;\r\n">z</p>'),
    );
  });
});

test('references in JSON-LD give the first 50 names', () => {
  const name = Array.from({ length: 8000 }, (_, index) => (index < 50 ? 'Ann Lee' : 'Bo Ek'));
  const things = [
    { '@type': 'Article', author: name.map(() => ({ '@id': 'a' })) },
    { '@id': 'a', name },
  ];
  expect(extract(`<script type="application/ld+json">${JSON.stringify(things)}</script>`).author).toBe('Ann Lee');
});

test('long attributes of a pre are not repeated for each form of its code', () => {
  const forms = numbered(100, (index) => `<code class="language-c v${index}">x</code>`);
  const blocks = (length) => clean(`<pre class="${'a'.repeat(length)}">${forms}</pre>`).match(/<pre/g).length;
  expect([blocks(10), blocks(1000)]).toEqual([100, 1]);
});

describe('a base', () => {
  const long = `https://example.org/${'a'.repeat(2000)}/`;

  test.each([
    ['srcset', `<img srcset="${'a, '.repeat(10_000)}">`],
    ['links', '<a href>x'.repeat(5000)],
    ['images', '<img src=a>'.repeat(5000)],
    ['frames', '<iframe src=a></iframe>'.repeat(5000)],
  ])('adds a bounded multiple to %s', (_name, html) => {
    for (const cleaned of [
      clean(`<base href="${long}">${html}`, { embeds: true }),
      clean(html, { baseUrl: long, embeds: true }),
    ]) {
      expect(cleaned).toContain(long);
      expect(cleaned.length).toBeLessThan(2 ** 21 + 32 * html.length);
      expect(toText(cleaned).match(/x(?!a)/g)?.length).toBe(html.match(/x/g)?.length);
    }
  });

  test('of a usual length resolves any number of links', () => {
    const baseUrl = `https://example.org/${'a'.repeat(200)}/`;
    expect(clean('<a href=b>x</a> '.repeat(20_000), { baseUrl }).split(`"${baseUrl}b"`)).toHaveLength(20_001);
  });
});

test.each(['x\n', 'x<br>', '<p>x'])('lists around lines of %j indent them by a bounded amount', (line) => {
  const html = `${'<ol start=1000000><li>'.repeat(200)}<pre>${line.repeat(5000)}`;
  expect(toText(html, { markers: true }).length).toBeLessThan(17 * html.length);
});

test.runIf(RUNS_SLOW_TESTS)('values of 9 million characters do not fill the stack of a pattern', () => {
  const long = 'я'.repeat(9e6);
  const html = `<title>${long}</title><p class="${long}" style="color:${long}">text<img src=a alt="${long}">`;
  for (const result of [
    clean(html, { allowStyles: ['color'] }),
    sanitize(html),
    toText(html, { alt: true }),
    truncate(html, { length: 10 }),
    extract(html).html,
  ])
    expect(result.includes('text')).toBe(true);
});

test('a template that is too far from its marker, or too long, is shown where it is written', () => {
  const long = 'x'.repeat(2 ** 20);
  const range = '<?start name="a">Wait<?end>';
  expect(toText(`${range}<p>${long}</p><template for=a>Oak</template>`)).toBe(`Wait\n${long}\nOak`);
  expect(toText(`${range}a<template for=a><p>${long}</p>Oak</template>b`)).toBe(`a\n${long}\nOakb`);
});

test('the signs of deep quotes stop growing', () => {
  expect(toText(`${'<blockquote>'.repeat(200)}a`, { markers: true })).toBe(`${'> '.repeat(32)}a`);
});
