import { cases } from '../support/clean-cases.js';

cases('items keep their numbers', {}, [
  ['<ol><li>a</li><p>note</p>more<li>b</ol>', '<ol><li>a<p>note</p><p>more</p></li><li>b</li></ol>'],
  ['<ol start=4><h3>Part</h3><li>a</ol>', '<h3>Part</h3><ol start="4"><li>a</li></ol>'],
  ['<ol><li><li>b<li> <li>d</ol>', '<ol><li></li><li>b</li><li></li><li>d</li></ol>'],
  ['<ol reversed><li>a<li></ol>', '<ol reversed=""><li>a</li><li></li></ol>'],
  ['a<ol><li><li></ol>b<ul><li><li>c</ul>', 'a<br>b<ul><li>c</li></ul>'],
  ['<ol><ol><li>a</ol><li>b</ol>', '<ol><li><ol><li>a</li></ol></li><li value="1">b</li></ol>'],
  [
    '<ol><li>a</ol><ol start=1><ol type=a><li>b</ol><li>c</ol>',
    '<ol><li>a<ol type="a"><li>b</li></ol></li><li>c</li></ol>',
  ],
  ['<ol><li>a</li></ol><ol><li>b</li></ol>'],
]);

cases('items keep their markers', {}, [
  ['<ul style="list-style:upper-roman inside"><li>a</ul>', '<ol type="I"><li>a</li></ol>'],
  ['<ol type=a style="list-style-type:decimal"><li>a</ol>', '<ol><li>a</li></ol>'],
  ['<ol style="list-style:none"><li>1.1 a</ol>', '<ul><li>1.1 a</li></ul>'],
  [
    '<ol><li>a<li type=a>b<li type=disc>c</ol>',
    '<ol><li>a</li></ol><ol type="a" start="2"><li>b</li></ol><ul><li>c</li></ul>',
  ],
  ['<ol><li>a<li style="list-style:none">b<li>c</ol>', '<ol><li>a<p>b</p></li><li value="3">c</li></ol>'],
  ['<ul><li>a<li style="list-style:none"><ul><li>b</ul></ul>', '<ul><li>a<ul><li>b</li></ul></li></ul>'],
  ['<ul><li>a<li style="list-style:none">b</ul>', '<ul><li>a</li><li>b</li></ul>'],
]);

cases('cells keep their columns', {}, [
  [
    '<table><tr><td rowspan=2>a<tr><tr><tr><td>b</table>',
    '<table><tbody><tr><td rowspan="2">a</td></tr><tr></tr><tr><td>b</td></tr></tbody></table>',
  ],
]);

const marked = (style, label, text, name = 'p') =>
  `<${name} style='${style}'><![if !supportLists]><span style='mso-list:Ignore'>${label}<span>&nbsp; </span></span><![endif]>${text}</${name}>\n`;
const item = (level, label, text = 'x', list = 'l0') => marked(`mso-list:${list} level${level} lfo1`, label, text);
const real = (level, text) => `<li class=MsoNormal style="mso-list:l0 level${level} lfo1">${text}</li>`;

cases("Word's lists", {}, [
  [item(1, 'h.') + item(1, 'i.'), '<ol type="a" start="8"><li>x</li><li>x</li></ol>'],
  [item(1, 'IV') + item(1, 'V'), '<ol type="I" start="4"><li>x</li><li>x</li></ol>'],
  [
    `<style>@list l0:level1{mso-level-number-format:roman-lower}</style>${item(1, '(x)')}`,
    '<ol type="i" start="10"><li>x</li></ol>',
  ],
  [item(1, '1.') + item(1, '5.') + item(1, '1.'), '<ol><li>x</li><li value="5">x</li></ol><ol><li>x</li></ol>'],
  [item(1, '1.') + item(2, '1.1') + item(1, '2.'), '<ol><li>x<p>1.1 x</p></li><li>x</li></ol>'],
  [item(1, '第一条') + item(1, 'б)') + item(1, '①'), '<p>第一条 x</p><p>б) x</p><p>① x</p>'],
  [item(1, '<span style="font-family:Wingdings">v</span>'), '<ul><li>x</li></ul>'],
  [item(1, '1.', '&nbsp;') + item(1, '2.'), '<ol><li></li><li>x</li></ol>'],
  [
    item(1, '1.') + marked('margin-left:54pt;text-indent:-36pt;mso-list:l1 level1', 'I.', 'y'),
    '<ol><li>x</li></ol><ol type="I"><li>y</li></ol>',
  ],
  [marked('mso-list:l0 level1', 'A.', 'x', 'h2'), '<h2>A. x</h2>'],
  [
    `${item(1, '1.')}<span></span><p>&nbsp;</p>${item(2, 'a.')}<p style="margin-left:.5in">y</p>${item(1, '2.')}<p>z`,
    '<ol><li>x<ol type="a"><li>x</li></ol><p>y</p></li><li>x</li></ol><p>z</p>',
  ],
  [
    item(1, '1.') + marked('margin-left:72pt;mso-list:l1 level1', '·', 'y') + item(1, '2.'),
    '<ol><li>x<ul><li>y</li></ul></li><li>x</li></ol>',
  ],
  [
    `<ol>${real(1, 'a')}</ol>${item(2, 'a.')}<ol start=1><ol type=a start=2>${real(2, 'b')}</ol>${real(1, 'c')}</ol>`,
    '<ol><li>a<ol type="a"><li>x</li><li>b</li></ol></li><li>c</li></ol>',
  ],
  [
    '<p class=MsoListParagraph style="text-indent:-18pt">3.<span style="font:7pt Times">&nbsp; </span>x</p>',
    '<ol start="3"><li>x</li></ol>',
  ],
]);

const online = (level, pattern, start, content) =>
  `<div class=ListContainerWrapper><ol start=${start}><li data-listid=1 data-aria-level=${level} data-leveltext="${pattern}">${content}</li></ol></div>`;
const paragraph = '<p class=Paragraph>x</p>';

cases('lists from Word on the web and Google Docs', {}, [
  [online(1, '%1.', 2, paragraph) + online(2, '%1.%2', 3, paragraph), '<ol start="2"><li>x<p>2.3 x</p></li></ol>'],
  [online(1, '%1.', 2, '<p role=heading aria-level=3>x</p>'), '<h3>2. x</h3>'],
  [
    '<b id=docs-internal-guid-1 style="font-weight:normal"><ol start=2><li aria-level=1><h2>a</h2></ol><ol><li aria-level=1><p>b</p></ol><br><ul><li aria-level=2><p>c</p></ul></b>',
    '<h2>2. a</h2><ol><li>b<ul><li>c</li></ul></li></ol>',
  ],
  [
    '<ul id=docs-internal-guid-1><li role=checkbox aria-checked=true aria-level=1><img src=a.png alt=checked><p role=presentation><span style="text-decoration:line-through">a</span></p></ul>',
    '<ul><li>☑ <s>a</s></li></ul>',
  ],
]);
