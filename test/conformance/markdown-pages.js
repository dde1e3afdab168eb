import { clean, parseFragment } from 'tagmend';
import { toMarkdown } from 'tagmend/markdown';
import { readPagesAndPastes } from '../support/data.js';
import { byGfm, hasRawHtml } from '../support/markdown.js';
import { check, expectSame } from './check.js';

const OPTIONS = { baseUrl: 'https://example.org/a/' };
const INLINE = /^(?:a|abbr|b|bd[io]|cite|code|del|dfn|em|i|ins|kbd|mark|s|samp|small|strong|time|u|var)$/;
/** Markdown writes these in other characters. */
const REWRITTEN = /^(?:math|rp)$/;

/** The text with a NUL for each edge of a block, and the addresses of the links. */
function contentOf(html, isLeftOut = () => false) {
  const content = { text: '', addresses: [] };
  const waiting = [parseFragment(html)];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (node.type === 'text') content.text += node.data;
    if (node.children === undefined || REWRITTEN.test(node.name ?? '') || isLeftOut(node)) continue;
    if (node.name === 'a') content.addresses.push(node.attribs.href);
    const edge = { type: 'text', data: INLINE.test(node.name ?? '') ? '' : '\0' };
    waiting.push(edge, ...node.children.toReversed(), edge);
  }
  return content;
}

const wordsIn = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** The first word that is not found in order, with those before it. Labels of items and formulas may come between. */
function firstLost(words, text) {
  let from = 0;
  for (const [index, word] of words.entries()) {
    from = text.indexOf(word, from);
    if (from < 0) return words.slice(Math.max(0, index - 8), index + 1).join(' ');
    from += word.length;
  }
  return '';
}

const textOf = (node) => node.data ?? node.children.map(textOf).join('');

/** A renderer numbers the references anew, and makes its own links back. */
const mayBeNoteLink = (node) =>
  node.name === 'a' && node.attribs.href?.includes('#') && /^\W*(?:Jump up\D*)?\w{0,3}\W*$/.test(textOf(node));

/** Footnotes go to the end in the order of their references, so a block that is found there is out of the order. */
function wordsBesideNotes(html, notes) {
  const noted = wordsIn(contentOf(notes).text).join('');
  const blocks = contentOf(html, mayBeNoteLink).text.split('\0').map(wordsIn);
  return blocks.filter((words) => !noted.includes(words.join(''))).flat();
}

/** Rendered by micromark, the Markdown of each page has all the words that `clean` keeps, in order, and nothing unsafe. */
export function* markdownPages() {
  for (const { name, text } of readPagesAndPastes()) {
    yield check(name, () => {
      const markdown = toMarkdown(text, OPTIONS);
      const [html, rendering] = [clean(text, OPTIONS), byGfm(markdown)];
      const [cleaned, rendered] = [contentOf(html), contentOf(rendering)];
      const notes = /<section data-footnotes.*/s.exec(rendering)?.[0];
      const words = notes === undefined ? wordsIn(cleaned.text) : wordsBesideNotes(html, notes);
      expectSame('lost', firstLost(words, rendered.text), '');
      expectSame('raw HTML', hasRawHtml(markdown), false);
      const isOdd = (address) => !/^(?:(?:https?|mailto|tel):|#user-content-fn)/i.test(address);
      expectSame('addresses', rendered.addresses.filter(isOdd), []);
      const signsIn = (content) => content.text.match(/[*`~\\]/g)?.length ?? 0;
      const hasFormula = /<math|math\/tex/.test(text);
      expectSame('stray signs', !hasFormula && signsIn(rendered) > signsIn(cleaned), false);
    });
  }
}
