// What a count of words cannot see: pictures, captions, tables, notes, ingredients and answers.

import { toText } from 'tagmend';
import { extract } from 'tagmend/extract';
import { describe, expect, test } from 'vitest';

const P = [
  '<p>The oak grows slowly, and its roots reach far below the frost, so it outlives the people who plant it.</p>',
  '<p>In a good year it drops ten thousand acorns, and the jays bury enough of them to start a whole wood.</p>',
  '<p>Its timber is hard and heavy, which is why the shipwrights of the north would build with nothing else.</p>',
];
const TEXT = P.join('');
const MENU = '<nav><a href=/><img src=logo.png></a><ul><li><a href=/a>Trees</a><li><a href=/b>Shop</a></ul></nav>';
const HEADLINE = '<h1>Old oak falls in storm</h1>';
const several = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const htmlOf = (html, options) => extract(`${MENU}${html}<footer>© Garden Post</footer>`, options).html;
const declaring = (thing) => `<script type=application/ld+json>${JSON.stringify(thing)}</script>`;

describe('a picture', () => {
  test.each([
    '<figure><img src=a.jpg><figcaption>Bark in March</figcaption></figure>',
    '<figure><a href=/big><picture><img data-src=a.jpg></picture></a><figcaption><a href=/b>Bark in March</a></figcaption></figure>',
    '<div class="thumb tright"><div class=thumbinner><a href=/f><img src=a.jpg></a><div class=thumbcaption><div class=magnify><a href=/f></a></div><a href=/b>Bark</a> in March</div></div></div>',
    '<div class=wp-caption><img src=a.jpg><p class=wp-caption-text>Bark in March</p></div>',
    '<div><img src=a.jpg></div><p class=caption>Bark in March</p>',
    '<div class=photo><img src=a.jpg><span>Bark in March</span></div>',
    '<aside><figure><img src=a.jpg><figcaption>Bark in March</figcaption></figure></aside>',
    '<table class=tr-caption-container><tr><td><img src=a.jpg><tr><td class=tr-caption>Bark in March</table>',
    '<ul class=gallery><li class=gallerybox><div class=thumb><img src=a.jpg></div><div class=gallerytext>Bark in March</div></ul>',
    '<figure><noscript><img src=a.jpg></noscript><figcaption>Bark in March</figcaption></figure>',
  ])('stays with its caption, within and after the text: %s', (figure) => {
    for (const after of [TEXT, '']) {
      const html = htmlOf(`<article>${HEADLINE}${TEXT}<h2>Bark</h2>${figure}${after}</article>`);
      expect([html.includes('a.jpg'), toText(html).includes('Bark in March')]).toEqual([true, true]);
    }
  });

  test.each([
    `<header>${HEADLINE}<figure><img src=a.jpg></figure><p class=byline><img src=b.jpg>By Ida Holm</header>`,
    `<header><div class=featured-image><img src=a.jpg></div>${HEADLINE}<time>3 May</time></header>`,
    `${HEADLINE}<div class=meta><img class=avatar src=b.jpg>Ida Holm</div><div class=share><img src=b.jpg></div><img src=a.jpg>`,
  ])('that leads the text stays, and no logo or portrait: %s', (header) => {
    expect(htmlOf(`<article>${header}<div>${TEXT}</div></article>`).match(/\w+\.(?:jpg|png)/g)).toEqual(['a.jpg']);
  });

  test.each([
    '<div class=related><figure><img src=b.jpg><figcaption>Elms</figcaption></figure></div>',
    '<figure><a href=/elms><img src=b.jpg><figcaption><h3>Elms, and how to tell them from oaks</h3></figcaption></a></figure>',
  ])('of a teaser goes: %s', (teaser) => {
    expect(htmlOf(`<article>${HEADLINE}${TEXT}${teaser}${TEXT}</article>`)).not.toMatch(/b\.jpg|Elms/);
  });
});

test('a table stays or goes whole', () => {
  const rows = several(12, (index) => `<tr><td><a href=/${index}>Row ${index}</a><td>${index === 1 ? P[0] : index}`);
  for (const after of [TEXT, '']) {
    const html = htmlOf(`<article>${HEADLINE}${TEXT}<table><tr><th>Tree<th>Age${rows}</table>${after}</article>`);
    expect(after === '' ? [0, 12] : [12]).toContain(html.match(/Row/g)?.length ?? 0);
    expect(html.includes('Age')).toBe(html.includes('Row'));
  }
});

