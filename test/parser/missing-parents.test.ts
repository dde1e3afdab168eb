import * as tagmend from 'tagmend';
import { balance } from 'tagmend';
import { expect, test } from 'vitest';
import { recordEvents } from '../support/events.js';

const table = (rows) => `<table><tbody>${rows}</tbody></table>`;
const cell = (content) => table(`<tr><td>${content}</td></tr>`);

test.each([
  ['text keeps its leading space', '<option>a</option> b', '<select><option>a</option></select> b'],
  ['comments stay inside', '<li>a</li><!--c--> <li>b', '<ul><li>a</li><!--c--> <li>b</li></ul>'],
  ['an inline end tag around it', '<span><li>a</span>b', '<span><ul><li>a</li></ul></span>b'],
  ['a formatting end tag around it', '<b><td>a</b>c', `<b>${cell('a')}</b>c`],
  ['a paragraph end tag around it', '<p><option>a</p>b', '<p><select><option>a</option></select></p>b'],
  ['one end tag around two', '<div><td><li>a</div>b', `<div>${cell('<ul><li>a</li></ul>')}</div>b`],
  ['a foreign end tag around it', '<svg><desc><li>a</svg>b', '<svg><desc><ul><li>a</li></ul></desc></svg>b'],
  ['a written table hides what is around', '<div><td><table><td>a</div>b', `<div>${cell(cell('ab'))}</div>`],
  ['formatting in a cell ends with it', '<div><td><b>a</div>c', `<div>${cell('<b>a</b>')}</div>c`],
  ['formatting is not reopened between items', '<li><b>a</li> <p>c', '<ul><li><b>a</b></li> </ul><p><b>c</b></p>'],
  ['</p> makes its paragraph after the table', '<td>a</td></p>', `${cell('a')}<p></p>`],
  ['</br> makes its break after the table', '<td>a</td></br>', `${cell('a')}<br>`],
  ['a form comes after the table', '<td>a</td><form>b</form>', `${cell('a')}<form>b</form>`],
  ['text after columns', '<col> x', '<table><colgroup><col></colgroup></table> x'],
  ['</datalist> ends a select', '<option>a</datalist>b', '<select><option>a</option></select>b'],
  [
    'a written select stays',
    '<option>a<select><option>b',
    '<select><option>a</option></select><select><option>b</option></select>',
  ],
  ['a menu is a list', '<menu><li>a', '<menu><li>a</li></menu>'],
  ['items in a template', '<template><li>a<li>b', '<template><li>a</li><li>b</li></template>'],
  ['deeper items in a template', '<template><div><li>a', '<template><div><ul><li>a</li></ul></div></template>'],
  ['cells after other content in a template', '<template><hr><td>a', `<template><hr>${cell('a')}</template>`],
])('%s', (_, input, output) => {
  expect(balance(input)).toBe(output);
});

test.each([
  ['optgroup', '<option>a', '<option>a</option>'],
  ['caption', '<td>a', cell('a')],
  ['tr', '<tr><td>a', '<td>a</td>'],
  [['dl', 'div'], '<dt>a', '<dt>a</dt>'],
])('in the context %s', (context, input, output) => {
  expect(balance(input, { context })).toBe(output);
});

test('a document gets missing parents only when it asks', () => {
  const page = (body) => `<html><head></head><body>${body}</body></html>`;
  expect(balance('<body><td>a')).toBe(page('a'));
  expect(balance('<body><td>a', { synthesizeParents: true })).toBe(page(cell('a')));
});

const rows = (...all) => table(all.map((row) => `<tr>${row}</tr>`).join(''));

