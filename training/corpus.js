// The development split of WCXB, by Murrough Foley (Murrough-Foley/web-content-extraction-benchmark, CC-BY-4.0).
// Its labels were drafted by a model and reviewed by people.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { dataPath } from '../test/support/data.js';

const unzip = (path) => gunzipSync(readFileSync(dataPath('main-content', path))).toString();

/** Every page's labels, with `held` for the quarter that is set aside, and the `fold` for cross-validation. */
export function labelledPages() {
  return unzip('truth.jsonl.gz')
    .trim()
    .split('\n')
    .map((line) => {
      const page = JSON.parse(line);
      // By host, so that no site is on both sides.
      const host = URL.canParse(page.url) ? new URL(page.url).hostname.replace(/^www\./, '') : page.id;
      const hash = createHash('sha256').update(host).digest();
      return { ...page, text: page.text ?? '', host, held: hash[0] % 4 === 0, fold: hash[1] % 4 };
    });
}

export const htmlOf = (page) => unzip(`html/${page.id}.html.gz`);
