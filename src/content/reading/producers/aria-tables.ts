// Some sites build a table from `div` elements, and say what each is in its `role`.

import { findAll, type HeldElement, isElement, walk } from '../../support/held-tree.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';

const WRAPPER = /^(?:div|span|tr|td|th)$/;
const CELLS: ReadonlyMap<string | undefined, string> = new Map([
  ['cell', 'td'],
  ['gridcell', 'td'],
  ['columnheader', 'th'],
  ['rowheader', 'th'],
]);

/** How many letters these hold, and elements that say something. */
function amountIn(nodes: readonly HeldElement[]): number {
  let amount = 0;
  for (const root of nodes) {
    walk(root, (node) => {
      if (typeof node === 'string') amount += node.replace(/\s+/g, '').length;
      else if (isElement(node) && !WRAPPER.test(node.element.name)) amount++;
    });
  }
  return amount;
}

function renamed({ element, children }: HeldElement, name: string): HeldElement {
  const { 'aria-colspan': colspan, 'aria-rowspan': rowspan } = element.attribs;
  const attribs = { ...element.attribs, ...(colspan && { colspan }), ...(rowspan && { rowspan }) };
  return { element: copyOf(element, name, attribs), children };
}

function rowOf(row: HeldElement): HeldElement {
  const cells = findAll(row, ({ attribs }) => CELLS.has(attribs.role));
  const children = cells.map((cell) => renamed(cell, CELLS.get(cell.element.attribs.role) as string));
  return { ...renamed(row, 'tr'), children };
}

export const ARIA_TABLES: SubtreeRule = {
  producer: 'aria-tables',
  trigger: { attributes: { role: /^table$/ }, matches: ({ name }) => name === 'div' },
  subtree(table) {
    const rows = findAll(table, ({ attribs }) => attribs.role === 'row').map(rowOf);
    // What stands outside the cells would be lost.
    if (rows.length === 0 || amountIn(rows) < amountIn([table])) return [table];
    const body = { element: htmlElement('tbody'), children: rows };
    return [{ element: copyOf(table.element, 'table', table.element.attribs), children: [body] }];
  },
};
