import { LimitError } from 'tagmend';
import { MarkdownStream, toMarkdown } from 'tagmend/markdown';
import { describe, expect, test } from 'vitest';
import { caseCount, RUNS_SLOW_TESTS } from '../support/case-count.js';
import { byGfm, renderedText } from '../support/markdown.js';
import { Random } from '../support/random.js';

const math = (tex, attributes = '') =>
  `<math ${attributes}><semantics><mi>x</mi><annotation encoding="application/x-tex">${tex}</annotation></semantics></math>`;
const docsSpan = (text) => `\n\t\t<span style="white-space:pre;white-space:pre-wrap">\n\t\t\t${text}\n\t\t</span>`;

const ariaRow = (role, ...cells) =>
  `<div role=row>${cells.map((cell) => `<div role=${role}>${cell}</div>`).join('')}</div>`;
const ariaTable = (rest) =>
  `<div role=table>${ariaRow('columnheader', 'a', 'b')}<div>${ariaRow('cell', 'c', 'd')}</div>${rest}</div>`;

const noteMark = '<sup class=ltx_note_mark>1</sup>';
const paperItem = (marker) =>
  `<li class=ltx_item style=list-style-type:none><span class="ltx_tag ltx_tag_item">${marker}</span> <div>a</div>`;

const CASES = {
  'papers and manuals': [
    ['<div class=math><span class=eqno>(1)</span>\\[x_1\\]</div>', '$$\nx_1\n$$\n\n(1)'],
    [`<table class=ltx_eqn_table><td><td>${math('x_1', 'display=block')}<td>(1)</table>`, '$$\nx_1\n$$\n\n(1)'],
    [`a<span class=ltx_role_footnote>${noteMark}<span>${noteMark}b.</span></span> c`, 'a (b.) c'],
    [`<ol>${paperItem('1.')}${paperItem('2.')}</ol>`, '1. a\n2. a'],
    [`<ol>${paperItem('4.')}${paperItem('5.')}</ol>`, '4. a\n5. a'],
    ['<div class=colist><table><tr><td>3<td>a</table></div>', '3. a'],
    ['<div class=colist><table><tr><th>a<th>b</table></div>', '| a | b |\n| --- | --- |'],
  ],
  spans: [
    ['a<b> b </b>c <i>d</i> <del>e</del> <u>f</u>', 'a **b** c *d* ~~e~~ f'],
    ['<b>a</b><b>b</b> <b><strong></strong></b>', '**ab**'],
    ['<b>Note:</b>see', '**Note**:see'],
    ['これは<b>「語」</b>です', 'これは「**語**」です'],
    ['a<b><i>b</i></b>c', 'a***b***c'],
    ['a<b>.</b>b', 'a.b'],
    ['<b><p>a<p>b</b>', '**a**\n\n**b**'],
    ['<code>a`b</code> <kbd>\n c\n</kbd>d', '``a`b`` `c` d'],
    ['10<sup>3</sup>5 H<sub>2</sub>O 1<sup>st</sup> a<sup><a href=#n>1</a></sup>', '10^3 5 H2O 1st a[[1]](#n)'],
    ['1<sup>1</sup>⁄<sub>2</sub> or <sup>3</sup>/<sub>4</sub>', '1 1⁄2 or 3/4'],
    ['1<i><sup>1</sup>/<sub>2</sub></i>, <b>2</b><sup>1</sup>/<sub>2</sub>', '1 *1/2*, **2** 1/2'],
    ['x<sup>2</sup>/<sub>3</sub>', 'x 2/3'],
    ['<q>a</q> <ruby>語<rp>(</rp><rt>go</rt><rp>)</rp></ruby>', '“a” 語(go)'],
    ['a<sup><a href=#a>1</a><a href=#b>2</a></sup> b<a href=#c><sup>3</sup></a>', 'a[[1]](#a)[[2]](#b) b[[3]](#c)'],
    ['<p>(<label for=a>a</label>) <code>b<span class=classifier>c</span></code>', '(a) `bc`'],
    ['<b><strong>a</strong></b> <i><em>b</em></i>', '**a** *b*'],
    ['<kbd>Ctrl</kbd><kbd>C</kbd> <code>a</code><code>b</code>', '`Ctrl` `C` `ab`'],
    ['a<br><sub>Photo by Ann</sub>', 'a\\\nPhoto by Ann'],
    [
      '<span role=tab>a</span><span role=tab>b</span><label for=c>c</label>d<span class=classifier>e</span>',
      'a b c d e',
    ],
    ['<br>a<br>b<br><br>c<br>', 'a\\\nb\n\nc'],
  ],
  'links and pictures': [
    ['<a href="/a b(c" title=\'"t"\'>[1]</a>', '[[1]](/a%20b\\(c "\\"t\\"")'],
    ['<a href=https://a.example/>https://a.example/</a>', '<https://a.example/>'],
    ['<a href=javascript:go()>a</a> <a href="javascript&amp;colon;go()">b</a>', 'a [b](javascript&amp;colon;go())'],
    ['Go!<a href=/a>a</a><a href=/b><i class=icon></i></a>', 'Go\\![a](/a)'],
    ['<a href=/a><h2>a</h2>b</a>', '## [a](/a)\n\n[b](/a)'],
    ['<img data-src=a.png alt="a]"><img srcset="s.png 1x, l.png 2x">', '![a\\]](a.png)![](l.png)'],
    ['<img src=a.png alt=b title=b><img src=a.png alt=b title=c>', '![b](a.png)![b](a.png "c")'],
    ['a<img class=emoji src=a.png alt=🙂>b<img class=smilie src=a.png alt=:)>c', 'a🙂b :) c'],
    ['<img class=smilie src=a.png alt=Smile><img class=emoji src=a.png alt=🙂 hidden>', '![Smile](a.png)'],
    ['<h2 id=a><a class=header href=#a>a</a></h2><h2><a class=toc-backref href=#id1>b</a></h2>', '## a\n\n## b'],
    ['<h2 id=a><a href=#a>a</a></h2><h2 id=b>b<a class=x href=#b>#b</a></h2>', '## a\n\n## b[#b](#b)'],
    ['<h2 id=a><a class=x href=#b>a</a></h2><p id=c><a class=anchor href=#c>c</a>', '## [a](#b)\n\n[c](#c)'],
    ['<picture><source srcset=a.png><img alt=a></picture>', '![a](a.png)'],
    ['<video><source src=https://a.example/v>No player</video>', '<https://a.example/v>'],
  ],
  blocks: [
    ['<h2>a<br>b<div>c</div> #</h2><hr>', '## a b c \\#\n\n---'],
    ['<dl><dt>a<dd>b</dl><div hidden>c</div><script>d</script>', 'a\n\nb'],
    ['<blockquote>a<blockquote>b</blockquote>c</blockquote>', '> a\n>\n> > b\n>\n> c'],
    ['<pre class="brush: js"><span class=ln>1</span>a\n```</pre>', '````js\na\n```\n````'],
    [
      '<div class=example-header><span class=language-name>js</span></div><pre lang=js>a</pre><b class=language-name>Go</b>',
      '```js\na\n```\n\n**Go**',
    ],
    ['<pre><div>a</div><div>b<br>c</div></pre><pre> </pre>', '```\na\nb\nc\n```'],
    ['<p>&nbsp;<p>\u200B<h2 class=a></h2><ul><li class=b></ul>', ''],
    [`<b id=docs-internal-guid-1 style=font-weight:normal><p>${docsSpan('a b')}${docsSpan('c')}\n\t</p></b>`, 'a bc'],
  ],
  lists: [
    ['<ol start=9><li>a<li>b<ul><li>c</ul></ol>', '9. a\n10. b\n    - c'],
    ['<ol><li>a<li value=5>b<li>c</ol>', '1. a\n\n5) b\n6) c'],
    ['<ol reversed><li>a<li>b</ol>', '2. a\n\n1) b'],
    ['<ol type=a start=2><li>x<li><pre>y</pre></ol>', '- b. x\n- c.\n  ```\n  y\n  ```'],
    ['<ol start=-1><li>a</ol>', '- -1. a'],
    ['<ol><li>a<li><input><li>c</ol>', '1. a\n2.\n3. c'],
    ['<ul><li>a</li><ul><li>b</ul></ul><ul><li>c</ul>', '- a\n  - b\n\n+ c'],
    ['<ol><li>a</ol><ol start=2><li>b</ol><ol start=3><li>c</ol><ol><li>d</ol>', '1. a\n2. b\n3. c\n\n1) d'],
    ['<ul><li style=list-style:none><ul><li>a<li>b</ul></ul>', '- a\n- b'],
    [`<ul><li>a${'<li style=list-style:none><ul><li>b</ul>'.repeat(2)}<li>c</ul>`, '- a\n  - b\n  - b\n- c'],
    ['<ul><li>a<ol start=2><li>b</ol></ul>', '- a\n\n  2. b'],
    ['<ul><li><input type=checkbox checked> a<li><p><input type=checkbox> b</ul>', '- [x] a\n\n- [ ] b'],
    ['<ul><li>[x] a</ul><p>☑ b', '- \\[x] a\n\n☑ b'],
  ],
  tables: [
    [
      '<table><tr><td><p style=text-align:right>a<td align=center><p align=left>b<td><p>c<tr><td>d<td>e<td><p align=right>f',
      '| a | b | c |\n| --: | :-: | --- |\n| d | e | f |',
    ],
    ['<table><tr><th align=right>a<th>b<tr><td>c|d<td><code>|</code>', '| a | b |\n| --: | --- |\n| c\\|d | `\\|` |'],
    [
      '<table><caption>t</caption><tr><th colspan=2>a<th>b<tr><td rowspan=2>c<td>d<td>e<tr><td>f',
      't\n\n| a | | b |\n| --- | --- | --- |\n| c | d | e |\n| | f | |',
    ],
    ['<table><tr><th>a<td>b', '| | |\n| --- | --- |\n| a | b |'],
    ['<table><tr><td>a<td>b</tr><form></form><tr><td>c<td>d', '| a | b |\n| --- | --- |\n| c | d |'],
    ['<table><tr><th>a<tr><td><p>b<ol><li>c<li>d</ol><pre>e\nf</pre>', '| a |\n| --- |\n| b 1. c 2. d `e f` |'],
    ['<table><tr><td><h1>a</h1><td><table><tr><td>b<td>c</table>', '# a\n\n| b | c |\n| --- | --- |'],
    ['<table><tr><td>a<tr><td>b', 'a\n\nb'],
    ['<table><tr><td colspan=99999999>a<td>b', '| a | b |\n| --- | --- |'],
    [ariaTable(''), '| a | b |\n| --- | --- |\n| c | d |'],
    [ariaTable('<img src=e.png>'), 'a\n\nb\n\nc\n\nd\n\n![](e.png)'],
    ['<div role=table><div role=row><a role=cell href=/a>a</a></div></div>', '[a](/a)'],
    [ariaTable('e'), 'a\n\nb\n\nc\n\nd\n\ne'],
  ],
  formulas: [
    [
      '<span class="math notranslate">\\(a_{i} + b_{j}\\)</span>, <span class=math-container> $c$</span>',
      '$a_{i} + b_{j}$, $c$',
    ],
    [
      '<div class=arithmatex>\\[a \\\\ \\{b\\}\\]</div><math-renderer>$$c$$</math-renderer>',
      '$$\na \\\\ \\{b\\}\n$$\n\n$$\nc\n$$',
    ],
    ['<span class=math>x_1</span> <img class=latex src=a.png alt=y^2>', '$x_1$ $y^2$'],
    ['<span class=math>Algebra</span> <span class=math>$a$ and $b$</span>', 'Algebra \\$a\\$ and \\$b\\$'],
    [
      '<div class=math>Save 50% on x^2</div><img class=math src=a.png alt="Pupils who passed">',
      'Save 50% on x^2\n\n![Pupils who passed](a.png)',
    ],
    ['<img class=latex src=a.png alt=$x^2$>', '$x^2$'],
    [math('www.a.example b@a.example http://a.example'), '$www{}.a.example b{}@a.example http:{}//a.example$'],
    ['<code><span class=math>$a$</span></code>', '`$a$`'],
    [`a ${math('x^2 % even\n+ 1')} for $5`, 'a $x^2 + 1$ for \\$5'],
    [`a${math('{\\displaystyle x_1}', 'display=block')}b`, 'a\n\n$$\nx_1\n$$\n\nb'],
    ['<p>a <script type="math/tex">x<y</script> \\(z\\)', 'a $x<y$ \\\\(z\\\\)'],
    [math('&lt;img src=a> [a](b)'), '$< img src=a> [a] (b)$'],
    [`<table><tr><th>${math('|x|')}`, '| $\\vert x\\vert{}$ |\n| --- |'],
    ['<math><mfrac><mi>a</mi><mi>b</mi></mfrac></math>', 'a/b'],
  ],
  'what some renderer would misread': [
    ['<a href="&amp;#106avascript:a" title="&amp;lt;<b>">a</a>', '[a](&amp;#106avascript:a "&amp;lt;&lt;b>")'],
    ['<a href="&nbsp;javascript:a">a</a>', '[a](%C2%A0javascript:a)'],
    ['<a href=/a](b) title="](c">a`</a>', '[a\\`](/a\\](b) "\\]\\(c")'],
    ['<a href=/a?b[]=(c)>[[a]]</a>', '[\\[\\[a\\]\\]](/a?b[]=(c))'],
    ['<a href=/a><code>](b)</code></a> <a href=/a><code>b[0]</code></a>', '[\\](b)](/a) [`b[0]`](/a)'],
    ['[ <code>`](b)</code> [1]', '\\[ `` `](b) `` [1]'],
    ['<table><th>`<th>&lt;b<th>[<th>[1]', '| \\` | \\<b | \\[ | [1] |\n| --- | --- | --- | --- |'],
    ['<a href=/a>http://b/&lt;c></a> <a href=/a><b>http://b/</b></a>', '[http\\://b/\\<c>](/a) [**http://b/**](/a)'],
    ['<ol><li></li>a<li>b</ol>', '1.\n   a\n2. b'],
    ['<ul><li>a<ul><li><ol start=2><li>b', '- a\n\n  - 2. b'],
    ['<p>[1] a<li>[<pre>]:b</pre>', '[1] a\n\n- \\[\n  ```\n  ]:b\n  ```'],
    ['<pre class="language-a|b">-|-</pre><li><h1>a|b</h1>-|-', '```\n-|-\n```\n\n- # a|b\n  \\-|-'],
    ['[<code>`</code>', '\\[`` ` ``'],
    ['<p><i><a href=/*><b>[1]</b></a>&lt;b></i><p><a href=/a_b>[1]</a>', '*[[1]](/\\*)\\<b>*\n\n[[1]](/a_b)'],
    [`${math('a^*')}<img src=a alt=[*]>&lt;b>`, '$a^ * {}$![[\\*]](a)\\<b>'],
    ['<a href=/a title=b\\>a</a>', '[a](/a "b&#92;")'],
    ['<h1>a\u2028b</h1><img src=a alt=^b>', '# a b\n\n![\\^b](a)'],
    ['<ul><li>|<li>a<ul><li>|</ul></ul>', '- |\n- a\n  - \\|'],
  ],
  escapes: [
    ['*a* _b_ ~c~ `d` $e$ [f](g)', '\\*a\\* \\_b\\_ \\~c\\~ \\`d\\` \\$e\\$ [f\\](g)'],
    [
      '&lt;b> &amp;amp; http://a.example www.a.example a@b.example',
      '\\<b> \\&amp; http\\://a.example www\\.a.example a\\@b.example',
    ],
    ['<p>1. a<p># b<p>- c<br>===', '1\\. a\n\n\\# b\n\n\\- c\\\n\\==='],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('%s', (html, markdown) => expect(toMarkdown(html)).toBe(markdown));
});

