import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { balance, toText, truncate, truncating } from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount, RUNS_SLOW_TESTS } from '../support/case-count.js';

const cases = JSON.parse(readFileSync(new URL('../../html-fixtures/clean.json', import.meta.url), 'utf8'));

test.each(cases.filter(({ call }) => call === 'truncate'))('$name', ({ input, options, output }) => {
  expect(truncate(input, options)).toBe(output);
});

test.each([
  ['<p>ab</p> <ul><li><b>c', 2, '<p>ab…</p>'],
  ['<p> a \n <b> bc', 3, '<p> a \n <b> b…</b></p>'],
  ['ab <i>c', 3, 'ab…'],
  ['<p>ab </p><p>&nbsp;<script>x</script>', 2, '<p>ab </p><p>&nbsp;<script>x</script></p>'],
  ['<style>x</style><i hidden>x</i>abc', 2, '<style>x</style><i hidden="">x</i>ab…'],
  ['<pre>a  bc', 4, '<pre>a  b…</pre>'],
  ['e<b>\u0301x', 1, 'e<b>\u0301…</b>'],
  ['<p>a', 0, '…'],
  ['<body><p>a', 0, '<html><head></head><body>…</body></html>'],
  ['<table><tr><td>abc</td></tr>xy</table>', 3, 'xy<table><tbody><tr><td>a…</td></tr></tbody></table>'],
])('%j at %i', (input, length, output) => {
  expect(truncate(input, { length })).toBe(output);
  expect(balance(input, { filters: [truncating({ length })] })).toBe(output);
});

test('options', () => {
  expect(truncate('abc', { length: 1, ellipsis: '<' })).toBe('a&lt;');
  expect(truncate('<P a=b>&#97; <B>cd', { length: 3, preserve: true })).toMatch(/^<P a=b>&#97; <B>c…<\/b><\/p>$/i);
  for (const length of [undefined, -1, 1.5, '3']) {
    expect(() => truncate('a', { length })).toThrow(/"length"/);
    expect(() => truncating({ length })).toThrow(/"length"/);
  }
});

test.runIf(RUNS_SLOW_TESTS).each(['', '<table><tr><td>', '<font><div>'])('stops early after %j', (start) => {
  const input = `${start}${'<p>wörd</p>'.repeat(400_000)}<a ${'b'.repeat(200)}>`;
  const limits = { tokenLength: 100 };
  expect(() => balance(input, { limits })).toThrow(/tokenLength/);
  for (const each of [input, Buffer.from(input)])
    expect(toText(truncate(each, { length: 6, limits }))).toBe('wörd\nwö…');
});

test('a huge grapheme is one character', () => {
  const grapheme = `e${'\u0301'.repeat(300_000)}`;
  expect(truncate(`${grapheme}x`, { length: 1 }) === `${grapheme}…`).toBe(true);
});

test('keeps the first graphemes, however text and elements part them', () => {
  const part = fc.constantFrom(...'a|漢|\u0301|👩|\u200d|🇩|🇪|🏽|ᄀ|ᅡ|क|्|<b>|</b>|<i>|<!---->'.split('|'));
  const inUnits = (next) => ({ text: (data) => data.split('').map((each) => next.text(each)) });
  fc.assert(
    fc.property(fc.array(part, { maxLength: 30, size: 'max' }), fc.nat(12), (parts, length) => {
      const input = parts.join('');
      const graphemes = [...new Intl.Segmenter().segment(toText(input))].map(({ segment }) => segment);
      const excerpt = truncate(input, { length });
      expect(toText(excerpt)).toBe(graphemes.slice(0, length).join('') + (graphemes.length > length ? '…' : ''));
      expect(truncate(input, { length, filters: [inUnits] })).toBe(excerpt);
      if (graphemes.length <= length) expect(excerpt).toBe(balance(input));
    }),
    { seed: 5, numRuns: caseCount(1000) },
  );
});

test.runIf(RUNS_SLOW_TESTS)('a huge run of white space is one character', () => {
  const input = `漢${' '.repeat(2e7)}b`;
  expect(balance(input, { filters: [truncating({ length: 2 })] })).toBe('漢…');
});

test('raw text is written as balance writes it, and no ellipsis ends it', () => {
  const input = '<noscript><style><!--p{}--></style></noscript>a';
  expect(truncate(input, { length: 1 })).toBe(input);
  expect(truncate('<xmp>ab', { length: 1, ellipsis: '</xmp>' })).toBe('<xmp>a&lt;/xmp></xmp>');
});

test('events of every kind stay in front of the cut, and none after it', () => {
  const excerpt = (input) => truncate(input, { length: 2, as: 'document' });
  expect(excerpt('<!doctype html>a<!--1--><body id=x>b<!--2-->c')).toBe(
    '<!DOCTYPE html><html><head></head><body id="x">a<!--1-->b…</body></html>',
  );
});
