import { clean, parseFragment } from 'tagmend';
import { toMarkdown } from 'tagmend/markdown';
import { readPagesAndPastes } from '../support/data.js';
import { byGfm, hasRawHtml } from '../support/markdown.js';
import { check, expectSame } from './check.js';

const OPTIONS = { baseUrl: 'https://example.org/a/' };
const INLINE = /^(?:a|abbr|b|bd[io]|cite|code|del|dfn|em|i|ins|kbd|mark|s|samp|small|strong|time|u|var)$/;
/** Markdown writes these in other characters. */
const REWRITTEN = /^(?:math|rp)$/;

/** The text with a space for each edge of a block, and the addresses of the links. */
function contentOf(html) {
  const content = { text: '', addresses: [] };
  const waiting = [parseFragment(html)];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (node.type === 'text') content.text += node.data;
    if (node.children === undefined || REWRITTEN.test(node.name ?? '')) continue;
    if (node.name === 'a') content.addresses.push(node.attribs.href);
    const edge = { type: 'text', data: INLINE.test(node.name ?? '') ? '' : ' ' };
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

/** Rendered by micromark, the Markdown of each page has all the words that `clean` keeps, in order, and nothing unsafe. */
export function* markdownPages() {
  for (const { name, text } of readPagesAndPastes()) {
    yield check(name, () => {
      const markdown = toMarkdown(text, OPTIONS);
      const cleaned = contentOf(clean(text, OPTIONS));
      const rendered = contentOf(byGfm(markdown));
      expectSame('lost', firstLost(wordsIn(cleaned.text), rendered.text), '');
      expectSame('raw HTML', hasRawHtml(markdown), false);
      const isOdd = (address) => !/^(?:https?|mailto|tel):/i.test(address);
      expectSame('addresses', rendered.addresses.filter(isOdd), []);
      const signsIn = (content) => content.text.match(/[*`~\\]/g)?.length ?? 0;
      const hasFormula = /<math|math\/tex/.test(text);
      expectSame('stray signs', !hasFormula && signsIn(rendered) > signsIn(cleaned), false);
    });
  }
}
