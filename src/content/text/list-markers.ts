// The markers that a browser draws in front of list items.

import type { Attributes } from '../../html/attributes.js';
import { WIDEST_TEXT_INDENT } from '../support/limits.js';
import { BULLET, exactMarkerStyled, ListCounter, markerNamed, NO_MARKER, numeral } from '../support/list-markers.js';

export class ListMarkers extends ListCounter {
  /** What the lines of the latest item start with, after its first. */
  itemIndent: string;
  /** Editors put a sublist in an item without a marker, and it then belongs to the item before that. */
  sublistIndent: string;
  readonly #style: NonNullable<ReturnType<typeof exactMarkerStyled>>;

  constructor(
    name: string,
    attribs: Attributes,
    private readonly indent: string,
  ) {
    super(name === 'ol', attribs);
    const named = name !== 'ol' && attribs.type === NO_MARKER ? NO_MARKER : this.marker;
    this.#style = this.lacksStart ? BULLET : (exactMarkerStyled(attribs.style) ?? named);
    this.itemIndent = this.sublistIndent = indent;
  }

  /** The start of the next item's first line. */
  markerOf(attribs: Attributes): string {
    const number = this.numberOf(attribs);
    const style = exactMarkerStyled(attribs.style) ?? markerNamed(attribs.type) ?? this.#style;
    const marker = this.indent + (style === NO_MARKER ? '' : style === BULLET ? '• ' : `${numeral(number, style)}. `);
    this.itemIndent = ' '.repeat(Math.min(marker.length, WIDEST_TEXT_INDENT));
    if (style !== NO_MARKER || this.#style === NO_MARKER) this.sublistIndent = this.itemIndent;
    return marker;
  }
}
