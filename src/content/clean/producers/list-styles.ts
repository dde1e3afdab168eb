// Editors choose a list's markers with `list-style`, on the list or on each item. This says the same with `type`.

import type { ElementRecord } from '../../../model/events.js';
import { BULLET, markerStyled, NO_MARKER } from '../list-markers.js';
import type { CleaningStep } from '../on-demand.js';
import { RewritingStep } from '../rewriting-step.js';
import { copyOf } from '../vocabulary.js';

class ListStyles extends RewritingStep {
  protected rewrite(element: ElementRecord): ElementRecord {
    const { name, attribs } = element;
    const marker = name === 'li' || name === 'ol' || name === 'ul' ? markerStyled(attribs.style) : undefined;
    if (marker === undefined) return element;
    if (name === 'li') return copyOf(element, name, { ...attribs, type: marker });
    if (marker === BULLET || marker === NO_MARKER) return name === 'ul' ? element : copyOf(element, 'ul', attribs);
    const { type: _, ...others } = attribs;
    return copyOf(element, 'ol', marker === '1' ? others : { ...attribs, type: marker });
  }
}

export const LIST_STYLES: CleaningStep<unknown> = {
  sign: { styles: /list-style/ },
  create: (next) => new ListStyles(next),
};