test.each([
  'snake_case and other_names',
  '2 * 3 * 4 and 5*6',
  'From $5 to $10',
  'a < b, c > d, x <3',
  'See [1] and [2], AT&T, C:\\Users, #1, @name, a | b',
  'about ~5 to ~10, -3 or +4, 1.5 and a lone `',
])('prose gets no escapes: %s', (text) => {
  expect(toMarkdown(text.replaceAll('<', '&lt;'))).toBe(text);
});

test("GitHub's tables, tasks and struck text give the same HTML again", () => {
  const html = byGfm('| a | b |\n| :-: | --: |\n| `c\\|d` | **e** |\n\n- [x] ~~f~~\n- [ ] g\n  1. [ ] h');
  expect(html).toMatch(/<table>.*checked.*<del>/s);
  expect(byGfm(toMarkdown(html))).toBe(html);
});

test('in any mixture of what sites write, no word is lost and the cuts in the text do not matter', () => {
  const pieces =
    `<span class=math>|\\(|\\)|$|</span>|<div role=table>|<div role=row>|<div role=cell>|</div>|<label for=a>|</label>
|<img class=emoji src=a.png alt=:)>|<h2 id=a>|<a class=b href=#a>|</a>|<ul>|<ol start=2>|<li>|<li style=list-style:none>|</ul>|</ol>
|<sup>|1|<kbd>|<b>|<strong>|<span data-as=p>|<td>| oak | oak | oak `.split(/\n?\|/);
  const inLetters = (next) => ({ text: (data) => [...data].map((letter) => next.text(letter)) });
  const random = new Random(15);
  for (let count = caseCount(2000); count > 0; count--) {
    const input = Array.from({ length: 14 }, () => random.pick(pieces)).join('');
    const markdown = toMarkdown(input);
    expect(markdown.split('oak').length, input).toBe(input.split('oak').length);
    expect(toMarkdown(input, { filters: [inLetters] }), input).toBe(markdown);
  }
});

