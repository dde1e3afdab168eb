import { hasReferenceRole, isMarkedNote, isMarkedReference, targetOf } from '../../support/footnote-marks.js';
import { Role } from '../hints.js';
import type { Page } from '../page.js';
import { keepWhole } from './kept.js';

/**
 * Keeps the notes that kept text cites. Those in a footer are small print, unless a reference's role claims them. An
 * item takes its list, for its number.
 */
export function keepCitedNotes(page: Page, kept: Uint8Array): void {
  const links = page.boxes.filter(
    ({ roles, first, element }) => roles & Role.Link && kept[first] && targetOf(element)?.id,
  );
  if (links.length === 0) return;
  const linksById = new Map(links.map(({ element }) => [targetOf(element)?.id, element]));
  keepWhole(page, kept, (box) => {
    const { element } = box;
    const link = linksById.get(element.attribs.id);
    if (link === undefined) return null;
    const isMarked = !(box.allRoles & Role.Footer) && (isMarkedReference(link) || isMarkedNote(element));
    if (!isMarked && !hasReferenceRole(link)) return null;
    let note = box;
    // The target may be just an anchor at the note's start.
    while (!note.isBlock && note.parent?.first === box.first) note = note.parent;
    return note.parent !== null && note.parent.roles & Role.List ? note.parent : note;
  });
}
