import { describe, expect, it } from 'vitest';
import * as tagmend from '../src/index.js';
import { compareWithOracle, staleDepartures } from './support/compare.js';
import { PARSE5 } from './support/parse5-departures.js';
import { PROPERTIES } from './support/properties.js';
import { Random } from './support/random.js';
import { generateSoup } from './support/soup.js';

const TIME_LIMIT = 60_000;

describe('tag soup', { timeout: TIME_LIMIT }, () => {
  it("gives parse5's tree, as documents and in contexts", async () => {
    const soups = generateSoup({ seed: 7, count: 3000, recentSyntax: false });
    const results = [];
    for await (const result of compareWithOracle(tagmend, PARSE5, soups)) results.push(result);
    expect(results.filter(({ failure }) => failure !== undefined)).toEqual([]);
    expect(results.filter(({ excuse }) => excuse === undefined).length).toBeGreaterThan(2850);
  });

  it('needs every excuse that is made for parse5', async () => {
    expect(await staleDepartures(tagmend, PARSE5)).toEqual([]);
  });

  it.each(Object.entries(PROPERTIES))('%s', (_, check) => {
    const random = new Random(7);
    for (const soup of generateSoup({ seed: 8, count: 2000, recentSyntax: true })) {
      expect(() => check(tagmend, soup, random), JSON.stringify(soup)).not.toThrow();
    }
  });
});

describe('selectedcontent', () => {
  const select = (copy) => `<select><selectedcontent>${copy}</selectedcontent><option>b</option></select>`;

  it('takes a copy of the chosen option', () => {
    expect(tagmend.balance(select('a'))).toBe(select('b'));
  });

  it.each(['option', 'selectedcontent'])('is left as written in a select inside <%s>', (name) => {
    const html = `<${name}>${select('a')}</${name}>`;
    expect(tagmend.balance(html, { synthesizeParents: false })).toBe(html);
  });

  it('keeps its text when no option is chosen and the context is an option', () => {
    const html = '<select><selectedcontent>a</selectedcontent></select>';
    expect(tagmend.balance(html, { context: 'option' })).toBe(html);
  });

  it('keeps its text in a supplied select', () => {
    const html = '<optgroup><selectedcontent>a</selectedcontent></optgroup>';
    expect(tagmend.balance(html)).toBe(`<select>${html}</select>`);
  });
});
