// Footnotes in Markdown, judged by micromark with GitHub's extensions.

import { extractMarkdown } from 'tagmend/extract';
import { toMarkdown } from 'tagmend/markdown';
import { expect, test } from 'vitest';
import { resolveCleanParsing } from '../../dist/content/cleaner/cleaner.js';
import { markdownPipeline } from '../../dist/content/markdown/to-markdown.js';
import { caseCount, RUNS_SLOW_TESTS } from '../support/case-count.js';
import { byGfm, liveMarkupIn, RENDERERS, renderedText } from '../support/markdown.js';
import { Random } from '../support/random.js';

const ref = (n) => `<sup><a href=#fn${n} role=doc-noteref>${n}</a></sup>`;
const note = (n, content) => `<aside id=fn${n} role=doc-footnote>${content}</aside>`;

/** Each has a reference, and a note that says "In storms." */
const PRODUCERS = {
  EPUB: ['<a epub:type=noteref href=#a>1</a>', '<aside epub:type=footnote id=a><p>1. In storms.</aside>'],
  GitHub: [
    '<sup><a href=#user-content-fn-a id=user-content-fnref-a data-footnote-ref>1</a></sup>',
    '<section data-footnotes class=footnotes><h2 class=sr-only>Footnotes</h2><ol><li id=user-content-fn-a><p>In storms. <a href=#user-content-fnref-a data-footnote-backref>↩<sup>2</sup></a></ol></section>',
  ],
  'a feed that makes only some links absolute': [
    '<sup><a href=https://a.example/oak#fn1 id=r1>1</a></sup>',
    '<ol><li id=fn1>In storms. <a href=#r1>↩</a></ol>',
  ],
  "a browser's copy of a note without a link back": [
    '<a href=https://a.example/oak#n role=doc-noteref>1</a>',
    '<aside id=n role=doc-footnote>In storms.</aside>',
  ],
  pandoc: [
    '<a href=#fn1 class=footnote-ref id=fnref1 role=doc-noteref><sup>1</sup></a>',
    '<section class=footnotes role=doc-endnotes><hr><ol><li id=fn1><p>In storms.<a href=#fnref1 class=footnote-back>↩︎</a></ol></section>',
  ],
  'markdown-it': [
    '<sup class=footnote-ref><a href=#fn1 id=fnref1>[1]</a></sup>',
    '<hr class=footnotes-sep><section class=footnotes><ol><li id=fn1><p>In storms. <a href=#fnref1>↩︎</a></ol></section>',
  ],
  'kramdown and Hugo': [
    '<sup id=fnref:a role=doc-noteref><a href=#fn:a class=footnote>1</a></sup>',
    '<div class=footnotes><ol><li id=fn:a><p>In storms.&nbsp;<a href=#fnref:a class=reversefootnote>&#8617;</a></ol></div>',
  ],
  Sphinx: [
    '<a href=#f1 id=id1 role=doc-noteref><span>[</span>1<span>]</span></a>',
    '<aside id=f1 role=doc-footnote><span class=label><span>[</span>1<span>]</span></span>\n<span class=backrefs>(<a role=doc-backlink href=#id1>1</a>,<a role=doc-backlink href=#id2>2</a>)</span><p>In storms.</aside>',
  ],
  'Sphinx 4': [
    '<a class="footnote-reference brackets" href=#f1 id=id1>1</a>',
    '<dl class=footnote><dt class=label id=f1><span><a class=fn-backref href=#id1>1</a></span></dt>\n<dd><p>In storms.</dl>',
  ],
  'Sphinx 1': [
    '<a class=footnote-reference href=#f1 id=id1>[1]</a>',
    '<table class="docutils footnote" id=f1><colgroup><col><col><tr><td class=label><a href=#id1>[1]</a><td>In storms.</table>',
  ],
  MediaWiki: [
    '<sup id=cite_ref-a_1-0 class=reference><a href=#cite_note-a-1><span>[</span>1<span>]</span></a></sup>',
    '<ol class=references><li id=cite_note-a-1><span>^ <a href=#cite_ref-a_1-0><sup><i>a</i></sup></a> <a href=#cite_ref-a_1-1><sup>b</sup></a></span> <span>In storms.</span></ol>',
  ],
  "a browser's copy of MediaWiki": [
    '<sup id=cite_ref-1><a href=https://a.example/Oak#cite_note-1>[1]</a></sup>',
    '<ol><li id=cite_note-1><b><a href=https://a.example/Oak#cite_ref-1><span>Jump up </span>^</a></b> In storms.</ol>',
  ],
  WordPress: [
    '<sup data-fn=3e-c7 class=fn><a href=#3e-c7 id=3e-c7-link>1</a></sup>',
    '<ol class=wp-block-footnotes><li id=3e-c7>In storms. <a href=#3e-c7-link><img class=emoji alt=↩ src=a.svg>︎</a></ol>',
  ],
  Substack: [
    '<a class=footnote-anchor id=footnote-anchor-1 href=#footnote-1>1</a>',
    '<div class=footnote><a id=footnote-1 href=#footnote-anchor-1 class=footnote-number>1</a><div><p>In storms.</div></div>',
  ],
  Asciidoctor: [
    '<sup class=footnote>[<a id=_footnoteref_1 class=footnote href=#_footnotedef_1>1</a>]</sup>',
    '<div id=footnotes><hr><div class=footnote id=_footnotedef_1>\n<a href=#_footnoteref_1>1</a>. In storms.</div></div>',
  ],
  Word: [
    '<a style="mso-footnote-id:ftn1" href=#_ftn1 name=_ftnref1 title=""><span class=MsoFootnoteReference><![if !supportFootnotes]>[1]<![endif]></span></a>',
    '<div style="mso-element:footnote-list"><br clear=all><hr><div id=ftn1><p class=MsoFootnoteText><a href=#_ftnref1 name=_ftn1><span>[1]</span></a> In storms.<o:p></o:p></div></div>',
  ],
  'Google Docs': [
    '<sup><a href=#ftnt1 id=ftnt_ref1>[1]</a></sup>',
    '<hr><div><p><a href=#ftnt_ref1 id=ftnt1>[1]</a><span>&nbsp;In storms.</span></div>',
  ],
  LibreOffice: [
    '<a class=sdendnoteanc name=sdendnote1anc href=#sdendnote1sym><sup>i</sup></a>',
    '<div id=sdendnote1><p><font><a class=sdendnotesym name=sdendnote1sym href=#sdendnote1anc>i</a>In storms.</font></div>',
  ],
  'Word, pasted into a blog': ['<a href=#_ftn1>[1]</a>', '<hr><p><a href=#_ftnref1>[1]</a> In storms.'],
  'Org mode': [
    '<sup><a id=fnr.1 class=footref href=#fn.1 role=doc-backlink>1</a></sup>',
    '<div class=footdef><sup><a id=fn.1 class=footnum href=#fnr.1 role=doc-backlink>1</a></sup> <div role=doc-footnote><p>In storms.</div></div>',
  ],
  'Project Gutenberg': [
    '<a id=FNanchor_1_1></a><a href=#Footnote_1_1 class=fnanchor>[1]</a>',
    '<div class=footnote><p><a id=Footnote_1_1></a><a href=#FNanchor_1_1><span>[1]</span></a> In storms.</div>',
  ],
  mdBook: [
    '<sup class=footnote-reference><a href=#storms>1</a></sup>',
    '<div class=footnote-definition id=storms><sup>1</sup><p>In storms.</div>',
  ],
  'a number in brackets, with a link back': ['<a href=#a id=b>[1]</a>', '<p id=a><a href=#b>[1]</a> In storms.'],
  'a page written by hand': ['<sup><a href=#é name=up>*</a></sup>', '<p><a name=é href=#up>*</a> In storms.'],
  'a plugin': ['<sup><a href=#n id=r>*</a></sup>', '<ol><li id=n>* In storms. [<a href=#r>↩</a>]</ol>'],
};

