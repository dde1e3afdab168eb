// Editors choose a list's markers with `list-style`, on the list or on each item. This says the same with `type`.

import { BULLET, markerStyled, NO_MARKER } from '../../support/list-markers.js';
import { copyOf } from '../../support/vocabulary.js';
import type { ElementRule } from '../rule.js';

export const LIST_STYLES: ElementRule = {
  producer: 'list-styles',
  trigger: { attributes: { style: /list-style/ } },
  element(element) {
    const { name, attribs } = element;
    const marker = name === 'li' || name === 'ol' || name === 'ul' ? markerStyled(attribs.style) : undefined;
    if (marker === undefined) return element;
    if (name === 'li') return copyOf(element, name, { ...attribs, type: marker });
    if (marker === BULLET || marker === NO_MARKER) return name === 'ul' ? element : copyOf(element, 'ul', attribs);
    const { type: _, ...others } = attribs;
    return copyOf(element, 'ol', marker === '1' ? others : { ...attribs, type: marker });
  },
};
