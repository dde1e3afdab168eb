// KaTeX's drawing stacks the parts of a fraction or a script from the bottom up, so its text alone reads ½ as 21.

import type { ElementRecord } from '../../../model/events.js';
import { classNames, hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, type HeldNode, isElement, textIn, walk } from '../../support/held-tree.js';
import { htmlElement } from '../../support/vocabulary.js';

const STACK = /* @__PURE__ */ classNames('vlist');
const STACKED = /* @__PURE__ */ classNames('mfrac msupsub sqrt vlist-s');

export function isKatexDrawing({ name, attribs }: Pick<ElementRecord, 'name' | 'attribs'>): boolean {
  return name === 'span' && attribs.class === 'katex-html';
}

function grouped(part: HeldElement): HeldNode[] {
  return /^(?:[\d.]+|.)$/u.test(textIn(part)) ? [part] : ['(', part, ')'];
}

function unstacked(node: HeldElement): HeldNode[] {
  const kind = STACKED.exec(node.element.attribs.class ?? '')?.[0].trim();
  if (kind === undefined) return node.children;
  const [stack] = findAll(node, (element) => hasClass(element, STACK));
  const [lower, upper] = stack?.children.filter(isElement).filter((part) => textIn(part) !== '') ?? [];
  if (lower === undefined) return kind === 'vlist-s' ? [] : node.children;
  if (kind === 'mfrac') return upper ? [...grouped(upper), '/', ...grouped(lower)] : node.children;
  const inside = (name: string, part: HeldElement): HeldElement => ({ element: htmlElement(name), children: [part] });
  const [first] = node.children.filter(isElement);
  if (kind === 'sqrt') {
    if (first === undefined || !hasClass(first.element, /root/)) return ['√', ...grouped(lower)];
    return [inside('sup', first), '√(', ...node.children.filter((child) => child !== first), ')'];
  }
  if (upper !== undefined) return [inside('sub', lower), inside('sup', upper)];
  // A stack that reaches below the line has a second row.
  return [inside(first !== undefined && hasClass(first.element, /vlist-t2/) ? 'sub' : 'sup', lower)];
}

/** For a formula without MathML: puts the parts of its drawing in reading order. */
export function makeKatexReadable(formula: HeldElement): void {
  for (const drawing of findAll(formula, isKatexDrawing)) {
    walk(drawing, (node) => {
      if (!isElement(node)) return;
      node.children = node.element.name === 'svg' ? [] : unstacked(node);
      if (node.element.name === 'span' || node.element.name === 'svg') node.element = htmlElement('span');
    });
  }
}
