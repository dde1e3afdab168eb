import type { ElementRecord } from '../../../model/events.js';
import type { Sign } from '../triggers.js';

function isFromDocs({ attribs }: ElementRecord): boolean {
  return attribs.id?.startsWith('docs-internal-guid') ?? false;
}

/** Word and Outlook. Mail templates have a few `mso-` properties too, which are no sign. */
export const WORD: Sign = {
  elements: ['o:p'],
  classes: /Mso[A-Z]/,
  styles: /mso-(?:list|spacerun|tab-count|bidi|fareast|ansi|element|style-name|bookmark|no-proof)/,
};

/** Those, Word on the web and Google Docs. */
export const WORD_PROCESSORS: Sign = {
  elements: ['o:p'],
  styles:
    /mso-(?:list|spacerun|tab-count|bidi|fareast|ansi|element|style-name|bookmark|no-proof)|white-space:pre;white-space:pre-wrap/,
  classes: /Mso[A-Z]|^(?:ListContainerWrapper|OutlineElement|Paragraph(?: SCX|$)|TextRun)/,
  tests: {
    b: isFromDocs,
    strong: isFromDocs,
    p: isFromDocs,
    ul: isFromDocs,
    ol: isFromDocs,
    h1: isFromDocs,
    h2: isFromDocs,
  },
};
