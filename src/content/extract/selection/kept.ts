// The two ways in which the steps of the selection go over a page.

import type { Box } from '../box.js';
import type { Page } from '../page.js';

/** Keeps the whole of each box that `partFor` gives. It is not asked about the boxes in one. */
export function keepWhole({ boxes }: Page, kept: Uint8Array, partFor: (box: Box) => Box | null): void {
  let done = 0;
  for (const box of boxes) {
    const part = box.first < done ? null : partFor(box);
    if (part === null) continue;
    kept.fill(1, part.first, part.last);
    done = part.last;
  }
}

/** Visits each kept block with the kept one before it. */
export function forEachPair(kept: Uint8Array, visit: (before: number, after: number) => void): void {
  for (let before = kept.indexOf(1), after = before + 1; after < kept.length; after++) {
    if (!kept[after]) continue;
    visit(before, after);
    before = after;
  }
}
