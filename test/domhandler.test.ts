import { load } from 'cheerio';
import { selectAll, selectOne } from 'css-select';
import render from 'dom-serializer';
import { Comment, Element, ProcessingInstruction, Text } from 'domhandler';
import * as DomUtils from 'domutils';
import { buildSync } from 'esbuild';
import * as htmlparser2 from 'htmlparser2';
import * as parse5 from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { describe, expect, test } from 'vitest';
import {
  balance,
  createParser,
  parseDocument,
  parseFragment,
  removeElements,
  renameElements,
  replay,
  serialize,
} from '../src/index.js';

const SVG =
  '<svg viewBox="0 0 1 1"><a xlink:href="#a"><clipPath></clipPath><style>a&gt;b</style></a><foreignObject><br></foreignObject></svg>';
const BODY = `<ul><li class="a">x &amp; y</li><li>z&nbsp;</li></ul><!--c--><template><b>t</b></template>${SVG}<input disabled="">`;
const PAGE = `<!DOCTYPE html><html><head><script>a<b&&c</script></head><body>${BODY}</body></html>`;

describe('cheerio', () => {
  test('writes documents and fragments', () => {
    expect(load(parseDocument(PAGE)).html()).toBe(PAGE);
    expect(load(parseFragment(BODY)).html()).toBe(BODY);
    expect(load(parseFragment(BODY).children).html()).toBe(BODY);
  });

  test.each([
    ['text', ($) => $.text()],
    [
      'selection',
      ($) =>
        $('li.a + li, ul > :first-child')
          .map((_, li) => $(li).text())
          .get(),
    ],
    ['template', ($) => [$('template').html(), $('template').text(), $('template b').length]],
    ['properties', ($) => [$('input').prop('disabled'), $('li').prop('outerHTML'), $('body').prop('innerText')]],
    ['SVG', ($) => [$('svg').attr('viewBox'), $('svg').html(), $('svg').clone().toString()]],
    ['clone', ($) => $.root().clone().html()],
    [
      'edits',
      ($) => {
        $('li').first().addClass('b').wrap('<div>').after('<i>n</i>');
        $('li').last().text('<').appendTo('body');
        $('svg a').append('<circle/>');
        $('ul').replaceWith('<table><td>1</table>');
        $('input').remove();
        $('script').text('1<2');
        return $.html();
      },
    ],
  ])('%s: as with a tree of its own', (_, use) => {
    expect(use(load(parseDocument(PAGE)))).toEqual(use(load(PAGE)));
  });

  test('writes text in noscript as markup, which suits a tree parsed with scripting', () => {
    const html = '<noscript>&lt;img&gt;</noscript>';
    expect(load(parseFragment(html)).html()).toBe('<noscript><img></noscript>');
    expect(load(parseFragment(html, { scripting: true })).html()).toBe(html);
  });

  test('reads and edits xlink attributes', () => {
    const $ = load(parseFragment('<svg><use href="#a" xlink:href="#b"/></svg>'));
    expect($('[xlink\\:href="#b"]').attr('xlink:href', '#c').toString()).toBe('<use href="#a" xlink:href="#c"></use>');
  });

  test('keeps a processing instruction, which only its XML writer has a spelling for', () => {
    const $ = load(parseFragment('<p>a<?php b?>c</p>'));
    expect($.text()).toBe('ac');
    expect($.xml()).toBe('<p>a<?php b?>c</p>');
    expect(serialize($.root())).toBe('<p>a<?php b?>c</p>');
    expect($.html()).toBe('<p>ac</p>');
  });
});

test('domutils finds and edits', () => {
  const tree = parseFragment('<li id=a>x<li>y<script>z</script>');
  const [first, second] = DomUtils.getElementsByTagName('li', tree);
  expect(DomUtils.getElementById('a', tree)).toBe(first);
  expect(DomUtils.nextElementSibling(first)).toBe(second);
  expect([DomUtils.textContent(tree), DomUtils.innerText(tree.children)]).toEqual(['xyz', 'xy']);
  DomUtils.appendChild(first, second.lastChild);
  DomUtils.replaceElement(second, new Element('hr', {}));
  expect(serialize(tree)).toBe('<ul><li id="a">x<script>z</script></li><hr></ul>');
});

test('children arrays are not shared between nodes', () => {
  const tree = parseFragment('<p></p><p></p><template></template>');
  DomUtils.appendChild(tree.firstChild, new Text('a'));
  expect(serialize(tree)).toBe('<p>a</p><p></p><template></template>');
});

test('css-select matches', () => {
  const tree = parseDocument(PAGE);
  expect(selectAll('html:root li:nth-child(2), [xlink\\:href], :disabled', tree).map(({ name }) => name)).toEqual([
    'li',
    'a',
    'input',
  ]);
  expect(selectOne('clipPath', tree, { xmlMode: true }).name).toBe('clipPath');
});

test('dom-serializer writes what parses back the same', () => {
  const page = PAGE.replace('<!--c-->', '<?php a?>').replace('<style>a&gt;b</style>', '');
  expect(balance(render(parseDocument(page)))).toBe(page);
});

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

  test('takes any depth', () => {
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

test('a bundle of parseFragment and balance holds neither serialize nor replay', () => {
  const sources = (names) => {
    const stdin = { contents: `export { ${names} } from './src/index.ts'`, resolveDir: process.cwd() };
    const { metafile } = buildSync({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
    return Object.keys(Object.values(metafile.outputs)[0].inputs).filter((path) => path.startsWith('src/trees/'));
  };
  expect(sources('parseFragment, balance')).toEqual([]);
  expect(sources('serialize')).toContain('src/trees/walk.ts');
});
