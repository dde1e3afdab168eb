import * as tagmend from 'tagmend';
import { expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { Random } from '../support/random.js';
import { matchesOfBoth, SELECTORS } from '../support/selectors.js';

const { balance, parseEach, removeElements, renameElements, selector, serialize, unwrapElements } = tagmend;

async function recordsOf(input, css, options) {
  const found = [];
  for await (const record of parseEach(input, { match: selector(css), ...options })) found.push(serialize(record));
  return found;
}

test('it matches what css-select does', () => {
  const random = new Random(1);
  const tags = 'div div div p p ul ol li li a h1 h2 table tr td span'.split(' ');
  const attributes = [
    '',
    '',
    ' class="a b"',
    ' class=A',
    ' class=nav',
    ' id=main',
    ' id',
    ' lang=en-GB',
    ' type=text',
    ' href=/a.html',
    ' href=http://a rel=nofollow',
  ];
  const token = () =>
    random.oneIn(3) ? `</${random.pick(tags)}>` : `<${random.pick(tags)}${random.pick(attributes)}>t`;
  const unused = new Set(SELECTORS);
  for (let count = 0; count < caseCount(150); count++) {
    const page = Array.from({ length: 80 }, token).join('');
    for (const css of SELECTORS) {
      const { ours, theirs } = matchesOfBoth(tagmend, page, css);
      expect(ours, `${css} in ${page}`).toEqual(theirs);
      if (ours.length > 0) unused.delete(css);
    }
  }
  expect(unused.size).toBeLessThan(3);
});

test('parseEach takes one, for HTML and XML', async () => {
  const page = '<table class=prices><tr><td>a<tr><td><table><tr><td>b</table></table><table><tr><td>c</table>';
  expect(await recordsOf(page, 'table.prices > tbody > tr:first-child')).toEqual(['<tr><td>a</td></tr>']);
  expect(await recordsOf('<a><B/><b/><c><b/></c><d:e/></a>', 'a > b, d\\:e', { xml: true })).toHaveLength(2);
});

test('the filters take one, and count the elements that they drop', () => {
  const run = (filter, options) => balance('<p>a</p><p>b<i>c</i></p><p>d</p>', { filters: [filter], ...options });
  const second = selector('p:nth-child(2)');
  expect(run(removeElements(second))).toBe('<p>a</p><p>d</p>');
  expect(run(unwrapElements(second))).toBe('<p>a</p>b<i>c</i><p>d</p>');
  expect(run(renameElements(selector('p + p > i'), 'b'))).toBe('<p>a</p><p>b<b>c</b></p><p>d</p>');
  expect(run(removeElements(selector('td > p:not(:first-child)')), { context: 'td' })).toBe('<p>a</p>');
});

test('names and attributes match in any case in HTML, and exactly in SVG', () => {
  const filters = [removeElements(selector('p[data-a], clipPath[viewBox]'))];
  expect(balance('<P DATA-A>a</P><svg><clippath viewbox=1 /></svg>', { filters, names: 'preserve' })).not.toContain(
    'DATA',
  );
  expect(balance('<svg><clippath viewbox=1 /></svg>', { filters })).toBe('<svg></svg>');
});

test('one that needs no other element may be called as a test', () => {
  const element = { name: 'p', namespace: 'http://www.w3.org/1999/xhtml', attribs: { class: 'a' }, synthesized: false };
  expect([selector('p.a')(element), selector(':not(.a)')(element)]).toEqual([true, false]);
  expect(() => selector('div p')(element)).toThrow(/depends on other elements/);
});

test.each([
  ['tr:last-child', /":last-child" depends on what comes after/],
  ['div:not(:has(p))', /":has" depends on what comes after/],
  ['p:empty', /":empty"/],
  ['p:nth-last-of-type(2)', /":nth-last-of-type"/],
  ['p:contains(a)', /":contains"/],
  ['a:hover', /":hover" is not supported/],
  ['p::before', /"::before"/],
  ['svg|a', /namespace/],
  ['> p', /each side/],
  ['p >', /each side/],
  ['p[a', /Cannot use the selector "p\[a"/],
  ['li:nth-child(x)', /Cannot use the selector/],
  ['', /empty/],
  ['a,', /empty/],
  ['a > > b', /each side/],
  ['a:not(b', /"\)" is missing/],
  [1, /needs a string/],
])('%j is refused', (css, message) => {
  expect(() => selector(css)).toThrow(TypeError);
  expect(() => selector(css)).toThrow(message);
});

test.each([
  '.\\31 a',
  '.a\\:b',
  '[ title = "a]b,)" ]',
  "p:not([title='a]b,)'], .é)",
  '[title^=A i]',
  '[title!=x]',
  ' P/* c */.é , b ',
  'p~p+b',
  ':nth-child( -n + 2 )',
  'p:NTH-CHILD(2N- 1)',
  'p:nth-child(n+2)',
  'p:nth-child(+3)',
])('%j is read as css-select reads it', (css) => {
  const { ours, theirs } = matchesOfBoth(
    tagmend,
    '<p class=1a></p><p class="a:b" title="a]b,)"></p><p class=é></p><b>',
    css,
  );
  expect(ours).toEqual(theirs);
  expect(ours).not.toHaveLength(0);
});

const PAGE = '<div class=ad id=x>1</div><ul><li>2<li><a href=/>3</a></ul><o:p>4</o:p><my.tag>5</my.tag>';

test.each([
  ['div.ad', '1'],
  ['.ad', '1'],
  ['#x', '1'],
  ['a[href]', '3'],
  ['ul > li', '23'],
  ['li:first-child', '2'],
  ['div, a', '13'],
  ['O:P', '4'],
  ['my.tag', '5'],
  [['li + li', 'li:first-child', 'o:p'], '234'],
])('the string %j is a match', async (match, texts) => {
  const digits = (markup) => markup.replace(/\D/g, '');
  const filters = [removeElements(match)];
  const left = [...'12345'].filter((digit) => !texts.includes(digit)).join('');
  expect(digits(balance(PAGE, { filters }))).toBe(left);
  expect(digits(serialize(tagmend.parseFragment(PAGE), { filters }))).toBe(left);
  expect(digits((await recordsOf(PAGE, '*', { match })).join(''))).toBe(texts);
});

test('unwrapElements and renameElements take such strings', () => {
  const filters = [unwrapElements('b.x'), renameElements('svg > g', 'a')];
  expect(balance('<b class=x>a</b><b></b><svg><g/></svg>', { filters })).toBe('a<b></b><svg><a></a></svg>');
});

test('in XML, what may be a name is only that', async () => {
  const input = '<r><a.b/><a class="b"/><p:empty/></r>';
  const without = (match) => balance(input, { xml: true, filters: [removeElements(match)] });
  expect(without(['a.b', 'p:empty'])).toBe('<r><a class="b"/></r>');
  expect(without('r > .b')).toBe('<r><a.b/><p:empty/></r>');
  expect(await recordsOf(input, '*', { xml: true, match: 'a.b' })).toEqual(['<a.b/>']);
});

test.each(['li:last-child', 'p.a:empty', 'div:has(p)', 'a[', '<b>'])('the string %j is refused', (match) => {
  expect(() => balance(PAGE, { filters: [removeElements(match)] })).toThrow(/Cannot use the selector/);
});
