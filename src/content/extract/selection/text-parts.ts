// Code, lists, tables and warnings read unlike prose, and yet the text around them needs them.

import { isDoxygenFragment } from '../../reading/producers/doxygen.js';
import { classNames, hasClass } from '../../support/classes.js';
import { type Block, Ending } from '../block.js';
import type { Box } from '../box.js';
import { Role } from '../hints.js';
import type { Page } from '../page.js';
import { keepWhole } from './kept.js';
import { announcesOthers, regionsOf } from './regions.js';

/** How many blocks may stand between code and the kept text. */
const CODE_REACH = 3;
const MOST_BLOCKS_IN_CARD = 5;
const ADMONITION = /* @__PURE__ */ classNames(
  '(?:\\S+-)?admonition(?:block)? callout starlight-aside markdown-alert notecard version(?:added|changed)',
);
const NOTE_ROLE = /^(?:note|doc-(?:tip|notice|example))$/;

/** Keeps the boxes that belong to the text that has been kept so far. */
export function keepTextParts(page: Page, kept: Uint8Array): void {
  const { blocks, size, linkSize } = page;
  const wasKept = kept.slice();
  const keptSize = page.sizeOf(kept);
  const region = regionsOf(page);
  keepWhole(page, kept, (box) => (box.isBlock && isMissing(box) ? box : null));

  function isMissing(box: Box): boolean {
    const { name } = box.element;
    if (keptSize.in(box) === size.in(box)) return false;
    if (name === 'pre' || isDoxygenFragment(box.element)) return isNearText(box);
    if (!goesWith(box, box.first - 1)) return false;
    if (completesSentence(box)) return true;
    if (name === 'table' && wasKept[box.last] === 1) return true;
    return box.roles & (Role.List | Role.Table) ? isAnnounced(box) : isAdmonition(box);
  }

  /** Whether a block is kept, and the box is in no menu, teaser or the like that the block is outside of. */
  function goesWith(box: Box, block: number): boolean {
    return wasKept[block] === 1 && region(box).holds(block);
  }

  function isNearText(box: Box): boolean {
    if (box.first <= page.headline.index) return false;
    for (let block = box.first - 1 - CODE_REACH; block <= box.last + CODE_REACH; block++)
      if (goesWith(box, block)) return true;
    return false;
  }

  /** As the card of a link or a file does, after "Get it here:". */
  function completesSentence({ first, blockCount, parent }: Box): boolean {
    const lead = blocks[first - 1] as Block;
    const isShort = blockCount <= MOST_BLOCKS_IN_CARD && parent?.holds(first - 1) === true;
    const isSentence = lead.ending === Ending.Colon && lead.box.element.name === 'p' && lead.boldSize < lead.size;
    return isShort && isSentence && !announcesOthers(lead.text);
  }

  function isAnnounced({ first }: Box): boolean {
    const lead = blocks[first - 1];
    return lead?.ending === Ending.Colon && lead.prose > 0;
  }

  /** Adverts are called callouts too, and have a link or a button. */
  function isAdmonition(box: Box): boolean {
    const { element, controls } = box;
    const isMarked = NOTE_ROLE.test(element.attribs.role ?? '') || hasClass(element, ADMONITION);
    return isMarked && controls === 0 && 2 * linkSize.in(box) < size.in(box);
  }
}
