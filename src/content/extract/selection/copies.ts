// Pages often hold a text twice, once for wide screens and once for narrow ones, and let a style sheet hide one.

import { hasClass } from '../../support/classes.js';
import { collapsed } from '../../tidier/inline-run.js';
import type { Block } from '../block.js';
import type { Box } from '../box.js';
import { Role } from '../hints.js';
import type { Page } from '../page.js';

/** Shorter text, such as a price or a "Yes", repeats by chance. */
const SHORTEST_COPY = 20;
const SCREEN_CLASS = /mobile|desktop|tablet|hid(?:e|den)|(?:^|[\s_-])(?:xs|sm|md|lg|xl)(?:$|[\s:_-])/i;

function isForSomeScreens({ box }: Block): boolean {
  return [box, box.parent].some((some) => some !== null && hasClass(some.element, SCREEN_CLASS));
}

function haveSameClasses({ box }: Block, { box: other }: Block): boolean {
  const classOf = (some: Box | null): string | undefined => some?.element.attribs.class;
  return classOf(box) === classOf(other) && classOf(box.parent) === classOf(other.parent);
}

/** A refrain repeats in the same markup, and is no copy. */
function isCopy(block: Block, before: Block): boolean {
  if (block.hash !== before.hash || block.size !== before.size || block.size < SHORTEST_COPY) return false;
  if (block.holder.allRoles & (Role.Table | Role.List | Role.Code | Role.Quote)) return false;
  const addsMore = block.linkSize > before.linkSize || block.box.images > 0 || (block.isHeading && !before.isHeading);
  return (
    !addsMore &&
    !haveSameClasses(block, before) &&
    (isForSomeScreens(block) || isForSomeScreens(before)) &&
    collapsed(block.text).trim() === collapsed(before.text).trim()
  );
}

/** Leaves out each block that only repeats the kept one before it. */
export function dropCopies({ blocks }: Page, kept: Uint8Array): void {
  let before: Block | undefined;
  blocks.forEach((block, index) => {
    if (!kept[index]) return;
    if (before !== undefined && isCopy(block, before)) kept[index] = 0;
    before = block;
  });
}
