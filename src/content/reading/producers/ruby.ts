// A reading is drawn above its word. In a line of text it would run into that, so it gets brackets.

import { textIn } from '../../support/held-tree.js';
import { copyOf } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';

const HAS_BRACKETS = /^\p{Ps}.*\p{Pe}$/su;

export const RUBY: SubtreeRule = {
  producer: 'ruby',
  trigger: { elements: ['rt', 'rp', 'rtc'] },
  subtree(held) {
    const { element, children } = held;
    if (element.name === 'rp') return [];
    const text = textIn(held).trim();
    const bracketed = text === '' || HAS_BRACKETS.test(text) ? children : ['(', ...children, ')'];
    return [{ element: copyOf(element, 'span', element.attribs), children: bracketed }];
  },
};
