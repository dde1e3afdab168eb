import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  balance,
  createParser,
  dropComments,
  editAttributes,
  normalizeAttributes,
  parseDocument,
  parseFragment,
  removeElements,
  renameElements,
  setDoctype,
  stripScriptWrappers,
  unwrapElements,
} from '../dist/index.js';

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

describe('stripScriptWrappers', () => {
  const cutEvery = (length) => (next) => ({
    text(data) {
      for (let at = 0; at < data.length; at += length) next.text(data.slice(at, at + length));
    },
  });
  const strip = (input, length = 1e6) => balance(input, { filters: [cutEvery(length), stripScriptWrappers()] });
  const LONG = 'a();\n'.repeat(300);

  test.each([
    ['script', '<!-- a() -->', ' a() '],
    ['script', '\n <!--\na()\n// -->\n', '\na()\n'],
    ['script', '//<![CDATA[\na()\n//]]>', '\na()\n'],
    ['script', '/* <![CDATA[ */a()/* ]]> */', 'a()'],
    ['script', '<![CDATA[a()]]>', 'a()'],
    ['script', '<!--\n// <![CDATA[\na()\n// ]]>\n//-->', '\na()\n'],
    ['script', '<!--//--><![CDATA[//><!--\na()\n//--><!]]>', '\na()\n'],
    ['script', '<!-- hide me\na()\n// done -->', '// hide me\na()\n// done '],
    ['script', `<!--\n${LONG}//-->`, `\n${LONG}`],
    ['script', '<!--\nw("<script></SCRIPT>")\n-->', '\nw("<script><\\/SCRIPT>")\n'],
    ['script', '<!--\nw("<!--<script>")\n-->', '\nw("<!--<script>")\n\n//-->'],
    ['script', 'a("<!--"); b-->', 'a("<!--"); b-->'],
    ['script', '', ''],
    ['script type="application/ld+json"', '<!-- {\n} -->', ' {\n} '],
    ['script type="text/template"', '<!-- a --><p><!-- b -->', '<!-- a --><p><!-- b -->'],
    ['script type="text/template"', '<![CDATA[<p>]]>', '<p>'],
    ['style', '<!-- p {}\nb {} -->', ' p {}\nb {} '],
    ['style', '/*<![CDATA[*/p {}/*]]>*/', 'p {}'],
    ['style', '<!--/*--><![CDATA[/*><!--*/p {}/*]]>*/-->', 'p {}'],
    ['xmp', '<!-- a -->', '<!-- a -->'],
  ])('<%s> %#, however it is cut', (tag, before, after) => {
    const element = (content) => `<${tag}>${content}</${tag.split(' ')[0]}>`;
    for (const length of [1, 2, 7, 1e6]) expect(strip(element(before), length)).toBe(element(after));
  });

  test('nothing breaks out of the element or swallows what follows', () => {
    const parts = ['<!--', '-->', '<script>', '</script>', '</script', '<script', '//', '<![CDATA[', ']]>', '\n', LONG];
    const contents = fc.array(fc.constantFrom(...parts, ...'<!->/ '), { maxLength: 12 });
    const shape = (html) => parseFragment(html).children.map((node) => node.name ?? node.type);
    const property = fc.property(contents, fc.integer({ min: 1, max: 20 }), (content, length) => {
      const input = `<script><!--${content.join('')}--></script><hr>`;
      fc.pre(shape(input).join() === 'script,hr');
      expect(shape(strip(input))).toEqual(['script', 'hr']);
      expect(strip(input, length)).toBe(strip(input));
    });
    fc.assert(property, { seed: 4, numRuns: 1500 });
  });

  test('a huge script streams', () => {
    let length = 0;
    const parser = createParser({ text: (data) => (length += data.length) }, { filters: [stripScriptWrappers()] });
    parser.write('<script><!--\n');
    for (let count = 0; count < 1000; count++) parser.write(LONG);
    expect(length).toBeGreaterThan(LONG.length * 850);
    parser.end('//--></script>');
    expect(length).toBe(LONG.length * 1000 + 1);
  });

  test.each([
    [{ names: 'upper' }, '<style><!--a>b--></style>', '<STYLE>a>b</STYLE>'],
    [{ preserve: true }, '<Script a=1><!--\r\na()\r\n//--></Script >', '<Script a=1>\r\na()\r\n</Script >'],
    [{ opaque: [['{{', '}}']] }, '<script><!--\na({{ b }})\n--></script>', '<script>\na({{ b }})\n</script>'],
  ])('with %j', (options, input, output) => {
    expect(through(stripScriptWrappers(), input, options)).toBe(output);
  });
});

