// Word, Outlook, Word on the web and Google Docs show what a paragraph is only by what it holds and what follows it.

import type { ElementRecord, Handler } from '../../../model/events.js';
import type { StepContext, StreamStep, SubtreeRule } from '../rule.js';
import { RuleList } from '../rule-list.js';
import { Walker } from '../walker.js';
import { placeOf } from './ms-word-markers.js';
import { TextBoxes } from './ms-word-text-boxes.js';
import { ParagraphGroups } from './paragraph-groups.js';
import { PastedLists } from './pasted-lists.js';
import { PastedStyles } from './pasted-styles.js';

/** Mail templates have a few other `mso-` properties. */
const PASTED_STYLE =
  /mso-(?:list|spacerun|tab-count|bidi|fareast|ansi|element|style-name|bookmark|no-proof)|white-space:pre;white-space:pre-wrap/;
/** Xcode, Terminal, iTerm2 and OneNote write a line as a `p` without margins, in one font. Pages list several fonts. */
const MONOSPACED_LINE =
  /^margin: ?0[^,]{0,999}?font(?:-family)?:[^,;]{0,40}(?:menlo|monaco|consolas|courier|mono(?!t)|\bcode\b)[^,;]{0,20}(?:;|$)/i;

function isParagraph(element: ElementRecord): boolean {
  return element.name !== 'div' || placeOf(element) !== null || /MsoList/.test(element.attribs.class ?? '');
}

/** A second walker holds each paragraph, and hands it to the readers whole. */
function createPasteReaders(next: Required<Handler>, context: StepContext): Required<Handler> {
  const lists = new PastedLists(new ParagraphGroups(new PastedStyles(next)));
  const paragraphs: SubtreeRule = {
    producer: 'word-processors',
    trigger: { elements: ['p', 'div', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'], matches: isParagraph },
    isOutermostOnly: true,
    subtree: (held) => [() => lists.paragraph(held)],
  };
  return new TextBoxes(new Walker(lists, new RuleList([paragraphs]), { ...context.options, skipped: [] }), context);
}

export const PASTE_READERS: StreamStep = {
  producer: 'word-processors',
  trigger: {
    elements: ['o:p'],
    attributes: {
      id: /^docs-internal-guid/,
      class: /Mso[A-Z]|^(?:ListContainerWrapper|OutlineElement|Paragraph(?: SCX|$)|TextRun)/,
      style: new RegExp(`${PASTED_STYLE.source}|${MONOSPACED_LINE.source}`),
    },
    matches: ({ name, attribs }) => name === 'p' || !MONOSPACED_LINE.test(attribs.style ?? ''),
  },
  step: createPasteReaders,
};
