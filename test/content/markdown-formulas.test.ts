// Formulas in Markdown. remark-math's parser has to find them, and KaTeX to draw what it draws for the page's own TeX.

import katex from 'katex';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { math, mathHtml } from 'micromark-extension-math';
import { clean, toText } from 'tagmend';
import { extractMarkdown } from 'tagmend/extract';
import { toMarkdown } from 'tagmend/markdown';
import { expect, test } from 'vitest';
import { resolveCleanParsing } from '../../dist/content/cleaner/cleaner.js';
import { markdownPipeline } from '../../dist/content/markdown/to-markdown.js';
import { byCommonMark } from '../support/markdown.js';

const KATEX = { output: 'mathml', strict: false, throwOnError: true };
const rendered = (markdown) =>
  micromark(markdown, { extensions: [gfm(), math()], htmlExtensions: [gfmHtml(), mathHtml(KATEX)] });
const symbolsIn = (html) =>
  Array.from(html.matchAll(/<math.*?<annotation/gs), ([formula]) =>
    formula
      .replace(/<(mroot|mfrac|msu[bp])\b[^>]*>|<[^>]*>?/g, '$1')
      .replace(/∣/g, '|')
      .replace(/\s/g, ''),
  );
const formula = (tex, display = 'inline') =>
  `<math display=${display}><annotation encoding=application/x-tex>${tex.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</annotation></math>`;

const TEX = String.raw`\begin{array}{c|c} a & b \\[2pt] c & d \end{array}
\sqrt[3]{x} \in [0, 1)
\xrightarrow[\,b]{a} \left[ x \right)
\text{if $x > \text{$y$}$ then}
\$5 + \text{\$6}
|x| + \|y\| + \left| z \right| + \text{a|b}
a<b>c
f[x](y)
- x * y * z_1 + w_2
> 0
1. x
a\ `.split('\n');
const PLACES = {
  paragraph: '<p>a % b',
  link: '<a href=/u>a %</a>',
  cell: '<table><tr><th>a<th>b<tr><td>%<td>c</table>',
  heading: '<h2>%</h2>',
  'item in a quote': '<blockquote><ol><li><b>%</b><li>a%b</ol></blockquote>',
  task: '<ul><li><input type=checkbox> %</ul>',
  footnote: 'a<sup><a href=#fn1>1</a></sup><p id=fn1>%',
};

test.each(Object.entries(PLACES))('TeX means the same in a %s', (_, place) => {
  for (const tex of TEX) {
    for (const display of ['inline', 'block']) {
      const markdown = toMarkdown(place.replaceAll('%', () => formula(tex.replace(/ $/, ' {}'), display)));
      const expected = symbolsIn(katex.renderToString(tex, KATEX).repeat(place.split('%').length - 1));
      expect(symbolsIn(rendered(markdown)), markdown).toEqual(expected);
    }
  }
});

test('a displayed formula is displayed, and is one paragraph to a parser without formulas', () => {
  for (const tex of [...TEX, 'E=mc^2\\tag{1}', '\\begin{align} a &= b \\end{align}', '=']) {
    const markdown = toMarkdown(`a${formula(tex, 'block')}b`);
    expect(rendered(markdown), markdown).toContain('display="block"');
    expect(byCommonMark(markdown).match(/^<\w+>/gm), markdown).toEqual(['<p>', '<p>', '<p>']);
  }
});

test('a numbered equation can stand in a cell', () => {
  const markdown = toMarkdown(`<table><tr><th>${formula('\\begin{align*} a &= b \\tag{7} \\end{align*}', 'block')}`);
  expect(symbolsIn(rendered(markdown))).toEqual(['a=b(7)']);
});

