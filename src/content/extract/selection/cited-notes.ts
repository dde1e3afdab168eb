import { hasReferenceRole, targetOf } from '../../support/footnote-marks.js';
import { Role } from '../hints.js';
import type { Page } from '../page.js';
import { keepWhole } from './kept.js';

/** Keeps the notes that kept text declares as its own, wherever they stand. An item takes its list, for its number. */
export function keepCitedNotes(page: Page, kept: Uint8Array): void {
  const references = page.boxes.filter(
    ({ roles, first, element }) => roles & Role.Link && kept[first] && hasReferenceRole(element),
  );
  if (references.length === 0) return;
  const ids = new Set(references.flatMap(({ element }) => targetOf(element)?.id ?? []));
  keepWhole(page, kept, (box) => {
    const { element, parent } = box;
    if (!element.attribs.id || !ids.has(element.attribs.id)) return null;
    return parent !== null && parent.roles & Role.List ? parent : box;
  });
}