test.each(Object.entries(PRODUCERS))('%s', (name, [reference, notes]) => {
  const expected = 'It rests.[^1] Often.\n\n[^1]: In storms.';
  expect(toMarkdown(`<p>It rests.${reference} Often.</p>${notes}`)).toBe(expected);
  expect(toMarkdown(`<p>It rests.${reference} Often.</p>${notes}`, { links: false })).toBe(expected);
  const text = `<p>${'The ferry crosses the sound twice a day, and carries cars, sheep and the mail. '.repeat(4)}`;
  const page = `<nav><a href=/>Home</a></nav><article><h1>Ferry</h1>${text}${reference}${text}${text}</p>${notes}</article>`;
  const { markdown } = extractMarkdown(page);
  expect(markdown, name).toMatch(/mail\. \[\^1\]\n.*\n\[\^1\]: In storms\.$/s);
});

test.each([
  ['notes that come first', `${note(1, 'b')}a${ref(1)}`, 'a[^1]\n\n[^1]: b'],
  ['a note that is cited twice', `a${ref(7)} b${ref(7)}${note(7, 'c')}`, 'a[^7] b[^7]\n\n[^7]: c'],
  ['a missing note', `a${ref(1)} b`, 'a[1] b'],
  ['a number in brackets that leads to an item', 'a<a href=#c>[1]</a><ul><li id=c>d</ul>', 'a[[1]](#c)\n\n- d'],
  ['a hidden note', `a${ref(1)}<p id=fn1 hidden>b`, 'a[1]'],
  ['an empty note', `a${ref(1)}${note(1, '')}`, 'a[1]'],
  ['a note without a reference', `a${ref(1)}<ol><li id=fn1>b<li id=fn2>c</ol>`, 'a[^1]\n\n2. c\n\n[^1]: b'],
  ['paragraphs', `a${ref(1)}${note(1, '<p>b<p>c<ul><li>d</ul>')}`, 'a[^1]\n\n[^1]: b\n\n    c\n\n    - d'],
  ['code', `a${ref(1)}${note(1, '<pre>b</pre>')}`, 'a[^1]\n\n[^1]:\n\n    ```\n    b\n    ```'],
  ['a note on a note', `a${ref(1)}${note(1, `b${ref(2)}`)}${note(2, 'c')}`, 'a[^1]\n\n[^1]: b[^2]\n\n[^2]: c'],
  ['a reference in code', `<pre>a${ref(2)}</pre>${note(2, 'b')}`, '```\na[2]\n```\n\n2. b'],
  ['a note in its sentence', `<p>a${ref(1)}<span id=fn1 role=doc-footnote>b</span> c`, 'a[^1] c\n\n[^1]: b'],
  ['a number that starts a note', `a${ref(1)}<ol><li id=fn1>1. Mai</ol>`, 'a[^1]\n\n[^1]: 1\\. Mai'],
  ['a reference with words', `<a href=#fn1 role=doc-noteref>see this</a>${note(1, 'b')}`, 'see this[^1]\n\n[^1]: b'],
  [
    'two references in one sup',
    `a<sup><a href=#fn1>1</a>, <a href=#fn2>2</a></sup>${note(1, 'b')}${note(2, 'c')}`,
    'a[^1][^2]\n\n[^1]: b\n\n[^2]: c',
  ],
  [
    'posts that repeat an id',
    `a${ref(1)}${note(1, 'b')}c${ref(1)}${note(1, 'd')}`,
    'a[^1]\n\nc[^2]\n\n[^1]: b\n\n[^2]: d',
  ],
  ['text that looks like one', `[^1] <a href=u>^1</a> [^a]`, '[\\^1] [\\^1](u) [^a]'],
  ['signs next to one', `${ref(1)}: a!${ref(1)}(b)${note(1, 'c')}`, '[^1]\\: a\\![^1]\\(b)\n\n[^1]: c'],
  ['a link to a section', 'a<sup><a href=#s>1</a></sup><div id=s><h2>b</h2></div>', 'a[[1]](#s)\n\n## b'],
  ['a link to another page', 'a<sup><a href=b#fn1>1</a></sup><p id=fn1>c', 'a[[1]](b#fn1)\n\nc'],
])('%s', (_, html, markdown) => {
  expect(toMarkdown(html)).toBe(markdown);
});

