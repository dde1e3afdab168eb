// Word raises the number of a note, and again the copy of it that it writes for other programs.

import { findAll } from '../../support/held-tree.js';
import { NEAREST } from '../../support/limits.js';
import { copyOf } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';

export const WORD_NOTE_MARKS: SubtreeRule = {
  producer: 'word-note-marks',
  trigger: {
    attributes: { style: /mso-special-character:\s*footnote/ },
    matches: (_, ancestors) => ancestors.slice(-NEAREST).some(({ name }) => name === 'sup'),
  },
  subtree(mark) {
    for (const copy of findAll(mark, ({ name }) => name === 'sup'))
      copy.element = copyOf(copy.element, 'span', copy.element.attribs);
    return [mark];
  },
};
