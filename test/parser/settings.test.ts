import { readFileSync } from 'node:fs';
import { balance, parseFragment } from 'tagmend';
import { expect, test } from 'vitest';
import { cases, expectOutput } from '../support/balance-cases.js';

const FIXTURES = JSON.parse(readFileSync(new URL('../../html-fixtures/options.json', import.meta.url), 'utf8'));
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

test('partial bytes may end inside their first character that is not ASCII', () => {
  const bytes = Buffer.from('<p>a😀');
  for (const cut of [1, 2, 3]) expect(balance(bytes.subarray(0, -cut), { partial: true })).toBe('<p>a</p>');
});
