import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { BalanceStream, balance, clean, cleaner, containing, convertPastes, dropUnseen } from '../src/index.js';

const FIXTURES = JSON.parse(readFileSync(new URL('../html-fixtures/clean.json', import.meta.url), 'utf8'));
test.each(FIXTURES.filter(({ call }) => call === 'clean' || call === 'balance'))(
  'clean.json: $name',
  ({ call, input, options, output }) => {
    expect({ balance, clean }[call](input, options)).toBe(output);
  },
);

/** A case without an output has to stay as it is. Each is also cleaned a second time, and as a stream. */
function cases(title, options, rows) {
  describe(title, () => {
    test.each(rows.map(([input, output = input, more = {}]) => [input, output, more]))(
      '%j',
      async (input, output, more) => {
        const all = { ...options, ...more };
        expect(clean(input, all)).toBe(output);
        expect(clean(output, all)).toBe(output);
        const stream = new BalanceStream({
          as: 'fragment',
          scripting: true,
          keepText: true,
          context: all.context,
          filters: [cleaner(all)],
        });
        let streamed = '';
        for await (const piece of ReadableStream.from([...input]).pipeThrough(stream)) streamed += piece;
        expect(streamed).toBe(output);
      },
    );
  });
}

cases('what is kept', {}, [
  ['<h2>a</h2><blockquote cite="/b"><p>c <code>d</code><sup>e</sup></p></blockquote><hr><dl><dt>f</dt><dd>g</dd></dl>'],
  ['<figure><img src="a" alt="" width="9"><figcaption>b</figcaption></figure><ol start="3"><li><p>c</p></li></ol>'],
  [
    '<table><caption>a</caption><thead><tr><th scope="col">b</th></tr></thead><tbody><tr><td colspan="2"></td></tr></tbody></table>',
  ],
  ['<pre>\n\n  a\n\n<b>b</b>  c\n</pre>'],
  ['<math display="block"><mfrac><mi>a</mi><mrow></mrow></mfrac></math>'],
  ['<picture><source srcset="a 2x" type="image/avif"><img src="b"></picture>'],
  [
    '<video autoplay><source src=a><track src=b><p>Get a browser</p></video><audio></audio>',
    '<video controls=""><source src="a"><track src="b"></video>',
  ],
  ['<div dir=rtl><p>a</p>b</div><p dir=ltr lang=de>c', '<p dir="rtl">a</p><p dir="rtl">b</p><p lang="de">c</p>'],
  ['<tt>a</tt> <x-y>b</x-y><xmp><c></xmp>', '<code>a</code> b<pre>&lt;c&gt;</pre>'],
]);

cases('what is dropped', {}, [
  ['a<input>b<iframe>x</iframe>c<div hidden>x</div>d<select><option>x</select>e<img>f', 'a b c d e f'],
  ['a<span style="color:red; DISPLAY : none !important">x</span><script>x</script>b<wbr>c', 'abc'],
  ['<p style="display:none;display:block">a<p hidden=until-found>b<dialog>x</dialog>', '<p>a</p><p>b</p>'],
  ['<html><body style="display:none"><form><label>a</label> <button>x</button></form>', '<p>a</p>'],
  ['<head><noscript>x<img src=x></noscript></head><template>x</template>a', 'a'],
  ['a<svg><title>x</title><style>x</style><text>b</text><text>c</text></svg>d', 'a b c d'],
  [
    '<img src=spy width=1 height=1><table><tr><td> <td><img></table><ul><li><b></b></ul><h1>&nbsp;</h1><a href=a></a>',
    '',
  ],
]);

cases('structure', {}, [
  ['<div>\n a \n<b> b </b> <div>c</div> d</div>', '<p>a <b>b</b></p><p>c</p><p>d</p>'],
  ['a<div></div>b<p><br>c<br><br><br>d<br></p>', 'a<br>b<p>c<br><br>d</p>'],
  ['<a href=a><h2>b</h2>c</a>', '<h2><a href="a">b</a></h2><a href="a">c</a>'],
  ['<h1><div>a</div><p>b</p><ul><li>c</ul></h1>', '<h1>a<br>b</h1><ul><li>c</li></ul>'],
  ['<pre><div>a</div><div>b<br>c</div></pre>', '<pre>a\nb\nc\n</pre>'],
  ['<ul>a<li><div>b</div></li><div><li>c</div><p>d</ul>', '<ul><li>a</li><li>b</li><li>c</li><li><p>d</p></li></ul>'],
  [
    '<table role=presentation><td>a<td>b<table><td>c</table></table>',
    '<p>a</p><p>b</p><table><tbody><tr><td>c</td></tr></tbody></table>',
  ],
  ['<b>a</b><b><b>b</b></b> <b>c</b><code>d</code><code>e</code>', '<b>ab</b> <b>c</b><code>d</code><code>e</code>'],
  ['<h1>a</h1><ul><li>b</ul>', 'a<br>b', { context: 'p' }],
  ['<li>a<li>b', '<li>a</li><li>b</li>', { context: 'ol' }],
]);

