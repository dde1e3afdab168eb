import { load } from 'cheerio';
import { selectAll, selectOne } from 'css-select';
import render from 'dom-serializer';
import { Element, Text } from 'domhandler';
import * as DomUtils from 'domutils';
import { balance, parseDocument, parseFragment, serialize } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { BODY, PAGE } from '../support/sample-page.js';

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
