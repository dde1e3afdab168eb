// Word writes a list as paragraphs whose style has `mso-list`, each starting with its bullet or number as text.
// Its web version writes each item as a list of its own in a wrapper, with the level in an attribute.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { Attributes } from '../../html/attributes.js';
import { isAllSpace } from '../../html/characters.js';
import { styleReader } from '../../html/style.js';
import type { ElementRecord } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { htmlElement } from './vocabulary.js';

const listStyleOf = /* @__PURE__ */ styleReader('mso-list');
const numberingOf = /* @__PURE__ */ styleReader('list-style-type');
const NUMBERINGS: ReadonlyMap<string, string> = new Map([
  ['lower-alpha', 'a'],
  ['upper-alpha', 'A'],
  ['lower-roman', 'i'],
  ['upper-roman', 'I'],
]);
const NUMBERED = /^\(?(?:(?:\d+\.)*(\d+)[.)]?|([a-z]+)[.)])$/i;
const WRAPPER = 'ListContainerWrapper';
const MOST_WAITING = 100;
const LONGEST_MARKER = 16;

interface List {
  readonly id: string;
  readonly level: number;
  readonly element: ElementRecord;
  item: ElementRecord | null;
}

/** A list's paragraph whose marker has not been read yet, with the elements that have opened and closed in it. */
interface Waiting {
  readonly id: string;
  readonly level: number;
  readonly events: [kind: 'open' | 'close', element: ElementRecord][];
  marker: string;
  /** The list, where the input names it instead of a marker. */
  readonly list?: ElementRecord;
}

function listFor(marker: string): ElementRecord {
  const [isNumbered, number, letters] = NUMBERED.exec(marker) ?? [];
  if (isNumbered === undefined) return htmlElement('ul');
  const attribs: Attributes = {};
  let start = Number(number);
  if (letters !== undefined) {
    const isRoman = /^(?:i|[ivx]{2,})$/i.test(letters);
    const type = isRoman ? 'i' : 'a';
    attribs.type = letters === letters.toLowerCase() ? type : type.toUpperCase();
    start = isRoman ? romanValue(letters) : Number.parseInt(letters.charAt(0), 36) - 9;
  }
  if (start !== 1) attribs.start = String(start);
  return htmlElement('ol', attribs);
}

function isWrapper(classes: string | undefined): boolean {
  return classes?.charCodeAt(0) === WRAPPER.charCodeAt(0) && classes.startsWith(WRAPPER);
}

function romanValue(letters: string): number {
  const values = Array.from(letters.toLowerCase(), (letter) => (letter === 'i' ? 1 : letter === 'v' ? 5 : 10));
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}

export class WordLists extends ForwardingHandler {
  private readonly lists: List[] = [];
  private depth = 0;
  /** The depth of the paragraphs that the open lists are made of. */
  private listDepth = 0;
  private isInItem = false;
  private waiting: Waiting | null = null;
  /** The depth of the element that holds the marker, while it is open. */
  private markerDepth = 0;
  private isInMarkerComments = false;
  /** The depth of the web version's wrapper, while it is open, and the list in it. */
  private wrapperDepth = 0;
  private wrappedList: ElementRecord | null = null;

  override open(element: ElementRecord): void {
    const mayBeWrapped = this.wrapperDepth > 0 || (element.name === 'div' && isWrapper(element.attribs.class));
    if (mayBeWrapped && !this.isInItem && this.takeWrapped(element)) return;
    const style = element.name === 'p' || this.waiting !== null ? element.attribs.style : undefined;
    const listStyle = style?.includes('mso-list') ? listStyleOf(style) : '';
    const place =
      element.name === 'p' && !this.isInItem && listStyle !== '' ? /^(l\d+)\s+level(\d)/.exec(listStyle) : null;
    this.depth++;
    if (place !== null) {
      this.listDepth = this.depth;
      this.isInItem = true;
      this.waiting = { id: place[1] as string, level: Number(place[2]), events: [], marker: '' };
      return;
    }
    if (!this.isInItem) this.closeLists(0);
    if (this.waiting !== null && listStyle === 'ignore' && this.markerDepth === 0) this.markerDepth = this.depth;
    this.pass('open', element);
  }

