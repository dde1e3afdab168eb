import fc from 'fast-check';
import * as theirs from 'htmlparser2';
import { balance, serialize } from 'tagmend';
import * as ours from 'tagmend/htmlparser2';
import { describe, expect, test } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { callsOf, logging, tagsOf, withoutIndices } from '../support/htmlparser2-calls.js';
import { indexFaults } from '../support/htmlparser2-indices.js';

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
  ['<ul><li>a<li >b</ul></p><p>c<hr><div>d', {}],
  ['<svg><text>a<![CDATA[<]]></text></svg><image src=a>', {}],
  ['<xx / ><a b=c/ >d</a>', { recognizeSelfClosing: true }],
  ['<xx / ><p><b>a</p>', { xmlMode: true }],
];

const PIECES =
  `<!DocType html 'a'>,<!--<!doctype b>-->,<?a b?>,<?c,<head>,<body a>,<template>,<svg viewBox=1>,<clippath/>,<![CDATA[d]]>,<script>,</script>,<table>,<td>,<b>,</b>,<p>,<li>,e, `.split(
    ',',
  );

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
    ['a<?php', {}],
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

  test('text that has moved keeps its indices', () => {
    const input = '\uFEFF<table>c</table>';
    const [text] = ours.parseDocument(input, { withStartIndices: true, withEndIndices: true }).children;
    expect(input.slice(text.startIndex, text.endIndex + 1)).toBe('c');
  });

  test.each([
    '<!doctype html><title>a</title><p>b<table><tr><td>c<td>d</table><ul><li><b>e<li>f</ul>',
    '<html><body><div><p>a</body>\n</html>\n',
    '<td>a<td><b>b<p>c</b>d</p></br>',
    '<form><div></form>a</div>b',
    '',
  ])('where nothing is moved, the indices of tags are in order: %j', (input) => {
    expect(indexFaults(ours, input)).toEqual([]);
  });

  test('where something is moved, they are not', () => {
    expect(indexFaults(ours, '<table><p>a</table>')).not.toEqual([]);
  });

  test('a body tag that comes after the body has begun is the one that opens it', () => {
    const input = '<head><noscript><img src=a></noscript><link></head><body class=home>b';
    for (const chunks of [[input], input]) {
      const calls = withoutIndices(callsOf(ours, chunks));
      expect(calls).toContainEqual(['onattribute', 'class', 'home', '"']);
      expect(calls).toContainEqual(['onopentag', 'body', { class: 'home' }, false]);
    }
  });

  test('the wait for that tag has an end', () => {
    const { parser, log } = logging(ours);
    parser.write('<head></head><p>');
    expect(withoutIndices(log)).not.toContainEqual(['onopentagname', 'p']);
    parser.write(`${'a'.repeat(2 ** 19)}<br>`);
    expect(withoutIndices(log)).toContainEqual(['onopentagname', 'br']);
  });

  test('the tree is the same with indices and without', () => {
    const property = fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }), (pieces) => {
      const handler = new ours.DomHandler();
      new ours.Parser(handler).end(pieces.join(''));
      expect(ours.parseDocument(pieces.join(''))).toEqual(handler.root);
    });
    fc.assert(property, { seed: 2, numRuns: caseCount(1500) });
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
    const sample = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((each) => each.join(''));
    const property = fc.property(sample, (input) => {
      expect(serialize(ours.parseDocument(input))).toBe(balance(input));
      const { parser, log } = logging(ours, {}, (each) => each.pause());
      for (const character of input) parser.write(character);
      parser.end();
      while (log.at(-1)?.name !== 'onend') parser.resume();
      expect(log).toEqual(callsOf(ours, [input]));
    });
    fc.assert(property, { seed: 1, numRuns: caseCount(300) });
  });
});