test.each([
  ['<mi>a</mi><mo>=</mo>%', 'a=b'],
  ['%<mo>+</mo><mn>1</mn>', 'b+1'],
  ['<msqrt>%</msqrt>', '√b'],
  ['%%', 'bb'],
  ['<mrow>%</mrow>', '$B$'],
  ['<semantics><mrow>%<mi>c</mi></mrow><annotation encoding=TeX>BC</annotation></semantics>', '$BC$'],
])('the TeX of a part is not that of %s', (content, markdown) => {
  const part = '<semantics><mi>b</mi><annotation encoding=application/x-tex>B</annotation></semantics>';
  expect(toMarkdown(`<math>${content.replaceAll('%', part)}</math>`)).toBe(markdown);
  expect(clean(`<math>${content.replaceAll('%', part)}</math>`, { onlyElements: [] })).not.toContain('B');
});

test('prices stay text after a formula', () => {
  expect(rendered(toMarkdown(`<p>${formula('a')}<p>From $5 to $10`))).toContain('<p>From $5 to $10</p>');
});

const MATHJAX = '<script src=/js/tex-chtml.js></script>';
const DOLLARS = `<script>MathJax = { tex: { inlineMath: [['$', '$']] } }</script>`;
const AUTO_RENDER = `<script>renderMathInElement(document.body, { delimiters: [{ left: "$", right: "$" }] })</script>`;

test.each([
  [MATHJAX, 'Let \\(a_{1} &lt; b\\) and \\(c\\) hold', 'Let $a_{1} < b$ and $c$ hold'],
  [MATHJAX, 'a \\[b \\\\<br>c\\] d $$e$$', 'a\n\n$$\nb \\\\ c\n$$\n\nd\n\n$$\ne\n$$'],
  [
    MATHJAX,
    '\\begin{align}\\begin{cases}a\\end{cases}\\end{align}',
    '$$\n\\begin{align}\\begin{cases}a\\end{cases}\\end{align}\n$$',
  ],
  [MATHJAX, '$a$ \\(b<br>c <code>\\(d\\)</code>', '\\$a\\$ \\\\(b\\\nc `\\(d\\)`'],
  [MATHJAX, 'Rated $$ by some and $$ by others', 'Rated \\$\\$ by some and \\$\\$ by others'],
  [MATHJAX, '<span class=tex2jax_ignore>\\(a\\)</span>', '\\\\(a\\\\)'],
  [DOLLARS, 'From $5 to $10, or $5-$10, or 5$ and 6$', toMarkdown('From $5 to $10, or $5-$10, or 5$ and 6$')],
  [DOLLARS, 'For $5, $x$ and $\\text{if $y$}$', 'For \\$5, $x$ and $\\text{if \\(y\\)}$'],
  [AUTO_RENDER, '$x^2$', '$x^2$'],
  ['<script src=app.js></script>', '\\(a_1\\)', '\\\\(a_1\\\\)'],
])('with %s before or after it, %s', (script, text, markdown) => {
  for (const html of [`${script}<p>${text}</p>`, `<p>${text}</p>${script}`]) {
    expect(toMarkdown(html)).toBe(markdown);
    const { pipeline, writer } = markdownPipeline({}, resolveCleanParsing({}, true));
    for (const character of html) pipeline.write(character, false);
    pipeline.write('', true);
    expect(writer.take()).toBe(markdown);
    expect(toText(html)).toBe(toText(text));
  }
});

test('the main content has the formulas that a script outside it draws', () => {
  const text = `<p>${'The ferry crosses the sound in \\(t_1\\) hours, and carries cars and the mail. '.repeat(4)}`;
  const { markdown } = extractMarkdown(
    `<article><h1>Ferry</h1>${text.repeat(3)}</article><footer>Home${MATHJAX}</footer>`,
  );
  expect(markdown.split('$t_1$')).toHaveLength(13);
});

test('a dollar sign that is escaped for MathJax loses its backslash', () => {
  expect(toMarkdown(`${DOLLARS}<p>\\$5 for $a_1$, or \\$6`)).toBe('\\$5 for $a_1$, or \\$6');
});
