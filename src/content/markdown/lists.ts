// Numbers the items of one list, as a browser does.

import type { Attributes } from '../../html/attributes.js';
import { BULLET, integerIn, type Marker, markerNamed, NO_MARKER, numeral } from '../support/list-markers.js';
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

export class List implements ItemGroup {
  item: Container | null = null;
  isLoose = false;
  count = 0;
  resumes = false;
  private readonly marker: Marker;
  private readonly step: number;
  private next: number;

  constructor(
    readonly parent: Container,
    readonly isOrdered: boolean,
    attribs: Attributes,
  ) {
    const start = isOrdered ? integerIn(attribs.start) : undefined;
    const named = isOrdered ? markerNamed(attribs.type) : BULLET;
    this.step = isOrdered && attribs.reversed !== undefined ? -1 : 1;
    this.next = start ?? 1;
    // A list that counts down from an unknown number gets no wrong ones.
    if (!isOrdered || (start === undefined && this.step < 0)) this.marker = BULLET;
    else this.marker = named === undefined || named === NO_MARKER || named === BULLET ? '1' : named;
  }

  /** That of the next item. Null if it has none, and belongs to the item before it. */
  markerOf({ value, type }: Attributes): ItemMarker | null {
    const number = integerIn(value) ?? this.next;
    this.next = number + this.step;
    const marker = markerNamed(type) ?? this.marker;
    if (marker === NO_MARKER) return this.isOrdered && this.item !== null ? null : SUPPLIED_BULLET;
    if (marker === BULLET) return PLAIN_BULLET;
    if (marker === '1' && number >= 0 && number <= LARGEST_NUMBER) return { number, label: '' };
    return { number: null, label: `${numeral(number, marker)}.` };
  }
}
