// The labelled pages.
// - The development split of WCXB, by Murrough Foley (Murrough-Foley/web-content-extraction-benchmark, CC-BY-4.0).
//   Its labels were drafted by a model and reviewed by people.
// - Half of the evaluation set of adbar/trafilatura (Apache-2.0), mostly German, which was annotated by
//   Adrien Barbaresi, Lukas Kozmus, Lena Klink and tsolewski.

import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { dataPath } from '../test/support/data.js';

/** Adds `held` for the quarter that is set aside, and the `fold` for cross-validation. */
function pagesOf(set, lines) {
  return `${lines}`
    .trim()
    .split('\n')
    .map((line) => {
      const page = JSON.parse(line);
      // By host, so that no site is on both sides.
      const host = URL.canParse(page.url) ? new URL(page.url).hostname.replace(/^www\./, '') : page.id;
      const hash = createHash('sha256').update(host).digest();
      return { ...page, set, host, held: hash[0] % 4 === 0, fold: hash[1] % 4 };
    });
}

/** WCXB's pages, each with its main `text`. */
export function labelledPages() {
  const lines = gunzipSync(readFileSync(dataPath('main-content', 'truth.jsonl.gz')));
  return pagesOf('main-content', lines).map((page) => ({ ...page, text: page.text ?? '' }));
}

/** The multilingual pages, each with strings that its main text is `with` and `without`. */
export const multilingualPages = () => pagesOf('multilingual', readFileSync(dataPath('multilingual', 'truth.jsonl')));

export const allPages = () => [...labelledPages(), ...multilingualPages()];

/** A few of the multilingual pages are not in UTF-8. */
export const bytesOf = ({ set, id }) => gunzipSync(readFileSync(dataPath(set, `html/${id}.html.gz`)));

export function htmlOf(page) {
  const bytes = bytesOf(page);
  const [, label = 'utf-8'] = isUtf8(bytes) ? [] : (/charset=["']?([\w-]+)/i.exec(bytes) ?? [null, 'windows-1252']);
  return new TextDecoder(label).decode(bytes);
}
