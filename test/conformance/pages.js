import * as tagmend from 'tagmend';
import { withChromium } from '../support/chromium.js';
import { readDataFolder } from '../support/data.js';
import { tagmendTree } from '../support/trees.js';
import { check, expectSame } from './check.js';

export async function* pages() {
  const files = readDataFolder('pages', '.html');
  yield* await withChromium(async (chromium) => {
    const results = [];
    for (const { name, text } of files) {
      // A browser's decoder drops the byte order mark; DOMParser, which takes a string, would not.
      const cases = [{ input: text.replace(/^\uFEFF/, ''), context: null }];
      const [tree] = await chromium.trees(cases);
      const [html] = await chromium.serializations(cases);
      results.push(
        check(name, () => {
          expectSame('tree', tagmendTree(tagmend, { input: text, context: null }), tree);
          expectSame('HTML', asBrowserWrites(tagmend.balance(text, { as: 'document' })), html);
        }),
      );
    }
    return results;
  });
}

/** Undoes the two things that the writer adds: a doctype's identifiers, and a newline for the parser to swallow. */
function asBrowserWrites(html) {
  return html
    .replace(/(<!DOCTYPE [^ >]*) (?:PUBLIC|SYSTEM) [^>]*>/, '$1>')
    .replace(/(<(?:pre|textarea|listing)(?: [^>]*)?>)\n\n/g, '$1\n');
}
