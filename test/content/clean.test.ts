import { readFileSync } from 'node:fs';
import { balance, clean, convertPastes, dropUnseen } from 'tagmend';
import { expect, test } from 'vitest';
import { cases } from '../support/clean-cases.js';

const FIXTURES = JSON.parse(readFileSync(new URL('../../html-fixtures/clean.json', import.meta.url), 'utf8'));
test.each(FIXTURES.filter(({ call }) => call === 'clean' || call === 'balance'))(
  'clean.json: $name',
  ({ call, input, options, output }) => {
    expect({ balance, clean }[call](input, options)).toBe(output);
  },
);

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
  ['<ul>a<li><div>b</div></li><div><li>c</div><p>d</ul>', '<p>a</p><ul><li>b</li><li>c<p>d</p></li></ul>'],
  [
    '<table role=presentation><td>a<td>b<table><td>c</table></table>',
    '<p>a</p><p>b</p><table><tbody><tr><td>c</td></tr></tbody></table>',
  ],
  ['<b>a</b><b><b>b</b></b> <b>c</b><code>d</code><code>e</code>', '<b>ab</b> <b>c</b><code>d</code><code>e</code>'],
  ['<h1>a</h1><ul><li>b</ul>', 'a<br>b', { context: 'p' }],
  ['<li>a<li>b', '<li>a</li><li>b</li>', { context: 'ol' }],
]);

test('text is escaped even in a context of raw text', () => {
  expect(clean('</style><img onerror=x>', { context: 'style' })).toBe('&lt;/style&gt;&lt;img onerror=x&gt;');
});

test('the steps work by themselves', () => {
  const html = '<div class=a><span style="font-style:italic">b</span><i hidden>c</i></div>';
  expect(balance(html, { filters: [dropUnseen(), convertPastes()] })).toBe(
    '<div class="a"><span style="font-style:italic"><em>b</em></span></div>',
  );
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

cases('what only seems hidden or a control', {}, [
  ['<a href=a style="mso-hide:all">Buy</a>', '<a href="a">Buy</a>'],
  ['<h3> <button>Why?</button></h3><h3>Code<button>Copy</button></h3>', '<h3>Why?</h3><h3>Code</h3>'],
]);
