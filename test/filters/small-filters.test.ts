import { balance, dropComments, normalizeAttributes, parseDocument, setDoctype } from 'tagmend';
import { describe, expect, test } from 'vitest';

const through = (filter, input, options = {}) => balance(input, { ...options, filters: [filter] });

describe('dropComments', () => {
  test.each([
    ['a<!--b-->c<!x><script><!--d--></script>', {}, 'ac<script><!--d--></script>'],
    ['<pre><!--a-->\nb', {}, '<pre>\n\nb</pre>'],
    ['<P a=1><!--a--><<!---->b>', { preserve: true }, '<P a=1><&#98;></P>'],
  ])('%j with %j', (input, options, output) => {
    expect(through(dropComments(), input, options)).toBe(output);
  });
});

describe('setDoctype', () => {
  const OLD = '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 3.2//EN">';
  const XHTML = { publicId: '-//W3C//DTD XHTML 1.0 Transitional//EN', systemId: 'x.dtd' };

  test.each([
    [undefined, '', '<!DOCTYPE html>', 'no-quirks'],
    [undefined, '<!--a-->', '<!--a--><!DOCTYPE html>', 'no-quirks'],
    [undefined, OLD, OLD, 'quirks'],
    [{ override: true }, OLD, '<!DOCTYPE html>', 'no-quirks'],
    [{ override: true }, '<!doctype html x>', '<!DOCTYPE html>', 'no-quirks'],
    [{ override: true, name: 'page' }, '<!doctype html>', '<!DOCTYPE page>', 'quirks'],
    [XHTML, '', `<!DOCTYPE html PUBLIC "${XHTML.publicId}" "x.dtd">`, 'limited-quirks'],
  ])('%j on %j', (options, before, after, mode) => {
    const filter = setDoctype(options);
    const rest = '<html><head></head><body>x</body></html>';
    for (const preserve of [false, true]) expect(through(filter, before + rest, { preserve })).toBe(after + rest);
    expect(parseDocument(before + rest, { filters: [filter] })['x-mode']).toBe(mode);
    expect(parseDocument(after + rest)['x-mode']).toBe(mode);
  });

  test('leaves a fragment alone', () => {
    expect(through(setDoctype({ override: true }), '<b>x')).toBe('<b>x</b>');
  });

  test.each([{ name: 'a b' }, { publicId: 'a>' }, { systemId: `"'` }, { always: true }])('refuses %j', (options) => {
    expect(() => setDoctype(options)).toThrow(Object.keys(options)[0]);
  });
});

describe('normalizeAttributes', () => {
  test.each([
    ['<a class=" a \r\n\tb " title="\u00a0 c">', {}, '<a class="a b" title="&nbsp; c"></a>'],
    ['<a b=" 1" 2=" 2" __proto__="3 ">', {}, '<a b="1" 2="2" __proto__="3"></a>'],
    ['<p><b id=" a"><p>x', {}, '<p><b id="a"></b></p><p><b id="a">x</b></p>'],
    ['<body><body id=" a ">', { names: 'upper' }, '<HTML><HEAD></HEAD><BODY ID="a"></BODY></HTML>'],
    ["<a b='c d'></a><a b='c  d'></a>", { preserve: true }, `<a b='c d'></a><a b="c d"></a>`],
    ['<a b="{{ "  " }}" c=" d">', { opaque: [['{{', '}}']] }, '<a b="{{ "  " }}" c="d"></a>'],
  ])('%j with %j', (input, options, output) => {
    expect(through(normalizeAttributes(), input, options)).toBe(output);
  });
});
