// Prism puts the language and its buttons after the code, and shows them only under the pointer.

import { DROP, type ElementRule } from '../rule.js';

export const PRISM_TOOLBAR: ElementRule = {
  producer: 'prism-toolbar',
  trigger: {
    attributes: { class: /^toolbar$/ },
    matches: (_, ancestors) => ancestors.at(-1)?.attribs.class === 'code-toolbar',
  },
  element: () => DROP,
};