test("it takes the cleaner's options", () => {
  const html = '<a href=b>a</a><img src=c.png><p hidden>d</p>';
  const options = { baseUrl: 'https://a.example/', images: false, keepHidden: true };
  expect(toMarkdown(html, options)).toBe('[a](https://a.example/b)\n\nd');
  expect(toMarkdown('<h1><a href=b>a</a></h1>', { onlyElements: ['h1'] })).toBe('# a');
  expect(() => toMarkdown('', { anchors: true })).toThrow('Option "anchors" must be left out');
  expect(() => toMarkdown('<a b>', { limits: { attributes: 0 } })).toThrow(LimitError);
});

test('links and images can be left out', () => {
  const html = '<p><a href=/a><b>Oak</b></a>s <a href=/b><img src=c.png alt=Elm></a><audio src=d.mp3></audio>';
  expect(toMarkdown(html, { links: false })).toBe('**Oak**s ![Elm](c.png)');
  expect(toMarkdown(html, { images: false })).toBe('[**Oak**](/a)s [d.mp3](d.mp3)');
  expect(toMarkdown(html, { links: false, images: false, onlyElements: ['a', 'img'] })).toBe('Oaks');
  expect(toMarkdown('<a href=https://a.example/>https://a.example/</a>', { links: false })).toBe(
    'https\\://a.example/',
  );
  expect(() => toMarkdown('', { links: 'no' })).toThrow('Option "links" must be');
});

