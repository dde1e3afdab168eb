import * as tagmend from 'tagmend';
import { balance, clean, createParser, sanitize, toText } from 'tagmend';
import { describe, expect, test } from 'vitest';
import { recordEvents } from '../support/events.js';

const rescue = true;

describe.each([
  [
    'a title ends at the first tag',
    '<title>A < B<meta charset=x><p>C',
    '<title>A &lt; B</title><meta charset="x"><p>C</p>',
  ],
  [
    "a drawing's title is not its end",
    '<title>A<p><svg><title>B</title>',
    '<title>A</title><p><svg><title>B</title></svg></p>',
  ],
  ['a title that is cut off stays', '<title>A b', '<title>A b</title>'],
  ['a textarea', '<form><textarea>a &amp; b</form><p>c', '<form><textarea>a &amp; b</textarea></form><p>c</p>'],
  ['a textarea with a slash', '<textarea/>a', '<textarea></textarea>a'],
  ['a slash is idle if the end tag comes', '<textarea/><b></textarea>', '<textarea>&lt;b&gt;</textarea>'],
  ["another frame's end tag", '<iframe>a<iframe>b</iframe>', '<iframe></iframe>a<iframe>b</iframe>'],
  ['a video keeps its sources', '<video> <source src=a> b<p>c', '<video> <source src="a"> </video>b<p>c</p>'],
  ['a video with a slash', '<video src="a"/>b', '<video src="a"></video>b'],
  ['a video that ends', '<video>a<p>b</video>', '<video>a<p>b</p></video>'],
  ['an object', '<object><param name=a><p>b', '<object><param name="a"></object><p>b</p>'],
  ['a select', '<select><option>a<option>b<p>c', '<select><option>a</option><option>b</option></select><p>c</p>'],
  ['a template with a slash', '<template/>a', '<template></template>a'],
  ['a script with a source', '<script src=a>\n<p>b', '<script src="a"></script>\n<p>b</p>'],
  ['a script ends after its code', '<script>f("<p>");\n<p>a', '<script>f("<p>");\n</script><p>a</p>'],
  [
    'a script before another',
    '<script>f()<p>a<script>g()</script>',
    '<script>f()</script><p>a<script>g()</script></p>',
  ],
  ['a script that writes one', '<script>f("<script>")</script>', '<script>f("<script>")</script>'],
  ['a style ends after its rules', '<style>a>b{content:"<p>"}<p>c', '<style>a>b{content:"<p>"}</style><p>c</p>'],
  ['a cut-off string', '<script>a = `;<p>b', '<script>a = `;<p>b</script>'],
  ['a cut-off function', '<script>f(() => {g();<p>b', '<script>f(() => {g();<p>b</script>'],
  ['a cut-off comment', '<style>/*}<p>b', '<style>/*}<p>b</style>'],
  ['a cut-off template', '<script type=text/x><p>b', '<script type="text/x"><p>b</script>'],
  ['marks around text', '<p><![CDATA[a]]> b]]>c', '<p>a b]]&gt;c</p>'],
  ['a closing mark alone', '<p>a]]> </p>b]]>\n', '<p>a </p>b\n'],
  ['a mark that is code', '<code>]]></code>', '<code>]]&gt;</code>'],
  ['a section in a drawing', '<svg><![CDATA[<b>]]></svg>', '<svg>&lt;b&gt;</svg>'],
  [
    'pairs of surrogates',
    '<p title="&#xD83D;&#xDE00;">&#55357;&#55357;&#56832;&#56832;',
    '<p title="😀">\uFFFD😀\uFFFD</p>',
  ],
  ['type arguments', 'Map<K, List<V>> <your-key>', 'Map&lt;K, List&lt;V&gt;&gt; &lt;your-key&gt;'],
  ['an unknown element with a value', '<x-a b=c>d', '<x-a b="c">d</x-a>'],
  ['an element with a prefix', '<o:p>a', '<o:p>a</o:p>'],
  ['an end tag in another case', '<Note>a</NOTE >', '<note>a</note>'],
  ['a comparison at the end', 'if a<b and stop', 'if a&lt;b and stop'],
  ['a comparison before a tag', '<p>a<b </p>', '<p>a&lt;b </p>'],
  ['a tag that only lacks its end', '<p><a href="b" c <i>d', '<p><a href="b" c="" <i="">d</a></p>'],
  ['an end tag that only lacks its end', '<p><b>a</b</p>c', '<p><b>a</b></p>c'],
  ['values in a tag that is read twice', '<p a="&lt;\r" b="c" d>', '<p a="&lt;\n" b="c" d=""></p>'],
  ['an unknown tag that is cut off', 'a<x-b c="d', 'a'],
  ['a name that is cut off', 'a<spa', 'a'],
  ['an end tag that is cut off', 'a</di', 'a'],
  ['a word at the end', 'a<limit', 'a&lt;limit'],
  ["another video's end tag", '<video>a<video></video>', '<video></video>a<video></video>'],
  ['a style that lacks a brace', '<style>a{</head><body>b', '<style>a{</style>b'],
  ['brackets of code', '<p>a[b[0]]></p>', '<p>a[b[0]]&gt;</p>'],
  ['a custom element that is cut off', '<my-app> <p>a', '<my-app> <p>a</p></my-app>'],
  ['a type with the name of an element', 'List<Option> a <Label>b</label>', 'List&lt;Option&gt; a <label>b</label>'],
  ['a tag that is cut off', 'a<div class="b', 'a'],
])('%s', (_, input, output) => {
  test('whole', () => expect(balance(input, { rescue })).toBe(output));

  test('by character, with the same reports and places', () => {
    const [whole, cut] = [[input], [...input]].map((chunks) => {
      const repairs = [];
      const events = recordEvents(tagmend, chunks, { rescue, positions: true, onRepair: (each) => repairs.push(each) });
      return { events, repairs };
    });
    expect(cut).toEqual(whole);
  });

  test('preserved output needs no more rescuing', () => {
    expect(balance(balance(input, { rescue, preserve: true }))).toBe(output);
  });
});

