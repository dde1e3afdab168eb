// Mintlify writes each paragraph as a `span`, which its style sheet makes a block.

import { copyOf } from '../../support/vocabulary.js';
import { elementStep } from '../element-step.js';

export const PARAGRAPH_SPANS = /* @__PURE__ */ elementStep({
  sign: { attributes: ['data-as'] },
  matches: ({ name, attribs }) => name === 'span' && attribs['data-as'] === 'p',
  rewrite(span) {
    span.element = copyOf(span.element, 'div', span.element.attribs);
  },
});
