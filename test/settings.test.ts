import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BalanceStream, balance, createParser, parseFragment } from '../src/index.js';

/** Checks the output for the input whole, and a character at a time. */
async function expectOutput(input, options, output) {
  expect(balance(input, options)).toBe(output);
  let streamed = '';
  for await (const piece of ReadableStream.from(input.split('')).pipeThrough(new BalanceStream(options)))
    streamed += piece;
  expect(streamed).toBe(output);
}

/** A case without an output has to stay as it is. */
function cases(title, options, rows) {
  describe(title, () => {
    test.each(rows.map(([input, output = input, more = {}]) => [input, output, more]))('%j', (input, output, more) =>
      expectOutput(input, { ...options, ...more }, output),
    );
  });
}

const FIXTURES = JSON.parse(readFileSync(new URL('../html-fixtures/options.json', import.meta.url), 'utf8'));
test.each(FIXTURES)('options.json: $name', ({ input, options, output }) => expectOutput(input, options, output));

cases('selfClosing', { selfClosing: true }, [
  ['<a id=x />1<b/>2<p>3', '<a id="x"></a>1<b></b>2<p>3</p>'],
  [
    '<textarea/><title/><select/><table/><td/>1',
    '<textarea></textarea><title></title><select></select><table></table><table><tbody><tr><td></td></tr></tbody></table>1',
  ],
  ['<form><form/>1</form><br/><svg><g/>2', '<form>1</form><br><svg><g></g>2</svg>'],
  ['<a href=/a/>1', '<a href="/a/">1</a>'],
  ['<DIV/><p/>1', '<div></div><p>1</p>', { selfClosing: ['Div'] }],
  ['<DIV /><br/><svg><g/></svg>', '<DIV></DIV><br/><svg><g/></svg>', { preserve: true }],
]);

cases('names', { names: 'preserve' }, [
  ['<BR Clear=all><SCRIPT>a<b</SCRIPT><PRE>\n\n', '<BR Clear="all"><SCRIPT>a<b</SCRIPT><PRE>\n\n</PRE>'],
  ['<B Id=a>1<P>2</b>', '<B Id="a">1</B><P><B Id="a">2</B></P>'],
  ['<Image><svg VIEWBOX=0>', '<img><svg VIEWBOX="0"></svg>'],
  [
    '<p id=a><svg viewbox=0><clippath>',
    '<P ID="a"><svg viewBox="0"><clipPath></clipPath></svg></P>',
    { names: 'upper' },
  ],
  ['<P onClick=a>', '<p onClick="a"></p>', { names: { attributes: 'preserve' } }],
]);

test('recased nodes keep their kinds', () => {
  const [script, template] = parseFragment('<script></script><template>a', { names: 'upper' }).children;
  expect([script.name, script.type, template.children[0].type]).toEqual(['SCRIPT', 'script', 'root']);
});

cases('ignoreOutsideContent', { ignoreOutsideContent: true }, [
  ['<body>a</body>\n<!--b--><script>c</script></html>d', '<html><head></head><body>a</body></html>'],
  ['<p>a</body>b', '<p>ab</p>'],
  ['<html>a</body>\n</html>\nb', '<html>a</body>\n</html>\n', { preserve: true }],
]);

const elements = {
  'x-item': { parent: 'x-list', closes: ['x-item'] },
  'x-cell': { parent: 'x-item' },
  'x-code': { rawText: true },
  link: { void: false },
  summary: { parent: 'details' },
};
cases('elements', { elements }, [
  ['<x-code><b>&amp;</x-code>', undefined],
  ['<link>a</link>'],
  ['<x-item><p>a<x-item>b</x-item> c', '<x-list><x-item><p>a</p></x-item><x-item>b</x-item></x-list> c'],
  [
    '<x-item>a<x-list><x-item><p>b</x-list>c',
    '<x-list><x-item>a<x-list><x-item><p>b</p></x-item></x-list>c</x-item></x-list>',
  ],
  ['<x-cell>a</x-cell><hr>', '<x-list><x-item><x-cell>a</x-cell></x-item></x-list><hr>'],
  ['<p>a<summary>b', '<p>a</p><details><summary>b</summary></details>'],
  ['<x-item>a', '<x-item>a</x-item>', { context: 'x-list' }],
  ['<x-item>a', '<x-item>a</x-item>', { synthesizeParents: false }],
  ['<body><x-item>a', '<html><head></head><body><x-list><x-item>a</x-item></x-list></body></html>'],
]);