const item = (level, marker, text, list = 'l0') =>
  `<p style='mso-list:${list} level${level} lfo1'><![if !supportLists]><span><span style='mso-list:Ignore'>${marker}<span>&nbsp; </span></span></span><![endif]><span>${text}<o:p></o:p></span></p>\n`;
const span = (style, text) => `<span style="font-size:11pt;${style};vertical-align:baseline;">${text}</span>`;

cases('pastes', {}, [
  [
    '<p style="mso-list:l0 level1"><![if !supportLists]>1. A marker that never ends',
    '<ul><li>1. A marker that never ends</li></ul>',
  ],
  [
    `${item(1, '·', 'a')}${item(2, 'b)', '<b>b</b>')}${item(2, 'c)', 'c')}${item(1, 'o', 'd')}${item(1, 'IV.', 'e', 'l1')}<p>f`,
    '<ul><li>a<ol type="a" start="2"><li><b>b</b></li><li>c</li></ol></li><li>d</li></ul><ol type="I" start="4"><li>e</li></ol><p>f</p>',
  ],
  [
    `<td>${item(1, '<img src=bullet.gif>', 'a')}</td>`,
    '<table><tbody><tr><td><ul><li>a</li></ul></td></tr></tbody></table>',
  ],
  ["<b style='mso-bidi-font-weight:normal'>a</b>", '<b>a</b>'],
  [
    `<meta charset=utf-8><b style="font-weight:normal;" id="docs-internal-guid-1"><h2 dir=ltr>${span('font-weight:700', 'a')}</h2><ul><li dir=ltr style="font-weight:700"><p dir=ltr>${span('font-weight:400;font-style:italic', 'b ')}${span('font-weight:700;font-style:normal', 'c')}${span('font-weight:700', 'd')}<a href=/e>${span('font-weight:400;text-decoration:underline', 'e')}</a></p></li></ul></b><br class="Apple-interchange-newline">`,
    '<h2>a</h2><ul><li><em>b</em> <strong>cd</strong><a href="/e">e</a></li></ul>',
  ],
]);

cases('addresses', { baseUrl: 'https://example.org/a/b' }, [
  ['<base href=/c/><base href=/x/><a href=d>e</a>', '<a href="https://example.org/c/d">e</a>'],
  ['<base href="javascript:x//"><a href="#d">e</a>', '<a href="https://example.org/a/b#d">e</a>'],
  [
    '<img srcset="c,d.png 1x,//e.example/f 2x, javascript:x 3x,g">',
    '<img srcset="https://example.org/a/c,d.png 1x, https://e.example/f 2x, https://example.org/a/g">',
  ],
  [
    '<img src="data:image/gif;base64,R0" width=1 height=1 data-lazy-src=/c data-srcset="/d 2x">',
    '<img src="https://example.org/c" srcset="https://example.org/d 2x">',
  ],
  [
    '<img class=lazy><noscript><img src="/c?d&amp;e" onerror=x></noscript>',
    '<img src="https://example.org/c?d&amp;e">',
  ],
  [
    '<a href="mailto:a@b">a</a> <a href="ftp://b">b</a> <a href="&#1;java&#10;script:x">c</a>',
    '<a href="mailto:a@b">a</a> b c',
  ],
  [
    '<img src="data:image/png,a"><img src="data:image/svg+xml,a"><a href="data:image/png,a">b</a>',
    '<img src="data:image/png,a"> b',
    { schemes: ['data'] },
  ],
]);

