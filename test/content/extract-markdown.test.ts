import { extract, extractMarkdown } from 'tagmend/extract';
import { expect, test } from 'vitest';

const SENTENCE = 'The oak grows slowly, and its roots reach far below the frost, so it outlives those who plant it.';
const page = (head, body = '') =>
  `${head}<nav><a href=/>Home</a></nav><article>${`<p>${SENTENCE}</p>`.repeat(2)}${body}<p>${SENTENCE}</p></article>`;

test('gives the main content under its title, with the metadata of extract', () => {
  const input = page('<title>Oaks</title><meta name=author content="Ann Lee">');
  const { html: _, ...metadata } = extract(input);
  expect(extractMarkdown(input)).toEqual({ ...metadata, markdown: `# Oaks${`\n\n${SENTENCE}`.repeat(3)}` });
});

test.each([
  [{ baseUrl: 'https://example.org/' }, 'See [ash](https://example.org/ash) ![Bark](https://example.org/bark.png).'],
  [{ links: false }, 'See ash ![Bark](bark.png).'],
  [{ images: false }, 'See [ash](/ash) .'],
])('takes %j', (options, line) => {
  const input = page('', `<p>${SENTENCE} See <a href=/ash>ash</a> <img src=bark.png alt=Bark>.</p>`);
  expect(extractMarkdown(input, options).markdown).toContain(line);
});

test.each([{ frontMatter: 'yes' }, { anchors: true }, { frontmatter: true }])('refuses %j', (options) => {
  expect(() => extractMarkdown('', options)).toThrow(Object.keys(options)[0]);
});

test.each([
  ['no', '"no"'],
  ['2024-05-03', '"2024-05-03"'],
  ['a: "b" \\ #c', '"a: \\"b\\" \\\\ #c"'],
  ['a\n---\nb', '"a --- b"'],
  ['a\uFFFFb', '"a\\uffffb"'],
  ['&lt;b> [a](b)', '"\\u003cb> [a]\\u0028b)"'],
])('front matter keeps the title %j a string', (title, yaml) => {
  const input = page(`<title>${title}</title>`);
  const { markdown } = extractMarkdown(input, { frontMatter: true });
  expect(markdown).toBe(`---\ntitle: ${yaml}\n---\n\n${extractMarkdown(input).markdown}`);
});

test('front matter without fields is still a map', () => {
  expect(extractMarkdown('', { frontMatter: true }).markdown).toBe('---\n{}\n---\n');
});
