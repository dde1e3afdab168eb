import type { ElementRecord } from '../../model/events.js';
import { type HeldElement, isElement, TreeBuilder, walk } from './held-tree.js';
import { DEEPEST_FORMULA, LARGEST_FORMULA } from './limits.js';
import { Shape, type Term, termOf, tokenOf } from './math-notation.js';
import { TextLines } from './text-lines.js';

/** The depth of the tree is capped. */
function termIn({ element: { name, attribs }, children }: HeldElement): Term {
  const first = children.find(isElement);
  const parts = children.flatMap((child) => {
    // An annotation only repeats what it follows.
    if (isElement(child)) return child.element.name === 'annotation' && child !== first ? [] : termIn(child);
    const token = tokenOf(child as string, name);
    return token.text === '' ? [] : token;
  });
  return termOf(name, attribs, parts);
}

/** Holds one `math` element, and writes it at its end. One that is too large is written as its bare symbols. */
export class MathText {
  #tree: TreeBuilder | null = null;
  #depth = 0;
  #size = 0;

  constructor(readonly lines = new TextLines()) {}

  get isOpen(): boolean {
    return this.#depth > 0;
  }

  open(element: ElementRecord): void {
    if (this.#depth++ === 0) {
      this.#tree = new TreeBuilder();
      this.#size = 0;
    } else this.#grow(this.#depth > DEEPEST_FORMULA ? Infinity : 1);
    if (this.#tree === null) this.lines.space();
    else this.#tree.open(element);
  }

  text(data: string): void {
    this.#grow(data.length);
    if (this.#tree === null) this.lines.add(data);
    else this.#tree.text(data);
  }

  close(): void {
    this.#depth--;
    if (this.#tree === null) this.lines.space();
    else if (this.isOpen) this.#tree.close();
    else this.#write(termIn(this.#tree.first));
  }

  #write({ text, shape }: Term): void {
    if (text === '') return;
    if (/\p{N}/u.test(this.lines.last) && /^[\p{N}(]/u.test(text)) this.lines.space();
    this.lines.add(text);
    this.lines.spaceBefore(shape === Shape.Fraction || shape === Shape.Root ? /^[\p{N}a-z]/iu : /^\p{N}/u);
  }

  #grow(size: number): void {
    this.#size += size;
    if (this.#size <= LARGEST_FORMULA || this.#tree === null) return;
    walk(this.#tree.first, (node) => this.lines.add(typeof node === 'string' ? ` ${node}` : ' '));
    if (typeof this.#tree.unclosed.at(-1)?.children.at(-1) !== 'string') this.lines.space();
    this.#tree = null;
  }
}