test('a table of one row, with several lines in a cell, is written as blocks', () => {
  expect(toMarkdown('<table><tr><td>Note<td><p>a<p>b<p>c</table>')).toBe('Note\n\na\n\nb\n\nc');
  expect(toMarkdown('<table><tr><td>Note<td><div><div><p>a</table>')).toBe('| Note | a |\n| --- | --- |');
});

test('the output grows no faster than the input', () => {
  for (const part of ['<blockquote>a', '<ul><li>a', '<table><td colspan=999>a<td>b', '<em>a<strong>b'])
    expect(toMarkdown(part.repeat(200)).length).toBeLessThan(part.length * 200 * 12);
  expect(toMarkdown(`<a href=/${'a'.repeat(10_000)}>${'<p>b'.repeat(200)}`).length).toBeLessThan(50_000);
});

test('cmark-gfm, which counts backticks only so far, finds the end of code where it is', () => {
  const runs = Array.from({ length: 80 }, (_, index) => '`'.repeat(index + 1)).join('a');
  expect(toMarkdown(`<code>${runs}&lt;b></code>`)).toBe(`${runs.replaceAll('`', '\\`')}\\<b>`);
  const line = '`'.repeat(255);
  expect(toMarkdown(`<pre>${line}\n&lt;b>`)).toBe(`${line}\`\n    ${line}\n<b>\n${line}\``);
});

