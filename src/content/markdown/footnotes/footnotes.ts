// In Markdown, a reference without a note is text, and a note without a reference is not shown. So from the first of
// either on, the page waits until they can be paired. The notes then go to its end, since a cell could not hold them.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import type { ElementRecord } from '../../../model/events.js';
import { ANY_VALUE, type ElementRule, type StreamStep } from '../../reading/rule.js';
import { hasClass } from '../../support/classes.js';
import { isMarkedBacklink, isMarkedNote, NOTE_ID, NOTE_KIND, targetOf } from '../../support/footnote-marks.js';
import { type HeldElement, isElement, send, textIn } from '../../support/held-tree.js';
import { LONGEST_WAIT_FOR_NOTES, sizeOf } from '../../support/limits.js';
import { ListCounter } from '../../support/list-markers.js';
import { copyOf, htmlElement, isBlockOrCell } from '../../support/vocabulary.js';
import { FOOTNOTE_LABEL } from '../roles.js';
import { countIn, HeldPage, type PageElement } from './held-page.js';
import { isFootnote, takeContent } from './note-content.js';
import { type Note, notesFor, type Reference, referencesAmong } from './pairing.js';

/** The page's own numbers, as far as each is one note's. The other notes count on from the highest. */
function labelsOf(notes: readonly Note[]): string[] {
  const taken = new Set<number>();
  const own = notes.map(({ references: [{ mark }] }) => {
    const number = Number(mark);
    return number > 0 && !taken.has(number) && taken.add(number) ? number : 0;
  });
  let highest = own.reduce((one, other) => Math.max(one, other), 0);
  return own.map((number) => String(number || ++highest));
}

function replaceReference({ link, mark }: Reference, label: string): void {
  const call = { element: htmlElement('sup', { [FOOTNOTE_LABEL]: label }), children: [label] };
  const text = textIn(link);
  link.children = mark === null ? [...link.children, call] : /\S\s+$/.test(text) ? [call, ' '] : [call];
  link.element = htmlElement('span');
}

function markUnpaired(link: PageElement, mark: string | null): void {
  link.element = copyOf(link.element, 'a', { ...link.element.attribs, [FOOTNOTE_LABEL]: '' });
  const before = link.parent?.children[link.index - 1];
  const isInBrackets = typeof before === 'string' && before.endsWith('[');
  if (mark && !isInBrackets && textIn(link) === mark) link.children = [`[${mark}]`];
}

/** A `sup` that has only references loses its brackets and commas. */
function unwrapReferences(references: readonly Reference[]): void {
  const links = new Set<HeldElement>(references.flatMap(({ link, mark }) => (mark === null ? [] : link)));
  for (const raised of new Set(references.map(({ link }) => link.parent))) {
    if (raised?.element.name !== 'sup') continue;
    const own = raised.children.filter((child) => isElement(child) && links.has(child)) as PageElement[];
    if (own.reduce((sum, link) => sum + countIn(link, 'content'), 0) !== countIn(raised, 'content')) continue;
    const last = raised.children.at(-1);
    raised.children = typeof last === 'string' && /\s$/.test(last) ? [...own, ' '] : own;
    raised.element = htmlElement('span');
  }
}

/** What stays of a list keeps its numbers. */
function numberItems(list: PageElement): void {
  const counter = new ListCounter(true, list.element.attribs);
  for (const item of list.children.filter(isElement).filter(({ element }) => element.name === 'li')) {
    const { attribs } = item.element;
    item.element = copyOf(item.element, 'li', { ...attribs, value: String(counter.numberOf(attribs)) });
  }
}

function blank(node: HeldElement): void {
  node.element = htmlElement(isBlockOrCell(node.element.name) ? 'div' : 'span');
  node.children = [];
}

/** A renderer puts its own rule above the notes, and its own heading for screen readers. */
function isSeparator({ element }: PageElement): boolean {
  return element.name === 'hr' || (element.name === 'h2' && hasClass(element, /sr-only/));
}

