import { fromParse5 } from 'hast-util-from-parse5';
import * as parse5 from 'parse5';
import rehypeSlug from 'rehype-slug';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import * as entry from '../../dist/adapters/parse5/index.js';

/** The recipe of docs/parse5.md, for either function of either parser. */
function rehypeWith(parse) {
  return unified().use(function rehypeTagmend() {
    this.parser = (text, file) =>
      fromParse5(parse(text, { sourceCodeLocationInfo: true, scriptingEnabled: false }), { file, verbose: true });
  });
}

const PAGE = `<!doctype html><title>Notes</title>
<h1 class="a b">Hello <i>world</h1>
<table>stray<td>1</table><svg viewBox="0 0 1 1"><use xlink:href="#a"/></svg>
<template><li>a</template><?php b ?>`;

test('a rehype pipeline runs on the tree', async () => {
  const processor = rehypeWith(entry.parseFragment).use(rehypeSlug).use(rehypeStringify);
  const file = await processor.process('<h1>Hello <i>world</h1><p>Text');
  expect(String(file)).toBe('<h1 id="hello-world">Hello <i>world</i></h1><p><i>Text</i></p>');
});

test.each(['parse', 'parseFragment'])("%s gives parse5's hast, positions included", (name) => {
  const [ours, theirs] = [entry, parse5].map((parser) => rehypeWith(parser[name]).parse(new VFile(PAGE)));
  expect(ours).toEqual(theirs);
});

test("a plugin's message points into the file", async () => {
  const warnOfHeadings = () => (tree, file) => {
    file.message(
      'A heading',
      tree.children.find(({ tagName }) => tagName === 'h2'),
    );
  };
  const processor = rehypeWith(entry.parseFragment).use(warnOfHeadings).use(rehypeStringify);
  const file = await processor.process(new VFile({ path: 'a.html', value: '<p>a\r\n  <h2>b</h2>' }));
  expect(file.messages.map(String)).toEqual(['a.html:2:3-2:13: A heading']);
});
