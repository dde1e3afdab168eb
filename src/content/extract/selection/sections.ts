// A text with a section missing from its middle misleads, since what follows then stands under the wrong heading.

import type { Block } from '../block.js';
import { Hint, Role } from '../hints.js';
import type { Page } from '../page.js';
import { announcesOthers, regionsOf } from './regions.js';

/** Keeps a section in the midst of kept text, if its heading is set like a kept one. */
export function keepInnerSections(page: Page, kept: Uint8Array): void {
  const keptInStyle = page.byStyle((_, index) => kept[index] as number);
  const region = regionsOf(page);
  // These have headings of one style too, and each is judged by itself.
  const item = page.nearestApart(Hint.Card | Hint.Review | Hint.Forum, Role.Aside);
  const { blocks } = page;
  const fillGap = (before: number, after: number): void => {
    // A heading may have been kept without any of its section.
    const isBare = blocks[before]?.isHeading === true && blocks[after]?.isHeading === true;
    let isInSection = false;
    for (let index = isBare ? before : before + 1; index < after; index++) {
      const block = blocks[index] as Block;
      const { holder, isHeading } = block;
      if (!isInSection && !isHeading) continue;
      const isInText = region(holder).holds(before) && item(holder) === page.root;
      const hasKeptStyle = keptInStyle(index) > Number(index === before);
      if (isHeading) isInSection = isInText && hasKeptStyle && !announcesOthers(block);
      if (isInSection && isInText && (hasKeptStyle || holder.allRoles & (Role.List | Role.Table))) kept[index] = 1;
    }
  };
  let previous = -1;
  for (let index = 0; index < blocks.length; index++) {
    if (!kept[index]) continue;
    if (previous >= 0 && index > previous + 1) fillGap(previous, index);
    previous = index;
  }
}
