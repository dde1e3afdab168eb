// Apple's apps keep a tab, or a run of spaces, in a `span` of its own. That is all the indentation that the code of
// Xcode and Terminal has.

import { onlyTextIn } from '../../support/held-tree.js';
import { copyOf } from '../../support/vocabulary.js';
import { APPLE_SPACE } from '../pastes/monospaced-text.js';
import type { SubtreeRule } from '../rule.js';
import { withPlainSpaces } from './code-blocks.js';

export const APPLE_SPACES: SubtreeRule = {
  producer: 'apple-spaces',
  trigger: { attributes: { class: APPLE_SPACE } },
  subtree(span) {
    const { name, attribs } = span.element;
    if (!/^[ \t\u00A0]+$/.test(onlyTextIn(span) ?? '')) return [span];
    withPlainSpaces(span);
    span.element = copyOf(span.element, name, { ...attribs, style: `white-space:pre;${attribs.style ?? ''}` });
    return [span];
  },
};
