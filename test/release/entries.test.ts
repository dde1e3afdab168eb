import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);

test.each([
  ['tagmend', 'balance'],
  ['tagmend/cheerio', 'load'],
  ['tagmend/core', 'balance'],
  ['tagmend/dom', 'parseInto'],
  ['tagmend/extract', 'extract'],
  ['tagmend/htmlparser2', 'Parser'],
  ['tagmend/htmlparser2/WebWritableStream', 'WebWritableStream'],
  ['tagmend/htmlparser2/WritableStream', 'WritableStream'],
  ['tagmend/markdown', 'toMarkdown'],
  ['tagmend/node', 'fromFile'],
  ['tagmend/parse5', 'parse'],
  ['tagmend/rehype', 'default'],
])('%s can be required', (entry, name) => {
  expect(require(entry)[name]).toBeTypeOf('function');
});
