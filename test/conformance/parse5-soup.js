import * as tagmend from 'tagmend';
import { compareWithOracle, staleDepartures } from '../support/compare.js';
import { PARSE5 } from '../support/parse5-departures.js';
import { generateSoup } from '../support/soup.js';

export async function* parse5Soup({ seed, count }) {
  yield* await staleDepartures(tagmend, PARSE5);
  yield* compareWithOracle(tagmend, PARSE5, generateSoup({ seed, count, recentSyntax: false }));
}
