// LaTeXML, which makes arXiv's papers, lays out equations in tables, writes a footnote in the midst of its sentence, and
// types out the markers of lists.

import { classNames, hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, isElement, textIn, walk } from '../../support/held-tree.js';
import { copyOf } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';

const ITEM_MARKER = /* @__PURE__ */ classNames('ltx_tag_item');
const PLAIN_MARKER = /^(?:[•–∗⋅]|\d+\.)$/;
const NOTE_MARK = /* @__PURE__ */ classNames('ltx_note_mark ltx_tag_note');

function unwrapEquations(table: HeldElement): void {
  table.children = findAll(table, ({ name }) => name === 'tr').map(({ element, children }) => ({
    element: copyOf(element, 'div', {}),
    children: children.filter(isElement).flatMap((cell) => [...cell.children, ' ']),
  }));
  table.element = copyOf(table.element, 'div', {});
}

function bracketNote(note: HeldElement): void {
  walk(note, (node) => {
    if (isElement(node))
      node.children = node.children.filter((child) => !isElement(child) || !hasClass(child.element, NOTE_MARK));
  });
  note.children = [' (', ...note.children, ')'];
}

/** Markdown writes a bullet or a number itself. A label of the author's own stays. */
function unmarkItem(item: HeldElement): void {
  const marker = item.children.find(isElement);
  if (marker === undefined || !hasClass(marker.element, ITEM_MARKER) || !PLAIN_MARKER.test(textIn(marker))) return;
  item.children = item.children.filter((child) => child !== marker);
  const [value] = /\d+/.exec(textIn(marker)) ?? [];
  item.element = copyOf(item.element, 'li', value === undefined ? {} : { value });
}

const REWRITES: ReadonlyMap<string, readonly [RegExp, (held: HeldElement) => void]> = new Map([
  ['table', [/* @__PURE__ */ classNames('ltx_eqn_table'), unwrapEquations]],
  ['span', [/* @__PURE__ */ classNames('ltx_role_footnote'), bracketNote]],
  ['li', [/* @__PURE__ */ classNames('ltx_item'), unmarkItem]],
]);

export const LATEXML: SubtreeRule = {
  producer: 'latexml',
  trigger: {
    attributes: { class: /ltx_(?:eqn_table|role_footnote|item)/ },
    matches(element) {
      const [pattern] = REWRITES.get(element.name) ?? [];
      return pattern !== undefined && hasClass(element, pattern);
    },
  },
  subtree(held) {
    REWRITES.get(held.element.name)?.[1](held);
    return [held];
  },
};
