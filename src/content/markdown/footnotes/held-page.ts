// The part of a page that waits for its footnotes to be paired, with what it takes to judge an element in constant time.

import type { ElementRecord, Handler } from '../../../model/events.js';
import { type HeldElement, send } from '../../support/held-tree.js';
import { htmlElement } from '../../support/vocabulary.js';

/** Anything but the white space, brackets and arrows around the marks of notes. */
const CONTENT = /[^\s[\](),.:;^↑↩\p{VS}\u200B]/u;
const WORD_BACKLINK = /^#(_ftn|_edn)ref(\d+)$/;
const SHOWN = /^(?:img|audio|video)$/;

/** Running totals, of which the difference between an element's end and its start says what it holds. */
interface Totals {
  readonly elements: number;
  /** Pieces of text and pictures. How many there are depends on the chunks, but not whether there are any. */
  readonly content: number;
  readonly headings: number;
  readonly anchors: number;
}

export interface PageElement extends HeldElement {
  readonly parent: PageElement | null;
  /** Its place among its parent's children. */
  readonly index: number;
  readonly start: Totals;
  /** Null while it is open. */
  end: Totals | null;
}

export function countIn({ start, end }: PageElement, what: keyof Totals): number {
  return end === null ? Infinity : end[what] - start[what];
}

/** Blogs strip the names from Word's links, but the address of the link back still says which note it is in. */
export function idsOf({ name, attribs }: ElementRecord): string[] {
  const anchor =
    name === 'a'
      ? (attribs.name ??
        WORD_BACKLINK.exec(attribs.href ?? '')
          ?.slice(1)
          .join(''))
      : undefined;
  return [attribs.id, anchor].filter((id) => id !== undefined);
}

export class HeldPage {
  /** In the order of their start tags. */
  readonly elements: PageElement[] = [];
  readonly #totals = { elements: 0, content: 0, headings: 0, anchors: 0 };
  readonly #root = this.#create(htmlElement('div'), null);
  #current = this.#root;

  get isAtTop(): boolean {
    return this.#current === this.#root;
  }

  open(element: ElementRecord): void {
    const totals = this.#totals;
    const node = this.#create(element, this.#current);
    this.#current.children.push(node);
    this.#current = node;
    totals.elements = this.elements.push(node);
    if (SHOWN.test(element.name)) totals.content++;
    else if (/^h[1-6]$/.test(element.name)) totals.headings++;
    else if (element.name === 'a' && idsOf(element).length > 0) totals.anchors++;
  }

  /** The element may have opened before the hold began. */
  close(element: ElementRecord): void {
    const node = this.#current;
    if (node.parent === null) node.children.push((next) => next.close(element));
    else [node.end, this.#current] = [{ ...this.#totals }, node.parent];
  }

  text(data: string): void {
    const { children } = this.#current;
    if (CONTENT.test(data)) this.#totals.content++;
    if (typeof children.at(-1) === 'string') children[children.length - 1] += data;
    else children.push(data);
  }

  send(next: Required<Handler>): void {
    const unclosed = new Set<HeldElement>();
    for (let node = this.#current; node.parent !== null; node = node.parent) unclosed.add(node);
    for (const node of this.#root.children) send(node, next, unclosed);
  }

  #create(element: ElementRecord, parent: PageElement | null): PageElement {
    const index = parent?.children.length ?? 0;
    return { element, children: [], parent, index, start: { ...this.#totals }, end: null };
  }
}
