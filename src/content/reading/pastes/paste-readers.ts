// Word, Outlook, Word on the web and Google Docs show what a paragraph is only by what it holds and what follows it.

import type { StreamStep } from '../rule.js';
import { MonospacedText } from './monospaced-text.js';
import { WordStyles } from './ms-word.js';
import { WordOnline } from './ms-word-online.js';
import { TextBoxes } from './ms-word-text-boxes.js';
import { PastedLists } from './pasted-lists.js';

export const PASTE_READERS: StreamStep = {
  producer: 'word-processors',
  trigger: {
    elements: ['o:p'],
    attributes: {
      id: /^docs-internal-guid/,
      class: /Mso[A-Z]|^(?:ListContainerWrapper|OutlineElement|Paragraph(?: SCX|$)|TextRun)/,
      // Mail templates have a few other `mso-` properties.
      style:
        /mso-(?:list|spacerun|tab-count|bidi|fareast|ansi|element|style-name|bookmark|no-proof)|white-space:pre;white-space:pre-wrap/,
    },
  },
  step: (next, context) =>
    new TextBoxes(new PastedLists(new MonospacedText(new WordOnline(new WordStyles(next)))), context),
};
