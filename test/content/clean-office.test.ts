import { balance, clean, convertPastes, createParser } from 'tagmend';
import { expect, test } from 'vitest';
import { cases } from '../support/clean-cases.js';

cases('symbol fonts', {}, [
  ['<span style="font-family:Symbol">a £ \uF070 <span style="font-family:Arial">a</span></span>', 'α ≤ π a'],
  ['<font face=Wingdings>JLüýþàè¨§Ø</font>', '☺☹✓☒☑→→☐▪➢'],
  ['<span style="font-family:Segoe UI Symbol">a</span>', 'a'],
]);

cases('class rules', {}, [
  [
    '<style><!-- .a{font-weight:700} p.b,.c{font-style:italic} .d{font-weight:400} --></style><p class="a b">x<p class="d a">y',
    '<p><strong><em>x</em></strong></p><p>y</p>',
  ],
  ['<style>@media print{.a{font-weight:700}} i .a{font-weight:700}</style><p class=a>x', '<p>x</p>'],
  ['<link rel=stylesheet href=a.css><style>.a{font-weight:700}</style><p class=a>x', '<p>x</p>'],
]);

cases('Word', {}, [
  [
    '<p class=MsoTitle>a</p><p class=MsoQuote>b</p> <p class=MsoQuote>c</p>d',
    '<h1>a</h1><blockquote><p>b</p><p>c</p></blockquote>d',
  ],
  [
    '<p class=Paragraph><span data-ccp-parastyle=Title>a&nbsp;</span><span>1&nbsp;kg</span></p>',
    '<h1>a 1&nbsp;kg</h1>',
  ],
  ['<p>a<span style="mso-tab-count:1">&nbsp;&nbsp; </span>b</p>', '<p>a b</p>'],
  [
    '<p>a <span class=msoDel><del>b</del></span><span class=msoIns><ins>c</ins></span><a class=msocomanchor href=#c>[A1]</a></p><div style="mso-element:comment-list">d</div>',
    '<p>a c</p>',
  ],
  ['<a class=comment-indicator></a><comment>b</comment>a', 'a'],
  [
    '<p class=MsoNormal>a<a href=#_ftn1>[1]</a></p><div style="mso-element:footnote"><p>[1] b</p></div>',
    '<p>a<a href="#_ftn1">[1]</a></p><p>[1] b</p>',
  ],
  [
    '<p class=MsoNormal><!--[if gte vml 1]><v:shape><v:textbox><![if !mso]><table><tr><td><![endif]><div><p>a<script>b</script></p></div><![if !mso]></td></tr></table><![endif]></v:textbox></v:shape><![endif]--><img src="file:///a.png" alt="Text Box: a" v:shapes=a>c</p>',
    '<p>c</p><p>a</p>',
  ],
  ['<b>a <i>b <span style="font-weight:normal">c</span></i> d</b>', '<b>a <i>b</i></b> <i>c</i> <b>d</b>'],
]);

const mono = (text) => `<span style="font-family:'Courier New'">${text}</span>`;
const line = (content) => `<p class=MsoNormal>${content}</p>\n`;

cases('code in a word processor', {}, [
  [
    line(mono('if\na:')) + line('&nbsp;') + line(mono('&nbsp; b<br>c')) + line(`Run ${mono('a ')}${mono('b')}.`),
    '<pre><code>if a:\n\n  b\nc</code></pre><p>Run <code>a b</code>.</p>',
  ],
  [
    ['a', 'b'].map((text) => `<div class=OutlineElement><p class=Paragraph>${mono(text)}</p></div>`).join(''),
    '<pre><code>a\nb</code></pre>',
  ],
  [line(mono('&nbsp; a')), '<pre><code>  a</code></pre>'],
  [`<p>${mono('a')}</p>`, '<p>a</p>'],
]);

test('a paragraph that is too long to hold loses nothing', () => {
  const words = '<i>a</i> b '.repeat(2000).trim();
  const html = `<p style="mso-list:l0 level1"><span style="mso-list:Ignore">2.</span>${words}</p>`;
  expect(clean(html)).toBe(`<ol start="2"><li>${words}</li></ol>`);
});

test('convertPastes knows the same', () => {
  const html = '<p class=MsoTitle>a <font face=Symbol>p</font></p>';
  expect(balance(html, { filters: [convertPastes()] })).toBe('<h1>a <font>π</font></h1>');
});

test.each([
  ['<b style="font-weight:normal">a</b>', 'span'],
  ['<p role=heading aria-level=3>a</p>', 'h3'],
  ['<ul><li><p role=presentation>a</p></li></ul>', 'div'],
])('convertPastes keeps what an earlier filter has added to a record that it renames: %s', (html, name) => {
  const marking = (next) => ({ open: (element) => next.open(Object.assign(element, { mark: element.name })) });
  const marks = new Map();
  createParser({ open: ({ name, mark }) => marks.set(name, mark) }, { filters: [marking, convertPastes()] }).end(html);
  expect(marks.get(name)).toBe(name === 'span' ? 'b' : 'p');
});
