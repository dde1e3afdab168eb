import rehypeParse from 'rehype-parse';
import rehypeSlug from 'rehype-slug';
import rehypeStringify from 'rehype-stringify';
import { LimitError } from 'tagmend';
import rehypeTagmend from 'tagmend/rehype';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';

const INPUTS = [
  '',
  '<!doctype html><html lang=en><title>a &amp; b</title>\r\n<p class=" a  b" hidden>x</body></html><!--z-->',
  '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "x"><ul><li>a<li><b>b</ul>',
  '<html a=1><body b=2><html class=c><body data-x-y=5 b=6>',
  '<input type=checkbox checked=checked disabled=no tabindex=2 accept="a, b,,c," value=1><a download ping="a b">',
  '<area coords="1, 2,x"><td colspan=2>a<li aria-hidden=true>b',
  '<svg viewbox="0 0 1 1" stroke-dasharray="1, 2 3"><clippath xlink:href=#a /><foreignobject><p for=a>b</svg>',
  '<template id=a><tr><td>a</template><template><template>b',
  '<b id=1>a<i>b<p>c</b>d</i>e<table>f<tr><td>g</table></p></br>',
  '<pre>\n\na</pre><noscript><p>b</noscript><?php c ?>d</>e',
];

function parsed(plugin, input, options) {
  const file = new VFile({ value: input, path: 'page.html' });
  const tree = unified().use(plugin, options).parse(file);
  const messages = file.messages.map(({ ruleId, source, place, fatal, name }) => ({
    ruleId,
    source,
    place,
    fatal,
    name,
  }));
  return { tree, messages };
}

describe.each([
  {},
  { fragment: true },
  { verbose: true },
  { fragment: true, space: 'svg' },
  { emitParseErrors: true },
  { emitParseErrors: true, missingDoctype: false, nonConformingDoctype: 2 },
])("with %j the tree, its positions and the messages are rehype-parse's", (options) => {
  test.each(INPUTS)('%j', (input) => {
    expect(parsed(rehypeTagmend, input, options)).toEqual(parsed(rehypeParse, input, options));
  });
});

test('it works with other plugins, and reads the settings of the processor', () => {
  const processor = unified()
    .data('settings', { fragment: true })
    .use(rehypeTagmend)
    .use(rehypeSlug)
    .use(rehypeStringify);
  expect(String(processor.processSync('<h1>An <i>oak</h1>'))).toBe('<h1 id="an-oak">An <i>oak</i></h1>');
});

test('a message says what is wrong, and links to the standard', () => {
  const file = new VFile('<p a a>');
  unified().use(rehypeTagmend, { fragment: true, emitParseErrors: true }).parse(file);
  expect(file.messages).toMatchObject([
    { reason: 'Duplicate attribute', url: expect.stringMatching(/#parse-error-duplicate-attribute$/) },
  ]);
});

test('names that an object has already are no properties', () => {
  const [element] = parsed(rehypeTagmend, '<p constructor __proto__ id=a>', { fragment: true, verbose: true }).tree
    .children;
  expect([element.properties, Object.keys(element.data.position.properties)]).toEqual([{ id: 'a' }, ['id']]);
});

test.runIf(RUNS_SLOW_TESTS)('deep input is parsed, and limits hold', () => {
  expect(parsed(rehypeTagmend, '<i>'.repeat(50_000), { fragment: true }).tree.children).toHaveLength(1);
  expect(() => parsed(rehypeTagmend, '<p><p><p>', { limits: { nodes: 2 } })).toThrow(LimitError);
});
