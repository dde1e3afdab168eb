import { load } from 'cheerio';
import { selectAll } from 'css-select';
import { Comment, Element, ProcessingInstruction, Text } from 'domhandler';
import * as DomUtils from 'domutils';
import { buildSync } from 'esbuild';
import * as htmlparser2 from 'htmlparser2';
import * as parse5 from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import {
  balance,
  createParser,
  parseDocument,
  parseFragment,
  removeElements,
  renameElements,
  replay,
  serialize,
} from 'tagmend';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { BODY, PAGE, SVG } from '../support/sample-page.js';

describe('serialize', () => {
  test.each([
    ['tagmend', parseDocument],
    ['htmlparser2', htmlparser2.parseDocument],
    ['parse5', (html) => parse5.parse(html, { treeAdapter: adapter })],
    ['cheerio', (html) => load(html).root()],
  ])("writes %s's tree", (_, parse) => {
    const page = PAGE.replace('html>', 'html PUBLIC "-//A//EN" "b">');
    expect(serialize(parse(page))).toBe(page);
  });

  test.each([
    '<!DOCTYPE html PUBLIC "" "">',
    '<!DOCTYPE>',
    '<pre>\n\na</pre><textarea>\n\n<</textarea>',
    '<?php a?><?b?><?xml c?>',
    '<p __proto__=a b 1=c =d>',
    '<script><!--<script></script>--></script>',
    '<noscript><img></noscript><xmp>&<</xmp>',
    '<math><mi><b>a</b></mi><link>b</math>',
    '<b><p>a</b>b<table>c<td>d',
  ])('equals balance on %j', (input) => {
    expect(serialize(parseDocument(input))).toBe(balance(input, { as: 'document' }));
  });

  test('takes an element, a list and text that knows its parent', () => {
    const [script, pre, p] = parseFragment('<script>a<b</script><pre>\n\n<</pre><p>c').children;
    expect(serialize(pre)).toBe('<pre>\n\n&lt;</pre>');
    expect(serialize(pre.children)).toBe('\n&lt;');
    expect(serialize(script.firstChild)).toBe('a<b');
    expect(serialize([script.firstChild, p])).toBe('a&lt;b<p>c</p>');
    expect(serialize([])).toBe('');
    const style = DomUtils.getElementsByTagName('style', htmlparser2.parseDocument(SVG))[0];
    expect(serialize(style.children)).toBe('a&gt;b');
  });

  test('takes CDATA, kept case and a noscript that was read as text', () => {
    const options = { recognizeCDATA: true, lowerCaseTags: false };
    expect(serialize(htmlparser2.parseDocument('<P><![CDATA[<a>]]></P><BR>', options))).toBe('<P>&lt;a&gt;</P><BR>');
    expect(serialize(load('<p><noscript><img></noscript>')('noscript'), { scripting: true })).toBe(
      '<noscript><img></noscript>',
    );
  });

  test('writes XML', () => {
    const xml = '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "f">]><a><link>&lt;</link><B/><?c d?></a>';
    expect(serialize(parseDocument(xml, { xml: true }))).toBe(xml);
    const tree = htmlparser2.parseDocument('<?xml version="1.0"?><link><![CDATA[<]]><b/></link>', { xmlMode: true });
    expect(serialize(tree, { xml: true })).toBe('<?xml version="1.0"?><link>&lt;<b/></link>');
    expect(() => serialize(new Element('a', { 'b>': '' }), { xml: true })).toThrow(/"b>"/);
  });

  test.each([
    new Element('script', {}, [new Text('</scr'), new Text('ipt><img>')]),
    new Element('STYLE', {}, [new Text('</style><img>')]),
    new Element('textarea', {}, [new Comment('</textarea><img>')]),
    new Element('p', { title: '"><img>' }),
    new Comment('--><img>'),
    new ProcessingInstruction('?a', '?a ><img>'),
    new ProcessingInstruction('!a', '!a ><img>'),
  ])('lets nothing break out: %#', (node) => {
    const again = parseFragment(`${serialize(node)}<hr>`);
    expect(selectAll('img, hr', again).map(({ name }) => name)).toEqual(['hr']);
  });

  test('refuses bad names, nodes and options', () => {
    expect(() => serialize(new Element('a><img', {}))).toThrow(/element name/);
    expect(() => serialize(new Element('a', { 'b c': '' }))).toThrow(/attribute name/);
    for (const value of ['<p>', null, {}, [1]]) expect(() => serialize(value)).toThrow(/domhandler node/);
    expect(() => serialize([], { pretty: true })).toThrow(/"pretty"/);
  });

  test('filters, and leaves the tree alone', () => {
    const tree = parseFragment('<a href=b>c<i>d</i></a>');
    const filters = [removeElements(['i']), renameElements('a', 'u')];
    expect(serialize(tree, { filters })).toBe('<u href="b">c</u>');
    replay(tree, { open: ({ attribs }) => delete attribs.href });
    expect(serialize(tree)).toBe('<a href="b">c<i>d</i></a>');
  });

  test.runIf(RUNS_SLOW_TESTS)('takes any depth', () => {
    let node = new Text('a');
    for (let depth = 0; depth < 50_000; depth++) node = new Element('i', {}, [node]);
    expect(serialize(node)).toBe(`${'<i>'.repeat(50_000)}a${'</i>'.repeat(50_000)}`);
  });
});

test.each([PAGE, `${BODY}<?a b?><li>c`, '<html><p>a'])('replay sends the events of the parse: %#', (input) => {
  const [parsed, replayed] = [[], []];
  const recording = (log) =>
    Object.fromEntries(
      ['open', 'close', 'text', 'comment', 'instruction', 'doctype', 'mode', 'end'].map((name) => [
        name,
        (...args) =>
          log.push([name, ...args.map((arg) => (arg.attribs ? [arg.name, arg.namespace, arg.attribs] : arg))]),
      ]),
    );
  createParser(recording(parsed)).end(input);
  replay((input.includes('<html') ? parseDocument : parseFragment)(input), recording(replayed));
  expect(replayed).toEqual(parsed);
});

test.runIf(RUNS_SLOW_TESTS)('a bundle of parseFragment and balance holds neither serialize nor replay', () => {
  const sources = (names) => {
    const stdin = { contents: `export { ${names} } from './src/index.ts'`, resolveDir: process.cwd() };
    const { metafile } = buildSync({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
    return Object.keys(Object.values(metafile.outputs)[0].inputs).filter((path) => path.startsWith('src/trees/'));
  };
  expect(sources('parseFragment, balance')).toEqual([]);
  expect(sources('serialize')).toContain('src/trees/walk.ts');
});