  override close(element: ElementRecord): void {
    if (this.depth === this.markerDepth) this.markerDepth = 0;
    if (this.isInItem && this.depth === this.listDepth) {
      this.beginItem();
      this.isInItem = this.isInMarkerComments = false;
    } else if (this.depth === this.wrapperDepth) {
      this.wrapperDepth = 0;
    } else if (this.wrappedList !== null && this.depth === this.wrapperDepth + 1) {
      this.wrappedList = null;
    } else {
      if (!this.isInItem) this.closeLists(0);
      this.pass('close', element);
    }
    this.depth--;
  }

  override text(data: string, location?: Location): void {
    const { waiting } = this;
    const isMarker = this.markerDepth > 0 || this.isInMarkerComments;
    let text = data;
    if (waiting !== null && isMarker) {
      text = (waiting.marker + data).replace(/\s+/g, ' ');
      // So much is no marker, but text whose marker was never closed.
      waiting.marker = text.length > LONGEST_MARKER ? '' : text;
      if (waiting.marker === text) return;
    }
    if (waiting !== null || this.lists.length > 0) {
      if (isAllSpace(text) && (waiting !== null || !this.isInItem)) return;
      if (this.isInItem) this.beginItem();
      else this.closeLists(0);
    }
    this.next.text(text, location);
  }

  override comment(data: string, location?: Location): void {
    const isStart = data === '[if !supportLists]';
    if (this.waiting !== null && (isStart || data === '[endif]')) this.isInMarkerComments = isStart;
    else if (this.waiting === null) this.next.comment(data, location);
  }

  override end(): void {
    this.closeLists(0);
    this.next.end();
  }

  /** Takes the web version's wrapper, the list in it or an item in that. Returns whether it was one of them. */
  private takeWrapped(element: ElementRecord): boolean {
    const { name, attribs } = element;
    const { depth, wrapperDepth, wrappedList } = this;
    if (wrapperDepth === 0) {
      this.wrapperDepth = depth + 1;
    } else if (depth === wrapperDepth && (name === 'ul' || name === 'ol')) {
      const { start = '1' } = attribs;
      const type = NUMBERINGS.get(numberingOf(attribs.style));
      this.wrappedList = htmlElement(name, { ...(type && { type }), ...(start !== '1' && { start }) });
    } else if (depth === wrapperDepth + 1 && wrappedList !== null && name === 'li') {
      const level = Number(/^[1-9]$/.exec(attribs['data-aria-level'] ?? '')?.[0] ?? 1);
      this.listDepth = depth + 1;
      this.isInItem = true;
      this.waiting = { id: attribs['data-listid'] ?? '', level, events: [], marker: '', list: { ...wrappedList } };
    } else {
      return false;
    }
    this.depth++;
    return true;
  }

  /** A picture among the marker is the bullet. */
  private pass(kind: 'open' | 'close', element: ElementRecord): void {
    if (this.waiting === null && kind === 'open') this.next.open(element);
    else if (this.waiting === null) this.next.close(element);
    else if (element.name === 'img' && (this.markerDepth > 0 || this.isInMarkerComments)) return;
    else if (this.waiting.events.push([kind, element]) > MOST_WAITING && element.name !== 'img') this.beginItem();
  }

  private beginItem(): void {
    const { waiting, lists, next } = this;
    if (waiting === null) return;
    const { id, level, events, marker } = waiting;
    this.waiting = null;
    this.closeLists(level);
    const fresh = waiting.list ?? listFor(marker.replaceAll(' ', ''));
    let list = lists.at(-1);
    if (list?.level === level && (list.id !== id || list.element.name !== fresh.name)) this.closeLists(level - 1);
    list = lists.at(-1);
    if (list?.level !== level) {
      list = { id, level, element: fresh, item: null };
      lists.push(list);
      next.open(fresh);
    }
    if (list.item !== null) next.close(list.item);
    list.item = htmlElement('li');
    next.open(list.item);
    for (const [kind, element] of events) next[kind](element);
  }

  /** Closes those deeper than `level`. */
  private closeLists(level: number): void {
    if (this.lists.length === 0) return;
    for (
      let list = this.lists.at(-1);
      list !== undefined && (list.level > level || level === 0);
      list = this.lists.at(-1)
    ) {
      if (list.item !== null) this.next.close(list.item);
      this.next.close(list.element);
      this.lists.pop();
    }
  }
}
