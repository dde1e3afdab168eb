// Kept text would point at nothing without the notes and the sections that it links to.

import type { Box } from '../box.js';
import { BOILERPLATE, Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { keepWhole } from './kept.js';

const MOST_BLOCKS_IN_NOTE = 3;
const MOST_PROSE_IN_FORM = 400;

/** Text also links to a form for signing up, and to a list of other pages. */
function isForReading(section: Box, { size, linkSize, prose }: Page): boolean {
  const isForm = section.controls > 0 && prose.in(section) <= MOST_PROSE_IN_FORM;
  return !isForm && 2 * linkSize.in(section) < size.in(section);
}

/** What to keep for a link to this box, if anything. A note takes its whole list, or the numbers would change. */
function partFor(box: Box, page: Page): Box | null {
  const { blocks } = page;
  const { element, parent, blockCount, first } = box;
  if (element.name === 'section' && blocks[first]?.isHeading) return isForReading(box, page) ? box : null;
  if (blockCount > MOST_BLOCKS_IN_NOTE || box.roles & Role.Figure) return null;
  if (parent !== null && parent.roles & Role.List) return parent;
  return blocks[first]?.prose ? box : null;
}

/** Keeps what stands further down the page, if kept text links to it and most of it has been left out. */
export function keepLinkTargets(page: Page, kept: Uint8Array): void {
  if (!page.blocks.some(({ linksWithin }, index) => linksWithin && kept[index])) return;
  const keptSize = page.sizeOf(kept);
  const apart = page.nearestApart(BOILERPLATE | Hint.Overlay | Hint.Review, Role.Nav | Role.Form);
  const linkedIds = new Set<string>();
  keepWhole(page, kept, (box) => {
    const { id, href } = box.element.attribs;
    if (href?.startsWith('#') && kept[box.first]) linkedIds.add(href.slice(1));
    if (id === undefined || !box.isBlock || !linkedIds.has(id) || apart(box) !== page.root) return null;
    return 2 * keptSize.in(box) < page.size.in(box) ? partFor(box, page) : null;
  });
}
