import { balance, parseEach, removeElements, renameElements, selector, serialize, unwrapElements } from 'tagmend';
import { expect, test } from 'vitest';
import { all } from './user.js';

const PAGE = '<html><body><p><b id=x>1</b><i class=y>2</i><b lang=en-GB>3</b><a href=/z>4</a></p></body></html>';
const textsOf = (records) => records.map((record) => serialize(record).replace(/<.*?>/g, ''));

test.each([
  ['b', ['1', '3']],
  ['#x, .y', ['1', '2']],
  ['[lang]', ['3']],
  ['[id=x], [class~=y], [lang|=en]', ['1', '2', '3']],
  ['[id^=x], [lang$=gb i], [href*=z]', ['1', '3', '4']],
  ['body i', ['2']],
  ['p > *', ['1', '2', '3', '4']],
  ['i + *', ['3']],
  ['i ~ *', ['3', '4']],
  [':is(i), :where(a)', ['2', '4']],
  ['b:not(#x)', ['3']],
  [':root', ['1234']],
  [':any-link', ['4']],
  ['p :first-child', ['1']],
  ['p :first-of-type', ['1', '2', '4']],
  ['p :nth-child(even)', ['2', '4']],
  ['p :nth-of-type(2)', ['3']],
])('selector(%j)', async (css, texts) => {
  expect(textsOf(await all(parseEach(PAGE, { match: selector(css) })))).toEqual(texts);
});

test.each([
  ['removeElements', removeElements(selector('b.x')), '<b>b</b>'],
  ['unwrapElements', unwrapElements(selector('b.x')), 'a<b>b</b>'],
  ['renameElements', renameElements(selector('b.x'), 'i'), '<i class="x">a</i><b>b</b>'],
])('%s takes a selector', (_, filter, expected) => {
  expect(balance('<b class=x>a</b><b>b</b>', { filters: [filter] })).toBe(expected);
});

test('parseEach takes a list of names', async () => {
  expect(textsOf(await all(parseEach(PAGE, { match: ['i', 'a'] })))).toEqual(['2', '4']);
});

test('limits.nestedMatches', async () => {
  // Copies are counted only once they are large.
  const input = `${'<div>'.repeat(20)}${'a'.repeat(200_000)}`;
  const error = { name: 'LimitError', limit: 'nestedMatches', value: 2, option: 'limits.nestedMatches' };
  await expect(all(parseEach(input, { match: 'div', limits: { nestedMatches: 2 } }))).rejects.toMatchObject(error);
});
