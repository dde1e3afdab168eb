import { readFileSync } from 'node:fs';
import { clean, parseDocument, selectOne, toText, truncate } from 'tagmend';
import { toMarkdown } from 'tagmend/markdown';
import { expect, test } from 'vitest';

const CALLS = { clean, toMarkdown, toText, truncate };
const CASES = JSON.parse(readFileSync(new URL('../../html-fixtures/meaning.json', import.meta.url), 'utf8'));

test.each(CASES)('meaning.json: $name', ({ call, input, options, output }) => {
  expect(CALLS[call](input, options)).toBe(output);
  if (call === 'clean') expect(clean(output, options)).toBe(output);
});

test("XHTML from a feed's tree is read as HTML, whatever its prefix", () => {
  const xhtml = '<h:p>A<h:br>B<h:span hidden=""/>C<h:textarea/></h:p><h:ul><h:li>D</h:li><h:li>E</h:li></h:ul>';
  const feed = parseDocument(`<feed xmlns:h="http://www.w3.org/1999/xhtml"><content>${xhtml}</content></feed>`, {
    xml: true,
  });
  expect(clean(selectOne(feed, 'content')?.children ?? [])).toBe('<p>A<br>BC</p><ul><li>D</li><li>E</li></ul>');
});

test.each([
  ['<ol><xhtml:br><li>a<li>b</ol>c', '<ol><li>a</li><li>b</li></ol>c'],
  ['<p>a<xhtml:br>b<xhtml:br>c<xhtml:b>d</xhtml:b></p>e', '<p>a<br>b<br>c<b>d</b></p>e'],
])('what follows an unclosed empty element with a prefix stays in its own parent: %s', (input, output) => {
  expect([clean(input), clean(input.replaceAll('xhtml:', ''))]).toEqual([output, output]);
});
