// The options that narrow or widen what `clean` keeps, and what blocks inherit.

import { balance, clean, cleaner, editAttributes } from 'tagmend';
import { expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { cases } from '../support/clean-cases.js';

const table = (...rows) =>
  `<table><tbody>${rows.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('')}</tbody></table>`;

cases('language and direction', {}, [
  ['<html lang=ar dir=rtl><body><h1>a</h1>b', '<h1 lang="ar" dir="rtl">a</h1><p lang="ar" dir="rtl">b</p>'],
  ['<html lang=en><body lang=de><ul><li>a<li lang=fr>b</ul>', '<ul lang="de"><li>a</li><li lang="fr">b</li></ul>'],
  ['<body lang=en>a <b>b</b>', 'a <b>b</b>'],
  ['<span lang=he dir=ltr><x-y dir=rtl><p>a</p></x-y></span>', '<p lang="he" dir="rtl">a</p>'],
  [
    '<ul lang=de><li><div lang=de>a</div><li><div lang=fr>b</div></ul>',
    '<ul lang="de"><li>a</li><li><p lang="fr">b</p></li></ul>',
  ],
  [
    '<ul lang=ar dir=rtl><h2>a</h2><p dir=ltr>b<li lang=de>c</li><p>d',
    '<h2 lang="ar" dir="rtl">a</h2><p lang="ar">b</p><ul lang="ar" dir="rtl"><li lang="de">c<p lang="ar">d</p></li></ul>',
  ],
  ['<h2 lang=de>a<hr>b</h2>', '<h2 lang="de">a</h2><hr><h2 lang="de">b</h2>'],
  [`<div lang=${'x'.repeat(99)}><p>a</div>`, '<p>a</p>'],
]);

test("filters see a page's language, and can take it away", () => {
  const filters = [editAttributes((name) => (name === 'lang' ? null : undefined))];
  expect(clean('<html lang=ar dir=rtl><p>a', { filters })).toBe('<p dir="rtl">a</p>');
});

test('a document has its language and direction too', () => {
  expect(balance('<html lang=ar><body dir=rtl>a', { filters: [cleaner()] })).toBe('<p lang="ar" dir="rtl">a</p>');
});

test('ignoreOutsideContent drops what follows the page', () => {
  const page = '<html><body><table><td>a</body>b</table></body></html>c';
  expect(clean(page, { ignoreOutsideContent: true })).toBe(table(['ab']));
  expect(clean(page)).toBe(`${table(['ab'])}c`);
});

cases('padding', {}, [
  ['<p>&#847; &zwnj;<b>&shy;&#8199;</b>&#10240;</p><h2>&lrm;</h2><p>a', '<p>a</p>'],
  ['<p>\u200Dه\u200D</p><p>a\u200C<b>b</b></p><p>\u3000c</p>'],
  ['<p>&rlm;<b>a</b>', '<p><b>\u200Fa</b></p>'],
]);

cases('the language of code', {}, [
  ['<code class="a language-c++ b" lang=en>a</code>', '<code class="language-c++" lang="en">a</code>'],
  ['<code class="language-a<b">a</code><b class=language-js>b</b>', '<code>a</code><b>b</b>'],
]);

cases('onlyElements', { onlyElements: ['p'] }, [
  ['<ul><li>a<li><b>b</b>c</ul><table><td>d<td>e</table>', '<p>a</p><p>bc</p><p>d</p><p>e</p>'],
  ['<p>a<br><br>b<img src=c alt=Oak>d<video src=v>e</video>f', '<p>a b Oak d f</p>'],
  ['<p><q>a</q> <ruby>b<rp>[</rp><rt>c</rt><rp>]</rp></ruby>', '<p>“a” b(c)</p>'],
  ['<blockquote lang=ar dir=rtl><p>a</blockquote>', '<p lang="ar" dir="rtl">a</p>'],
  ['<p>3<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>4', '<p>3 1/2 4</p>'],
  ['<h1>a</h1><p>b<hr>c', 'a b c', { onlyElements: [] }],
  ['<h1>a</h1><pre>b\nc</pre>', 'a<br>b<br>c', { onlyElements: ['br'] }],
  ['<ol><li>a</ol><ul><li>b</ul>', '<p>a</p><ul><li>b</li></ul>', { onlyElements: ['p', 'ul', 'li'] }],
  [
    '<table><caption>a<thead><tr><th>b<th><tbody><tr><td>c<td>d</table>',
    '<p>a</p><table><tr><td>b</td><td></td></tr><tr><td>c</td><td>d</td></tr></table>',
    { onlyElements: ['p', 'table', 'tr', 'td'] },
  ],
  ['<p><span><b>a</b></span>', '<p><span>a</span></p>', { allowElements: ['span'] }],
]);

cases('allowStyles', { allowStyles: ['color', 'background', 'font-family', 'text-align', 'width'] }, [
  ['<p>a <font style="COLOR: Red; top:0">b</font><span style=top:0>c', '<p>a <span style="color:Red">b</span>c</p>'],
  ['<div style="text-align:center;width:9em"><h2>a</h2></div>', '<h2 style="text-align:center">a</h2>'],
  [`<p style="font-family:'Noto Sans', serif;width:calc((1px + 2%) * 3) !important">a</p>`],
  ['<p style="color:red;/*;color:blue;*/color:var(--a)">a', '<p style="color:red">a</p>'],
  ['<span style="font-weight:700">a</span>', undefined, { allowStyles: ['font-weight'] }],
  ['<p style="top:0;color:red">a', '<p style="color:red">a</p>', { allowAttributes: ['style'] }],
  ...[
    'url(a)',
    'red URL("a")',
    'u\\72l(a)',
    '\\75 \\72 \\6c (a)',
    'url\\28 a\\29',
    'ur/**/l(a)',
    'expression/**/(go())',
    "image-set('a' 1x)",
    "rgb(src('a'))",
    'attr(title)',
    'rgb(0,0,0',
    "'a",
    'red}a{top:0',
    'progid:a',
    '@import',
  ].map((value) => [`<p style="background:${value.replaceAll('"', '&quot;')}">a`, '<p>a</p>']),
]);

const own = (name) => `user-content-${name}`;

cases('anchors', { anchors: true, baseUrl: 'https://example.org/a?b#c' }, [
  ['<a name=x></a><h2>a</h2>', `<h2 id="${own('x')}">a</h2>`],
  ['<div id=x><h2 id=y>a</h2></div>', `<h2 id="${own('y')}"><a id="${own('x')}"></a>a</h2>`],
  ['<p>a <span id=x>b</span></p><p id=y></p>', `<p>a <a id="${own('x')}"></a>b</p><a id="${own('y')}"></a>`],
  ['<div id=x><ol><li><a name=y></a>a</ol></div>', `<ol id="${own('x')}"><li id="${own('y')}">a</li></ol>`],
  ['<a name=x><p>a<p>b</p></a>', `<p><a id="${own('x')}">a</a></p><p>b</p>`],
  ['<a href=#y>a<span id=x>b</span></a>c', `<a href="#${own('y')}">ab</a><a id="${own('x')}"></a>c`],
  ['<a href=a?b#x>a</a><a href=a#x>b</a>', `<a href="#${own('x')}">a</a><a href="https://example.org/a#x">b</a>`],
  ['<a href="#">a</a><a href="#top">b</a>'],
  ['<p id=top><a href=#top>a</a>', `<p id="${own('top')}"><a href="#${own('top')}">a</a></p>`],
  ['<h2 id=x>a</h2>', `<p id="${own('x')}">a</p>`, { onlyElements: ['p'] }],
]);

cases('embeds', { embeds: true }, [
  ['<p>a<iframe src=//v.example/1>b</iframe>c', '<p>a <a href="//v.example/1">//v.example/1</a> c</p>'],
  ['<iframe src=about:blank data-src=/v title=a></iframe>', '<p><a href="/v">a</a></p>'],
  ['<iframe src=/v hidden></iframe><iframe src=/v width=0></iframe><iframe src=/v style=height:1px></iframe>', ''],
  ['<iframe src=javascript:go()></iframe><iframe srcdoc=a><b>b</b></iframe>', ''],
  [
    ['www.v.example', 'nov.example', 'v.example.net', 'v.example@a.example']
      .map((host) => `<iframe title=a src=https://${host}/></iframe>`)
      .join(''),
    '<p><a href="https://www.v.example/">a</a></p>',
    { embeds: ['V.example'] },
  ],
]);

cases('unwrapLayout', { unwrapLayout: true }, [
  [table(['', 'a', '&nbsp;'], ['', table(['b', '1'], ['c', '']), '']), `<p>a</p>${table(['b', '1'], ['c', ''])}`],
  [table(['a', 'b']), '<p>a</p><p>b</p>'],
  ['<table width=600><tr><td>a<tr><td><h2>b</h2><td>c</table>', '<p>a</p><h2>b</h2><p>c</p>'],
  ['<table border=1 width=600><tr><td>a<tr><td><h2>b</h2><td>c</table>', table(['a'], ['<h2>b</h2>', 'c'])],
  ['<table><tbody><tr><th>a</th></tr><tr><td>b</td></tr></tbody></table>'],
  ['<table><caption>a</caption><tbody><tr><td>b</td></tr></tbody></table>'],
  [table(['a', '<img src="y" alt="yes">'], ['b', ''])],
]);

test.runIf(RUNS_SLOW_TESTS)('unwrapLayout judges a long table by its start', () => {
  const rows = Array(9000).fill(['a', 'b']);
  expect(clean(table([table(...rows)]), { unwrapLayout: true }) === table(...rows)).toBe(true);
});

test.each([
  [{ onlyElements: ['p', 'script'] }, 'onlyElements[1]'],
  [{ allowStyles: ['-moz-binding'] }, 'allowStyles[0]'],
  [{ allowStyles: ['--a'] }, 'allowStyles[0]'],
  [{ anchors: 'yes' }, 'anchors'],
  [{ embeds: 'v.example' }, 'embeds'],
  [{ embeds: ['https://v.example'] }, 'embeds[0]'],
  [{ unwrapLayout: 1 }, 'unwrapLayout'],
])('clean and cleaner refuse %j', (options, name) => {
  expect(() => clean('', options)).toThrow(`"${name}"`);
  expect(() => cleaner(options)).toThrow(`"${name}"`);
});

test('emphasis that is not listed takes the name of its listed twin', () => {
  const html = '<p><b>a</b> <em>b</em> <del>c</del> <b><strong>d</strong></b>';
  const onlyElements = ['p', 'strong', 'i', 's'];
  expect(clean(html, { onlyElements })).toBe('<p><strong>a</strong> <i>b</i> <s>c</s> <strong>d</strong></p>');
});
