// In front of a block of code or a formula, Joplin keeps its Markdown, which a style sheet hides.

import { isElement } from '../../support/held-tree.js';
import { copyOf } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';

export const JOPLIN: SubtreeRule = {
  producer: 'joplin',
  trigger: { attributes: { class: /joplin-editable/ } },
  subtree(held) {
    const [source, drawn] = held.children.filter(isElement);
    if (drawn === undefined || source?.element.attribs.class !== 'joplin-source') return [held];
    held.children = held.children.filter((child) => child !== source);
    const language = source.element.attribs['data-joplin-language'];
    if (language && drawn.element.name === 'pre')
      drawn.element = copyOf(drawn.element, 'pre', { ...drawn.element.attribs, 'data-language': language });
    return [held];
  },
};
