import { balance, events, parseDocument, parseFragment } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { errorsOf, repairsOf } from '../support/repairs.js';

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
