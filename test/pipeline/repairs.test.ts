import { readFileSync } from 'node:fs';
import { balance } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { BALANCE } from '../../dist/cli/commands/balance.js';
import { REPAIRS } from '../../dist/model/repairs/codes.js';
import { DOC_PAGES } from '../support/docs.js';
import { errorsOf, repairsOf } from '../support/repairs.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

test.each(JSON.parse(read('html-fixtures/repairs.json')))('repairs.json: $input', ({ input, repair }) => {
  expect(repairsOf(input, { as: 'fragment' })).toContainEqual(expect.objectContaining(repair));
});

describe('the table of codes', () => {
  const ROW = /^\| `([a-z-]+)` +\| `(.+?)`(?: with `(.+?)`)?(?: in a stream)? +\| `(.*?)` +\|$/gm;
  const rows = [...read('docs/reference/repairs.md').split('## Codes')[1].matchAll(ROW)].map((row) => row.slice(1));
  const evaluate = (code) => new Function(`return ${code}`)();

  const syntaxErrors = JSON.parse(read('html-fixtures/syntax-errors.json'));

  test('each code is in the docs, and has a row there or an example of its syntax error', () => {
    const docs = DOC_PAGES.map(read).join('');
    const rowOrName = (code) => `${syntaxErrors.some((error) => error.code === code) ? '' : '| '}\`${code}\``;
    expect(Object.keys(REPAIRS).filter((code) => !docs.includes(rowOrName(code)))).toEqual([]);
  });

  test.each(syntaxErrors)('$code', ({ code, input, output }) => {
    const codes = [];
    expect(balance(input, { onRepair: (repair) => codes.push(repair.code) })).toBe(output);
    expect(codes).toContain(code);
  });

  test.each(rows)('%s', async (code, example, options = '{}', result) => {
    const codes = [];
    const settings = { ...evaluate(options), positions: true, onRepair: (repair) => codes.push(repair.code) };
    let html = '';
    for await (const piece of BALANCE.run(evaluate(`'${example}'`), settings)) html += piece;
    expect(codes).toContain(code);
    expect(html.replace('<html><head></head><body></body></html>', '…')).toBe(evaluate(`'${result}'`));
  });
});

test('a valid page gives only notes', () => {
  const page = `<!DOCTYPE html>\r\n<html lang=en><title>a &amp; b & c</title><meta charset=utf-8 />
    <script>if (a < b) c("<p>")</script><body><p>a<p><a href="?a=1&copy=2">b</a><ul><li>c<li><p>d</ul>
    <dl><dt>e<dd>f</dl><table><caption>g<col><thead><tr><th>h<tbody><tr><td>i<td>j</table>
    <select><optgroup label=k><option>l<option>m<hr></select><ruby>n<rp>(<rt>o<rp>)</ruby>
    <svg><path/><![CDATA[<]]></svg><template><tr><td>p</template><?q r?><!-- s --><p>t</body>\n</html>\n<!-- u -->`;
  expect(errorsOf(page)).toEqual([]);
  expect(repairsOf(page).length).toBeGreaterThan(20);
});

test.each([
  ['<a>1<a>2</a>', ['4 missing-end-tag a']],
  ['<form><div></form></div>', ['11 misnested-tag form']],
  ['<b><span><p>a</b></p>', ['13 misnested-tag b', '13 missing-end-tag span']],
  ['<svg><g><p></p>', ['8 missing-end-tag g', '8 missing-end-tag svg']],
  ['<template><b>', ['13 missing-end-tag b', '13 missing-end-tag template']],
  ['<table> a &amp; b</table>', ['7 moved-out-of-table']],
  ['<table><form></table>', ['7 misnested-tag form']],
  ['<li>a</ol>', ['0 missing-parent ul', '5 renamed-tag ul']],
  ['</br><image>', ['0 missing-start-tag br', '5 renamed-tag img']],
  ['<body><body id=a><body>', ['6 stray-start-tag body', '17 stray-start-tag body']],
  ['<body></body></body></div>', ['13 stray-end-tag body', '20 stray-end-tag div']],
  ['<body></body></div><p></p>', ['13 stray-end-tag div', '19 moved-into-body body']],
  [
    '<hr a=&lt b>x&lt y',
    ['0 missing-semicolon-after-character-reference hr', '13 missing-semicolon-after-character-reference'],
  ],
])('%s', (html, errors) => {
  expect(errorsOf(html)).toEqual(errors);
});

test('a report is whole, and counts every kind of line end', () => {
  expect(repairsOf('\uFEFF<div>a\r\n\r\n\rb\n😀<i></div>')).toEqual([
    {
      code: 'missing-end-tag',
      level: 'error',
      message: 'Closed <i> from line 5, which has no end tag',
      name: 'i',
      offset: 19,
      line: 5,
      column: 6,
      source: undefined,
    },
  ]);
});
