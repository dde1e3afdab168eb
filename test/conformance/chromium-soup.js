import * as tagmend from 'tagmend';
import { withChromium } from '../support/chromium.js';
import { CHROMIUM_DEPARTURES, mayHangChromium } from '../support/chromium-departures.js';
import { compareWithOracle, staleDepartures } from '../support/compare.js';
import { generateSoup } from '../support/soup.js';

export async function* chromiumSoup({ seed, count }) {
  yield* await withChromium(async ({ trees }) => {
    const oracle = { name: 'Chromium', trees, departures: CHROMIUM_DEPARTURES, mayHang: mayHangChromium };
    const results = await staleDepartures(tagmend, oracle);
    const soups = generateSoup({ seed, count, recentSyntax: true });
    for await (const result of compareWithOracle(tagmend, oracle, soups)) results.push(result);
    return results;
  });
}