const LISTS = '<ol start=999999990><li>'.repeat(32);
const QUOTES = '<blockquote>'.repeat(32);
const LONG_ADDRESS = `/${'a'.repeat(360)}`;

test.runIf(RUNS_SLOW_TESTS).each([
  ['lists around code', `${LISTS}<pre>${'x\n'.repeat(9000)}`],
  ['quotes around many blocks of code', QUOTES + `<pre>x${'\n'.repeat(200)}</pre>`.repeat(200)],
  ['lists around paragraphs', LISTS + '<p>x'.repeat(9000)],
  ['lists around lines', LISTS + 'x<br>'.repeat(9000)],
  ['lists around rows', `${LISTS}<table><th>a${'<tr><td>x'.repeat(4000)}`],
  ['rows beside a span', `<table>${'<th>a'.repeat(256)}<tr><td colspan=255 rowspan=0>a${'<tr><td>x'.repeat(4000)}`],
  ['links around paragraphs', `<a href=${LONG_ADDRESS}>${'<p>x'.repeat(90)}</p></a>`.repeat(50)],
  ['a link left open', `<p><a href=${LONG_ADDRESS}>${'<p>x'.repeat(4000)}`],
  ['one source for many images', `<picture><source srcset=${LONG_ADDRESS}>${'<img>x'.repeat(4000)}`],
])('repeats stay in proportion, and no text goes: %s', (_, html) => {
  const markdown = toMarkdown(html);
  expect(markdown.length).toBeLessThan(html.length * 13);
  expect(markdown.split('x').length).toBe(html.split('x').length);
});

