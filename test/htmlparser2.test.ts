import fc from 'fast-check';
import * as theirs from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import * as ours from '../src/adapters/htmlparser2/index.js';
import { balance, LimitError, removeElements, serialize } from '../src/index.js';

const CALLS = [
  'onopentagname',
  'onattribute',
  'onopentag',
  'onclosetag',
  'ontext',
  'oncomment',
  'oncommentend',
  'oncdatastart',
  'oncdataend',
  'onprocessinginstruction',
  'onend',
  'onerror',
];

/** A parser that logs its calls, with pieces of text joined. */
function logging({ Parser }, options, afterCall = () => {}) {
  const log = [];
  const note =
    (name) =>
    (...args) => {
      const last = log.at(-1);
      if (name === 'ontext' && last?.name === name)
        Object.assign(last, { args: [last.args[0] + args[0]], end: parser.endIndex });
      else log.push({ name, args, start: parser.startIndex, end: parser.endIndex });
      afterCall(parser, name);
    };
  const parser = new Parser(Object.fromEntries(CALLS.map((name) => [name, note(name)])), options);
  return { parser, log };
}

function callsOf(library, chunks, options) {
  const { parser, log } = logging(library, options);
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  return log;
}

function tagsOf(input, options) {
  const tags = callsOf(ours, [input], options).filter(({ name }) => name === 'onopentag' || name === 'onclosetag');
  return tags
    .map(({ name, args }) => `${name === 'onclosetag' ? '/' : ''}${args[0]}${args.at(-1) ? '?' : ''}`)
    .join(' ');
}

const withoutIndices = (log) => log.map(({ name, args }) => [name, ...args]);
const PAGE = `<!DOCTYPE html><html lang=en><head><title>a &amp; b</title><script>1<2</script></head><body><P a b=c D='e' f = "&lt;" g="">x<br><!--c--><?php a ?></P><table><tbody><tr><td id="1">y</td></tr></tbody></table></body></html>`;
const CASES = [
  [PAGE, {}],
  [PAGE, { decodeEntities: false }],
  ['<svg viewBox="1"><clipPath/><text>b</text></svg>', {}],
  ['<template><tr><td>a</td></tr></template><b><div>b</div></b>', {}],
  [
    '<Div onClick="a">b<x-Y/></Div>',
    { lowerCaseTags: false, lowerCaseAttributeNames: false, recognizeSelfClosing: true },
  ],
  ['<Div onClick="a">b</Div>', { lowerCaseTags: false }],
  ['<Div onClick="a">b</Div>', { lowerCaseAttributeNames: false }],
  ['<p>a<![CDATA[<b>&amp;]]><![CDATA[]]>c</p>', { recognizeCDATA: true }],
  ['<Feed A="&lt;"><link>a&amp;</link><![CDATA[<b>]]><br/><!--c--></Feed>', { xmlMode: true }],
  ['<a b="&lt;">&amp;</a>', { xmlMode: true, decodeEntities: false }],
  ['<Feed A="b">c</FEED>d', { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true }],
];

describe('on well-formed input', () => {
  test.each(CASES)("calls and indices are htmlparser2's: %s %j", (input, options) => {
    const expected = callsOf(theirs, [input], options);
    expect(callsOf(ours, [input], options)).toEqual(expected);
    expect(callsOf(ours, input, options)).toEqual(expected);
  });

  test.each(CASES)("DomHandler's tree is the same: %s %j", (input, options) => {
    const all = { ...options, withStartIndices: true, withEndIndices: true };
    expect(ours.parseDocument(input, all)).toEqual(theirs.parseDocument(input, all));
  });

  test.each([
    ['<?xml version="1.0"?>\n<!DOCTYPE a SYSTEM "b">\n<a><?Pi  c ?></a>', { xmlMode: true }],
    ['<ul><li>a<li>b</ul></p></br><div>c', {}],
    ['<svg><text>a<![CDATA[<]]></text></svg>', {}],
  ])('calls are the same: %s', (input, options) => {
    expect(withoutIndices(callsOf(ours, [input], options))).toEqual(withoutIndices(callsOf(theirs, [input], options)));
  });
});

