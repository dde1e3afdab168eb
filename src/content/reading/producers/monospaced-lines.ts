// Apple Notes, Gmail and Konsole have no sign of code but the font: in a `div` for each line, or around lines that end
// in `br`. Prose is set in such fonts too, so the lines must be in `tt`, or be laid out with spaces.

import { isAllSpace } from '../../../html/characters.js';
import type { ElementRecord } from '../../../model/events.js';
import { findAll, type HeldElement, type HeldNode, isElement } from '../../support/held-tree.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import { fontsOf, isMonospaced, MONOSPACED_NAME } from '../pastes/fonts.js';
import { SOURCE_LINE_END } from '../pastes/monospaced-text.js';
import type { SubtreeRule } from '../rule.js';
import { isInCode } from './code-extras.js';

const PLAIN = /^(?:div|span|font|tt|br|[biu]|em|strong)$/;
const AROUND_BLOCKS = /^(?:div|body|blockquote|td|li|en-note)$/;
const LAID_OUT = /^(?: {2}|\t).*\S|\S {3,}\S/m;
/** A line this long was left to wrap. */
const PARAGRAPH = /^.{200}/m;

function setsMonospaced(element: ElementRecord): boolean {
  return element.name === 'tt' || isMonospaced(element);
}

function isAllMonospaced(node: HeldNode, isInherited: boolean): boolean {
  if (!isElement(node)) return typeof node !== 'string' || isInherited || isAllSpace(node);
  const { element, children } = node;
  const isMonospacedHere = setsMonospaced(element) || (isInherited && fontsOf(element) === '');
  return PLAIN.test(element.name) && children.every((child) => isAllMonospaced(child, isMonospacedHere));
}

function isLine(node: HeldNode): boolean {
  return isAllMonospaced(node, false);
}

/** Copies lines for a `pre`, where the line ends of the source would show. */
class Lines {
  text = '';
  #isAtStart = true;

  copy(node: HeldNode): HeldNode {
    if (typeof node === 'string') return this.#add(node);
    if (!isElement(node)) return node;
    const { element } = node;
    if (element.name === 'div') this.#endLine();
    const children = node.children.map((child) => this.copy(child)).filter((child) => child !== '');
    if (element.name === 'div' || element.name === 'br') this.#endLine();
    return { element: element.name === 'tt' ? copyOf(element, 'span', element.attribs) : element, children };
  }

  #add(written: string): string {
    const parts = written.split(SOURCE_LINE_END);
    if (this.#isAtStart && parts.length > 1 && isAllSpace(parts[0] as string)) parts.shift();
    const text = parts.join(' ').replaceAll('\u00A0', ' ');
    this.#isAtStart &&= text === '';
    this.text += text;
    return text;
  }

  #endLine(): void {
    this.text += '\n';
    this.#isAtStart = true;
  }
}

function isBlankLine(node: HeldNode): boolean {
  return findAll(node, setsMonospaced).length === 0;
}

export const MONOSPACED_LINES: SubtreeRule = {
  producer: 'monospaced-lines',
  trigger: {
    elements: ['tt', 'font'],
    attributes: { style: MONOSPACED_NAME },
    matches: (element, ancestors) =>
      PLAIN.test(element.name) &&
      setsMonospaced(element) &&
      AROUND_BLOCKS.test(ancestors.at(-1)?.name ?? 'body') &&
      !isInCode(ancestors),
  },
  isOutermostOnly: true,
  startsAtBareDiv: true,
  takesSibling(next, first, siblings) {
    if (first.element.name !== 'div') return false;
    return typeof next === 'string'
      ? isAllSpace(next)
      : next.name === 'div' && isLine(siblings.findLast(isElement) ?? first);
  },
  subtree(first, _ancestors, siblings) {
    const nodes = [first, ...siblings];
    const run = nodes.slice(0, nodes.findLastIndex((node) => isLine(node) && !isBlankLine(node)) + 1);
    const lines = new Lines();
    const children = run.filter((node) => typeof node !== 'string').map((node) => lines.copy(node));
    const isTeletype = run.some((node) => findAll(node, ({ name }) => name === 'tt').length > 0);
    if (
      !lines.text.trim().includes('\n') ||
      !((isTeletype && !PARAGRAPH.test(lines.text)) || LAID_OUT.test(lines.text))
    )
      return nodes;
    const pre: HeldElement = { element: htmlElement('pre'), children };
    return [pre, ...nodes.slice(run.length)];
  },
};
