// Parts that look like boilerplate by themselves, and that the text around them needs.

import { toText } from 'tagmend';
import { extract } from 'tagmend/extract';
import { expect, test } from 'vitest';
import { selectBlocks } from '../../dist/content/extract/selection/selection.js';
import { pageOf } from '../../training/examples.js';

const TEXT =
  '<p>Oaks grow slowly, and their roots reach far below the frost, so they outlive those who plant them.</p>';

/** The other lines that stay, where the model is sure of the lines about oaks and gives the rest this probability. */
function keptBeside(html: string, probability = 0.05): string[] {
  const page = pageOf(`<title>Trees</title><h1>Trees</h1><div>${html}</div>`);
  const isSure = ({ text }) => text.startsWith('Oaks');
  const kept = selectBlocks(
    page,
    Float32Array.from(page.blocks, (block) => (isSure(block) ? 0.95 : probability)),
  );
  return page.blocks
    .filter((block, index) => index > 0 && kept[index] && !isSure(block))
    .map(({ text }) => text.trim());
}

const LINKS = '<ul><li><a href=a.zip>Windows</a><li><a href=b.dmg>macOS</a></ul>';
const SECTION = `<h2>Oaks today</h2>${TEXT.repeat(3)}`;

test('a section of links after the text stays out', () => {
  expect(keptBeside(`${SECTION}<h2>Downloads</h2>${LINKS}`)).toEqual([]);
});

test.each([
  ['<p>Oaks need this plan:</p>', ['Plan', '2 MB']],
  ['<p>Oaks need a plan.</p>', []],
  ['<p>Oaks are also in:</p>', []],
  ['<p><b>Oaks elsewhere:</b></p>', []],
])('the card after %s leaves %j', (lead, lines) => {
  const card = '<figure><a href=plan.pdf><div>Plan</div><div>2 MB</div></a></figure>';
  expect(keptBeside(TEXT.repeat(3) + lead + card + TEXT.repeat(3))).toEqual(lines);
});

test('a line that introduces code stays, and so does a link that is code', () => {
  const html = `<p>Load it:</p><pre>Oaks.load()</pre>${TEXT.repeat(6)}<p>See <a href=/b><code>Oaks.plant(seed)</code></a></p><p><a href=/c>Elms in the north, and how to tell them from oaks</a></p>${TEXT.repeat(2)}`;
  expect(keptBeside(html, 0.55)).toEqual(['Load it:', 'See Oaks.plant(seed)']);
});

test('a post that is only a quotation and a word stays', () => {
  const post = (name: string, body: string) =>
    `<article class=message><h4><a href=/members/${name}>${name}</a></h4><div class=message-body>${body}</div></article>`;
  const thread =
    post('ann', TEXT.repeat(2)) + post('bo', '<blockquote>Is it dead?</blockquote>No.') + post('cy', TEXT.repeat(2));
  expect(keptBeside(thread)).toEqual(['ann', 'bo', 'Is it dead?', 'No.', 'cy']);
});

test.each([
  ['<span class=a-offscreen>$19.99</span><span aria-hidden=true><span>$</span>19<sup>99</sup></span>', '$19.99'],
  [
    '<del aria-hidden=true>£20.00</del> <span class=screen-reader-text>Was £20.00.</span><ins aria-hidden=true>£15.00</ins><span class=screen-reader-text>Now £15.00.</span>',
    'Was £20.00. Now £15.00.',
  ],
  ['<span aria-hidden=true>£15.00</span> <span class=sr-only>On sale</span>', '£15.00 On sale'],
  ['<span aria-hidden=true>£15.00</span><span class=sr-only hidden>£15.00</span>', '£15.00'],
  ['<span aria-hidden=true>£15.00</span><span class=sr-only style="display:none">£15.00</span>', '£15.00'],
  ['<span aria-hidden=true>£15.00</span><noscript class=sr-only>£15.00</noscript>', '£15.00'],
  ['<span class=sr-only aria-hidden=true>£15.00</span> '.repeat(2), '£15.00 £15.00'],
  ['<span aria-hidden=true>£15.00</span> <span>£15.00</span>', '£15.00 £15.00'],
])('the price in %s reads %s', (price, text) => {
  const { html } = extract(`<h1>Trees</h1><p class=price>${price}</p>${TEXT.repeat(4)}`);
  expect(toText(html).split('\n')).toContain(text);
});
