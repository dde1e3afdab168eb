import * as tagmend from 'tagmend';
import * as core from 'tagmend/core';
import manifest from 'tagmend/package.json';
import { describe, expect, test, vi } from 'vitest';
import { all, latin1 } from './user.js';

const { BalanceStream, events, replay, serialize } = tagmend;
const HTML = 'http://www.w3.org/1999/xhtml';

test('package.json can be imported', () => {
  expect(manifest.name).toBe('tagmend');
});

describe.each([
  ['tagmend', tagmend],
  ['tagmend/core', core],
])('%s', (_, { balance, createParser, LimitError, parseDocument, parseFragment }) => {
  test('balance', () => {
    expect(balance('<b>1<p>2</b>3')).toBe('<b>1</b><p><b>2</b>3</p>');
    expect(balance('<td>a<td>b')).toBe('<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>');
    expect(balance('a', { as: 'document' })).toBe('<html><head></head><body>a</body></html>');
  });

  test('parseFragment', () => {
    const paragraph = { type: 'tag', name: 'p', namespace: HTML, attribs: { id: 'a' }, children: [{ data: 'b' }] };
    expect(parseFragment('<p id=a>b').children).toMatchObject([paragraph]);
    expect(serialize(parseFragment('a', { as: 'fragment' }))).toBe('a');
    expect(serialize(parseFragment('<li>b', { context: parseFragment('<ol>').firstChild }))).toBe('<li>b</li>');
  });

  test('parseDocument', () => {
    expect(serialize(parseDocument('a', { as: 'document' }))).toBe('<html><head></head><body>a</body></html>');
    expect(parseDocument('<!DOCTYPE html>')['x-mode']).toBe('no-quirks');
  });

  test('createParser calls each method of a handler', () => {
    const names = ['open', 'close', 'text', 'comment', 'instruction', 'doctype', 'mode', 'attributes', 'end'];
    const handler = Object.fromEntries(names.map((name) => [name, vi.fn()]));
    const parser = createParser(handler);
    parser.write('<!DOCTYPE html><body><p i');
    parser.end('d=a>b<!--c--><?d e?><body lang=en>');
    const first = (name) => handler[name].mock.calls.map(([value]) => value);
    expect(first('doctype')).toMatchObject([{ name: 'html', publicId: null, systemId: null }]);
    expect(first('mode')).toEqual(['no-quirks']);
    expect(first('open')).toMatchObject([
      { name: 'html', synthesized: true },
      { name: 'head' },
      { name: 'body' },
      { name: 'p', namespace: HTML, attribs: { id: 'a' }, synthesized: false },
    ]);
    expect(first('close').map(({ name }) => name)).toEqual(['head', 'p', 'body', 'html']);
    expect([first('text'), first('comment')]).toEqual([['b'], ['c']]);
    expect(handler.instruction.mock.calls[0].slice(0, 2)).toEqual(['d', 'e']);
    expect(handler.attributes.mock.calls).toMatchObject([[{ name: 'body' }, { lang: 'en' }]]);
    expect(handler.end).toHaveBeenCalledOnce();
  });

  test('a parser stops', () => {
    const closed = [];
    const parser = createParser({ close: ({ name }) => closed.push(name) }, { as: 'fragment' });
    parser.write('<div>');
    parser.stop();
    parser.write('<p>');
    expect(closed).toEqual(['div']);
  });

  test('LimitError', () => {
    expect(() => balance('<p a b>', { limits: { attributes: 1 } })).toThrow(LimitError);
    const error = new LimitError('nodes', 3);
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: 'LimitError', limit: 'nodes', value: 3, option: 'limits.nodes' });
  });

  test('a wrong value is a TypeError', () => {
    expect(() => balance('a', { scripting: 'yes' })).toThrow(TypeError);
  });
});

test.each([
  [{ preserve: true }, '<DIV class=a><b>x</DIV>', '<DIV class=a><b>x</b></DIV>'],
  [{ contain: true, context: ['p', 'a'] }, 'see <a href=/b>this</a>', 'see this'],
  [{ xml: true }, '<Item><a></a><b>c', '<Item><a/><b>c</b></Item>'],
  [{ opaque: [['{{', '}}']] }, '<p>{{a < b}}', '<p>{{a < b}}</p>'],
  [{}, latin1('<meta charset=koi8-r>\xf6\xd5\xcb'), '<meta charset="utf-8">Жук'],
])('markup is written with %j', async (options, input, expected) => {
  expect(tagmend.balance(input, options)).toBe(expected);
  expect((await all(ReadableStream.from([input]).pipeThrough(new BalanceStream(options)))).join('')).toBe(expected);
});

test('parseFragment takes ignoreOutsideContent', () => {
  expect(serialize(tagmend.parseFragment('<p>a', { ignoreOutsideContent: true }))).toBe('<p>a</p>');
});

test('an XML doctype has its internal subset', async () => {
  const [{ doctype }] = await all(events('<!DOCTYPE a [<!ENTITY b "c">]><a/>', { xml: true }));
  expect(doctype).toMatchObject({ name: 'a', internalSubset: '<!ENTITY b "c">' });
});

test('nodes have positions', () => {
  const [paragraph] = tagmend.parseFragment('<p id="a&amp;b">c</p>', { positions: true }).children;
  expect(paragraph).toMatchObject({ startIndex: 0, endIndex: 20 });
  expect(paragraph.sourceCodeLocation).toMatchObject({
    startTag: { startOffset: 0, endOffset: 16 },
    endTag: { startOffset: 17, endOffset: 21 },
    attrs: { id: { startOffset: 3, rawValue: 'a&amp;b' } },
    synthesizedStart: false,
    synthesizedEnd: false,
  });
});

test('limits.holdBack lets an open table out', () => {
  const opened = [];
  tagmend.createParser({ open: ({ name }) => opened.push(name) }, { limits: { holdBack: 0 } }).write('<table><tr><td>');
  expect(opened).toContain('table');
});

test('serialize', () => {
  const tree = tagmend.parseFragment('<p>a<br><!--b-->');
  expect(serialize(tree.firstChild.children)).toBe('a<br><!--b-->');
  expect(serialize(tree, { filters: [tagmend.dropComments()] })).toBe('<p>a<br></p>');
  expect(serialize(tagmend.parseFragment('<br/>', { xml: true }), { xml: false })).toContain('<br>');
  expect(serialize(tagmend.parseFragment('<br/>', { xml: true }), { xml: true })).toBe('<br/>');
  const scripted = tagmend.parseFragment('<noscript><b>a</b></noscript>', { scripting: true });
  expect(serialize(scripted, { scripting: true })).toBe('<noscript><b>a</b></noscript>');
});

test('replay', () => {
  const names = [];
  const handler = { open: ({ name }) => names.push(name) };
  replay(tagmend.parseFragment('<p><i><b>a'), handler, { filters: [tagmend.unwrapElements('i')] });
  replay(tagmend.parseFragment('<Item/>', { xml: true }), handler, { xml: true });
  expect(names).toEqual(['p', 'b', 'Item']);
});
