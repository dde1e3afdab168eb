// The markers of one list's items, as far as Markdown has them.

import type { Attributes } from '../../html/attributes.js';
import { BULLET, ListCounter, markerNamed, NO_MARKER, numeral } from '../support/list-markers.js';
import type { Container, ItemGroup } from './containers.js';

const LARGEST_NUMBER = 999_999_999;

export interface ItemMarker {
  /** Null for a bullet. */
  readonly number: number | null;
  /** A marker that Markdown lacks, such as `b.`, to be written as text after a bullet. */
  readonly label: string;
}

const PLAIN_BULLET: ItemMarker = { number: null, label: '' };
/** For an item that has no marker on the page, since Markdown has no such item. */
export const SUPPLIED_BULLET: ItemMarker = { number: null, label: '' };

export class List extends ListCounter implements ItemGroup {
  item: Container | null = null;
  isLoose = false;
  count = 0;
  resumes = false;

  constructor(
    readonly parent: Container,
    readonly isOrdered: boolean,
    attribs: Attributes,
  ) {
    super(isOrdered, attribs);
  }

  /** The marker of the next item. Null if it has none, and belongs to the item before it. */
  markerOf(attribs: Attributes): ItemMarker | null {
    const number = this.numberOf(attribs);
    const marker = markerNamed(attribs.type) ?? (this.lacksStart ? BULLET : this.marker);
    if (marker === NO_MARKER) return this.isOrdered && this.item !== null ? null : SUPPLIED_BULLET;
    if (marker === BULLET) return PLAIN_BULLET;
    if (marker === '1' && number >= 0 && number <= LARGEST_NUMBER) return { number, label: '' };
    return { number: null, label: `${numeral(number, marker)}.` };
  }
}
