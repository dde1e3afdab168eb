import * as cheerio from 'cheerio';
import { parseFragment, removeElements, sanitizer } from 'tagmend';
import { load } from 'tagmend/cheerio';
import { describe, expect, test } from 'vitest';

const PAGE =
  '<!DOCTYPE html><title>t</title><ul id=l><li class=a>1<li>2</ul><noscript><b>&lt;</noscript><?php a ?><td>b';

describe("as cheerio's own", () => {
  test.each([
    [PAGE],
    [''],
    ['<li>a<option>b'],
    ['<script>"<td>"</script><!-- <tr> --><li title="<td>">a'],
    ['<td>a<td>b', null, false],
    ['<html><body><tr><td>a'],
    ['<noscript><p>a</noscript>', { scriptingEnabled: false }],
    ['<a><B/></a>', { xml: true }],
    ['<p>a<p>b', { xml: { xmlMode: false } }],
    [Buffer.from('<p>é')],
  ])('load(%j, %j, %j)', (...parameters) => {
    expect(load(...parameters).html()).toBe(cheerio.load(...parameters).html());
  });

  test.each([
    ($) => $('li').append('<b>x</b>', $('<i>y</i>'), ['<u>z']),
    ($) => $('li').prepend((index, html) => `<b>${index}${html}</b>`),
    ($) =>
      $('li')
        .before('<li>x')
        .after(function (index) {
          return `<li>${this.name}${index}`;
        }),
    ($) => $('li').replaceWith((index) => `<li>${index}`),
    ($) => $('.a').replaceWith($('title')),
    ($) => $('ul').html('<li>x').wrap('<div><p></p></div>'),
    ($) => $('<li>x').appendTo('ul').wrapInner('<b>'),
    ($) => $('<td>x').insertAfter('.a'),
    ($) => $('b', '<p><b>x').appendTo($('#l')),
    ($) => $('ul').add('<p>x').append('y').last().appendTo('body'),
    ($) => $.root().append('<!--c-->'),
    ($) => $('html').append('<p>x'),
    ($) => $('html').html($('html').html()),
    ($) => $('html').html('<p>'),
    ($) => $('head').replaceWith('<head><title>n</title></head>'),
    ($) => $('body').before('<head>').after('<body>x'),
    ($) => $('ul').append($.parseHTML('<li>x<script>y</script>')),
  ])('%s', (edit) => {
    const [ours, theirs] = [load, cheerio.load].map((each) => {
      const $ = each(PAGE);
      return [edit($).length, $.html(), $.text()];
    });
    expect(ours).toEqual(theirs);
  });

  test('plugins, `instanceof`, nodes as input and the other options', () => {
    const $ = load('<a href=b>', { baseURI: 'https://example.org/' });
    $.fn.address = function () {
      return this.prop('href');
    };
    expect([$('a').address(), $('a') instanceof $, $.load]).toEqual(['https://example.org/b', true, load]);
    expect(load('')('a').address).toBeUndefined();
    expect(load(parseFragment('<li>a')).html()).toBe('<ul><li>a</li></ul>');
    expect(load('\n<p>', { sourceCodeLocationInfo: true })('p')[0].sourceCodeLocation.startLine).toBe(2);
    expect(() => load(undefined)).toThrow('expects a string');
  });
});

test("a snippet's rows and cells survive", () => {
  expect(load('<td>a<td>b')('td')).toHaveLength(2);
  expect(load(Buffer.from('<!--c--> <tr><td>a'))('body').html()).toBe(
    '<table><tbody><tr><td>a</td></tr></tbody></table>',
  );
  expect(load('<p>a</p><td>b', null, false).html()).toBe('<p>a</p><table><tbody><tr><td>b</td></tr></tbody></table>');
  expect(load('<td>a', { context: 'tr' }).html()).toBe('<td>a</td>');
});