test.each([
  [{ elements: { td: { void: true } } }, 'elements.td'],
  [{ elements: { a: { parent: 'b' }, b: { parent: 'a' } } }, 'circle'],
  [{ elements: { a: { parent: 'br' } } }, 'cannot hold'],
  [{ elements: { a: { void: true, rawText: true } } }, 'both'],
  [{ elements: { a: { empty: true } } }, 'elements.a.empty'],
  [{ opaque: ['{{', '}}'] }, 'opaque[0]'],
  [{ names: { elements: 'title' } }, 'names.elements'],
  [{ selfClosing: 'div' }, 'selfClosing'],
])('refuses %j', (options, cause) => {
  expect(() => balance('', options)).toThrow(TypeError);
  expect(() => balance('', options)).toThrow(cause);
});

cases('keepText', { keepText: true }, [
  ['<p>if a<limit and stop</p>', '<p>if a&lt;limit and stop</p>'],
  [
    '<www.example.org> <mailto:a> x<y, z>w I </3 you',
    '&lt;www.example.org&gt; &lt;mailto:a&gt; x&lt;y, z&gt;w I &lt;/3 you',
  ],
  ['<o:p>a</o:p><x-y.z b="<">c</x-y.z>', '<o:p>a</o:p><x-y.z b="&lt;">c</x-y.z>'],
  ['a<div class="cut', 'a'],
  ['<p>a</ p></ahref="b">', '<p>a<!-- p--></p>'],
  ['&notit; &amp;c &lt 3', '&amp;notit; &amp;c &lt; 3'],
  ['<b>a@b <a@b> ?a&region=', '<b>a@b &lt;a@b> ?a&amp;region=</b>', { preserve: true }],
]);

cases('partial', { partial: true }, [
  ...['<', '</b', '<a href="', '<!-', '<!-- b', '<?php', '&', '&#', '&#x4', '&amp', '\uD83D'].map((end) => [
    `a${end}`,
    'a',
  ]),
  ['a &q r', 'a &amp;q r'],
  ['a < b\r', 'a &lt; b\n'],
  ['<style>a</sty', '<style>a</style>'],
  ['<style>a</b', '<style>a</b</style>'],
  ['<svg><![CDATA[a]]', '<svg>a</svg>'],
  ['a{{b}}{{c', 'a{{b}}', { opaque: [['{{', '}}']] }],
]);

test('partial bytes may end inside a character', () => {
  expect(balance(Buffer.from('é€').subarray(0, -1), { partial: true })).toBe('é');
});

const opaque = [
  ['{{', '}}'],
  ['{{{', '}}}'],
  ['<?php', '?>'],
  ['<%', '%>'],
];
cases('opaque', { opaque }, [
  ['<a href="<?php echo "a&b" ?>&amp;c" class=d>', '<a href="<?php echo "a&b" ?>&amp;c" class="d"></a>'],
  ["<hr a='{{{ json }}}' b={{ c d }}>"],
  ['<hr {{#if a > 1}}class="B"{{else}}class="C"{{/if}}>'],
  ['<h{{Level}}>a</h{{Level}}>'],
  ['<title>{{a<b}}</title><script><% "</script>" %></script><!-- {{ --> }} -->'],
  ['<select>{{#a}}<option>b</option>{{/a}}</select>'],
  ['<li>a</li>{{b}}<li>c', '<ul><li>a</li>{{b}}<li>c</li></ul>'],
  ['<p><a href="{{"u"}}">1<p>{{2}}', '<p><a href="{{"u"}}">1</a></p><p><a href="{{"u"}}">{{2}}</a></p>'],
  ['<?php a ?><!DOCTYPE html><html><head>{{> meta}}</head><body></body></html>'],
  ['{{a\r\n&amp;}} {{ b'],
  ['{<!---->{a}}', '{&#123;a}}', { filters: [() => ({ comment() {} })] }],
  ['{</i>{a}}', '{&#123;a}}', { preserve: true }],
  ['&#123;{a}} {</i>{b}} &lt;% <hr c="&#123;{d}}">', '&#123;{a}} &#123;{b}} &lt;% <hr c="&#123;{d}}">'],
  ['<P>{{a}}<table>{{b}}<tr></table>', '<P>{{a}}</P><table>{{b}}<tr></tr></table>', { preserve: true }],
]);

test('a template block is text to an output that knows no better, and is spared by a filter of text', () => {
  expect(parseFragment('<table>{{a}}', { opaque }).children[0].children[0].data).toBe('{{a}}');
  const seen = [];
  const shout = (next) => ({ text: (data) => next.text(data.toUpperCase()) });
  createParser({ text: (data) => seen.push(data) }, { opaque, filters: [shout] }).end('a{{b}}');
  expect(seen).toEqual(['A', '{{b}}']);
});

