// The adapters beside the libraries that they stand in for, on real pages.

import * as cheerio from 'cheerio';
import { parseDocument as parseWithHtmlparser2 } from 'htmlparser2';
import rehypeParse from 'rehype-parse';
import * as tagmend from 'tagmend';
import { load } from 'tagmend/cheerio';
import * as htmlparser2Entry from 'tagmend/htmlparser2';
import rehypeTagmend from 'tagmend/rehype';
import { unified } from 'unified';
import { bundle } from '../support/bundle.js';
import { readDataFolder } from '../support/data.js';
import { indexFaults } from '../support/htmlparser2-indices.js';
import { matchesOfBoth, SELECTORS } from '../support/selectors.js';
import { check, expectSame } from './check.js';

const LOST_HREF = 'cheerio keeps only one of `href` and `xlink:href`';
const HREFS = / (?:xlink:)?href="[^"]*"/g;

function compareCheerio(name, page) {
  const [ours, theirs] = [load, cheerio.load].map((each) => each(page).html());
  if (ours === theirs) return { name };
  const withoutHrefs = (html) => html.replace(/<[^>]* xlink:href=[^>]*>/g, (tag) => tag.replace(HREFS, ''));
  return { excuse: LOST_HREF, ...check(name, () => expectSame('html()', withoutHrefs(ours), withoutHrefs(theirs))) };
}

function compareRehype(page) {
  const [ours, theirs] = [rehypeTagmend, rehypeParse].map((plugin) => unified().use(plugin).parse(page));
  expectSame('hast', sortedJson(ours), sortedJson(theirs));
}

const sortedJson = (tree) =>
  JSON.stringify(tree, (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );

function compareHtmlparser2(page) {
  expectSame('indices', indexFaults(htmlparser2Entry, page), []);
  let body;
  const onopentag = (name, attribs) => {
    if (name === 'body') body ??= { ...attribs };
  };
  new htmlparser2Entry.Parser({ onopentag }).end(page);
  const typed = htmlparser2Entry.DomUtils.getElementsByTagName('body', parseWithHtmlparser2(page))[0]?.attribs ?? {};
  expectSame(
    "the body's attributes",
    Object.keys(typed).filter((name) => !(name in body)),
    [],
  );
}

/** posthtml-parser with an alias of htmlparser2. It throws where indices go back. */
async function aliasedPosthtml() {
  const alias = { htmlparser2: './dist/adapters/htmlparser2/index.js' };
  const { code } = await bundle("export { parser } from 'posthtml-parser'", { alias });
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).parser;
}

export async function* libraries() {
  const posthtml = await aliasedPosthtml();
  for (const [index, { name, text }] of readDataFolder('pages', '.html').entries()) {
    yield compareCheerio(`cheerio, ${name}`, text);
    yield check(`rehype, ${name}`, () => compareRehype(text));
    yield check(`htmlparser2, ${name}`, () => compareHtmlparser2(text));
    yield check(`posthtml-parser, ${name}`, () => {
      const count = (nodes = []) => nodes.reduce((sum, node) => sum + (node.tag ? 1 + count(node.content) : 0), 0);
      const elements = htmlparser2Entry.DomUtils.findAll(() => true, htmlparser2Entry.parseDocument(text).children);
      expectSame('elements', count(posthtml(text, { sourceLocations: true })), elements.length);
    });
    // Each page takes a different third of the selectors, which keeps the run short.
    for (const css of SELECTORS.filter((_, each) => (each + index) % 3 === 0)) {
      const { ours, theirs } = matchesOfBoth(tagmend, text, css);
      yield check(`${css}, ${name}`, () => expectSame('matches', ours, theirs));
    }
  }
}