cases('options', {}, [
  ['a<picture><source srcset=b><img src=b></picture>c', 'a c', { images: false }],
  [
    '<section id=a><span class=b data-c=d style=e>f</span><button formaction=javascript:x>g</button></section>',
    '<section id="a"><span class="b" data-c="d">f</span><button>g</button></section>',
    {
      allowElements: ['section', 'span', 'button'],
      allowAttributes: { '*': ['id', 'formaction'], span: ['class', 'data-*'] },
    },
  ],
]);

test('the hook for addresses sees them resolved, and cannot let script through', () => {
  const seen = [];
  const rewriteUrl = (url, place) =>
    seen.push([url, place]) && { a: '/proxy', b: null, c: ' JavaScript:x' }[url.at(-1)];
  const html = '<img src=a><a href=b>b</a><a href=c>c</a>';
  expect(clean(html, { baseUrl: 'https://example.org', rewriteUrl })).toBe('<img src="/proxy">bc');
  expect(seen[0]).toEqual(['https://example.org/a', { element: 'img', attribute: 'src' }]);
});

test.each([
  [{ allowElements: ['SCRIPT'] }, 'allowElements[0]'],
  [{ allowElements: ['iframe'] }, 'allowElements[0]'],
  [{ allowAttributes: { a: ['onClick'] } }, 'allowAttributes.a[0]'],
  [{ allowAttributes: ['*'] }, 'allowAttributes[0]'],
  [{ schemes: ['javascript'] }, 'schemes[0]'],
  [{ baseUrl: '/a' }, 'baseUrl'],
  [{ opaque: [['{', '}']] }, 'opaque'],
  [{ baseURL: 'https://example.org' }, 'baseURL'],
])('clean refuses %j', (options, name) => {
  expect(() => clean('', options)).toThrow(TypeError);
  expect(() => clean('', options)).toThrow(`"${name}"`);
});

test("the caller's filters run first, so that they cannot let script through", () => {
  const rename = (next) => ({ open: (element) => next.open(Object.assign(element, { name: 'script' })) });
  expect(clean('<b>x</b>a', { filters: [rename] })).toBe('a');
});

test('text is escaped even in a context of raw text', () => {
  expect(clean('</style><img onerror=x>', { context: 'style' })).toBe('&lt;/style&gt;&lt;img onerror=x&gt;');
});

test('a long address around many blocks is not repeated in all of them', () => {
  const html = `<a href=${'a'.repeat(50_000)}>${'<p>b'.repeat(1000)}`;
  expect(clean(html).length).toBeLessThan(3 * html.length);
});

test('the steps work by themselves', () => {
  const html = '<div class=a><span style="font-style:italic">b</span><i hidden>c</i></div>';
  expect(balance(html, { filters: [dropUnseen(), convertPastes()] })).toBe(
    '<div class="a"><span style="font-style:italic"><em>b</em></span></div>',
  );
});

describe('contain', () => {
  test.each([
    ['a<plaintext><b>', 'div', 'a<br>&lt;b&gt;'],
    ['<div>a</div><hr><h1>b</h1><br>c', 'p', 'a<br>b<br>c'],
    ['<td>a<td>b<tr><td>c', 'p', 'a b<br>c'],
    ['<button><div>a</div></button>', 'p', '<button><div>a</div></button>'],
    ['<table><td><a>a</table><a>b', 'a', '<table><tbody><tr><td><a>a</a></td></tr></tbody></table>b'],
    ['<dt>a<dd>b</dd>c', 'dl dd', '<dl><dt>a</dt><dd>b</dd></dl>c'],
    ['a<td>b</td><p>c', 'table tbody tr', '<td>a</td><td>b</td><td><p>c</p></td>'],
    ['<g/><p>a</p><p>b', 'svg', '<g></g>\na\nb'],
    ['<h2>a</h2>', 'h1', 'a'],
    ['a</style>b', 'style', 'a\\3C /style>b'],
    ['<script><!--<script>', 'div', '<script><!--<script>\n--></script>'],
  ])('%s in %s', (input, context, output) => {
    expect(balance(input, { context: context.split(' '), contain: true })).toBe(output);
    expect(balance(input, { context: context.split(' '), filters: [containing(context.split(' '))] })).toBe(output);
  });

  test('reports an element at its own place, also one that was held back', () => {
    const repairs = [];
    balance('<table>\n<a>a</a></table>', { context: 'a', contain: true, onRepair: (repair) => repairs.push(repair) });
    expect(repairs.at(-1)).toMatchObject({ code: 'unwrapped-element', name: 'a', line: 2, column: 1 });
  });

  test.each([{ as: 'document' }, { context: 'head' }, { xml: true }])('makes no sense with %j', (options) => {
    expect(() => balance('', { ...options, contain: true })).toThrow(TypeError);
  });
});

