import { selectAll } from 'css-select';

export const SELECTORS = [
  '*',
  'p',
  'P, li',
  'div p',
  'div > p',
  'ul > li > a[href]',
  'table > tbody > tr',
  'div div div',
  'li + li',
  'h2 ~ p',
  'div > * + * a',
  'li:first-child',
  'tr:nth-child(2n+1) td',
  'li:nth-child(-n+2)',
  'p:first-of-type',
  'div:nth-of-type(2) > *',
  'li:nth-child(2 of [class])',
  ':root',
  ':root > * > *',
  'a:not([href^="http"])',
  ':not(div, p) > a',
  'div:not(div div)',
  ':is(ul, ol) > :not(:first-child)',
  ':where(h1, h2) + :is(p, div > div)',
  '.a',
  '.nav a, #main p',
  '[class]',
  '[class~=a]',
  '[lang|=en]',
  '[href$=".html"]',
  '[href*="/"]',
  '[type=TEXT]',
  '[class=A i]',
  '[id=""]',
  '[title^=""]',
  'a[rel!=nofollow]',
  'a:any-link',
];

/** What tagmend and css-select match in a page, each as the offsets and names of the elements. */
export function matchesOfBoth({ parseDocument, renameElements, selector }, page, css) {
  // css-select does not look into templates, and a filter does.
  const options = { positions: true, filters: [renameElements('template', 'x-template')] };
  const keyOf = ({ startIndex, endIndex }) => `${startIndex}-${endIndex}`;
  const renamed = parseDocument(page, {
    ...options,
    filters: [...options.filters, renameElements(selector(css), 'x-match')],
  });
  return {
    ours: selectAll('x-match', renamed).map(keyOf),
    theirs: selectAll(css, parseDocument(page, options)).map(keyOf),
  };
}
