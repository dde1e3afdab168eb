// Kept text would point at nothing without its notes.

import { hasReferenceRole, isMarkedNote, isMarkedReference, targetOf } from '../../support/footnote-marks.js';
import type { Box } from '../box.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { keepWhole } from './kept.js';

const MOST_BLOCKS_IN_NOTE = 3;
const LONGEST_MARK = 10;
const MOST_EVENTS_IN_MARK = 12;
const MARK = /^\W*(?:\d+|[a-z]|[*†‡§]+)\W*$/;
const LONE_SURROGATE = /\p{Cs}/gu;

function isReference({ recording }: Page, { element, start, end }: Box): boolean {
  if (isMarkedReference(element)) return true;
  const text = end - start > MOST_EVENTS_IN_MARK ? '' : recording.textBetween(start, end).trim();
  return text.length <= LONGEST_MARK && MARK.test(text);
}

/** Keeps the notes that kept text cites. An item takes its list, or the numbers would change. */
export function keepNotes(page: Page, kept: Uint8Array): void {
  const references = new Map<string, Box>();
  for (const box of page.boxes) {
    const id = box.roles & Role.Link && kept[box.first] ? targetOf(box.element)?.id : undefined;
    if (id && isReference(page, box)) references.set(id, box);
  }
  if (references.size === 0) return;
  const apart = page.nearestApart((BOILERPLATE & ~Hint.Footer) | Hint.Overlay, Role.Nav);
  const notes = new Set<Box>();
  // The target may be just an anchor at the note's start.
  for (const { element, container } of page.boxes) {
    const id = element.attribs.id ?? element.attribs.name ?? '';
    const reference = references.get(id) ?? references.get(encodeURI(id.replace(LONE_SURROGATE, '')));
    if (reference === undefined || container.parent === null) continue;
    const isSmallPrint = (container.allRoles & (Role.Footer | Role.Article)) === Role.Footer;
    const isNote =
      isMarkedNote(element) || (container.blockCount <= MOST_BLOCKS_IN_NOTE && apart(container) === page.root);
    if (hasReferenceRole(reference.element) || (isNote && !isSmallPrint))
      notes.add(container.parent.roles & Role.List ? container.parent : container);
  }
  keepWhole(page, kept, (box) => (notes.has(box) ? box : null));
}
