// Asciidoctor lays out a warning, and the notes on a block of code, as tables. The first cell is an icon or a number.

import { classNames, hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, isElement, textIn } from '../../support/held-tree.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';

const ADMONITION = /* @__PURE__ */ classNames('admonitionblock');
const CODE_NOTES = /* @__PURE__ */ classNames('colist');
const NOTE_NUMBER = /^\d+$/;

function labelOf(icon: HeldElement): string {
  const [named] = findAll(icon, ({ attribs }) => (attribs.title ?? attribs.alt) !== undefined);
  return textIn(icon).trim() || (named?.element.attribs.title ?? named?.element.attribs.alt ?? '');
}

function renamed({ children }: HeldElement, name: string): HeldElement {
  return { element: htmlElement(name), children };
}

export const ASCIIDOCTOR: SubtreeRule = {
  producer: 'asciidoctor',
  trigger: {
    attributes: { class: /admonitionblock|colist/ },
    matches: (element) => element.name === 'div' && (hasClass(element, ADMONITION) || hasClass(element, CODE_NOTES)),
  },
  subtree(block) {
    const table = block.children.filter(isElement).find(({ element }) => element.name === 'table');
    if (table === undefined || findAll(table, ({ name }) => name === 'caption').length > 0) return [block];
    const rows = findAll(table, ({ name }) => name === 'tr').map(({ children }) => children.filter(isElement));
    if (!rows.every((cells): cells is [HeldElement, HeldElement] => cells.length === 2)) return [block];
    const isNotes = hasClass(block.element, CODE_NOTES);
    const labels = rows.map(([icon]) => labelOf(icon));
    if (isNotes && !labels.every((label) => NOTE_NUMBER.test(label))) return [block];
    table.element = copyOf(table.element, isNotes ? 'ol' : 'div', isNotes ? { start: labels[0] ?? '1' } : {});
    table.children = rows.flatMap(([icon, content]) =>
      isNotes
        ? [renamed(content, 'li')]
        : [{ element: htmlElement('strong'), children: [labelOf(icon)] }, renamed(content, 'div')],
    );
    return [block];
  },
};
