import { balance, toText, truncate, truncating } from 'tagmend';
import { expect, test } from 'vitest';

test.each([
  ['markers', '<ol><li>a<li>b', '1. a\n2. b', 'a\nb'],
  ['links', '<a href=/b>a</a>', 'a (/b)', 'a'],
  ['alt', '<img src=b.png alt=Oak>', 'Oak', ''],
  ['keepHidden', 'a<b hidden>b</b>', 'ab', 'a'],
])('toText with %s', (name, input, on, off) => {
  expect(toText(input, { [name]: true })).toBe(on);
  expect(toText(input, { [name]: false })).toBe(off);
});

test.each([
  [{ length: 8, words: true }, '<p>Fresh…</p>'],
  [{ length: 8, words: false }, '<p>Fresh br…</p>'],
])('truncate and truncating with %j', (rules, expected) => {
  expect(truncate('<p>Fresh bread', rules)).toBe(expected);
  expect(balance('<p>Fresh bread', { filters: [truncating(rules)] })).toBe(expected);
});
