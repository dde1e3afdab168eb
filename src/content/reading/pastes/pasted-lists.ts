// Word processors keep a list as a flat run of paragraphs with levels. Word writes some as paragraphs and some as real
// lists, its web version writes a list for each item, and all start anew after any other paragraph. This takes the items
// out of whatever they came in, and nests them again.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import type { Attributes } from '../../../html/attributes.js';
import { isAllSpace } from '../../../html/characters.js';
import { styleWithout } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';
import { type HeldElement, type HeldNode, isElement } from '../../support/held-tree.js';
import { MOST_WAITING_TAGS } from '../../support/limits.js';
import {
  BULLET,
  integerIn,
  ListCounter,
  type Marker,
  markerNamed,
  markerStyled,
  NO_MARKER,
  numeral,
} from '../../support/list-markers.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import { isBlank, rewrite } from './held-paragraphs.js';
import {
  hangingOf,
  indentOf,
  LEVEL_INDENT,
  markerIn,
  placeOf,
  type Reading,
  readingsOf,
  replaceMarker,
} from './ms-word-markers.js';
import { isOnlineParagraph, LevelLabels } from './ms-word-online.js';
import { NestedLists, type Place } from './nested-lists.js';
import type { ParagraphGroups } from './paragraph-groups.js';

const LIST_PROPERTIES = /^(?:mso-l(?:ist|evel)|list-style|display|margin|text-indent)/i;

/** An element of the input that is open. */
interface Frame {
  /** What to close in the output. Null if there is nothing, as yet or at all. */
  output: ElementRecord | null;
  readonly element: ElementRecord;
  /** The lists that are being built directly in it. */
  lists: NestedLists | null;
  /** Counts the items of a real list. */
  readonly counter: ListCounter;
  hasItems: boolean;
  /** Of an item of a real list: what waits around it. */
  waitingOutside?: Frame[];
}

/** An item of a real list, until its first content shows whether it is a heading. */
interface NewItem {
  readonly frame: Frame;
  readonly place: Place;
  readonly reading: Reading;
  /** Null if a list can show it. */
  readonly label: string | null;
  readonly listAttribs: Attributes;
}

function isList({ name }: ElementRecord): boolean {
  return name === 'ol' || name === 'ul';
}

function isHeading({ name, attribs }: ElementRecord): boolean {
  return /^h[1-6]$/.test(name) || (name === 'p' && attribs.role === 'heading');
}

function isPastedItem({ name, attribs }: ElementRecord): boolean {
  const isFromWord = /mso-list/.test(attribs.style ?? '') || /Mso[A-Z]/.test(attribs.class ?? '');
  return name === 'li' && (isFromWord || (attribs['data-aria-level'] ?? attribs['aria-level']) !== undefined);
}

/** What still means something once an item has its place. */
function attributesOf({ attribs: { id, dir, lang, style } }: ElementRecord): Attributes {
  const rest = styleWithout(style ?? '', LIST_PROPERTIES).trim();
  return { ...(id && { id }), ...(dir && { dir }), ...(lang && { lang }), ...(rest && { style: rest }) };
}

/** An item that keeps its place, without the triggers for which it would be taken when it is cleaned again. */
function plainItem(item: ElementRecord): ElementRecord {
  const { value } = item.attribs;
  const type = markerStyled(item.attribs.style) ?? item.attribs.type;
  return copyOf(item, 'li', { ...attributesOf(item), ...(value && { value }), ...(type && { type }) });
}

/** An item inside another paragraph keeps its marker as text, and must not be taken when it is cleaned again. */
function withoutPlace(node: HeldNode): HeldNode {
  if (!isElement(node)) return node;
  const { element } = node;
  if (isPastedItem(element)) node.element = plainItem(element);
  else if (placeOf(element) !== null) node.element = copyOf(element, element.name, attributesOf(element));
  return node;
}

function markerOf(item: ElementRecord, list: ElementRecord): Marker {
  const marker =
    markerStyled(item.attribs.style) ??
    markerStyled(list.attribs.style) ??
    markerNamed(item.attribs.type ?? list.attribs.type) ??
    (list.name === 'ol' ? '1' : BULLET);
  return marker === NO_MARKER ? BULLET : marker;
}

function frameFor(element: ElementRecord, output: ElementRecord | null): Frame {
  return {
    element,
    output,
    lists: null,
    counter: new ListCounter(element.name === 'ol', element.attribs),
    hasItems: false,
  };
}

