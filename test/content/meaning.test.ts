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
