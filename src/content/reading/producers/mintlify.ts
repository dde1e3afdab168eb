// Mintlify writes each paragraph as a `span`, which its style sheet makes a block.

import { copyOf } from '../../support/vocabulary.js';
import type { ElementRule } from '../rule.js';

export const MINTLIFY: ElementRule = {
  producer: 'mintlify',
  trigger: { attributes: { 'data-as': /^p$/ }, matches: ({ name }) => name === 'span' },
  element: (span) => copyOf(span, 'div', span.attribs),
};