test('a missing note keeps its link where that leads to the page', () => {
  expect(toMarkdown(`a${ref(1)}`, { baseUrl: 'https://a.example/' })).toBe('a[[1]](https://a.example/#fn1)');
});

test('`onlyElements` leaves notes where they are', () => {
  expect(toMarkdown(`${note(1, '<p>b')}<p>a${ref(1)}`, { onlyElements: ['p', 'a', 'sup'] })).toBe('b\n\na[[1]](#fn1)');
});

test.runIf(RUNS_SLOW_TESTS)('a page that is too long to wait keeps all its text', () => {
  const markdown = toMarkdown(`a${ref(1)}${ref(2)}${note(1, 'b')}<p title=${'c'.repeat(2 ** 23)}>d</p>${note(2, 'e')}`);
  expect(markdown).toBe('a[^1][2]\n\nd\n\ne\n\n[^1]: b');
});

const AROUND = ['p', 'div', 'blockquote', 'ul><li', 'ol><li', 'h2', 'pre', 'code', 'b', 'sup', 'table><tr><th>h<td'];
const TEXTS = [
  '(',
  ':',
  '!',
  '[^1]',
  '[',
  ']',
  ' ',
  '<br>',
  'javascript:go()',
  '(javascript:go())',
  '&lt;img src=x>',
  '`',
];

