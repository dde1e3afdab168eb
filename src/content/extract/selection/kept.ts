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
