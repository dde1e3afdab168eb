import { balance, createParser } from 'tagmend';
import { describe, expect, test } from 'vitest';
import LABELS from '../../node_modules/@exodus/bytes/fallback/encoding.labels.js';
import { ENCODINGS } from '../../packages/playground/src/encodings.js';
import { defaultsFor, NO_CHOICES, SWITCHES } from '../../packages/playground/src/options.js';
import { edited } from '../../packages/playground/src/page/line-ends.js';
import { resultFor } from '../../packages/playground/src/worker/views.js';
import { caseCount } from '../support/case-count.js';
import { generateMarkup } from '../support/generated-markup.js';
import { treeLines, treeOfCall } from '../support/playground-tree.js';
import { Random } from '../support/random.js';

const SIGNS = { inserted: '+', dropped: '-', moved: '~' };

const show = (input, choices, view = 'balanced') =>
  resultFor({ input, view, choices: { ...NO_CHOICES, ...choices }, portions: { result: 1, repairs: 1 } });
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

test('the tree is that of the call, which reads a page where `balance` does', () => {
  expect(marked('<html><div>banner</div><body class="home">text', {}, 'tree')).toContain('<body class="home">');
  expect(marked('<select><button><selectedcontent></button><option>a', {}, 'tree')).toMatch(/content>\n +"a"/);
  const random = new Random(2);
  for (const { input } of generateMarkup({ seed: 2, count: caseCount(4000), recentSyntax: true })) {
    const options = random.pick([{}, {}, { rescue: true }, { synthesizeParents: true }, { context: 'tr' }]);
    const result = show(input, options, 'tree');
    const [shown, expected] = treeLines(result.text, treeOfCall(input, result, options));
    expect(shown, input).toEqual(expected);
    expect(balance(input, { ...options, as: result.isDocument ? 'document' : 'fragment' }), input).toBe(
      balance(input, options),
    );
  }
});

const causesOf = (input, choices, view) =>
  show(input, choices, view).repairs.map(({ place: { start, end } }) => input.slice(start, end));

test.each([
  ['a < b <3 <', {}, ['<', '<', '<']],
  ['a</>b</3 c>d</', {}, ['</>', '</3 c>', '</']],
  ['<hr title="a>b" title=c>d<i a="b>c', {}, ['<hr title="a>b" title=c>', '<i a="b>c']],
  [
    '&notit &foo;a &#x; &#65b &#0;\x01\0\u{1FFFE}',
    {},
    ['&not', '&foo;', '&#x;', '&#65', '&#0;', '\x01', '\0', '\u{1FFFE}'],
  ],
  ['<br a="&#0;\x01">b', {}, ['<br a="&#0;\x01">', '<br a="&#0;\x01">']],
  ['<!--a>b<!--c-->d<!-->e<!f>g<!--', {}, ['<!--a>b<!--c-->', '<!-->', '<!f>', '<!--']],
  ['<table>a\nb < c</table>d', {}, ['a\nb < c', '<']],
  ['a<T> <![CDATA[b]]> &#55357;&#56832;c', { rescue: true }, ['<T>', '<![CDATA[', ']]>', '&#55357;&#56832;']],
  ['<a b=c 1d="e>f">Q&A < ]]>&nbsp;g</h></a>', { as: 'xml' }, ['b=c', '1d="e>f"', '&', '<', ']]>', '&nbsp;', '</h>']],
  [
    '<a><x:y/>b<!-- > -- --><?xml version="1.0"?></a>',
    { as: 'xml' },
    ['<x:y/>', '<!-- > -- -->', '<?xml version="1.0"?>'],
  ],
])('the repairs of %j with %j select their own markup', (input, choices, causes) =>
  expect(causesOf(input, choices)).toEqual(causes),
);

test('a repair at a tag or a comment selects all of it', () => {
  for (const { input } of generateMarkup({ seed: 3, count: caseCount(4000), recentSyntax: true })) {
    const ends = new Map();
    const note = (location) => location && ends.set(location.startOffset, location.endOffset);
    const handler = {
      close: ({ location }) => [location.startTag, location.endTag].map(note),
      comment: (_, location) => note(location),
    };
    createParser(handler, { positions: true }).end(input);
    for (const { offset, place } of show(input, {}, 'tree').repairs) {
      expect(place.end, input).toBe(ends.get(offset) ?? place.end);
      expect(place.end > offset, input).toBe(offset < input.length);
    }
  }
});

describe.each(['balanced', 'tree', 'cleaned', 'main', 'markdown', 'text', 'live'])('the view %s', (view) => {
  test("lists a page's faults, and not its outer tags", () => {
    const page = '<!doctype html><html lang=en><head><title>a</title></head><body><p>b</i></p></body></html>';
    expect(causesOf(page, { baseUrl: 'https://example.org/' }, view)).toEqual(['</i>']);
  });

  test.each(['<td>a<div/>b<title>c<p>d', '<html><li>a<div/>b<title>c<p>d'])('shows its switches for %j', (input) => {
    const { text, isDocument } = show(input, {}, view);
    const shown = defaultsFor(view, NO_CHOICES, isDocument);
    for (const name of SWITCHES) expect(show(input, { [name]: shown[name] }, view).text, name).toBe(text);
  });
});

test('every encoding of the library is offered', () => {
  const names = [...Object.keys(LABELS), 'utf-32le', 'utf-32be'];
  expect(ENCODINGS.toSorted()).toEqual(names.sort());
});

test.each([
  ['a\r\nb\nc\rd', 'a\nxb\nc\nd', 3, 'a\r\nxb\nc\rd'],
  ['a\r\nb\nc', 'a\nb\n\nc', 4, 'a\r\nb\r\n\nc'],
  ['a\r\n\nb', 'a\nb', 1, 'a\nb'],
  ['a\r\n\nb', 'a\nb', 2, 'a\r\nb'],
  ['a\r\nb', '', 0, ''],
])('an edit of %j keeps its other line ends', (text, value, caret, expected) =>
  expect(edited(text, value, caret)).toBe(expected),
);
