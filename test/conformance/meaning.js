// Chromium draws each page and paste before and after cleaning, and a reader must see the same in both.

import { clean } from 'tagmend';
import { launchBrowser } from '../support/chromium.js';
import { readPagesAndPastes } from '../support/data.js';
import { HIDDEN_CASES, shownIn } from '../support/hidden-cases.js';
import { check, expectSame } from './check.js';
import { compareDrawings } from './compare-drawings.js';
import { STYLE_SHEETS } from './deliberate-differences.js';
import { openDrawingPage } from './drawing.js';

const DIFFERENCES_SHOWN = 5;

/** Each is a fault that the comparison has to find. */
const FAULTS = [
  ['a b', 'a', /comes/],
  ['a<p hidden>b', 'a b', /added/],
  ['<p>a<p>b', 'ab', /joined/],
  ['<b>a</b>b', 'a b', /split/],
  ['<ol><li><li>a</ol>', '<ol><li>a</ol>', /marker is 1, not 2/],
  ['<ol type=a><li>a</ol>', '<ol><li>a</ol>', /marker is 1, not a/],
  ['<p><span style=mso-list:Ignore>3.</span> a', '<ol><li>a</ol>', /marker is 1, not 3/],
  ['<ul><li>a<ul><li>b</ul></ul>', '<ul><li>a<li>b</ul>', /depth is 1, not 2/],
  ['<table><tr><td>a<td>b<tr><td><td>c</table>', '<table><tr><td>a<td>b<tr><td>c</table>', /column is 1, not 2/],
];

async function judge({ draw, redraw }, { name, text }) {
  const after = await draw(`<!doctype html>${clean(text, { baseUrl: 'https://example.org/a/' })}`);
  let { differences, reasons } = compareDrawings(await draw(text), after);
  const plain = differences.length > 0 ? await redraw() : null;
  if (plain !== null) {
    ({ differences, reasons } = compareDrawings(plain, after));
    reasons.add(STYLE_SHEETS);
  }
  if (differences.length > 0) return { name, failure: differences.slice(0, DIFFERENCES_SHOWN).join('\n') };
  return reasons.size > 0 ? { name, excuse: [...reasons] } : { name };
}

export async function* meaning() {
  const inputs = readPagesAndPastes();
  const browser = await launchBrowser();
  try {
    const page = await openDrawingPage(browser);
    for (const [before, after, expected] of FAULTS) {
      const { differences } = compareDrawings(await page.draw(before), await page.draw(after));
      yield { name: before, ...(!expected.test(differences.join()) && { failure: `${after} was not found wrong` }) };
    }
    for (const markup of HIDDEN_CASES) {
      const shown = (await page.draw(`<!doctype html>${markup}`)).filter(({ isShown }) => isShown);
      yield check(markup, () =>
        expectSame('shown', shown.map(({ letters }) => letters).join(''), shownIn(markup).join('')),
      );
    }
    for (const input of inputs) yield await judge(page, input);
  } finally {
    await browser.close();
  }
}
