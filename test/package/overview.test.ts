// Holds the table of entries in docs/reference/overview.md to what the entries do.
import { readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import rehypeStringify from 'rehype-stringify';
import * as main from 'tagmend';
import { load } from 'tagmend/cheerio';
import * as core from 'tagmend/core';
import { parseInto } from 'tagmend/dom';
import { extract } from 'tagmend/extract';
import * as htmlparser2 from 'tagmend/htmlparser2';
import { streamInto } from 'tagmend/live';
import { toMarkdown } from 'tagmend/markdown';
import * as parse5 from 'tagmend/parse5';
import rehypeTagmend from 'tagmend/rehype';
import { HTMLRewriter } from 'tagmend/rewriter';
import { unified } from 'unified';
import { expect, test } from 'vitest';

const newDiv = () => parseHTML('').document.createElement('div');

const CALLS = {
  'tagmend parseFragment': (html) => main.serialize(main.parseFragment(html)),
  'tagmend parseDocument': (html) => main.serialize(main.parseDocument(html)),
  'tagmend balance': main.balance,
  async 'tagmend BalanceStream'(html) {
    let result = '';
    for await (const piece of new Blob([html]).stream().pipeThrough(new main.BalanceStream())) result += piece;
    return result;
  },
  'tagmend truncate': (html) => main.truncate(html, { length: 100 }),
  'tagmend clean': main.clean,
  'tagmend sanitize': main.sanitize,
  'tagmend toText': main.toText,
  'tagmend/core balance': core.balance,
  'tagmend/extract extract': (html) => extract(html).html,
  'tagmend/markdown toMarkdown': toMarkdown,
  'tagmend/dom parseInto': (html) => parseInto(newDiv(), html).innerHTML,
  async 'tagmend/live streamInto'(html) {
    const div = newDiv();
    await new Blob([html]).stream().pipeThrough(new TextDecoderStream()).pipeTo(streamInto(div));
    return div.innerHTML;
  },
  'tagmend/rewriter HTMLRewriter': (html) => new HTMLRewriter().transform(html),
  'tagmend/cheerio load': (html) => load(html).html(),
  'tagmend/rehype rehypeTagmend': (html) => String(unified().use(rehypeTagmend).use(rehypeStringify).processSync(html)),
  'tagmend/parse5 parseFragment': (html) => parse5.serialize(parse5.parseFragment(html)),
  'tagmend/htmlparser2 parseDocument': (html) => main.serialize(htmlparser2.parseDocument(html)),
};

const page = readFileSync(new URL('../../docs/reference/overview.md', import.meta.url), 'utf8');
const rows = [...page.matchAll(/^\| \[?`(tagmend.*?)`\S* +\| (.+?) +\| (.+?) +\| (.+?) +\|$/gm)].flatMap(
  ([, entry, calls, result, safe]) => calls.match(/\w+/g).map((call) => [`${entry} ${call}`, result, safe]),
);

test('the table has each call', () => {
  expect(rows.map(([call]) => call).sort()).toEqual(Object.keys(CALLS).sort());
});

test.each(rows)('%s', async (call, result, safe) => {
  const expected = result
    .replaceAll('`', '')
    .replace('a table', '<table><tbody><tr><td>a</td></tr></tbody></table>')
    .replace(/(.*), in a page/, '<html><head></head><body>$1</body></html>');
  expect(await CALLS[call]('<td>a')).toBe(expected);
  expect((await CALLS[call]('<p onclick=go()>a<script>go()</script>')).includes('go()')).toBe(safe === 'no');
});
