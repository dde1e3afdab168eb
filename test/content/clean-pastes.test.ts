import { clean } from 'tagmend';
import { expect, test } from 'vitest';
import { cases, span } from '../support/clean-cases.js';

const item = (level, marker, text, list = 'l0') =>
  `<p style='mso-list:${list} level${level} lfo1'><![if !supportLists]><span><span style='mso-list:Ignore'>${marker}<span>&nbsp; </span></span></span><![endif]><span>${text}<o:p></o:p></span></p>\n`;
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

const wrapped = (list, level, text, more = '') =>
  `<div class="ListContainerWrapper SCXW1"><${list} ${more}><li data-listid=1 data-aria-level=${level}><p>${text}</p></li></${list}></div>\n`;
cases("lists from Word's web version", {}, [
  [
    `<div>${wrapped('ol', 1, 'a', 'start=1')}${wrapped('ol', 2, 'b', 'style="list-style-type:lower-alpha"')}${wrapped('ol', 1, 'c', 'start=2')}<p>d</p>${wrapped('ol', 1, 'e', 'start=3')}</div>`,
    '<ol><li><p>a</p><ol type="a"><li><p>b</p></li></ol></li><li><p>c</p></li></ol><p>d</p><ol start="3"><li><p>e</p></li></ol>',
  ],
  ['<div class=ListContainerWrapper>a<ul><li>b<li>c</ul>d</div>', '<p>a</p><ul><li>b</li><li>c</li></ul><p>d</p>'],
]);

test('a Word list that is indented only to make room for its wide markers is no sublist', () => {
  const item = (style, label) => `<p style="${style}"><span style=mso-list:Ignore>${label} </span>a</p>`;
  const input =
    item('text-indent:-18pt;mso-list:l0 level1 lfo1', '1.') +
    item('margin-left:54pt;text-indent:-36pt;mso-list:l1 level1 lfo2', 'I.');
  expect(clean(input)).toBe('<ol><li>a</li></ol><ol type="I"><li>a</li></ol>');
});
