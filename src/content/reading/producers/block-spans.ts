// Spans that a style sheet makes blocks: Mintlify's paragraphs, and the gaps between Slack's.

import { copyOf } from '../../support/vocabulary.js';
import type { ElementRule } from '../rule.js';

export const BLOCK_SPANS: ElementRule = {
  producer: 'block-spans',
  trigger: {
    attributes: { 'data-as': /^p$/, 'data-stringify-type': /^paragraph-break$/ },
    matches: ({ name }) => name === 'span',
  },
  element: (span) => copyOf(span, 'div', span.attribs),
};