test('code that cannot pay for its indents stands outside its containers, which then go on', () => {
  const code = 'a\n'.repeat(5000);
  const quotes = '> '.repeat(32);
  expect(toMarkdown(`${QUOTES}b<pre>${code}</pre>c`)).toBe(`${quotes}b\n\n\`\`\`\n${code}\`\`\`\n\n${quotes}c`);
});

test.runIf(RUNS_SLOW_TESTS).each(['', 'emoji', 'latex'])(
  'a picture of class "%s" may have a huge description',
  (name) => {
    const alt = '語'.repeat(9_000_000);
    expect(toMarkdown(`<img class="${name}" src=a alt=${alt}>`).replace(/[^語]+/g, '').length).toBe(alt.length);
  },
);

describe.each(['😀', '👨‍👩‍👧', '🇩🇪', 'e\u0301'])('%s stays whole', (grapheme) => {
  const inPieces = (next) => ({ text: (data) => data.match(/.{1,999}/gsu).map((piece) => next.text(piece)) });

  test.each(['<p>', '<pre>', '<code>'])('where a long %s is cut', (tag) => {
    const html = `${tag}a${grapheme.repeat(2 ** 21 / grapheme.length + 99)}`;
    const markdown = toMarkdown(html);
    expect(markdown.replaceAll(grapheme, '')).toMatch(/^[`\n]*a[`\n]*\n\n[`\n]*$/);
    expect(toMarkdown(html, { filters: [inPieces] }) === markdown).toBe(true);
  });

  test('where punctuation moves out of emphasis', () => {
    const text = renderedText(byGfm(toMarkdown(`a<b>${grapheme}b${grapheme}.</b>c`)).replace(/<\/?strong>/g, '|'));
    expect(text.replaceAll(grapheme, '').trim()).toMatch(/^a\|b\|\.c$/);
  });
});

test('a grapheme without an end is cut between two code points', () => {
  const parts = toMarkdown(`a${'\u{1F3FD}'.repeat(2 ** 20 + 99)}`).split('\n\n');
  expect(parts.map((part) => /\p{Cs}/u.test(part))).toEqual([false, false]);
});

test('a stream gives each block once it has ended', async () => {
  const { readable, writable } = new MarkdownStream({ baseUrl: 'https://a.example/' });
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  void writer.write('<h1>a</h1><p><a href=b>b');
  expect((await reader.read()).value).toBe('# a');
  void writer.close();
  expect((await reader.read()).value).toBe('\n\n[b](https://a.example/b)');
});

test('a huge row is cut, and its cell goes on in the same column', () => {
  const markdown = toMarkdown(`<table><tr><th>A<th>B<tr><td>one<td>${'oak '.repeat(700_000)}<tr><td>two<td>ash`);
  const rows = markdown.trimEnd().split('\n');
  expect(rows.map((row) => row.slice(0, 11))).toEqual([
    '| A | B |',
    '| --- | ---',
    '| one | oak',
    '| | oak oak',
    '| two | ash',
  ]);
  expect(markdown.match(/oak/g)).toHaveLength(700_000);
});
