// What other extractors make of a page: its `html`, `title`, `author` and `published`.

import { Readability } from '@mozilla/readability';
import { Defuddle } from 'defuddle/node';
import { parseHTML } from 'linkedom';
import { htmlOf } from './corpus.js';

/** A peer that throws has found nothing. */
const peer = (run) => (page) => run(parseHTML(htmlOf(page)).document, page.url).catch(() => ({ html: '' }));

export const readability = peer(async (document) => {
  const { content, title, byline, publishedTime } = new Readability(document).parse();
  return { html: content, title, author: byline, published: publishedTime };
});

export const defuddle = peer(async (document, url) => {
  // Without `useAsync: false`, it fetches more for some sites.
  const { content, title, author, published } = await Defuddle(document, url, { useAsync: false });
  return { html: content, title, author, published };
});
