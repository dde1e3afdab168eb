import * as tagmend from 'tagmend';
import { compareWithOracle, staleDepartures } from '../support/compare.js';
import { generateMarkup } from '../support/generated-markup.js';
import { PARSE5 } from '../support/parse5-departures.js';

export async function* parse5Generated({ seed, count }) {
  yield* await staleDepartures(tagmend, PARSE5);
  yield* compareWithOracle(tagmend, PARSE5, generateMarkup({ seed, count, recentSyntax: false }));
}
