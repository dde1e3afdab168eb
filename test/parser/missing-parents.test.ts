import { expect, test } from 'vitest';
import { balance } from '../../src/index.js';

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
