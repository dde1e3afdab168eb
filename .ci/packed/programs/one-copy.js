import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { Element } from 'domhandler';

const require = createRequire(import.meta.url);
for (const [entry, name] of [
  ['tagmend', 'LimitError'],
  ['tagmend/htmlparser2', 'Parser'],
  ['tagmend-parse5', 'parse'],
]) {
  assert.equal(require(entry)[name], (await import(entry))[name], entry);
}
assert.ok(require('tagmend').parseFragment('<p>').children[0] instanceof Element);
