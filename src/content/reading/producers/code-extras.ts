// What sites put into a block of code that is not code, besides line numbers.

import { isAllSpace } from '../../../html/characters.js';
import type { ElementRecord } from '../../../model/events.js';
import { hasClass } from '../../support/classes.js';
import { findAll, type HeldElement, type HeldNode, isElement, onlyTextIn, textIn } from '../../support/held-tree.js';
import { MOST_REPEATED_ATTRIBUTES, NEAREST } from '../../support/limits.js';
import { copyOf } from '../../support/vocabulary.js';
import type { Ancestors } from '../rule.js';
import { isWellKnownLanguage } from './code-languages.js';

const MASKED_TEXT = /^(?:[\da-f]{2}){2,400}$/i;
const LANGUAGE = /(?<=^|\s)language-\S+/;
const CONTROL = /^(?:button|input)$/;

function isLanguageLabel(held: HeldElement): boolean {
  return held.element.name === 'div' && isWellKnownLanguage(onlyTextIn(held)?.trim());
}

/** Takes out a header that names the language in front of the `code`, and returns that language. */
export function takeLanguageLabel(pre: HeldElement, code: HeldElement): string | null {
  const [first = code] = findAll(pre, (_, node) => node === code || isLanguageLabel(node));
  if (first === code) return null;
  const language = textIn(first).trim().toLowerCase();
  first.children = [];
  return language;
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
