import * as tagmend from 'tagmend';
import { describe, expect, it } from 'vitest';
import { caseCount } from '../support/case-count.js';
import { compareWithOracle, staleDepartures } from '../support/compare.js';
import { generateMarkup } from '../support/generated-markup.js';
import { PARSE5 } from '../support/parse5-departures.js';
import { PROPERTIES } from '../support/properties.js';
import { Random } from '../support/random.js';

describe('generated markup', () => {
  it("gives parse5's tree, as documents and in contexts", async () => {
    const samples = generateMarkup({ seed: 7, count: caseCount(4000), recentSyntax: false });
    const results = [];
    for await (const result of compareWithOracle(tagmend, PARSE5, samples)) results.push(result);
    expect(results.filter(({ failure }) => failure !== undefined)).toEqual([]);
    expect(results.filter(({ excuse }) => excuse === undefined).length).toBeGreaterThan(caseCount(3800));
  });

  it('needs every excuse that is made for parse5', async () => {
    expect(await staleDepartures(tagmend, PARSE5)).toEqual([]);
  });

  it.each(Object.entries(PROPERTIES))('%s', (_, check) => {
    const random = new Random(7);
    for (const sample of generateMarkup({ seed: 8, count: caseCount(2000), recentSyntax: true })) {
      expect(() => check(tagmend, sample, random), JSON.stringify(sample)).not.toThrow();
    }
  });
});
