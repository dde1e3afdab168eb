import * as tagmend from 'tagmend';
import { withChromium } from '../support/chromium.js';
import { CHROMIUM_DEPARTURES, mayHangChromium } from '../support/chromium-departures.js';
import { compareWithOracle, staleDepartures } from '../support/compare.js';
import { generateMarkup } from '../support/generated-markup.js';

export async function* chromiumGenerated({ seed, count }) {
  yield* await withChromium(async ({ trees }) => {
    const oracle = { name: 'Chromium', trees, departures: CHROMIUM_DEPARTURES, mayHang: mayHangChromium };
    const results = await staleDepartures(tagmend, oracle);
    const samples = generateMarkup({ seed, count, recentSyntax: true });
    for await (const result of compareWithOracle(tagmend, oracle, samples)) results.push(result);
    return results;
  });
}
