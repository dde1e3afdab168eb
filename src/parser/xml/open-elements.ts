import type { ElementRecord } from '../../model/events.js';
import type { ElementLocation } from '../../model/locations.js';
import { copyStringsIn } from '../../model/strings.js';
import type { ShadowedBindings } from './namespaces.js';

export interface OpenElement {
  /** The handler may change the record's. */
  readonly name: string;
  readonly record: ElementRecord;
  readonly location: ElementLocation | null;
  readonly shadowed: ShadowedBindings | null;
}

export class OpenElements {
  readonly #elements: OpenElement[] = [];
  /** How many of each name there are among the lowest `counted` elements. Well-formed input needs no counting. */
  readonly #counts = new Map<string, number>();
  #counted = 0;
  /** This many, from the bottom, hold no slice of the input. */
  #copied = 0;

  get height(): number {
    return this.#elements.length;
  }

  get current(): OpenElement | undefined {
    return this.#elements.at(-1);
  }

  push(element: OpenElement): void {
    this.#elements.push(element);
  }

  pop(): OpenElement {
    const element = this.#elements.pop() as OpenElement;
    this.#copied = Math.min(this.#copied, this.height);
    if (this.#counted > this.height) {
      this.#counted--;
      this.#count(element.name, -1);
    }
    return element;
  }

  /** Each element is counted once, so stray end tags cost no more under deep nesting. */
  has(name: string): boolean {
    if (this.current?.name === name) return true;
    while (this.#counted < this.height) this.#count((this.#elements[this.#counted++] as OpenElement).name, 1);
    return this.#counts.has(name);
  }

  /** An attribute value is a slice that keeps its whole chunk alive, so elements that outlast a chunk get copies. */
  copyValues(): void {
    while (this.#copied < this.height) {
      copyStringsIn((this.#elements[this.#copied++] as OpenElement).record.attribs);
    }
  }

  #count(name: string, change: number): void {
    const count = (this.#counts.get(name) ?? 0) + change;
    if (count === 0) this.#counts.delete(name);
    else this.#counts.set(name, count);
  }
}
