// Finds the references in a page, and the note that each leads to.

import {
  hasReferenceRole,
  isMarkedBacklink,
  isMarkedNote,
  isMarkedReference,
  markIn,
  targetOf,
} from '../../support/footnote-marks.js';
import { findAll, isElement, textIn } from '../../support/held-tree.js';
import { MOST_ELEMENTS_IN_MARK, NEAREST } from '../../support/limits.js';
import { isBlockOrCell } from '../../support/vocabulary.js';
import { countIn, idsOf, type PageElement } from './held-page.js';

const MAY_BE_NOTE = /^(?:li|p|div|aside|section|blockquote|d[dt]|table|tr)$/;

export interface Reference {
  readonly link: PageElement;
  /** Null if the link has words of its own. */
  readonly mark: string | null;
  readonly isMarked: boolean;
  readonly isRaised: boolean;
}

export interface Note {
  /** One element, or a term and its description. */
  readonly parts: readonly [PageElement, ...PageElement[]];
  readonly references: [Reference, ...Reference[]];
}

export function referencesAmong(elements: readonly PageElement[]): Reference[] {
  return elements.flatMap((link) => {
    const { element, parent } = link;
    if (!targetOf(element)?.id || countIn(link, 'elements') > MOST_ELEMENTS_IN_MARK || isMarkedBacklink(element))
      return [];
    const mark = markIn(link);
    const isMarked = isMarkedReference(element);
    const isRaised = [parent, parent?.parent, ...findAll(link, ({ name }) => name === 'sup')].some(
      (near) => near?.element.name === 'sup',
    );
    const isSetApart = isMarked || isRaised || textIn(link).startsWith('[');
    return hasReferenceRole(element) || (mark && isSetApart) ? { link, mark, isMarked, isRaised } : [];
  });
}

/** The element that holds the whole of a note, given the one with its `id`. That may be just an anchor at its start. */
function noteAround(target: PageElement): PageElement | null {
  const startsAlike = (outer: PageElement | null): outer is PageElement =>
    outer !== null && outer.end !== null && outer.start.content === target.start.content;
  let note = target;
  for (let step = 0; step < NEAREST && !isBlockOrCell(note.element.name) && startsAlike(note.parent); step++)
    note = note.parent;
  const { name } = note.element;
  // A note for the margin stands in its sentence.
  if (!isBlockOrCell(name)) return target.element.name === 'span' && isMarkedNote(target.element) ? target : null;
  const { parent } = note;
  if (!startsAlike(parent)) return MAY_BE_NOTE.test(name) ? note : null;
  if (parent.element.name === 'tr' || (name === 'p' && parent.element.name === 'li')) return parent;
  // Word processors put the paragraphs of each note in a `div`.
  const isWrapped = name === 'p' && note !== target && /^(?:div|aside)$/.test(parent.element.name);
  if (isWrapped && countIn(parent, 'anchors') === countIn(note, 'anchors') && countIn(parent, 'headings') === 0)
    return parent;
  return MAY_BE_NOTE.test(name) ? note : null;
}

function partsOf(note: PageElement): Note['parts'] {
  if (note.element.name !== 'dt') return [note];
  const next = note.parent?.children.slice(note.index + 1, note.index + 3).find(isElement) as PageElement | undefined;
  return next?.element.name === 'dd' ? [note, next] : [note];
}

function decoded(id: string): string {
  try {
    return decodeURIComponent(id);
  } catch {
    return id;
  }
}

/** Finds the target of each link, in their order. Where posts on one page repeat an `id`, that is the next that has it. */
function targetFinder(elements: readonly PageElement[]): (link: PageElement) => PageElement | undefined {
  const byId = new Map<string, PageElement[]>();
  for (const node of elements.toReversed()) {
    for (const id of idsOf(node.element)) if (byId.get(id)?.push(node) === undefined) byId.set(id, [node]);
  }
  return (link) => {
    const id = targetOf(link.element)?.id ?? '';
    const targets = byId.get(id) ?? byId.get(decoded(id)) ?? byId.get(`user-content-${id}`) ?? [];
    while (targets.length > 1 && (targets.at(-1) as PageElement).start.elements < link.start.elements) targets.pop();
    return targets.at(-1);
  };
}

function holds(outer: PageElement, inner: PageElement): boolean {
  const offset = inner.start.elements - outer.start.elements;
  return offset >= 0 && offset < countIn(outer, 'elements');
}

/** In the order of their first references. None holds another. */
export function notesFor(references: readonly Reference[], elements: readonly PageElement[]): Note[] {
  const findTarget = targetFinder(elements);
  const notes = new Map<PageElement, Note>();
  const cited = new Set<PageElement | null>();
  for (const reference of references) {
    const { link } = reference;
    const target = findTarget(link);
    // A link to an earlier reference leads back.
    const note = target === undefined || cited.has(target) ? null : noteAround(target);
    if (note === null || holds(note, link)) continue;
    const parts = partsOf(note);
    if (parts.some(({ end }) => end === null) || (countIn(note, 'headings') > 0 && !isMarkedNote(note.element)))
      continue;
    cited.add(link).add(link.parent?.element.name === 'sup' ? link.parent : null);
    if (notes.get(note)?.references.push(reference) === undefined) notes.set(note, { parts, references: [reference] });
  }
  const outer = new Set<PageElement>();
  for (const note of notes.keys())
    for (let node = note.parent; node !== null && !outer.has(node); node = node.parent) outer.add(node);
  return [...notes.values()].filter(({ parts, references: [first, ...others] }) => {
    // References with several numbers lead to a list of notes.
    const isOneNote = others.every(({ mark }) => !mark || !first.mark || mark === first.mark);
    return isOneNote && !parts.some((part) => outer.has(part));
  });
}
