import { load } from 'cheerio';
import { balance, parseDocument, serialize } from 'tagmend';
import * as adapter from 'tagmend/htmlparser2';
import { readDataFolder } from '../support/data.js';
import { check, expectSame } from './check.js';

export function* serializePages() {
  for (const { name, text } of readDataFolder('pages', '.html')) {
    const html = balance(text, { as: 'document' });
    yield check(`${name}: own tree`, () => expectSame('HTML', serialize(parseDocument(text)), html));
    yield check(`${name}: DomHandler's tree`, () => {
      expectSame('HTML', serialize(adapter.parseDocument(text, { as: 'document' })), html);
    });
    yield check(`${name}: in cheerio`, () => {
      const options = { scriptingEnabled: false };
      const [ours, theirs] = [parseDocument(text), text.replace(/^\uFEFF/, '')].map((each) => load(each, options));
      expectSame('text', ours.text(), theirs.text());
      // cheerio's own parser loses the first of these two.
      ours('[href][xlink\\:href]').removeAttr('href');
      expectSame('HTML', ours.html(), theirs.html());
    });
  }
}
