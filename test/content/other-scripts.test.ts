import { clean, toText } from 'tagmend';
import { toMarkdown } from 'tagmend/markdown';
import { expect, test } from 'vitest';
import { byCommonMark, byGfm, renderedText } from '../support/markdown.js';

test.each([
  ['<b>《橡树》</b>是', '《**橡树**》是'],
  ['读<b><i>「橡树」</i></b>。', '读「**_橡树_**」。'],
  ['<b>参见《橡树》</b>第二章', '**参见**《**橡树**》第二章'],
  ['读<b>“橡树”一书</b>。', '读“**橡树**”**一书**。'],
  ['<b>（《橡树》）。</b>是', '（《**橡树**》）。是'],
  ['<b>《<code>oak</code>》</b>是', '《**`oak`**》是'],
  ['<b>„Eiche“</b>n', '„**Eiche**“n'],
  ['<b>참나무 (oak)</b>는', '**참나무** (**oak**)는'],
  ['看<b><a href=/u>指南</a></b>第', '看[**指南**](/u)第'],
  ['<b>请看<a href=/u>指南</a></b>第', '**请看**[**指南**](/u)第'],
  ['<b>《<a href=/u>指南</a>》</b>第', '《[**指南**](/u)》第'],
  ['<b>《橡树》</b>，好', '**《橡树》**，好'],
])('emphasis keeps the pair whole in %s', (html, markdown) => {
  expect(toMarkdown(html)).toBe(markdown);
  for (const render of [byGfm, byCommonMark]) expect(renderedText(render(markdown)).trim()).toBe(toText(html));
});

test('soft hyphens leave text and Markdown, and stay in HTML', () => {
  const html = '<h1>&shy;</h1><p>Fähr&shy;<b>&shy;</b>mann <img src=a.png alt=Fäh&shy;re></p><pre>a&shy;b</pre>';
  expect(toText(html, { alt: true })).toBe('Fährmann Fähre\nab');
  expect(toMarkdown(html)).toBe('Fährmann ![Fähre](a.png)\n\n```\nab\n```');
  expect(toMarkdown('<a href=/f title=Fäh&shy;re>a</a>')).toBe('[a](/f "Fähre")');
  expect(clean('Fähr&shy;mann')).toBe('Fähr\u00ADmann');
});

test('a reading gets its brackets once', () => {
  const html = '<ruby><rb>森<rp>(<rtc><rt>もり</rtc><rp>)</ruby>';
  expect(toText(html)).toBe('森(もり)');
  expect(toMarkdown(html, { onlyElements: ['p'] })).toBe('森(もり)');
  expect(toMarkdown(`<pre>${html}</pre>`)).toBe('```\n森(もり)\n```');
});
