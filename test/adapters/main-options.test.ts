// An option of the main entry is honoured or refused by each stand-in, and never ignored.
import { parseFragment as parseAsParse5 } from 'parse5';
import rehypeStringify from 'rehype-stringify';
import { balance, cleaner, parseFragment, renameElements, sanitizer, serialize } from 'tagmend';
import { load } from 'tagmend/cheerio';
import * as htmlparser2 from 'tagmend/htmlparser2';
import * as parse5 from 'tagmend/parse5';
import rehypeTagmend from 'tagmend/rehype';
import { unified } from 'unified';
import { expect, test } from 'vitest';

const INPUT = '<p onclick=a>b<!--c--><script>d</script><b>e<p>f';
const withRehype = (input, options) =>
  String(
    unified()
      .use(rehypeTagmend, { fragment: true, ...options })
      .use(rehypeStringify)
      .processSync(input),
  );
const unlocated = (next) => ({ text: (data) => next.text(`${data}!`), comment: (data) => next.comment(data) });

test.each([sanitizer(), cleaner(), renameElements('b', 'i'), unlocated])('filter %# is honoured', (filter) => {
  const options = { filters: [filter] };
  const expected = balance(INPUT, options);
  expect(withRehype(INPUT, options)).toBe(expected);
  expect(load(INPUT, options, false).html()).toBe(expected);
  expect(serialize(htmlparser2.parseDocument(INPUT, options))).toBe(expected);
});

test('in hast, an element that a filter has copied keeps its position', () => {
  const processor = unified().use(rehypeTagmend, { fragment: true, filters: [renameElements('b', 'i')] });
  expect(processor.parse('a<b>c</b>').children[1].position).toMatchObject({ start: { offset: 1 }, end: { offset: 9 } });
});

test.each([
  ['rehype', withRehype, { tokenFilters: [() => ({})] }],
  ['rehype', withRehype, { synthesizeParents: true }],
  ['rehype', withRehype, { filters: sanitizer() }],
  ['parse5', parse5.parse, { filters: [sanitizer()] }],
  ['parse5', parse5.parseFragment, { scripting: false }],
  ['htmlparser2', htmlparser2.parseDocument, { rescue: true }],
  ['htmlparser2', htmlparser2.parseDocument, { opaque: [['{{', '}}']] }],
  ['cheerio', (input, options) => load(parseFragment(input), options), { filters: [sanitizer()] }],
])('%s refuses what it cannot honour (%#)', (_, parse, options) => {
  expect(() => parse(INPUT, options)).toThrow(`Option "${Object.keys(options)[0]}"`);
});

test("what asks for nothing, or is another library's, passes", () => {
  const options = { xml: false, rescue: false, filters: [], names: ['a'], partial: 'b', positions: true };
  expect(parse5.parseFragment(INPUT, options)).toEqual(parseAsParse5(INPUT));
  expect(withRehype(INPUT, options)).toBe(withRehype(INPUT));
  expect(serialize(htmlparser2.parseDocument('<a/>', { xml: true, xmlMode: true }), { xml: true })).toBe('<a/>');
});

test('cheerio supplies parents in a snippet if asked to', () => {
  const html = (input) => load(input, { synthesizeParents: true }, false).html();
  expect(html('<li>a')).toBe('<ul><li>a</li></ul>');
  expect(html('<td>a')).toBe('<table><tbody><tr><td>a</td></tr></tbody></table>');
});
