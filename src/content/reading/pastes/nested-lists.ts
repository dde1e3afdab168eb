// Builds nested lists from a flat run of items that each know their level.

import type { Attributes } from '../../../html/attributes.js';
import type { ContentHandler, ElementRecord } from '../../../model/events.js';
import { DEEPEST_PASTED_LIST } from '../../support/limits.js';
import { BULLET, type Marker } from '../../support/list-markers.js';
import { htmlElement } from '../../support/vocabulary.js';
import type { Reading } from './ms-word-markers.js';

/** Indents that differ by less, in points, look the same. */
const SAME_INDENT = 10;

export interface Place {
  /** The same for all items of one list. */
  id: unknown;
  readonly listLevel: number;
  indent: number;
  readonly hanging: number;
}

interface List extends Place {
  readonly element: ElementRecord;
  readonly marker: Marker;
  nextNumber: number;
  item: ElementRecord;
}

export class NestedLists {
  readonly #lists: List[] = [];

  constructor(private readonly next: ContentHandler) {}

  get isOpen(): boolean {
    return this.#lists.length > 0;
  }

  /** Opens an item, which stays open for what follows. Of several readings, one that goes on counting is taken. */
  openItem(place: Place, readings: readonly Reading[], attribs: Attributes, listAttribs: Attributes): void {
    const likeliest = readings[0] as Reading;
    const sibling = this.#closeDeeperThan(place, likeliest.marker);
    const { marker, number } =
      readings.find((reading) => reading.marker === sibling?.marker && reading.number === sibling.nextNumber) ??
      likeliest;
    const goesOn = sibling !== undefined && this.#goesOn(sibling, place, marker, number);
    const skips = goesOn && marker !== BULLET && number !== sibling.nextNumber;
    const item = htmlElement('li', skips ? { ...attribs, value: String(number) } : attribs);
    if (goesOn) {
      this.next.close(sibling.item);
      Object.assign(sibling, { id: place.id, indent: place.indent, nextNumber: number + 1, item });
    } else {
      if (sibling !== undefined) this.#closeInnermost();
      const own = { ...listAttribs };
      if (marker !== BULLET && marker !== '1') own.type = marker;
      if (marker !== BULLET && number !== 1) own.start = String(number);
      const element = htmlElement(marker === BULLET ? 'ul' : 'ol', own);
      this.#lists.push({ ...place, element, marker, nextNumber: number + 1, item });
      this.next.open(element);
    }
    this.next.open(item);
  }

  /** Leaves open the items that a paragraph with this indent goes on from. Returns whether there are any. */
  continueAt(indent: number): boolean {
    while (this.isOpen && (indent < SAME_INDENT || (this.#lists.at(-1) as List).indent > indent + SAME_INDENT))
      this.#closeInnermost();
    return this.isOpen;
  }

  closeFrom(level: number): void {
    while ((this.#lists.at(-1)?.listLevel ?? -1) >= level) this.#closeInnermost();
  }

  #goesOn(list: List, { id }: Place, marker: Marker, number: number): boolean {
    if (marker !== list.marker) return false;
    if (marker === BULLET) return id === list.id || this.#lists.length > 1;
    return number === list.nextNumber || (id === list.id && number > list.nextNumber);
  }

  /** Returns the list that is left open at the item's own depth, if any. */
  #closeDeeperThan(place: Place, marker: Marker): List | undefined {
    const lists = this.#lists;
    const own = lists.findLast(({ id, listLevel }) => id === place.id && listLevel === place.listLevel);
    for (let list = lists.at(-1); list !== undefined; list = lists.at(-1)) {
      if (list === own) return list;
      const isIndented = place.indent + Math.min(0, list.hanging - place.hanging) > list.indent + SAME_INDENT;
      const isNestedByIndent = lists.at(-2)?.listLevel === list.listLevel;
      if (own === undefined && list.listLevel <= place.listLevel) {
        // Authors also nest by indenting a list of another kind, which is still at its own first level.
        const nests =
          list.listLevel < place.listLevel ? isIndented || !isNestedByIndent : isIndented && marker !== list.marker;
        if (nests) return lists.length < DEEPEST_PASTED_LIST ? undefined : list;
        if (!isNestedByIndent || place.indent > list.indent - SAME_INDENT) return list;
      }
      this.#closeInnermost();
    }
    return undefined;
  }

  #closeInnermost(): void {
    const { item, element } = this.#lists.pop() as List;
    this.next.close(item);
    this.next.close(element);
  }
}