test.each([
  ['<sup><a href=https://e.org/f#n1>[1]</a></sup>', '<ol><li id=n1><a href=/x>Harbour records</a></ol>'],
  ['<a href=/f#n1><sup>1</sup></a>', '<div><p><a name=n1></a>1 Harbour records</div>'],
  ['<a href=#n%C3%A9>*</a>', '<aside><p><span id=né>*</span> Harbour records</aside>'],
])('the note for %s stays', (mark, notes) => {
  const others = '<h2>See also</h2><ul><li><a href=/a>Quays</a><li><a href=/b>Tides</a></ul>';
  const html = htmlOf(`<article>${HEADLINE}${TEXT.replace('it.', `it.${mark}`)}</article><div>${others}${notes}</div>`);
  expect(html).toContain('Harbour records');
});

test.each([
  '<ul><li itemprop=recipeIngredient>300 g oats<li itemprop=recipeIngredient>2 eggs</ul><p itemprop=recipeInstructions>Bake it.',
  '<ul class=wprm-recipe-ingredients><li>300 g <a href=/o>oats</a><li>2 eggs</ul><ol class=wprm-recipe-instructions><li>Bake it.</ol>',
  `<table><tr><td>300 g<td>oats<tr><td>2<td>eggs</table><ol><li>Bake it.</ol>${declaring({ '@type': 'Recipe', recipeIngredient: ['300 g oats', '2 eggs'], recipeInstructions: [{ text: 'Bake it.' }] })}`,
  `<div><label><input type=checkbox>300 g oats</label></div><div><label><input type=checkbox>2 eggs</label></div><p>Bake it.${declaring({ '@type': 'Recipe', recipeIngredient: ['300 g oats', '2 eggs'], recipeInstructions: 'Bake it.' })}`,
])('a recipe keeps its ingredients and its steps: %s', (recipe) => {
  const card = `<div class=card><a href=/p>Print</a> <a href=/s>Pin</a><h3>You need</h3>${recipe}</div>`;
  const text = toText(htmlOf(`${HEADLINE}<div class=entry-content>${TEXT}</div>${card}`));
  expect(text).toMatch(/You need\s+300 g\s+oats\s+2\s+eggs\s+Bake it/);
});

test.each([
  '<div itemprop=acceptedAnswer><div itemprop=text><p>Try:<ul><li>A red oak</ul></div><a href=/s>Share</a></div>',
  '<div class=answer><div class=votes>3</div><div class=post-text><p>A red oak</div><a href=/s>Share</a></div>',
  '<div class=answer><pre>A red oak</pre><a href=/s>Share</a></div>',
  `<div><p>A red oak</div><a href=/s>Share</a>${declaring({ '@type': 'QAPage', mainEntity: { '@type': 'Question', suggestedAnswer: [{ text: '<p>A red oak</p>' }] } })}`,
])('a question keeps its only answer: %s', (answer) => {
  const html = htmlOf(`<h1>Which oak?</h1><div class=question>${TEXT}</div><div><h2>1 Answer</h2>${answer}</div>`);
  expect(html.match(/The oak|A red oak|Share/g)).toEqual(['The oak', 'A red oak']);
});

describe('teasers', () => {
  const link = (index) => `<a href=/${index}>Council votes on harbour wall number ${index}</a>`;
  const card = (index) =>
    `<div><h3>${link(index)}</h3><p>Council members met for the ${index}th time, and once more they could not agree.</div>`;

  test.each([
    `${HEADLINE}<div>${P[0]}</div><div><h3>Hot now</h3>${several(4, (index) => `<p>${link(index)}`)}</div>`,
    `${HEADLINE}${P[0]}<h2>Meistgelesen</h2><ol>${several(10, (index) => `<li>${link(index)}`)}</ol>`,
    `<article>${HEADLINE}${P[0]}</article><section>${several(6, card)}</section>`,
    `${HEADLINE}<div>${P[0]}</div><div><h2>More news</h2>${several(6, card)}</div>`,
    `<meta property=article:published_time content=2024-05-03><meta property=og:type content=article>${HEADLINE}<div>${P[0]}</div><div>${several(6, card)}</div>`,
    `<article>${HEADLINE}${TEXT}<p>Read also: ${link(1)}</p>${TEXT}</article>`,
  ])('go from a post: %s', (html) => {
    expect(new Set(htmlOf(html).match(/The oak|Council|Hot now|Meistgelesen|More news/g))).toEqual(
      new Set(['The oak']),
    );
  });

  test('are the content of a listing', () => {
    expect(htmlOf(`<main><h1>News</h1>${P[0]}<div>${several(8, card)}</div></main>`).match(/votes/g)?.length).toBe(8);
  });
});

test('a short question stays above its long answers', () => {
  const answers = several(6, () => `<div class=answer><div itemprop=text>${TEXT}${TEXT}</div></div>`);
  const question =
    '<div class=question><a href=/v>427</a><div itemprop=text><p>Why not?</div><a href=/t>oaks</a></div>';
  const html = htmlOf(`<div itemtype=https://schema.org/QAPage>${HEADLINE}${question}<div>${answers}</div></div>`);
  expect(html).toMatch(/^<p>Why not\?/);
});