/** Rewrites the references in the page, and returns the notes that it has taken out. */
function takeNotes({ elements }: HeldPage): HeldElement[] {
  const references = referencesAmong(elements);
  const notes = notesFor(references, elements).filter(isFootnote);
  const labels = labelsOf(notes);
  const parts = notes.flatMap((note) => note.parts);
  for (const list of new Set(parts.map(({ parent }) => parent))) if (list?.element.name === 'ol') numberItems(list);
  const taken = notes.map((note, index) => ({
    element: htmlElement('blockquote', { [FOOTNOTE_LABEL]: labels[index] as string }),
    children: takeContent(note),
  }));
  for (const [index, note] of notes.entries())
    for (const reference of note.references) replaceReference(reference, labels[index] as string);
  unwrapReferences(notes.flatMap((note) => note.references));
  for (const { link, mark, isMarked } of references)
    if (isMarked && link.element.name === 'a') markUnpaired(link, mark);
  for (const node of elements)
    if (node.element.name === 'a' && isMarkedBacklink(node.element)) markUnpaired(node, null);
  const starts = new Set(parts.map(({ start }) => start.content));
  const separators = elements.filter((node) => isSeparator(node) && starts.has(node.end?.content ?? -1));
  for (const node of [...parts, ...separators]) if (node.element.name !== 'tr') blank(node);
  return taken;
}

function mayBeReference(element: ElementRecord): boolean {
  return element.name === 'sup' || Boolean(targetOf(element)?.id);
}

class Footnotes extends ForwardingHandler {
  #page: HeldPage | null = null;
  /** Until a reference or a note has come, only one element waits at a time. */
  #hasBegun = false;
  #size = 0;
  #notes: HeldElement[] = [];

  override open(element: ElementRecord): void {
    if (!this.#hasBegun) {
      this.#hasBegun = isBlockOrCell(element.name) && isMarkedNote(element);
      if (this.#hasBegun || mayBeReference(element)) this.#page ??= new HeldPage();
    }
    (this.#page ?? this.next).open(element);
    if (this.#page !== null) this.#grow(sizeOf(element));
  }

  override close(element: ElementRecord): void {
    const page = this.#page;
    (page ?? this.next).close(element);
    if (this.#hasBegun || !page?.isAtTop) return;
    this.#hasBegun = referencesAmong(page.elements).length > 0;
    if (!this.#hasBegun) this.#release(page);
  }

  override text(data: string): void {
    (this.#page ?? this.next).text(data);
    if (this.#page !== null) this.#grow(data.length);
  }

  override opaque(data: string): void {
    this.text(data);
  }

  override end(): void {
    this.#grow(Infinity);
    for (const note of this.#notes) send(note, this.next);
    this.next.end();
  }

  #grow(size: number): void {
    this.#size += size;
    if (this.#page === null || this.#size <= LONGEST_WAIT_FOR_NOTES) return;
    this.#hasBegun = true;
    this.#notes = takeNotes(this.#page);
    this.#release(this.#page);
  }

  #release(page: HeldPage): void {
    this.#page = null;
    this.#size = 0;
    page.send(this.next);
  }
}

/** The writer trusts its labels, so none may come from the input. */
export const FOREIGN_LABELS: ElementRule = {
  producer: 'footnotes',
  trigger: { attributes: { [FOOTNOTE_LABEL]: ANY_VALUE } },
  element(element) {
    const { [FOOTNOTE_LABEL]: _label, ...attribs } = element.attribs;
    return copyOf(element, element.name, attribs);
  },
};

export const FOOTNOTES: StreamStep = {
  producer: 'footnotes',
  trigger: {
    elements: ['sup', 'a'],
    attributes: { role: NOTE_KIND, 'epub:type': NOTE_KIND, class: NOTE_KIND, id: NOTE_ID },
    matches: (element) => element.name !== 'a' || mayBeReference(element),
  },
  outlastsParent: true,
  step: (next, { options }) => (options.isNarrowed ? next : new Footnotes(next)),
};