cases('layout by style', {}, [
  ['<div>Hi<span style="display:block"></span>there</div>', '<p>Hi</p><p>there</p>'],
  [
    '<a href=a style="display:block">Buy</a><a href=b style="display:block">Now</a>',
    '<p><a href="a">Buy</a></p><p><a href="b">Now</a></p>',
  ],
  ['<a href=a style="display:inline-block">Buy</a><a href=b>Now</a>', '<a href="a">Buy</a> <a href="b">Now</a>'],
  ['<span style="display:inline-block">H</span>i', 'Hi'],
  ['<p>a<img src=b style="display:block">c', '<p>a<img src="b">c</p>'],
  ['<div style="display:flex"><span>a</span><span>b<i>c</i></span>d</div>', '<p>a b<i>c</i> d</p>'],
  ['<pre><span style="display:flex"><span>a</span><span>b\n</span></span></pre>', '<pre>ab\n</pre>'],
  [
    '<div style="white-space:pre-wrap">a\n<b>b\nc</b><span style="white-space:normal">\nd</span></div>',
    '<p>a<br><b>b<br>c</b> d</p>',
  ],
  [
    '<div style="font-family:Menlo,monospace;white-space:pre"><div>if (a)</div><div><span>  </span>b</div><br><div>c</div></div>',
    '<pre>if (a)\n  b\n\nc\n</pre>',
  ],
  [
    '<table><tr><td style="visibility:hidden">a<td>b</table>',
    '<table><tbody><tr><td></td><td>b</td></tr></tbody></table>',
  ],
  ['a<span style="visibility:hidden">b</span>c', 'a c'],
  ['<p role=heading aria-level=3>a</p><p role=heading>b</p>', '<h3>a</h3><h2>b</h2>'],
]);

cases('inherited direction', {}, [
  ['<div dir=rtl><p>a</p><p dir=ltr>b</p>c</div>', '<p dir="rtl">a</p><p>b</p><p dir="rtl">c</p>'],
  ['<div dir=rtl><ul><li>a<li dir=ltr>b</ul></div>', '<ul dir="rtl"><li>a</li><li dir="ltr">b</li></ul>'],
  ['<blockquote dir=rtl><div dir=ltr>a</div></blockquote>', '<blockquote dir="rtl"><p dir="ltr">a</p></blockquote>'],
  ['<p dir=rtl>a <span dir=ltr>C++</span> <span dir=rtl>b</span>', '<p dir="rtl">a <bdi dir="ltr">C++</bdi> b</p>'],
]);

const wrapped = (list, level, text, more = '') =>
  `<div class="ListContainerWrapper SCXW1"><${list} ${more}><li data-listid=1 data-aria-level=${level}><p>${text}</p></li></${list}></div>\n`;
cases("lists from Word's web version", {}, [
  [
    `<div>${wrapped('ol', 1, 'a', 'start=1')}${wrapped('ol', 2, 'b', 'style="list-style-type:lower-alpha"')}${wrapped('ol', 1, 'c', 'start=2')}<p>d</p>${wrapped('ol', 1, 'e', 'start=3')}</div>`,
    '<ol><li><p>a</p><ol type="a"><li><p>b</p></li></ol></li><li><p>c</p></li></ol><p>d</p><ol start="3"><li><p>e</p></li></ol>',
  ],
  ['<div class=ListContainerWrapper>a<ul><li>b<li>c</ul>d</div>', 'a<ul><li>b</li><li>c</li></ul>d'],
]);

cases('what only seems hidden or a control', {}, [
  ['<a href=a style="mso-hide:all">Buy</a>', '<a href="a">Buy</a>'],
  ['<h3> <button>Why?</button></h3><h3>Code<button>Copy</button></h3>', '<h3>Why?</h3><h3>Code</h3>'],
]);

test("one cleaner's inherited rules do not become the defaults", async () => {
  vi.resetModules();
  const fresh = await import('../src/index.js');
  fresh.cleaner(Object.create({ images: false }));
  expect(fresh.clean('<img src=a.png>')).toBe('<img src="a.png">');
});
