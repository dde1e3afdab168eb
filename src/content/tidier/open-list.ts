// One `ul` or `ol` of the input, written so that each item shows the marker that it had.

import type { Attributes } from '../../html/attributes.js';
import type { ContentHandler, ElementRecord } from '../../model/events.js';
import { MOST_WAITING } from '../support/limits.js';
import { BULLET, integerIn, ListCounter, type Marker, markerNamed, NO_MARKER } from '../support/list-markers.js';
import { copyOf, htmlElement } from '../support/vocabulary.js';
import { inheritedOf } from './inherited.js';

/** The allow-list writes `style` and `dir` last, and a second cleaning has to find them there. */
function inWrittenOrder({ style, dir, ...attribs }: Attributes): Attributes {
  if (style !== undefined) attribs.style = style;
  if (dir !== undefined) attribs.dir = dir;
  return attribs;
}

export class OpenList {
  /** What is open in the output. An item stays open after its end, since a note or a sublist may follow. */
  #list: ElementRecord | null = null;
  #item: ElementRecord | null = null;
  #shownMarker: Marker;
  readonly #counter: ListCounter;
  /** The number that the next item would get in the output. */
  #shownNumber = 1;
  /** The empty items in front of the first item with content, which decides the kind of the list. */
  #emptyItems: [item: ElementRecord, number: number][] | null = null;
  /** Items stay as they are where the numbers depend on how many follow, or the list is not ours to write. */
  readonly #isFixed: boolean;

  /** `previous` is the list that has just ended, and is still open in case this one resumes it. */
  constructor(
    private readonly next: ContentHandler,
    private readonly element: ElementRecord,
    private previous: OpenList | null,
    readonly isContext = false,
  ) {
    const isOrdered = element.name === 'ol';
    this.#counter = new ListCounter(isOrdered, element.attribs);
    this.#shownMarker = this.#counter.marker;
    this.#isFixed = isContext || (isOrdered && element.attribs.reversed !== undefined);
    if (isContext) this.#list = element;
  }

  /** What a note inherits from the list and the item that it joins. Null if it goes in front of the list. */
  get aroundNote(): Attributes | null {
    return this.#item === null
      ? null
      : { ...inheritedOf(this.#list?.attribs ?? {}), ...inheritedOf(this.#item.attribs) };
  }

  get hasItem(): boolean {
    return this.#item !== null;
  }

  /** Returns false for an item without a marker whose content joins the item before it. */
  takeItem(written: ElementRecord, startsWithList: boolean): boolean {
    const number = this.#counter.numberOf(written.attribs);
    const marker = markerNamed(written.attribs.type) ?? this.#counter.marker;
    if (marker !== NO_MARKER) {
      this.#openItem(written, marker, number);
      return true;
    }
    const canJoin = this.#item !== null && (this.#shownMarker === BULLET || !this.#isFixed);
    if (canJoin && (startsWithList || this.#shownMarker !== BULLET)) return false;
    this.#openItem(written, BULLET, number);
    return true;
  }

  takeEmptyItem(written: ElementRecord): void {
    const number = this.#counter.numberOf(written.attribs);
    if (written.attribs.type === NO_MARKER && !this.#isFixed) return;
    if (this.#list === null) {
      this.#emptyItems ??= [];
      if (this.#emptyItems.length < MOST_WAITING) this.#emptyItems.push([written, number]);
    } else if (this.#shownMarker !== BULLET) {
      this.#openItem(written, this.#shownMarker, number);
    }
  }

  /** A list directly in this one goes in the item before it, or in one that takes no number from the others. */
  takeSublist(): void {
    const { previous } = this;
    if (previous !== null && this.#resumes(previous)) {
      this.previous = null;
      this.#list = previous.#list;
      this.#item = previous.#item;
      this.#shownNumber = previous.#shownNumber;
      if (previous.#shownMarker === this.#counter.marker) this.#counter.next = this.#shownNumber;
      this.#shownMarker = previous.#shownMarker;
    }
    if (this.#item === null) this.#openItem(htmlElement('li'), this.#counter.marker, this.#counter.next);
  }

  /** Other content goes in the item before it, or in front of the list. */
  takeNote(): void {
    this.previous?.close();
    this.previous = null;
  }

  close(): void {
    this.takeNote();
    if (this.#item !== null) this.next.close(this.#item);
    if (this.#list !== null && !this.isContext) this.next.close(this.#list);
    this.#item = this.#list = null;
  }

  /**
   * Word goes on with a sublist by opening its parent again, at the number of the item that it belongs to. Quill opens a
   * list of the sublist's own kind.
   */
  #resumes(previous: OpenList): boolean {
    if (previous.#item === null || this.#emptyItems !== null || this.#isFixed || previous.#isFixed) return false;
    if (previous.#shownMarker !== this.#counter.marker) return true;
    return this.#counter.marker === BULLET || integerIn(this.element.attribs.start) === previous.#shownNumber - 1;
  }

  #openItem(written: ElementRecord, marker: Marker, number: number): void {
    if (this.#list === null || (marker !== this.#shownMarker && !this.#isFixed)) this.#openList(marker, number);
    if (this.#item !== null) this.next.close(this.#item);
    const isOff = number !== this.#shownNumber && this.#shownMarker !== BULLET && !this.#isFixed;
    let item = written;
    if (written.attribs.type !== undefined || (isOff && integerIn(written.attribs.value) === undefined)) {
      const { type: _, ...attribs } = written.attribs;
      if (this.#shownMarker === BULLET) delete attribs.value;
      item = copyOf(written, 'li', isOff ? inWrittenOrder({ ...attribs, value: String(number) }) : attribs);
    }
    this.#shownNumber = number + 1;
    this.#item = item;
    this.next.open(item);
  }

  #openList(wanted: Marker, number: number): void {
    const { element } = this;
    const emptyItems = this.#emptyItems;
    const marker = this.#isFixed && wanted === BULLET ? this.#counter.marker : wanted;
    const isFirst = this.#list === null;
    this.close();
    this.#shownMarker = marker;
    this.#shownNumber = isFirst && element.name === 'ol' ? (integerIn(element.attribs.start) ?? 1) : number;
    this.#list = isFirst && marker === this.#counter.marker ? element : this.#listWith(marker, isFirst);
    this.next.open(this.#list);
    this.#emptyItems = null;
    if (emptyItems !== null && marker !== BULLET) for (const [item, at] of emptyItems) this.#openItem(item, marker, at);
  }

  /** Items with another marker get a list of their own. Only the first has the attributes, which could be long. */
  #listWith(marker: Marker, isFirst: boolean): ElementRecord {
    const { type: _, start, ...others } = this.element.attribs;
    const attribs: Attributes = isFirst ? others : inheritedOf(others);
    // It would undo the new marker.
    if (attribs.style?.includes('list-style')) delete attribs.style;
    if (marker === BULLET) return htmlElement('ul', attribs);
    if (marker !== '1') attribs.type = marker;
    if (this.#shownNumber !== 1 || (this.#isFixed && start !== undefined)) attribs.start = String(this.#shownNumber);
    return htmlElement('ol', inWrittenOrder(attribs));
  }
}