test.each([
  ['<title>a<p>b</p>', 'rescued-element', 8],
  ['a<iframe/>', 'rescued-element', 10],
  ['a<video>b', 'rescued-element', 8],
  ['a <T> b', 'rescued-text', 2],
  ['a <b@c> d', 'rescued-text', 2],
  ['a<![CDATA[b', 'rescued-cdata', 1],
  ['a&#55357;&#56832;', 'rescued-surrogate-pair', 1],
])('%s is reported once', (input, code, offset) => {
  const repairs = [];
  balance(input, { rescue, onRepair: (repair) => repairs.push([repair.code, repair.offset]) });
  expect(repairs).toEqual([[code, offset]]);
});

test('it is on in clean and toText alone, and can be turned off', () => {
  const input = '<p>a</p><title>b<p>c</p>';
  expect([clean(input), toText(input)]).toEqual(['<p>a</p><p>c</p>', 'a\nc']);
  expect([clean(input, { rescue: false }), toText(input, { rescue: false })]).toEqual(['<p>a</p>', 'a']);
  for (const read of [balance, sanitize]) expect(read(input)).toContain('&lt;p&gt;c');
});

test('in partial input the end tag may yet come', () => {
  expect(balance('<note>a<title>b<p>', { rescue, partial: true })).toBe('<note>a<title>b&lt;p&gt;</title></note>');
});

test('a stream looks only so far ahead, and goes on as soon as it knows', () => {
  const opened = [];
  const parser = createParser(
    { open: ({ name }) => opened.push(name) },
    { rescue, limits: { holdBack: 0, tokenLength: 50 } },
  );
  parser.write('<br><x-a>b');
  expect(opened).toEqual(['br']);
  parser.write('</x-a><x-b>');
  expect(opened).toEqual(['br', 'x-a']);
  for (let index = 0; index < 100; index++) parser.write('c'.repeat(1000));
  expect(opened).toEqual(['br', 'x-a', 'x-b']);
});
