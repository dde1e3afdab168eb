import {
  balance,
  containing,
  convertPastes,
  dropComments,
  dropUnseen,
  editAttributes,
  normalizeAttributes,
  removeElements,
  renameElements,
  setDoctype,
  stripScriptWrappers,
  unwrapElements,
} from 'tagmend';
import { expect, test } from 'vitest';

const PAGE = '<html><head></head><body></body></html>';
const edit = (name, value, element) => ({ id: `${element.name}-${value}`, style: null })[name];

test.each([
  ['dropComments', dropComments(), 'a<!--b-->', 'a'],
  ['normalizeAttributes', normalizeAttributes(), '<p class=" a  b ">', '<p class="a b"></p>'],
  ['stripScriptWrappers', stripScriptWrappers(), '<style>/*<![CDATA[*/b{}/*]]>*/</style>', '<style>b{}</style>'],
  ['removeElements by name', removeElements('b'), 'a<b>b</b>', 'a'],
  ['removeElements by list', removeElements(['b', 'i']), 'a<b>b</b><i>c</i>', 'a'],
  ['removeElements by test', removeElements(({ attribs }) => attribs.class === 'ad'), 'a<p class=ad>b', 'a'],
  ['unwrapElements', unwrapElements('b'), 'a<b>b</b>', 'ab'],
  ['renameElements', renameElements('b', 'strong'), '<b id=a>b</b>', '<strong id="a">b</strong>'],
  ['editAttributes', editAttributes(edit), '<p id=a style=b lang=en>', '<p id="p-a" lang="en"></p>'],
  ['containing', containing(['p', 'a']), 'see <a href=/b>this</a>', 'see this'],
  ['dropUnseen', dropUnseen(), '<p>a<script>b()</script><span hidden>c</span>', '<p>a</p>'],
  ['setDoctype', setDoctype(), PAGE, `<!DOCTYPE html>${PAGE}`],
  ['setDoctype with name', setDoctype({ name: 'page' }), PAGE, `<!DOCTYPE page>${PAGE}`],
  ['setDoctype with ids', setDoctype({ publicId: 'a', systemId: 'b' }), PAGE, `<!DOCTYPE html PUBLIC "a" "b">${PAGE}`],
  ['setDoctype with override', setDoctype({ override: true }), `<!DOCTYPE old>${PAGE}`, `<!DOCTYPE html>${PAGE}`],
  ['one of your own', (next) => ({ text: (data) => next.text(data.toUpperCase()) }), '<p>a', '<p>A</p>'],
])('%s', (_, filter, input, expected) => {
  expect(balance(input, { filters: [filter] })).toBe(expected);
});

test('convertPastes', () => {
  const html = balance('<span style="font-weight:700">a</span>', { filters: [convertPastes()] });
  expect(html).toContain('<strong>a</strong>');
});
