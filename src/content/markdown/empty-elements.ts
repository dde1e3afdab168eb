// Markdown can say an empty heading, item, quote, link or block of code, and its own HTML has them. Most empty elements
// on a page are otherwise: they held an icon or a control, or are there for a style sheet.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { isAllSpace } from '../../html/characters.js';
import { namesIn } from '../../html/name-sets.js';
import type { ElementRecord } from '../../model/events.js';

const MAY_BE_EMPTY = /* @__PURE__ */ namesIn('a li h1 h2 h3 h4 h5 h6 blockquote code');

function isBare({ name, attribs, synthesized }: ElementRecord): boolean {
  if (name === 'code') return true;
  return !synthesized && Object.keys(attribs).every((key) => name === 'a' && (key === 'href' || key === 'title'));
}

/** Gives an empty text to each such element that was written with no content and no other attributes. */
export class EmptyElements extends ForwardingHandler {
  /** The latest element, while it has no content. */
  #empty: ElementRecord | null = null;

  override open(element: ElementRecord): void {
    this.#empty = element;
    this.next.open(element);
  }

  override text(data: string): void {
    const empty = this.#empty;
    if (empty !== null && !((empty.name === 'blockquote' || empty.name === 'code') && isAllSpace(data)))
      this.#empty = null;
    if (data !== '') this.next.text(data);
  }

  override close(element: ElementRecord): void {
    const empty = this.#empty;
    this.#empty = null;
    if (empty !== null && MAY_BE_EMPTY.has(empty.name) && isBare(empty)) this.next.text('');
    this.next.close(element);
  }
}
