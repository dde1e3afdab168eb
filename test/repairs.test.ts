import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { REPAIRS } from '../src/html/repairs.js';
import { balance, events, parseDocument, parseFragment } from '../src/index.js';
import { balanceSource } from '../src/stream/balance-stream.js';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

function repairsOf(html, options = {}) {
  const repairs = [];
  balance(html, { ...options, onRepair: (repair) => repairs.push(repair) });
  return repairs;
}

const errorsOf = (html, options?) =>
  repairsOf(html, options)
    .filter(({ level }) => level === 'error')
    .map(({ code, name, offset }) => `${offset} ${code} ${name ?? ''}`.trim());

test.each(JSON.parse(read('html-fixtures/repairs.json')))('repairs.json: $input', ({ input, repair }) => {
  expect(repairsOf(input, { as: 'fragment' })).toContainEqual(expect.objectContaining(repair));
});

describe('the table of codes', () => {
  const ROW = /^\| `([a-z-]+)` +\| `(.+?)`(?: with `(.+?)`)?(?: in a stream)? +\| `(.*?)` +\|$/gm;
  const rows = [...read('docs/repairs.md').split('## Codes')[1].matchAll(ROW)].map((row) => row.slice(1));
  const evaluate = (code) => new Function(`return ${code}`)();

  test('has each code, apart from those on other pages', () => {
    const elsewhere = readdirSync(new URL('../docs', import.meta.url))
      .map((page) => read(`docs/${page}`))
      .join('');
    const codes = rows.map(([code]) => code);
    expect(
      Object.keys(REPAIRS).filter((code) => !codes.includes(code) && !elsewhere.includes(`| \`${code}\``)),
    ).toEqual([]);
  });

  test.each(rows)('%s', async (code, example, options = '{}', result) => {
    const codes = [];
    const settings = { ...evaluate(options), positions: true, onRepair: (repair) => codes.push(repair.code) };
    let html = '';
    for await (const piece of balanceSource(evaluate(`'${example}'`), settings)) html += piece;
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

describe('positions', () => {
  /** Each node's part of the input, in the order of the tree. Brackets mark a synthesized start or end. */
  function spans(html, parse = parseFragment, options = {}) {
    const all = [];
    const visit = ({ sourceCodeLocation: location, startIndex, endIndex, children = [] }) => {
      if (location) {
        expect([startIndex, endIndex + 1]).toEqual([location.startOffset, location.endOffset]);
        all.push(
          `${location.synthesizedStart ? '[' : ''}${html.slice(startIndex, endIndex + 1)}${location.synthesizedEnd ? ']' : ''}`,
        );
      }
      children.forEach(visit);
    };
    visit(parse(html, { ...options, positions: true }));
    return all;
  }

  test.each([
    ['<p>ab<hr>', ['<p>ab]', 'ab', '<hr>']],
    ['<i>a&amp;\r\n</i><!--b--><?c d>', ['<i>a&amp;\r\n</i>', 'a&amp;\r\n', '<!--b-->', '<?c d>']],
    ['<li>a</li> b', ['[<li>a</li>]', '<li>a</li>', 'a', ' b']],
    ['<pre>\r\n\r\na</pre>', ['<pre>\r\n\r\na</pre>', '\r\na']],
    ['<b>1<p>2</b>3', ['<b>1]', '1', '<p>2</b>3]', '[2</b>', '2', '3']],
    ['<table> a<tr> </table>', [' a', '<table> a<tr> </table>', '[<tr> ]', '<tr> ]', ' ']],
    ['<template>a</template><svg/>', ['<template>a</template>', 'a', '<svg/>']],
    ['<form><i></form>a</i>b', ['<form><i></form>a</i>', '<i></form>a</i>', 'a', 'b']],
  ])('%s', (html, expected) => {
    expect(spans(html)).toEqual(expected);
  });

  test('in a document', () => {
    const html = '<!doctype html> <head> </head> a</body></html>';
    expect(spans(html, parseDocument)).toEqual([
      '<!doctype html>',
      '[<head> </head> a</body></html>',
      '<head> </head>',
      ' ',
      ' ',
      '[a</body>',
      'a',
    ]);
  });

  test('an element that is closed for its depth does not cover its sibling', () => {
    expect(spans('<b>1<i>2</i></b>', parseFragment, { limits: { depth: 1 } })).toEqual(['<b>1]', '1', '<i>2</i>', '2']);
  });

  test('tags and attributes', () => {
    const html = '<svg viewbox = "0&#32;1"\n a=b c a=d></svg >';
    const { startTag, endTag, attrs } = parseFragment(html, { positions: true }).children[0].sourceCodeLocation;
    const slice = ({ startOffset, endOffset }) => html.slice(startOffset, endOffset);
    expect([startTag, endTag].map(slice)).toEqual([html.slice(0, -7), '</svg >']);
    expect(Object.entries(attrs).map(([name, place]) => [name, slice(place), place.rawValue, place.startLine])).toEqual(
      [
        ['viewBox', 'viewbox = "0&#32;1"', '0&#32;1', 1],
        ['a', 'a=b', 'b', 2],
        ['c', 'c', '', 2],
      ],
    );
  });

  test('the pieces of a long text each have their own', async () => {
    const html = `<p>${'a&amp;😀\r\n'.repeat(30_000)}`;
    let pieces = 0;
    for await (const { type, data, location } of events(html, { positions: true })) {
      if (type !== 'text') continue;
      pieces++;
      expect(html.slice(location.startOffset, location.endOffset).replace(/amp;|\r/g, '') === data).toBe(true);
    }
    expect(pieces).toBeGreaterThan(2);
  });

  test('there are none unless they are asked for', () => {
    const [node] = parseFragment('<p>a', { onRepair() {}, names: 'preserve' }).children;
    expect([node.startIndex, node.sourceCodeLocation]).toEqual([null, undefined]);
  });
});

describe.each([false, true])('attributes, with xml: %s', (xml) => {
  test('a repeated one is named', () => {
    expect(repairsOf('<a id="a" b="" id="c"></a>', { xml }).map(({ message }) => message)).toEqual([
      'Dropped a repeated attribute of <a>, and kept the first "id"',
    ]);
  });

  test.each([
    '<a {{#if b}}class="c"{{/if}}></a>',
    '<a {{#if b}} id="c" {{else}} id="d" {{/if}}></a>',
    '<a {{b}} {{c}}></a>',
  ])('blocks between them are no error: %s', (template) => {
    const options = { xml, opaque: [['{{', '}}']] };
    expect(errorsOf(template, options)).toEqual([]);
    expect(balance(template, options)).toBe(template);
  });

  test('a block in a value hides no error', () => {
    const errors = errorsOf('<a id="{{b}}"id="c"></a>', { xml, opaque: [['{{', '}}']] }).join();
    expect(errors).toMatch(/missing-whitespace-between-attributes.*duplicate-attribute/);
  });
});

describe('selectedcontent', () => {
  const select = (content) => `<select><selectedcontent>${content}</selectedcontent><option>a</option></select>`;

  test.each(['b', '<option>b</option>'])('reports the text that a copy replaces: %s', (content) => {
    expect(errorsOf(select(content), { positions: true })).toEqual(['8 stray-text selectedcontent']);
    expect(errorsOf(select(content)).join()).toMatch(/^\d+ stray-text selectedcontent$/);
  });

  test.each(['', ' ', 'a'])('reports nothing if no text is lost: %j', (content) => {
    expect(errorsOf(select(content))).toEqual([]);
  });

  test.each(['', 'b'])('is preserved as typed: %j', (content) => {
    expect(balance(select(content), { preserve: true })).toBe(select(content));
  });
});
