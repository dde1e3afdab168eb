// What sites put into a block of code that is not code, besides line numbers.

import { isAllSpace } from '../../../html/characters.js';
import type { ElementRecord } from '../../../model/events.js';
import { hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, type HeldNode, isElement, onlyTextIn, textIn } from '../../support/held-tree.js';
import { MOST_REPEATED_ATTRIBUTES, NEAREST } from '../../support/limits.js';
import { copyOf } from '../../support/vocabulary.js';
import { isMonospaced } from '../pastes/fonts.js';
import type { Ancestors } from '../rule.js';

const MASKED_TEXT = /^(?:[\da-f]{2}){2,400}$/i;
const LANGUAGE = /(?<=^|\s)language-\S+/;
const COPY_CONTROL = /(?:^|[\s_-])(?:copy|clipboard)(?:btn|button|code)?(?:$|[\s_-])/i;
const CONTROL = /^(?:button|input)$/;

export function isCopyControl(node: HeldElement): boolean {
  const { name } = node.element;
  if (name === 'clipboard-copy') return true;
  if (name !== 'button' && (name === 'code' || !hasClass(node.element, COPY_CONTROL))) return false;
  return /^\s*(?:Copy(?: code| to clipboard)?|Copied!?)\s*$/i.test(textIn(node));
}

function isMask({ name, attribs }: ElementRecord): boolean {
  return (name === 'a' || name === 'span') && MASKED_TEXT.test(attribs['data-cfemail'] ?? '');
}

/** Cloudflare masks what looks like a mail address, such as `react@19.0.0`. The first byte is the key to the others. */
export function unmaskText(code: HeldElement): void {
  for (const mask of findAll(code, isMask)) {
    const { 'data-cfemail': hex = '', href: _link, ...attribs } = mask.element.attribs;
    const [key = 0, ...bytes] = Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
    const text = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte ^ key));
    if (/\p{Cc}/u.test(text)) continue;
    mask.element = copyOf(mask.element, 'span', attribs);
    mask.children = [text];
  }
}

function isRow(node: HeldNode): node is HeldElement {
  const isRun = (run: HeldNode): boolean => isElement(run) && run.element.name === 'span' && onlyTextIn(run) !== null;
  return isElement(node) && node.element.name === 'div' && node.children.every(isRun);
}

/** xterm.js copies a screen as rows in a monospaced `div`, and fills them with spaces to its width and height. */
export function trimRows({ children: [screen] }: HeldElement): void {
  if (!isElement(screen) || screen.element.name !== 'div' || !isMonospaced(screen.element)) return;
  const rows = screen.children;
  if (!rows.every(isRow)) return;
  rows.length = rows.findLastIndex((row) => !isAllSpace(textIn(row))) + 1;
  for (const row of rows) {
    for (const run of row.children.filter(isElement).reverse()) {
      run.children = [textIn(run).trimEnd()];
      if (run.children[0] !== '') break;
    }
    if (textIn(row) === '') row.children = ['\n'];
  }
}

/** A `pre` may hold one example in several forms, each in a `code` of its own class, of which a switch shows one. */
export function variantsIn(pre: HeldElement): HeldElement[] {
  const parts = pre.element.name === 'pre' && pre.children.length > 1 ? pre.children.filter(isShownPart) : [];
  const forms = parts.filter(isElement).filter(({ element }) => element.name === 'code' && hasClass(element, LANGUAGE));
  // Classes that differ only in a number are those of lines, and two languages are parts of one example.
  const classes = new Set(forms.map(({ element }) => element.attribs.class?.replace(/-\d+/g, '')));
  const languages = new Set(forms.map(({ element }) => LANGUAGE.exec(element.attribs.class ?? '')?.[0]));
  if (parts.length < 2 || classes.size < parts.length || languages.size > 1) return [pre];
  const { id: _id, ...shared } = pre.element.attribs;
  if (JSON.stringify(shared).length * forms.length > MOST_REPEATED_ATTRIBUTES) return [pre];
  return forms.map((code, index) => ({
    element: index === 0 ? pre.element : copyOf(pre.element, 'pre', { ...shared }),
    children: [code],
  }));
}

function isShownPart(node: HeldNode): boolean {
  return isElement(node) ? !CONTROL.test(node.element.name) : typeof node === 'string' && !isAllSpace(node);
}

export function isInCode(ancestors: Ancestors): boolean {
  return ancestors.slice(-2 * NEAREST).some(({ name }) => name === 'pre' || name === 'code');
}
