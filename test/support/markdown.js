// Renders Markdown with two independent parsers, both with raw HTML and any address let through.

import { HtmlRenderer, Parser } from 'commonmark';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';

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
