// Whatever a filter emits, text stays text.

import { balance } from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { NAMESPACES } from '../support/contexts.js';
import { generateMarkup } from '../support/generated-markup.js';

const element = (name, attribs = {}, namespace = NAMESPACES.html) => ({ name, attribs, namespace, synthesized: true });

/** Opens the elements, emits the events in the innermost, and leaves the closing to the writer. */
function written(elements, ...events) {
  const emit = (next) => ({
    end() {
      for (const each of elements) next.open(typeof each === 'string' ? element(each) : each);
      for (const [method, ...args] of events) next[method](...args);
      next.end();
    },
  });
  return balance('', { filters: [emit] });
}

test.each([
  ['script', 'a("</SCRIPT >")', String.raw`a("\u003C/SCRIPT >")`],
  ['script', '<!--<script></script>--></script>', String.raw`<!--<script></script>-->\u003C/script>`],
  ['script', '<!--><script></script>', String.raw`<!--><script>\u003C/script>`],
  ['style', 'a</style><b>', String.raw`a\3C /style><b>`],
  ['xmp', '</xmp/', '&lt;/xmp/'],
])('raw text cannot end its %s: %s', (name, text, safe) => {
  expect(written([name], ['text', text])).toBe(`<${name}>${safe}</${name}>`);
  expect(written([name], ...[...text].map((character) => ['text', character]))).toBe(`<${name}>${safe}</${name}>`);
});

test.each([
  [[], ['comment', '>a-->b--!>'], '<!--&gt;a--&gt;b--!&gt;-->'],
  [[], ['instruction', 'a', '><b>'], '<!--?a ><b>?-->'],
  [['noscript'], ['comment', '</noscript>'], '<noscript><!--&lt;/noscript>--></noscript>'],
  [['noscript', 'xmp'], ['text', '</noscript>'], '<noscript><xmp>&lt;/noscript></xmp></noscript>'],
  [[element('svg', {}, NAMESPACES.svg), 'xmp'], ['text', '<b>'], '<svg><xmp>&lt;b></xmp></svg>'],
  [['xmp', 'xmp'], ['text', 'a'], '<xmp>a</xmp>'],
  [['title'], ['comment', '</title>'], '<title></title>'],
])('in %j, %j stays in its place', (elements, event, html) => {
  expect(written(elements, event)).toBe(html);
});

test.each([
  element('a b'),
  element('!--'),
  element(''),
  element('a', { 'b onclick': '' }),
  element('a', { 'b=c': '' }),
  element('a', { '>': '' }),
])('a name that cannot be written is refused: %j', (record) =>
  expect(() => written([record])).toThrow(/Cannot write an (element|attribute) name/),
);

test('what the parser emits is never refused, and as a rule comes out unchanged', () => {
  const mayChange = /noscript|select|<opt|frameset|svg|math|<col|plaintext|<!--.*<script/is;
  for (const { input } of generateMarkup({ seed: 31, count: caseCount(3000), recentSyntax: true })) {
    const guarded = balance(input, { filters: [() => ({})] });
    if (!mayChange.test(input)) expect(guarded, input).toBe(balance(input));
  }
});