describe('all together', () => {
  const filters = [dropComments(), setDoctype({ override: true }), stripScriptWrappers(), normalizeAttributes()];
  const input = '<!doctype x><style><!--a--></style><p id=" b">c<?d e?>';

  test('events keep their locations, and close with the record they opened', () => {
    const open = [];
    const seen = [];
    const note = (...event) => seen.push(input.slice(event.at(-1).startOffset, event.at(-1).endOffset));
    const handler = {
      open: (element) => open.push(element),
      close: (element) => expect(element).toBe(open.pop()),
      text: note,
      doctype: note,
      instruction: note,
    };
    createParser(handler, { filters, positions: true, names: 'upper' }).end(input);
    expect(seen).toEqual(['<!doctype x>', '<!--a-->', 'c', '<?d e?>']);
  });

  test('without positions, no event gets a further argument', () => {
    const counts = [];
    const count = (...event) => counts.push(event.length);
    createParser({ text: count, doctype: count }, { filters }).end(input);
    expect(counts).toEqual([1, 1, 1]);
  });
});

describe('the general filters', () => {
  const noIds = editAttributes((name, value) => (name === 'id' ? null : name === 'a' ? `${value}!` : undefined));

  test.each([
    [removeElements('B'), 'a<b>x<b>x</b><!--x--></b>c', 'ac'],
    [removeElements(({ attribs }) => 'id' in attribs), '<i id>x</i><i>a</i>', '<i>a</i>'],
    [unwrapElements(['b', 'script']), '<b><i>a</i></b><script><u></script>', '<i>a</i>&lt;u&gt;'],
    [renameElements('b', 'strong'), '<b id="a">c</b>', '<strong id="a">c</strong>'],
    [noIds, '<i id="x" a="b" c="d">e</i>', '<i a="b!" c="d">e</i>'],
  ])('%#: %o on %j', (filter, input, output) => {
    for (const preserve of [false, true]) expect(balance(input, { filters: [filter], preserve })).toBe(output);
  });

  test('late attributes follow their element', () => {
    const through = (...filters) => balance('<body><p>x<body id=x a=b>', { filters });
    expect(through(noIds, noIds)).toBe('<html><head></head><body a="b!!"><p>x</p></body></html>');
    expect(through(removeElements('p'))).toBe('<html><head></head><body id="x" a="b"></body></html>');
    expect(through(unwrapElements('body'))).toBe('<html><head></head><p>x</p></html>');
  });

  test('close gets the record of open, with its location', () => {
    const seen = [];
    const note = (element) => seen.push(element);
    createParser({ open: note, close: note }, { filters: [renameElements('b', 'i'), noIds], positions: true }).end(
      '<b>a</b>',
    );
    expect(seen[1]).toBe(seen[0]);
    expect(seen[1]).toMatchObject({ name: 'i', location: { endOffset: 8 } });
  });

  test('arguments are checked', () => {
    expect(() => removeElements('div.ad, p')).toThrow(/removeElements needs/);
    expect(() => unwrapElements([1])).toThrow(/unwrapElements needs/);
    expect(() => renameElements('a', 'b>')).toThrow(/new name/);
    expect(() => editAttributes({})).toThrow(/needs a function/);
    expect(() => balance('<a b>', { filters: [editAttributes(() => false)] })).toThrow(/string or null/);
  });
});