cases('preserve', { preserve: true }, [
  [
    '\uFEFF<?xml a?>\r\n<!doctype HTML >\n<HTML>\n<head>\n</head>\n<body>\n<pre>\r\na</pre>\n</body>\n<!-- b -->\n</html>\n',
  ],
  ['<!doctype html>\n<title>a</title>\n<table><col><tr></tr></table>'],
  ['<svg><![CDATA[<a>]]><![CDATA[b]]><clippath /></svg>'],
  ['<B>1<P>2</B>3', '<B>1</B><P><B>2</B>3</P>'],
  ['<h1>a</h2></p><!-- b', '<h1>a</h1><p></p><!-- b-->'],
  ['<</i>script>&am</i>p;</', '<&#115;cript>&am&#112;;&lt;/'],
  ['<head></head></i></body><meta>', '<head></head><body><meta>'],
]);

test('preserve gives a body that was left out the attributes of a later tag', () => {
  expect(balance('<html>a<body id=b>c', { preserve: true })).toBe('<html><body id="b">ac</html>');
});

test('preserve writes anew what a filter has changed, and only that', () => {
  const edit = (next) => ({
    open: (element) => next.open(element.name === 'a' ? Object.assign(element, { attribs: { href: '/' } }) : element),
    text: (data, location) => next.text(data.replace('x', '<'), location),
  });
  expect(balance('<P id=1>&#97;<A href=2>x</A>', { preserve: true, filters: [edit] })).toBe(
    '<P id=1>&#97;<a href="/">&lt;</A></P>',
  );
});

test('preserved text is escaped if a filter takes it out of its raw text element', () => {
  const unwrap = () => ({ open() {}, close() {} });
  expect(balance('<xmp><b></xmp><title><i></title>', { preserve: true, filters: [unwrap] })).toBe('&lt;b&gt;&lt;i&gt;');
});

cases('names, in a tag that has a block among its names', { opaque: [['{{', '}}']], names: 'upper' }, [
  ['<a {{Attrs}} id=x><b id={{Id}}>c</b></a>', '<a {{Attrs}} id=x><B ID={{Id}}>c</B></a>'],
  ['<h{{n}} data-{{Key}}=1>a</h{{n}}>'],
  ['<A {{b}}>c</A>', '<A {{b}}>c</A>', { preserve: true }],
  ['<A D-{{Key}}="1"><B/></A>', '<A D-{{Key}}="1"><b/></A>', { xml: true, names: 'lower' }],
]);

describe.each([{}, { preserve: true }, { keepText: true }, { xml: true }])('with %j', (more) => {
  const options = {
    opaque: [
      ['{{', '}}'],
      ['{%', '%}'],
    ],
    ...more,
  };

  test.each([
    '<ul><li{% if a %} class="b"{% endif %}>c</li><li>d</li></ul>',
    '<table><tbody><tr{{attrs}}><td>a</td></tr></tbody></table>',
    '<my-card{{attrs}}>a</my-card>',
    '<h{{n}}>a</h{{n}}><x-{{n}} id="b">c</x-{{n}}><item{{n}}>d</item{{n}}>',
    '<svg><g><g {{a}}/><path{{b}}/>c</g></svg>',
  ])('a block beside a name needs no repair: %s', async (template) => {
    await expectOutput(template, options, template);
    const errors = [];
    balance(template, { ...options, onRepair: ({ level, code }) => level === 'error' && errors.push(code) });
    expect(errors).toEqual([]);
  });

  test('the name before a block is the one that is closed', () => expectOutput('<b{{a}}>c', options, '<b{{a}}>c</b>'));
});

cases('an element keeps its rules before a block', { opaque: [['{{', '}}']] }, [
  ['<input{{a}}>b<script{{c}}>d<e</script>'],
]);

test.each(['<meta charset="{{ a }}">', '<meta http-equiv="content-type" content="text/html; charset={{ a }}">'])(
  'an encoding that a block names is not redeclared: %s',
  (template) => expect(balance(Buffer.from(template), { opaque: [['{{', '}}']] })).toBe(template),
);

cases('preserve, wherever a chunk ends', { preserve: true }, [
  ['<textarea><b>a</b> and some more</textarea>'],
  ['<title>a</', '<title>a</</title>'],
]);

test('partial bytes may end inside their first character that is not ASCII', () => {
  const bytes = Buffer.from('<p>a😀');
  for (const cut of [1, 2, 3]) expect(balance(bytes.subarray(0, -cut), { partial: true })).toBe('<p>a</p>');
});

cases('a private-use character is no block', { xml: true }, [['<a\uF8F0>', '&lt;a\uF8F0&gt;']]);

test('a preserved tag that closes itself keeps a no-break space at its end', () => {
  expect(balance('<div a=b\u00A0 />', { preserve: true, selfClosing: true })).toBe('<div a=b\u00A0></div>');
});