test.each([
  ['<g><g><path d=M0 /></g></g>b', '<svg><g><g><path d="M0"></path></g></g></svg>b'],
  ['<path/> <circle/>', '<svg><path></path> <circle></circle></svg>'],
  ['<title>a</title><use href=#b />', '<svg><title>a</title><use href="#b"></use></svg>'],
  ['<defs><style>a>b{}</style></defs>', '<svg><defs><style>a&gt;b{}</style></defs></svg>'],
  ['<text x=1 y=2>a</text><a>b</a>', '<svg><text x="1" y="2">a</text></svg><a>b</a>'],
  ['<li>a</li><rect fill=b />', '<ul><li>a</li></ul><svg><rect fill="b"></rect></svg>'],
  ['<mfrac><mn>1</mn><mn>2</mn></mfrac> a', '<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math> a'],
  ['<path d="docs">a</path>', '<path d="docs">a</path>'],
  ['cp <path/> <path/>', 'cp <path> <path></path></path>'],
  ['<first>a</first><mi>b</mi>', '<first>a</first><mi>b</mi>'],
  ['<text>a</text><path>b</path>', '<text>a</text><path>b</path>'],
  ['<file><path/><line/></file>', '<file><path><line></line></path></file>'],
  ['<date><mo>1</mo><ms>2</ms></date>', '<date><mo>1</mo><ms>2</ms></date>'],
  ['a <clipPath> b', 'a <clippath> b</clippath>'],
  ['<title>a</title><p>b', '<title>a</title><p>b</p>'],
  ['<tr><font><td>a</td></font><td>b', `<font></font>${rows('<td>a</td><td>b</td>')}`],
  ['<form><tr><td>a</td></form><td>b', `<form>${rows('<td>a</td><td>b</td>')}</form>`],
  ['<tr><td>a<tr><td>b</td>x<td>c', `x${rows('<td>a</td>', '<td>b</td><td>c</td>')}`],
  ['<tr><td>a</td>x</tr><tr><td>b', `x${rows('<td>a</td>', '<td>b</td>')}`],
  ['<tr><td>a</tr><form><tr><td>b', table('<tr><td>a</td></tr><form></form><tr><td>b</td></tr>')],
  ['<td>a<tr><td>b</td>x<td>c', `${rows('<td>a</td>', '<td>b</td><td>c</td>')}x`],
  ['<tr><td>a</tr>x<tr><td>b', `${cell('a')}x${cell('b')}`],
  ['<tr><td>a</td><p>x<table><td>b', `${cell('a')}<p>x</p>${cell('b')}`],
  ['<li>a</li><br><span>»</span>&nbsp;<li>b</li>.', '<ul><li>a</li><br><span>»</span>&nbsp;<li>b</li></ul>.'],
  ['<li>a</li><ol><li><ul></ul>b</ol></li><li>c', '<ul><li>a</li><ol><li><ul></ul>b</li></ol><li>c</li></ul>'],
  ['<dt>a</dt>:<dd>b', '<dl><dt>a</dt>:<dd>b</dd></dl>'],
  ['<li>a</li> или <li>b', '<ul><li>a</li></ul> или <ul><li>b</li></ul>'],
  ['<li>a</li><img><li>b', '<ul><li>a</li></ul><img><ul><li>b</li></ul>'],
  ['<li>a</li><ul><li>b</ul>', '<ul><li>a</li></ul><ul><li>b</li></ul>'],
  ['<div><li>a</li>|</div><li>b', '<div><ul><li>a</li></ul>|</div><ul><li>b</li></ul>'],
])('what follows decides in %s', (input, output) => {
  expect(balance(input)).toBe(output);
  expect(recordEvents(tagmend, [...input], {})).toEqual(recordEvents(tagmend, [input], {}));
});

test.each([
  ['select', '<option><p>a<hr><optgroup><optgroup>'],
  ['ruby', '<rb>a<rt>b<rp>c<rtc><rt>d<rt>e'],
])('the context %s is as if typed, unless no parents are supplied', (context, input) => {
  expect(`<${context}>${balance(input, { context })}</${context}>`).toBe(balance(`<${context}>${input}`));
  expect(balance(input, { context, synthesizeParents: false })).not.toBe(balance(input, { context }));
});

test('a context that only MathML has is MathML', () => {
  expect(tagmend.parseFragment('<mi/>', { context: 'mrow' }).firstChild.namespace).toMatch(/MathML$/);
});

test('a stream waits only so long for a list to go on', () => {
  const codes = [];
  const options = { limits: { holdBack: 0 }, onRepair: ({ code }) => codes.push(code) };
  const events = recordEvents(tagmend, ['<li>a</li>', '|'.repeat(70_000), '<li>b'], options);
  expect(events.filter(([kind, name]) => kind === 'open' && name === 'ul')).toHaveLength(2);
  expect(codes).toContain('hold-back-exceeded');
});
