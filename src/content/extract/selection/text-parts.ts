// Code, lists, tables and warnings read unlike prose, and yet the text around them needs them.

import { isDoxygenFragment } from '../../reading/producers/doxygen.js';
import { classNames, hasClass } from '../../support/held-tree.js';
import { type Block, Ending } from '../block.js';
import type { Box } from '../box.js';
import { Role } from '../hints.js';
import type { Page } from '../page.js';
import type { Totals } from '../totals.js';
import { announcesOthers, regionsOf } from './regions.js';

/** How many blocks may stand between code and the kept text. */
const CODE_REACH = 3;
const MOST_BLOCKS_IN_CARD = 5;
const ADMONITION = /* @__PURE__ */ classNames(
  '(?:\\S+-)?admonition(?:block)? callout starlight-aside markdown-alert notecard version(?:added|changed)',
);
const NOTE_ROLE = /^(?:note|doc-(?:tip|notice|example))$/;

/** Tells which boxes belong to the text that has been kept so far. */
class TextParts {
  private readonly kept: Uint8Array;
  private readonly keptSize: Totals;
  private readonly region: (box: Box) => Box;

  constructor(
    private readonly page: Page,
    kept: Uint8Array,
  ) {
    this.kept = kept.slice();
    this.keptSize = page.sizeOf(kept);
    this.region = regionsOf(page);
  }

  isMissing(box: Box): boolean {
    const { name } = box.element;
    const keptShare = this.keptSize.in(box) / this.page.size.in(box);
    if (keptShare === 1) return false;
    if (name === 'pre' || isDoxygenFragment(box.element)) return this.isNearText(box);
    // The caption of code, a table or a quotation says what that is, while a picture's is mostly a credit.
    if (name === 'figure' && box.images === 0 && keptShare > 0.5) return true;
    if (name === 'table' && this.isDataUnderHeading(box)) return true;
    if (!this.goesWith(box, box.first - 1)) return false;
    if (this.completesSentence(box)) return true;
    if (name === 'table' && this.kept[box.last] === 1) return true;
    return box.roles & (Role.List | Role.Table) ? this.isAnnounced(box) : this.isAdmonition(box);
  }

  /** Whether a block is kept, and the box is in no menu, teaser or the like that the block is outside of. */
  private goesWith(box: Box, block: number): boolean {
    return this.kept[block] === 1 && this.region(box).holds(block);
  }

  private isNearText(box: Box): boolean {
    if (box.first <= this.page.headline.index) return false;
    for (let block = box.first - 1 - CODE_REACH; block <= box.last + CODE_REACH; block++)
      if (this.goesWith(box, block)) return true;
    return false;
  }

  /** As the card of a link or a file does, after "Get it here:". */
  private completesSentence({ first, blockCount, parent }: Box): boolean {
    const lead = this.page.blocks[first - 1] as Block;
    const isShort = blockCount <= MOST_BLOCKS_IN_CARD && parent?.holds(first - 1) === true;
    const isSentence = lead.ending === Ending.Colon && lead.box.element.name === 'p' && lead.boldSize < lead.size;
    return isShort && isSentence && !announcesOthers(lead);
  }

  /** As a product's weight and size are, in the section after its description. */
  private isDataUnderHeading(table: Box): boolean {
    const { blocks, size, linkSize } = this.page;
    if (!blocks[table.first - 1]?.isHeading || !this.goesWith(table, table.first - 2)) return false;
    return blocks[table.first]?.box.element.name === 'th' && 2 * linkSize.in(table) < size.in(table);
  }

  private isAnnounced({ first }: Box): boolean {
    const lead = this.page.blocks[first - 1];
    return lead?.ending === Ending.Colon && lead.prose > 0;
  }

  /** Adverts are called callouts too, and have a link or a button. */
  private isAdmonition(box: Box): boolean {
    const { element, controls } = box;
    const isMarked = NOTE_ROLE.test(element.attribs.role ?? '') || hasClass(element, ADMONITION);
    return isMarked && controls === 0 && 2 * this.page.linkSize.in(box) < this.page.size.in(box);
  }
}

export function keepTextParts(page: Page, kept: Uint8Array): void {
  const parts = new TextParts(page, kept);
  let done = 0;
  for (const box of page.boxes) {
    if (box.first < done || !box.isBlock || !parts.isMissing(box)) continue;
    kept.fill(1, box.first, box.last);
    done = box.last;
  }
}
