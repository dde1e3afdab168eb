import { extract } from 'tagmend/extract';
import { expect, test } from 'vitest';
import { article, METADATA, SENTENCE } from './article.js';

test('extract gives the article without the menu, and the metadata', () => {
  for (const input of [article(), Buffer.from(article())]) {
    const page = extract(input);
    expect(page).toMatchObject({ ...METADATA, html: expect.stringContaining(SENTENCE) });
    expect(page.html).not.toContain('Shop');
  }
});

test('what a page does not say is null', () => {
  expect(extract('<p>a')).toMatchObject({
    html: '<p>a</p>',
    title: null,
    author: null,
    published: null,
    language: null,
  });
});

// Each case stands inside a paragraph of prose, so that it is the option that decides and not the model.
const htmlOf = (markup, options) => extract(article(`<p>${SENTENCE} ${markup} ${SENTENCE}</p>`), options).html;

test.each([
  [{ baseUrl: 'https://example.org/' }, '<a href=b>a</a>', 'href="https://example.org/b"'],
  [{ schemes: ['ftp'] }, '<a href=ftp://example.org/>a</a>', 'href="ftp://example.org/"'],
  [{ rewriteUrl: (url) => `${url}/c` }, '<a href=/b>a</a>', 'href="/b/c"'],
  [{ images: true }, '<img src=b.png alt=a>', 'src="b.png"'],
  [{ allowElements: ['span'], allowAttributes: ['class'] }, '<span class=b>a</span>', '<span class="b">a</span>'],
  [{ allowStyles: ['color'] }, '<b style=color:red>a</b>', 'style="color:red"'],
  [{ anchors: true }, '<b id=b>a</b>', 'id="user-content-b"'],
  [{ embeds: true }, '<iframe src=https://example.org/b></iframe>', 'href="https://example.org/b"'],
  [{ keepHidden: true }, '<b hidden>acorn</b>', 'acorn'],
])('extract with %j keeps more', (options, markup, kept) => {
  expect(htmlOf(markup, options)).toContain(kept);
});

test.each([
  [{ images: false }, '<img src=b.png alt=a>', '<img'],
  [{ onlyElements: ['p'] }, '<b>a</b>', '<b>'],
  [{ unwrapLayout: true }, `<table><tr><td>${SENTENCE}</table>`, '<table'],
])('extract with %j keeps less', (options, markup, dropped) => {
  expect(htmlOf(markup, options)).not.toContain(dropped);
});
