// Where the main content comes from, other than the model's choice among what is shown.

import { toText } from 'tagmend';
import { extract, extractMarkdown } from 'tagmend/extract';
import { describe, expect, test } from 'vitest';

const OAK = 'The oak grows slowly, and its roots reach far below the frost, so it outlives the people who plant it.';
const ELM = 'An elm shades a whole street within forty years, unless a beetle brings it the fungus that kills it.';
const TEXT = `<p>${OAK}</p>`.repeat(4);
const MENU = `<nav>${Array.from({ length: 60 }, (_, index) => `<a href=/${index}>Trees of region ${index}</a><br>`).join('')}</nav>`;

describe('content', () => {
  const PAGE = `<title>Oaks</title><base href=https://example.org/a/><h1>Oaks</h1><article>${TEXT}</article>
    <div lang=de><aside class=box><img src=b.png><p>Eine <b>Eiche</b></p></aside></div><p hidden><i class=box>Secret</i>
    <table><tr class=row><td id=cell>A<td>B<tr><td>C<td>D</table><p>It is <u>one</u> or <u>two</u>.`;

  test.each([
    ['.box', '<p lang="de"><img src="https://example.org/a/b.png"></p><p lang="de">Eine <b>Eiche</b></p>'],
    ['body > article', TEXT],
    ['#cell', '<p>A</p>'],
    ['.row', '<table><tbody><tr><td>A</td><td>B</td></tr></tbody></table>'],
    ['u', '<p><u>one</u></p><p><u>two</u></p>'],
    ['.nothing', TEXT],
  ])('%s keeps its part', (content, html) => {
    expect(extract(PAGE, { content })).toMatchObject({ html, title: 'Oaks', isFallback: false });
  });

  test('has the title above it in Markdown, once', () => {
    for (const content of ['#cell', 'h1, #cell'])
      expect(extractMarkdown(PAGE, { content }).markdown.trim()).toBe('# Oaks\n\nA');
  });

  test.each(['p:has(a)', '', 3])('refuses %j', (content) => {
    expect(() => extract('', { content })).toThrow(TypeError);
  });
});

describe('comments', () => {
  const comment = (index) =>
    `<li class=comment><div class=comment-author><a href=/u>reader${index}</a></div><p>${index} ${ELM}</p><div class=reply><a href=#r>Reply</a></div>`;
  const list = `<ol>${[1, 2, 3].map(comment).join('')}</ol>`;
  const form = '<div id=respond><h3>Leave one</h3><form><p>Your address will not be published.</p><input></form></div>';

  test.each([
    `<div id=comments>${list}${form}</div>`,
    `<div><h2>3 Kommentare</h2>${list.replaceAll('comment', 'c').replaceAll('c-author', 'author')}</div>`,
  ])('go after a short post, unless they are asked for', (section) => {
    const html = `<article><h1>Oaks</h1><p>${OAK}</p></article>${section}`;
    expect(extract(html).html.replace('<h1>Oaks</h1>', '')).toBe(`<p>${OAK}</p>`);
    for (const options of [{ comments: true }, { comments: true, content: 'article' }]) {
      const words = toText(extract(html, options).html).match(/The oak|reader\d|An elm|Reply|address|Leave/g);
      expect(words.join()).toBe('The oak,reader1,An elm,reader2,An elm,reader3,An elm');
    }
  });

  test('are not what a page calls its opinion piece', () => {
    expect(extract(`<h1>Oaks</h1><p>${ELM}</p><div class=kommentar-text>${TEXT}</div>`).html).toContain(TEXT);
  });
});

describe('text that is not shown', () => {
  const declaring = (thing) => `<script type=application/ld+json>${JSON.stringify(thing)}</script>${MENU}<h1>Oaks</h1>`;

  test('is read from a noscript among long menus, and a notice is not', () => {
    const notice =
      '<noscript><p>Please turn on JavaScript in your settings, or this page will not work as it should.</noscript>';
    expect(extract(`${notice}${MENU}<h1>Oaks</h1><div><noscript>${TEXT}</noscript></div>`).html).toBe(TEXT);
    expect(extract(`<h1>Oaks</h1>${TEXT}<noscript>${TEXT}</noscript>`).html).toBe(TEXT);
  });

  test.each([
    [{ '@type': 'Article', articleBody: `${OAK}\n\nAsh &amp; elm < 3` }, `<p>${OAK}</p><p>Ash &amp; elm &lt; 3</p>`],
    [{ '@type': 'BlogPosting', articleBody: `<p onclick=go()>${OAK}\n</p><h2>Elms` }, `<p>${OAK}</p><h2>Elms</h2>`],
    [
      { '@type': 'Recipe', recipeIngredient: ['2 acorns'], recipeInstructions: [{ itemListElement: [{ text: OAK }] }] },
      `<ul><li>2 acorns</li></ul><ol><li>${OAK}</li></ol>`,
    ],
    [
      { '@type': 'QAPage', mainEntity: { '@type': 'Question', text: OAK, acceptedAnswer: { text: 'Yes.' } } },
      `<p>${OAK}</p><p>Yes.</p>`,
    ],
  ])('is read from JSON-LD: %j', (thing, html) => {
    expect(extract(`${declaring(thing)}<p>Loading`)).toMatchObject({ html, isFallback: false });
  });

  test('does not replace the same text with its markup, or a longer one', () => {
    const shown = `<p>${OAK.replace('oak', '<b>oak</b>')}</p>`;
    expect(extract(declaring({ '@type': 'Article', articleBody: OAK }) + shown).html).toContain(shown);
    expect(extract(declaring({ '@type': 'Article', articleBody: ELM }) + TEXT).html).toContain(TEXT);
  });
});