export class PastedLists extends ForwardingHandler {
  declare protected next: ParagraphGroups;
  readonly #root = frameFor(htmlElement(''), null);
  readonly #frames: Frame[] = [];
  /** Wrappers and real lists that have not been written, since they may hold only items. They are the innermost. */
  #waiting: Frame[] = [];
  #newItem: NewItem | null = null;
  /** Text to put at the start of the next content. */
  #label = '';
  readonly #levelLabels = new LevelLabels();

  override end(): void {
    this.#root.lists?.closeFrom(0);
    this.next.end();
  }

  /** The innermost element that has been written. */
  #scope(): Frame {
    return this.#frames.at(-1) ?? this.#root;
  }

  #lists(): NestedLists {
    const scope = this.#scope();
    scope.lists ??= new NestedLists(this.next);
    return scope.lists;
  }

  paragraph(held: HeldElement): void {
    const paragraph = held.element;
    const isFirstInItem = this.#newItem !== null;
    this.#beginItem(paragraph);
    if (this.#takeAsItem(held)) return;
    const { lists } = this.#scope();
    const isBetweenItems = lists?.isOpen && held.children.every(isBlank);
    const indent = isHeading(paragraph) ? 0 : (indentOf(paragraph) ?? 0);
    if (!isBetweenItems && !lists?.continueAt(indent)) this.#writeWaiting();
    // The web version's paragraph in an item is not the author's.
    const isNeedless = isFirstInItem && !isHeading(paragraph) && isOnlineParagraph(paragraph);
    const attribs = placeOf(paragraph) === null ? paragraph.attribs : attributesOf(paragraph);
    this.#write(copyOf(paragraph, paragraph.name, isNeedless ? { ...attribs, role: 'presentation' } : attribs), held);
  }

  override open(element: ElementRecord): void {
    const { name, attribs } = element;
    this.#beginItem(element);
    const list = this.#waiting.at(-1);
    if (list !== undefined && isList(list.element) && isPastedItem(element)) {
      this.#takeRealItem(element, list);
      return;
    }
    const isPlain = attribs.dir === undefined && attribs.lang === undefined && attribs.id === undefined;
    const isAmongItems =
      this.#scope().lists?.isOpen &&
      (name === 'span' || name === 'a' || name === 'br' || name === 'o:p' || (name === 'div' && isPlain));
    const isWrapper = name === 'div' && attribs.class?.startsWith('ListContainerWrapper');
    const mayWait = isList(element) ? attribs.reversed === undefined : isAmongItems || isWrapper;
    // A link is not to be lost around items.
    if (mayWait && attribs.href === undefined && this.#waiting.length < MOST_WAITING_TAGS) {
      this.#waiting.push(frameFor(element, null));
      return;
    }
    this.#writeWaiting();
    this.#writeLabel();
    const output = isPastedItem(element) ? plainItem(element) : element;
    this.#frames.push(frameFor(element, output));
    this.next.open(output);
  }

  override close(): void {
    this.#beginItem(null);
    const unwritten = this.#waiting.pop();
    if (unwritten !== undefined) {
      if (unwritten.hasItems || unwritten.element.name === 'br') return;
      this.next.open(unwritten.element);
      this.next.close(unwritten.element);
      return;
    }
    this.#writeLabel();
    this.#scope().lists?.closeFrom(0);
    const frame = this.#frames.pop() as Frame;
    if (frame.output !== null) this.next.close(frame.output);
    this.#waiting = frame.waitingOutside ?? [];
  }

  override text(data: string): void {
    const isBetweenItems =
      this.#newItem !== null || this.#scope().lists?.isOpen || this.#waiting.some(({ element }) => isList(element));
    if (isBetweenItems && isAllSpace(data)) return;
    this.#beginItem(null);
    this.#writeWaiting();
    this.#writeLabel();
    this.next.text(data);
  }

  /** Takes one of Word's paragraphs if it has a marker or a place in a list. */
  #takeAsItem(held: HeldElement): boolean {
    const paragraph = held.element;
    const named = placeOf(paragraph);
    const written = markerIn(held);
    const mayLackMarker = named !== null && !isHeading(paragraph) && this.#scope().element.name !== 'li';
    if (written === null && !mayLackMarker) return false;
    const indent = indentOf(paragraph);
    const [, styleLevel] = /MsoList(?:Bullet|Number)([2-5])/.exec(paragraph.attribs.class ?? '') ?? [];
    const level = named?.listLevel ?? Number(styleLevel ?? Math.max(1, Math.round((indent ?? 0) / LEVEL_INDENT)));
    const hanging = hangingOf(paragraph);
    const place = { id: named?.id, listLevel: level, indent: indent ?? level * LEVEL_INDENT, hanging };
    const { label = '', isSymbol = true } = written ?? {};
    const readings = readingsOf(label, isSymbol, paragraph.attribs.style);
    const attribs = attributesOf(paragraph);
    const staysText = readings.length === 0 || (isHeading(paragraph) && readings[0]?.marker !== BULLET);
    if (written !== null) replaceMarker(held, written, staysText || /^[☐☑☒]$/.test(label) ? `${label} ` : '');
    for (const frame of this.#waiting) frame.hasItems = true;
    if (staysText) {
      this.#lists().closeFrom(isHeading(paragraph) ? 0 : level);
      if (!this.#lists().isOpen) this.#writeWaiting();
    } else {
      const listAttribs: Attributes = attribs.dir ? { dir: attribs.dir } : {};
      this.#lists().openItem(place, readings, isHeading(paragraph) ? {} : attribs, listAttribs);
    }
    this.#write(staysText || isHeading(paragraph) ? copyOf(paragraph, paragraph.name, attribs) : null, held);
    return true;
  }

  #takeRealItem(item: ElementRecord, list: Frame): void {
    const { attribs } = item;
    const named = placeOf(item);
    const realLists = this.#waiting.filter(({ element }) => isList(element));
    for (const frame of this.#waiting) {
      // Word opens the outer lists again at the number of the item that it goes on in.
      if (named !== null && frame !== list && !frame.hasItems && frame.element.attribs.start !== undefined)
        frame.counter.next++;
      frame.hasItems = true;
    }
    const level =
      named?.listLevel ?? integerIn(attribs['data-aria-level'] ?? attribs['aria-level']) ?? realLists.length;
    const id = named?.id ?? attribs['data-listid'] ?? realLists[0];
    const indent = named === null ? 0 : (indentOf(item) ?? 0);
    const place = {
      id,
      listLevel: Math.max(level, 1),
      indent: Math.max(indent, level * LEVEL_INDENT),
      hanging: hangingOf(item),
    };
    const reading = { marker: markerOf(item, list.element), number: list.counter.numberOf(attribs) };
    const { dir } = attribs.dir === undefined ? list.element.attribs : attribs;
    const label = this.#levelLabels.labelOf(item, level, reading);
    this.#newItem = { frame: frameFor(item, null), place, reading, label, listAttribs: dir ? { dir } : {} };
  }

  /** A numbered heading gets its number as text, as it has from Word, and so does a label that no list can show. */
  #beginItem(first: ElementRecord | null): void {
    if (this.#newItem === null) return;
    const { frame, place, reading, label, listAttribs } = this.#newItem;
    const startsWithHeading = first !== null && isHeading(first);
    this.#newItem = null;
    if (reading.marker !== BULLET && (startsWithHeading || label !== null)) {
      this.#lists().closeFrom(startsWithHeading ? 0 : place.listLevel);
      this.#label = `${label ?? `${numeral(reading.number, reading.marker)}.`} `;
      frame.output = htmlElement('div', attributesOf(frame.element));
      this.next.open(frame.output);
    } else {
      this.#lists().openItem(place, [reading], attributesOf(frame.element), listAttribs);
    }
    frame.waitingOutside = this.#waiting;
    this.#waiting = [];
    this.#frames.push(frame);
  }

  /** Writes a paragraph's content, in `element` if there is one. */
  #write(element: ElementRecord | null, paragraph: HeldElement): void {
    rewrite(paragraph, withoutPlace);
    const { children } = paragraph;
    if (this.#label !== '') children.unshift(this.#label + (typeof children[0] === 'string' ? children.shift() : ''));
    this.#label = '';
    for (const node of element === null ? children : [{ element, children }]) this.next.write(node);
  }

  #writeLabel(): void {
    if (this.#label !== '') this.next.text(this.#label);
    this.#label = '';
  }

  /** Something has come that is no part of a list. */
  #writeWaiting(): void {
    this.#scope().lists?.closeFrom(0);
    if (this.#waiting.length === 0) return;
    for (const frame of this.#waiting) {
      const { element, hasItems, counter } = frame;
      const goesOn = hasItems && element.name === 'ol';
      frame.output = goesOn ? copyOf(element, 'ol', { ...element.attribs, start: String(counter.next) }) : element;
      this.#frames.push(frame);
      this.next.open(frame.output);
    }
    this.#waiting = [];
  }
}
