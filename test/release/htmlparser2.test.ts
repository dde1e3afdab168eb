import { dropComments, serialize } from 'tagmend';
import { createDocumentStream, DefaultHandler, DomHandler, Parser, parseDocument } from 'tagmend/htmlparser2';
import { describe, expect, test, vi } from 'vitest';

function throughParser(input, options) {
  const handler = new DomHandler(undefined, options);
  new Parser(handler, options).end(input);
  return handler.root;
}

function throughStream(input, options) {
  let result = null;
  createDocumentStream((error, document) => {
    if (error) throw error;
    result = document;
  }, options).end(input);
  return result;
}

describe.each([
  ['parseDocument', parseDocument],
  ['Parser', throughParser],
  ['createDocumentStream', throughStream],
])('%s', (_, parse) => {
  test.each([
    [undefined, '<p>a<p>b', '<p>a</p><p>b</p>'],
    [{ decodeEntities: false }, '&lt;', '&amp;lt;'],
    [{ recognizeSelfClosing: true }, '<div/>a', '<div></div>a'],
    [{ recognizeCDATA: true }, '<![CDATA[a]]>', 'a'],
    [{ as: 'document' }, 'a', '<html><head></head><body>a</body></html>'],
    [{ context: 'tr' }, '<td>a', '<td>a</td>'],
    [{ synthesizeParents: true }, '<li>a', '<ul><li>a</li></ul>'],
    [{ synthesizeParents: false }, '<li>a', '<li>a</li>'],
    [{ scripting: true }, '<noscript><b></noscript>', '<noscript>&lt;b&gt;</noscript>'],
    [{ elements: { 'x-a': { void: true } } }, '<x-a>b', '<x-a></x-a>b'],
    [{ filters: [dropComments()] }, 'a<!--b-->', 'a'],
    [{ normalizeWhitespace: false, encodeEntities: true, selfClosingTags: true, emptyAttrs: true }, 'a', 'a'],
  ])('%j', (options, input, expected) => {
    expect(serialize(parse(input, options))).toBe(expected);
  });

  test.each([
    [{ xmlMode: true }, '<Item/>', { name: 'Item' }],
    [{ lowerCaseTags: false }, '<Div></Div>', { name: 'Div' }],
    [{ lowerCaseAttributeNames: false }, '<p onTap=a></p>', { attribs: { onTap: 'a' } }],
    [{ withStartIndices: true, withEndIndices: true }, '<p>a</p>', { startIndex: 0, endIndex: 7 }],
  ])('%j', (options, input, expected) => {
    expect(parse(input, options).children).toMatchObject([expected]);
  });

  test('onRepair', () => {
    const onRepair = vi.fn();
    parse('a</b>', { onRepair });
    expect(onRepair).toHaveBeenCalledWith(expect.objectContaining({ code: 'stray-end-tag' }));
  });

  test('limits', () => {
    expect(() => parse('<p a b>', { limits: { attributes: 1 } })).toThrow(/limits\.attributes/);
  });
});

test('DefaultHandler is DomHandler', () => {
  expect(DefaultHandler).toBe(DomHandler);
});

test('createDocumentStream tells of each element as it closes', () => {
  const closed = [];
  createDocumentStream(vi.fn(), {}, ({ name }) => closed.push(name)).end('<p><b>a</b></p>');
  expect(closed).toEqual(['b', 'p']);
});

test.each([
  ['onopentagname', ['p']],
  ['onattribute', ['id', 'a', '"']],
  ['onopentag', ['p', { id: 'a' }, false]],
  ['ontext', ['b']],
  ['oncomment', ['c']],
  ['oncommentend', []],
  ['oncdatastart', []],
  ['oncdataend', []],
  ['onprocessinginstruction', ['?e', expect.stringContaining('?e f')]],
  ['onclosetag', ['p', false]],
  ['onend', []],
  ['onreset', []],
  ['onparserinit', [expect.any(Parser)]],
])('a Parser calls %s', (name, values) => {
  const callback = vi.fn();
  new Parser({ [name]: callback }, { xmlMode: true }).parseComplete('<p id="a">b<!--c--><![CDATA[d]]><?e f?></p>');
  expect(callback).toHaveBeenCalledWith(...values);
});

test('write, end and the indices, and onerror after the end', () => {
  const places = [];
  const onerror = vi.fn();
  const parser = new Parser({ onopentag: () => places.push([parser.startIndex, parser.endIndex]), onerror });
  parser.write('a<b');
  parser.end('r>');
  expect(places).toEqual([[1, 4]]);
  parser.write('c');
  expect(onerror).toHaveBeenCalledWith(expect.any(Error));
});

test('pause, resume and reset', () => {
  const names = [];
  const parser = new Parser({ onopentagname: (name) => names.push(name) });
  parser.pause();
  parser.end('<br>');
  expect(names).toEqual([]);
  parser.resume();
  parser.reset();
  parser.end('<hr>');
  expect(names).toEqual(['br', 'hr']);
});
