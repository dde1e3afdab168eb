import type { Box } from '../box.js';
import { Role } from '../hints.js';
import type { Page } from '../page.js';
import { countEach } from '../totals.js';

const MOST_BLOCKS_IN_CELL = 4;
const LARGEST_CELL = 1200;
const LEAST_SHARE_OF_TABLE = 0.2;
const LEAST_SHARE_OF_LIST = 0.4;

/** The tables that only lay out: those with a table or a whole region in a cell, or with several blocks in a cell of their only row. */
export function layoutTablesOf(page: Page): Set<Box> {
  const tableAround = page.nearestWith(0, Role.Table);
  const layout = new Set<Box>();
  const withHeaders = new Set<Box>();
  const rows = new Map<Box, number>();
  const withFullCell = new Set<Box>();
  for (const box of page.boxes) {
    if (box.parent === null || !(box.allRoles & Role.Table)) continue;
    const { name } = box.element;
    const table = tableAround(box.parent);
    if (name === 'tr') rows.set(table, (rows.get(table) ?? 0) + 1);
    if (box.first < 0) continue;
    if (name === 'th') withHeaders.add(table);
    // A highlighter's table of line numbers is for the cleaner to take apart.
    const isTextCell = name === 'td' && !page.blocks[box.first]?.codeSize;
    if (isTextCell && box.blockCount > 1) withFullCell.add(table);
    const isRegion = isTextCell && (box.blockCount > MOST_BLOCKS_IN_CELL || page.size.in(box) > LARGEST_CELL);
    if ((name === 'table' || isRegion) && !withHeaders.has(table)) layout.add(table);
  }
  for (const table of withFullCell) if (rows.get(table) === 1 && !withHeaders.has(table)) layout.add(table);
  layout.delete(page.root);
  return layout;
}

/** A table of data, or a list of plain items, would mislead with parts missing. A table goes if little of it is kept. */
export function completeListsAndTables(page: Page, kept: Uint8Array): void {
  const keptSize = page.sizeOf(kept);
  const layoutTables = layoutTablesOf(page);
  const items = page.boxes.filter(({ parent, first }) => first >= 0 && parent !== null && parent.roles & Role.List);
  const itemCounts = countEach(items.map(({ parent }) => parent));
  let done = 0;
  for (const box of page.boxes) {
    if (box.first < done || !(box.roles & (Role.Table | Role.List)) || keptSize.in(box) === 0) continue;
    const isTable = (box.roles & Role.Table) !== 0;
    if (isTable ? layoutTables.has(box) : box.blockCount > 2 * (itemCounts.get(box) ?? 0)) continue;
    const share = keptSize.in(box) / page.size.in(box);
    const stays = isTable
      ? share >= LEAST_SHARE_OF_TABLE || 4 * keptSize.in(box) > keptSize.all
      : share >= (box.element.name === 'dl' ? LEAST_SHARE_OF_TABLE : LEAST_SHARE_OF_LIST);
    if (!stays && !isTable) continue;
    kept.fill(Number(stays), box.first, box.last);
    done = box.last;
  }
}
