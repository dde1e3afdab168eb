// What sites put into a block of code that is not code, besides line numbers.

import { onlyTextIn } from '../steps/element-step.js';
import { findAll, type HeldElement, isElement, textIn, walk } from '../steps/held-tree.js';
import { copyOf } from '../vocabulary.js';
import { isWellKnownLanguage } from './code-languages.js';

const MASKED_TEXT = /^(?:[\da-f]{2}){2,400}$/i;

/** Takes out a header that names the language in front of the `code`, and returns that language. */
export function takeLanguageLabel(pre: HeldElement): string | null {
  const [code] = findAll(pre, ({ name }) => name === 'code');
  if (code === undefined) return null;
  let label: HeldElement | null = null;
  let isBeforeCode = true;
  walk(pre, (node) => {
    isBeforeCode &&= node !== code;
    if (!isBeforeCode || label !== null || !isElement(node)) return false;
    if (node.element.name === 'div' && isWellKnownLanguage(onlyTextIn(node)?.trim())) label = node;
    return true;
  });
  if (label === null) return null;
  const language = textIn(label).trim().toLowerCase();
  (label as HeldElement).children = [];
  return language;
}

/** Cloudflare masks what looks like a mail address, such as `react@19.0.0`. The first byte is the key to the others. */
export function unmaskText(code: HeldElement): void {
  for (const mask of findAll(code, ({ attribs }) => MASKED_TEXT.test(attribs['data-cfemail'] ?? ''))) {
    const { 'data-cfemail': hex = '', href: _link, ...attribs } = mask.element.attribs;
    const [key = 0, ...bytes] = Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
    const text = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte ^ key));
    if (/\p{Cc}/u.test(text)) continue;
    mask.element = copyOf(mask.element, 'span', attribs);
    mask.children = [text];
  }
}