describe('on broken input', () => {
  test('tags that were not written are implied', () => {
    expect(tagsOf('<b><p>a</b>b</p>')).toBe('b /b? p b? /b /p');
    expect(tagsOf('<td>a</td>')).toBe('table? tbody? tr? td /td /tr? /tbody? /table?');
    expect(tagsOf('<td>a</td>', { context: 'tr' })).toBe('td /td');
    expect(tagsOf('<li>a', { synthesizeParents: false })).toBe('li /li?');
    expect(tagsOf('<!doctype html><p>')).toBe('html? head? /head? body? p /p? /body? /html?');
  });

  test('indices cover an element that has no end tag, and text that has moved', () => {
    const input = '\uFEFF<ul><li>a<li>b</ul><table>c</table>';
    const [list, text] = ours.parseDocument(input, { withStartIndices: true, withEndIndices: true }).children;
    expect([...list.children, text].map((node) => input.slice(node.startIndex, node.endIndex + 1))).toEqual([
      '<li>a',
      '<li>b',
      'c',
    ]);
  });

  test('nothing is lost of an open section or a second body tag', () => {
    expect(serialize(ours.parseDocument('<a><![CDATA[b]', { xmlMode: true }))).toBe('<a>b]</a>');
    expect(serialize(ours.parseDocument('<body a>b<body c>'))).toBe(
      '<html><head></head><body a="" c="">b</body></html>',
    );
  });

  test("the tree is balance's, however the input is cut or paused", () => {
    const pieces =
      '<b>,</b>,<p id=a>,</p>,<table>,<td>,</table>,<li>,<svg>,<a>,<body>,<!--c-->,&amp;,x, ,\r\n,<br>'.split(',');
    const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((each) => each.join(''));
    const property = fc.property(soup, (input) => {
      expect(serialize(ours.parseDocument(input))).toBe(balance(input));
      const { parser, log } = logging(ours, {}, (each) => each.pause());
      for (const character of input) parser.write(character);
      parser.end();
      while (log.at(-1)?.name !== 'onend') parser.resume();
      expect(log).toEqual(callsOf(ours, [input]));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('methods', () => {
  test('a pause holds back every call', () => {
    const { parser, log } = logging(ours, {}, (each) => each.pause());
    parser.write('<p a>b</p>');
    parser.end('c');
    for (let count = 1; count < 7; count++, parser.resume()) expect(log).toHaveLength(count);
    expect(log).toEqual(callsOf(theirs, ['<p a>b</p>c']));
  });

  test('input after the end is an error for the handler', () => {
    const { parser, log } = logging(ours);
    parser.end();
    parser.write('a');
    parser.end();
    expect(log.slice(1).map(({ args }) => args[0].message)).toEqual(['.write() after done!', '.end() after done!']);
  });

  test('reset drops the parse, also from inside a callback', () => {
    const { parser, log } = logging(ours, {}, (each, name) => name === 'onopentagname' && each.reset());
    parser.end('<p a>b</p>');
    parser.end('c');
    expect(withoutIndices(log)).toEqual([['onopentagname', 'p'], ['ontext', 'c'], ['onend']]);
  });

  test('a callback may end the input', () => {
    const { parser, log } = logging(ours, {}, (each, name) => name === 'onopentag' && each.end('b'));
    parser.write('<p>a');
    expect(withoutIndices(log.slice(2))).toEqual([['ontext', 'ab'], ['onclosetag', 'p', true], ['onend']]);
  });

  test('parseComplete starts a DomHandler afresh', () => {
    const handler = new theirs.DomHandler(undefined, { withStartIndices: true });
    const parser = new ours.Parser(handler);
    parser.write('<table>a');
    parser.parseComplete('b<i>');
    expect([serialize(handler.root), handler.root.lastChild.startIndex]).toEqual(['b<i></i>', 1]);
  });

  test('createDocumentStream gives elements and the tree', () => {
    const seen = [];
    const parser = ours.createDocumentStream(
      (error, root) => seen.push(error, serialize(root)),
      {},
      ({ name }) => seen.push(name),
    );
    parser.write('<p><i>a');
    parser.end();
    expect(seen).toEqual(['i', 'p', null, '<p><i>a</i></p>']);
  });
});

describe('options', () => {
  test('filters and repairs', () => {
    const repairs = [];
    const onRepair = ({ code, line }) => repairs.push([code, line]);
    expect(tagsOf('<p><i>a</i>\n</b></p>', { filters: [removeElements(['i'])], onRepair })).toBe('p /p');
    expect(repairs).toEqual([['stray-end-tag', 2]]);
  });

  test('a limit goes to onerror, or is thrown', () => {
    const options = { limits: { attributes: 1 } };
    expect(callsOf(ours, ['<p a b>'], options)[0].args[0]).toBeInstanceOf(LimitError);
    expect(() => new ours.Parser({}, options).end('<p a b>')).toThrow(LimitError);
  });

  test.each([
    [{ Tokenizer: theirs.Tokenizer }, /"Tokenizer" cannot be honoured/],
    [{ xmlMode: true, recognizeSelfClosing: false }, /"recognizeSelfClosing"/],
    [{ xmlmode: true }, /Unknown option "xmlmode"/],
    [{ decodeEntities: 'no' }, /"decodeEntities"/],
  ])('refuses %j', (options, message) => {
    expect(() => new ours.Parser(null, options)).toThrow(message);
  });
});

test('a parse that is reset sends its filters nothing more', () => {
  const seen = [];
  const filter = () => ({ close: ({ name }) => seen.push(name), end: () => seen.push('end') });
  const parser = new ours.Parser({ onopentag: (name) => name === 'i' && parser.reset() }, { filters: [filter] });
  parser.write('<div><p>a');
  parser.reset();
  parser.write('<div><i>a</i>');
  parser.end('<b>');
  expect(seen).toEqual(['b', 'end']);
});
