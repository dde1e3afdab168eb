import * as tagmend from '../../dist/index.js';
import { compareWithOracle, staleDepartures } from '../support/compare.js';
import { PARSE5_DEPARTURES } from '../support/parse5-departures.js';
import { generateSoup } from '../support/soup.js';
import { parse5Tree } from '../support/trees.js';

export async function* parse5Soup({ seed, count }) {
  const oracle = { name: 'parse5', trees: (cases) => cases.map(parse5Tree), departures: PARSE5_DEPARTURES };
  yield* await staleDepartures(tagmend, oracle);
  yield* compareWithOracle(tagmend, oracle, generateSoup({ seed, count, recentSyntax: false }));
}