test.each([
  ['<table><tr><td>a</table>', ($) => $('tr').append('<td>b'), 'tr', '<td>a</td><td>b</td>'],
  ['<table><tr><td>a</table>', ($) => $('tr').after('<td>b'), 'tbody', '<tr><td>a</td></tr><tr><td>b</td></tr>'],
  ['<table></table>', ($) => $('table').html('<tr><td>a'), 'table', '<tbody><tr><td>a</td></tr></tbody>'],
  ['<div></div>', ($) => $('div').html('<td>a'), 'div', '<table><tbody><tr><td>a</td></tr></tbody></table>'],
  ['<svg></svg>', ($) => $('svg').append('<path/><clippath/>'), 'svg', '<path></path><clipPath></clipPath>'],
  ['<svg><g/></svg>', ($) => $('g').replaceWith('<path/><path/>'), 'svg', '<path></path><path></path>'],
  ['<script></script>', ($) => $('script').append('a<b&amp;'), 'script', 'a<b&amp;'],
  ['<textarea></textarea>', ($) => $('textarea').prepend(() => '<b>'), 'textarea', '&lt;b&gt;'],
])('in %s, %s parses in its context', (input, edit, name, expected) => {
  const $ = load(input);
  edit($);
  expect($(name).html()).toBe(expected);
});

test('bytes are decoded as a browser would, in XML too', () => {
  expect(load(Buffer.from('<meta charset=latin1><p>\xe9', 'latin1'))('p').text()).toBe('é');
  expect(load(new Uint8Array([0x82, 0xa0]), { encoding: 'shift_jis' }).text()).toBe('あ');
  const feed = Buffer.from('<?xml version="1.0" encoding="iso-8859-1"?><a>\xe9</a>', 'latin1');
  expect(load(feed, { xml: true })('a').text()).toBe('é');
});

test("tagmend's options hold for later edits too", () => {
  const $ = load('<p>a<b>b', { filters: [removeElements('b')] }, false);
  $('p').append('<b>c</b>d');
  expect($.html()).toBe('<p>ad</p>');
  expect(load('<p onclick=a()>', { filters: [sanitizer()] })('p').attr()).toEqual({});
  expect(() => load('', { rescue: 1 })).toThrow(/"rescue"/);
  expect(() => load('', { xml: true, rescue: true })).toThrow(/"rescue" cannot go with "xml"/);
});

test("prefixed attributes and indices are cheerio's", () => {
  const [ours, theirs] = [load, cheerio.load].map((each) => {
    const $ = each('<svg xml:lang=en><use a:b=c xlink:href=#a /></svg>', { sourceCodeLocationInfo: true });
    const places = $('body, svg, use')
      .toArray()
      .map(({ startIndex, endIndex }) => [startIndex, endIndex]);
    return [places, $('use[href]').attr('href'), $('use').attr('href', '#b').length, $.html()];
  });
  expect(ours).toEqual(theirs);
  expect(load('<svg><use href=a xlink:href=b>')('svg').html()).toBe('<use href="a" xlink:href="b"></use>');
});

describe('with preserve', () => {
  const input = "<!doctype html>\r\n<UL Class='a'><LI>&copy<LI><svg><use XLINK:href=#a /></svg></UL><?php b ?></i>";

  test.each([
    [() => {}, ['', '']],
    [($) => $('ul').addClass('n'), ["'a'", '"a n"']],
    [($) => $('use').attr('href', '#n'), ['#a', '"#n"']],
    [($) => $('li').first().text('<n>'), ['&copy', '&lt;n&gt;']],
    [($) => $('li').first().after("<LI id='n'>&#110;"), ['&copy', "&copy<LI id='n'>&#110;"]],
    [($) => $('ul').append($('li').first().clone()), ['</UL>', '<LI>&copy</UL>']],
    [($) => $('svg').wrap('<B></B>'), [/<svg.*svg>/, '<B>$&</B>']],
    [($) => $('svg').remove(), [/<svg.*svg>/, '']],
  ])('%s', (edit, [from, to]) => {
    const $ = load(input, { preserve: true });
    edit($);
    expect([$.html(), $.root().html()]).toEqual(Array(2).fill(input.replace(from, to)));
  });

  test('parts, snippets and template blocks are as they were typed', () => {
    expect(load(input, { preserve: true }).html('li:first-child')).toBe('<LI>&copy');
    for (const snippet of ['</b>', '<TD>a', 'a\r\n'])
      expect(load(snippet, { preserve: true }, false).html()).toBe(snippet);
    const $ = load('<a {{ b }} href=/c>{{ d > 1 }}', { preserve: true, opaque: [['{{', '}}']] });
    $('a').attr('href', '/n').after($('a').clone());
    expect($.html()).toBe('<a {{ b }} href="/n">{{ d > 1 }}</a><a {{ b }} href="/n">{{ d > 1 }}</a>');
  });
});