function anyPage(random) {
  let words = 0;
  const content = (depth) =>
    Array.from({ length: 1 + random.below(4) }, () => {
      const kind = random.below(depth === 0 ? 3 : 6);
      if (kind === 0) return ref(1 + random.below(3));
      if (kind === 1) return random.pick(TEXTS);
      if (kind === 2) return `w${words++}x`;
      if (kind < 5) return note(1 + random.below(3), content(depth - 1));
      const tag = random.pick(AROUND);
      return `<${tag}>${content(depth - 1)}</${tag.split('>')[0]}>`;
    }).join('');
  return { html: content(2) + content(2), words };
}

test('no reference leads nowhere, no word is lost and nothing runs, however the input is cut', () => {
  const random = new Random(1);
  let withNotes = 0;
  for (let count = caseCount(600); count > 0; count--) {
    const { html, words } = anyPage(random);
    const markdown = toMarkdown(html);
    const rendered = byGfm(markdown);
    const shown = `${html}\n${markdown}`;
    withNotes += Number(rendered.includes('data-footnotes'));
    expect(rendered.match(/w\d+x/g) ?? [], shown).toHaveLength(words);
    expect(renderedText(rendered).split(/\[\^\d\]/).length, shown).toBe(html.split('[^').length);
    for (const [, id] of rendered.matchAll(/href="#([^"]*)"/g)) expect(rendered, shown).toContain(`id="${id}"`);
    for (const [name, render] of Object.entries(RENDERERS))
      if (name !== 'micromark') expect(liveMarkupIn(render(markdown)), shown).toEqual([]);
    const { pipeline, writer } = markdownPipeline({}, resolveCleanParsing({}, true));
    for (const character of html) pipeline.write(character, false);
    pipeline.write('', true);
    expect(writer.take(), html).toBe(markdown);
  }
  expect(withNotes).toBeGreaterThan(caseCount(150));
});
