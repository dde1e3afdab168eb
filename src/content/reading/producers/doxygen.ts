// Doxygen writes code as a `div` for each line, and puts the tooltips of its links after the last.

import type { ElementRecord } from '../../../model/events.js';
import { findAll, type HeldElement, type HeldNode, isElement, textIn } from '../../support/held-tree.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';

const PART = /^(?:line|foldopen|ttc)$/;

export function isDoxygenFragment({ name, attribs }: ElementRecord): boolean {
  return name === 'div' && attribs.class === 'fragment';
}

function isPart(node: HeldNode): boolean {
  return isElement(node) ? PART.test(node.element.attribs.class ?? '') : textIn(node).trim() === '';
}

/** Without its number and its end, and with ordinary spaces. */
function codeOf({ children }: HeldElement): HeldNode[] {
  const code = children.filter((child) => !isElement(child) || child.element.attribs.class !== 'lineno');
  return code.map((child) =>
    typeof child === 'string' ? child.replaceAll('\u00A0', ' ').replaceAll('\n', '') : child,
  );
}

export const DOXYGEN: SubtreeRule = {
  producer: 'doxygen',
  trigger: { attributes: { class: /^fragment$/ }, matches: isDoxygenFragment },
  subtree(fragment) {
    const lines = findAll(fragment, ({ attribs }) => attribs.class === 'line');
    // Slides have fragments too, and style or hide their lines.
    if (lines.length === 0 || !fragment.children.every(isPart)) return [fragment];
    if (lines.some(({ element }) => 'hidden' in element.attribs || 'style' in element.attribs)) return [fragment];
    const children = lines.flatMap((line, index) => (index === 0 ? codeOf(line) : ['\n', ...codeOf(line)]));
    return [{ element: copyOf(fragment.element, 'pre', {}), children: [{ element: htmlElement('code'), children }] }];
  },
};
