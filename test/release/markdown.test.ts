import { MarkdownStream, toMarkdown } from 'tagmend/markdown';
import { expect, test } from 'vitest';
import { all, latin1 } from './user.js';

const LINK = '<a href=https://example.org/b>a</a>';
const FRAME = '<p>a</p><iframe src=https://example.org/b title=c></iframe>';

test.each([
  [undefined, '<h1>a</h1><p><b>b</b> <i>c</i> <code>d</code><script>e()</script>', '# a\n\n**b** *c* `d`'],
  [{}, '<ul><li>a<li>b</ul><blockquote>c</blockquote><ol><li>d', '- a\n- b\n\n> c\n\n1. d'],
  [{}, '<pre><code class=language-js>a</code></pre>', '```js\na\n```'],
  [{}, '<table><tr><th>a<th>b<tr><td>c<td>d', '| a | b |\n| --- | --- |\n| c | d |'],
  [{}, latin1('<meta charset=koi8-r>\xf6\xd5\xcb'), 'Жук'],
  [{ baseUrl: 'https://example.org/' }, '<a href=b>a</a>', '[a](https://example.org/b)'],
  [{ baseUrl: new URL('https://example.org/') }, '<a href=b>a</a>', '[a](https://example.org/b)'],
  [{ schemes: ['mailto'] }, LINK, 'a'],
  [{ rewriteUrl: (url) => `${url}/c` }, LINK, '[a](https://example.org/b/c)'],
  [{ images: true }, '<img src=b.png alt=a>', '![a](b.png)'],
  [{ images: false }, '<p>a<img src=b.png>', 'a'],
  [{ onlyElements: ['p'] }, '<h1>a</h1><p><b>b', 'a\n\nb'],
  [{ embeds: true }, FRAME, 'a\n\n[c](https://example.org/b)'],
  [{ embeds: ['example.com'] }, FRAME, 'a'],
  [{ unwrapLayout: true }, '<table><tr><td>a<td>b</table>', 'a\n\nb'],
  [{ keepHidden: true }, '<p hidden>a', 'a'],
])('toMarkdown and MarkdownStream with %j, of %s', async (options, input, expected) => {
  expect(toMarkdown(input, options)).toBe(expected);
  expect((await all(ReadableStream.from([input]).pipeThrough(new MarkdownStream(options)))).join('')).toBe(expected);
});
