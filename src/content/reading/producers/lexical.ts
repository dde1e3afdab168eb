// Lexical puts a sublist in an item of its own, whose marker the theme's style sheet takes away.

import { NO_MARKER } from '../../support/list-markers.js';
import { copyOf } from '../../support/vocabulary.js';
import type { ElementRule } from '../rule.js';

export const LEXICAL: ElementRule = {
  producer: 'lexical',
  trigger: { attributes: { class: /nested(?:ListItem|-listitem)/ }, matches: ({ name }) => name === 'li' },
  element: (item) => copyOf(item, 'li', { ...item.attribs, type: NO_MARKER }),
};
