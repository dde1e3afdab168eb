import { balance } from 'tagmend';
import { expect, test } from 'vitest';
import { resultFor } from '../../packages/playground/src/worker/views.js';
import { caseCount } from '../support/case-count.js';
import { generateMarkup } from '../support/generated-markup.js';
import { Random } from '../support/random.js';

const DEFAULTS = {
  as: '',
  context: '',
  baseUrl: '',
  synthesizeParents: true,
  preserve: false,
  selfClosing: false,
  rescue: false,
};
const SIGNS = { inserted: '+', dropped: '-', moved: '~' };

const show = (input, choices, view = 'balanced') =>
  resultFor({ input, view, choices: { ...DEFAULTS, ...choices }, portions: { result: 1, repairs: 1 } });
const marked = (...request) =>
  show(...request)
    .pieces.map(({ text, mark }) => (mark ? `[${SIGNS[mark]}${text}]` : text))
    .join('');

test.each([
  ['<li>a', {}, '[+<ul>]<li>a[+</li></ul>]'],
  ['<b>1<p>2</b>3</p>', {}, '<b>1[+</b>]<p>[+<b>]2</b>3</p>'],
  ['</i>a &amp</b>b<i', {}, '[-</i>]a &amp;[-</b>]b[-<i]'],
  ['a<table>b c<i>d</i><tr></table>', {}, 'a[~b c<i>d</i>]<table>[+<tbody>]<tr>[+</tr></tbody>]</table>'],
  ['<body></body>a<hr>', {}, '[+<html><head></head>]<body>[-</body>][~a<hr>][+</body></html>]'],
  ['<h1>a</h2><image>', {}, '<h1>a[-</h2>][+</h1>][-<image>][+<img>]'],
  ['<!-- a', {}, '<!-- a[+-->]'],
  ['<hr a=1 a=2>', {}, '<hr a="1"[- a=2]>'],
  ['<script>a<b>', {}, '<script>a<b>[+</script>]'],
  ['<pre>\n\na</b>', {}, '<pre>\n\na[-</b>][+</pre>]'],
  ["<TABLE><TR a='>'></b>", { preserve: true }, "<TABLE><TR a='>'>[-</b>][+</TR></TABLE>]"],
  ['<a><B/>x</c>', { as: 'xml' }, '<a><B/>x[-</c>][+</a>]'],
  ['<td>a', { context: 'table, tr' }, '<td>a[+</td>]'],
])('the marks of %j with %j', (input, choices, expected) => expect(marked(input, choices)).toBe(expected));

test('the tree marks what was synthesized', () => {
  expect(marked('<li id=a>b</i>c<!--d-->', {}, 'tree')).toBe(
    '[+<ul> (synthesized)]\n  <li id="a">\n    "bc"\n    <!--d-->\n',
  );
});

test('without what is dropped the pieces are the result, and only tags are inserted', () => {
  const random = new Random(1);
  for (const { input } of generateMarkup({ seed: 1, count: caseCount(3000), recentSyntax: true })) {
    const options = random.pick([{}, { preserve: true }, { rescue: true }, { selfClosing: true }]);
    const { pieces } = show(input, options);
    const textOf = (test) =>
      pieces
        .filter(({ mark }) => test(mark))
        .map(({ text }) => text)
        .join('');
    expect(
      textOf((mark) => mark !== 'dropped'),
      input,
    ).toBe(balance(input, options));
    expect(
      textOf((mark) => mark === 'inserted'),
      input,
    ).toMatch(/^(?:(?:<|-*>).*)?$/s);
  }
});

test('a drawing holds no address to load or follow', () => {
  const { drawing } = show('<a href=/a><img src=b srcset="c 2x"></a><video src=d poster=e></video>', {}, 'cleaned');
  expect(drawing.split('<body>')[1]).toBe(
    '<a title="/a"><img title="b" alt="picture"></a><video controls="" title="d"></video>',
  );
});
