// Renders Markdown with independent parsers, with raw HTML and any address let through.

import { HtmlRenderer, Parser } from 'commonmark';
import MarkdownIt from 'markdown-it';
import { marked } from 'marked';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { parseFragment } from 'parse5';

const GFM = {
  extensions: [gfm()],
  htmlExtensions: [gfmHtml()],
  allowDangerousHtml: true,
  allowDangerousProtocol: true,
};

export const byCommonMark = (markdown) => new HtmlRenderer().render(new Parser().parse(markdown));

export const byGfm = (markdown) => micromark(markdown, GFM);

/** As commonmark.js reads it. */
export function hasRawHtml(markdown) {
  const walker = new Parser().parse(markdown).walker();
  for (let step = walker.next(); step !== null; step = walker.next())
    if (step.node.type.startsWith('html')) return true;
  return false;
}

const REFERENCES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

/** The text of what either has rendered. Tags of blocks leave a space. */
export function renderedText(html) {
  return html
    .replace(/<\/?(?:a|code|del|em|strong)\b[^>]*>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&\w+;/g, (reference) => REFERENCES[reference]);
}

const markdownIt = new MarkdownIt({ html: true, linkify: true });
const withoutTables = new MarkdownIt('commonmark');
// One of the two lets any address through, and the other writes a link that it refuses as text.
withoutTables.validateLink = () => true;

export const RENDERERS = {
  'commonmark.js': byCommonMark,
  micromark: byGfm,
  'markdown-it': (markdown) => markdownIt.render(markdown),
  'markdown-it without tables': (markdown) => withoutTables.render(markdown),
  marked: (markdown) => marked.parse(markdown),
  'marked without tables': (markdown) => marked.parse(markdown, { gfm: false }),
};

const OWN_TAG =
  /<\/?(?:a|blockquote|br|code|del|em|h[1-6]|hr|img|input|li|ol|p|pre|s|strong|t(?:able|body|head|[dhr])|ul)(?: (?:align|alt|checked|class|disabled|href|src|start|style|title|type)="[^"]*")*(?: \/)?>/g;

/** What rendered HTML has besides a renderer's own tags and harmless addresses, as parse5 reads it. */
export function liveMarkupIn(html) {
  const live = html.replace(OWN_TAG, '').match(/<.{0,20}/gs) ?? [];
  const waiting = [parseFragment(html)];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    waiting.push(...(node.childNodes ?? []));
    for (const { name, value } of node.attrs ?? []) {
      const isAddress = (name === 'href' || name === 'src') && URL.canParse(value);
      const address = isAddress ? new URL(value).href : '';
      const isMedia = name === 'src' && /^data:(?:image\/(?!svg)|audio|video)/.test(address);
      if (/^(?:javascript|vbscript|data):/.test(address) && !isMedia) live.push(value);
    }
  }
  return live;
}
