// Editors choose a list's markers with `list-style`, on the list or on each item. This says the same with `type`.

import type { ElementRecord } from '../../../model/events.js';
import { BULLET, markerStyled, NO_MARKER } from '../../support/list-markers.js';
import { copyOf } from '../../support/vocabulary.js';
import { ANY_VALUE, type ElementRule } from '../rule.js';

/** Quill writes every list as `ol`, and leaves the bullets to its style sheet. */
function hasQuillBullet({ name, attribs }: ElementRecord): boolean {
  const kind = attribs['data-list'];
  return name === 'li' && (kind === 'bullet' || kind === 'checked' || kind === 'unchecked');
}

export const LIST_STYLES: ElementRule = {
  producer: 'list-styles',
  trigger: { attributes: { style: /list-style/, 'data-list': ANY_VALUE } },
  element(element) {
    const { name, attribs } = element;
    if (hasQuillBullet(element)) return copyOf(element, name, { ...attribs, type: BULLET });
    const marker = name === 'li' || name === 'ol' || name === 'ul' ? markerStyled(attribs.style) : undefined;
    if (marker === undefined) return element;
    if (name === 'li') return copyOf(element, name, { ...attribs, type: marker });
    if (marker === BULLET || marker === NO_MARKER) return name === 'ul' ? element : copyOf(element, 'ul', attribs);
    const { type: _, ...others } = attribs;
    return copyOf(element, 'ol', marker === '1' ? others : { ...attribs, type: marker });
  },
};
