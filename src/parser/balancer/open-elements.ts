// https://html.spec.whatwg.org/multipage/parsing.html#the-stack-of-open-elements
//
// The standard answers its questions by walking down the stack, which is quadratic on deep input. Here each element
// points to the nearest boundaries below it, and the elements of one name are chained, so no question needs a walk.

import { SLOT_COUNT } from '../../html/elements.js';
import { Is, NO_SLOT, Slots, Tag, type TagName } from '../../html/tags.js';
import { inherit, type OpenElement } from './element.js';

export class OpenElements {
  current: OpenElement;
  #topBySlot: (OpenElement | undefined)[] = new Array(Slots.Common);
  #topByName: Map<string, OpenElement> | null = null;
  #topForeignByName: Map<string, OpenElement> | null = null;

  /** `bottom` stands for the document, and is never popped. */
  constructor(readonly bottom: OpenElement) {
    this.current = bottom;
  }

  /** `element` was made with the current one below it. */
  push(element: OpenElement): void {
    this.current.above = element;
    element.isOpen = true;
    const same = this.topmostNamed(element.tag);
    element.sameBelow = same;
    if (same !== null) same.sameAbove = element;
    this.#setTopmost(element.tag, element);
    this.current = element;
  }

  /** Takes an element off the stack. If that was not the top, call `refresh` on those above it. */
  remove(element: OpenElement): void {
    const { below, above, sameBelow, sameAbove } = element;
    element.isOpen = false;
    below.above = above;
    if (above === null) this.current = below;
    else above.below = below;
    if (sameBelow !== null) sameBelow.sameAbove = sameAbove;
    if (sameAbove === null) this.#setTopmost(element.tag, sameBelow);
    else sameAbove.sameBelow = sameBelow;
  }

  /** Moves an element up, to just above `target`. No element of its name may be between them. */
  moveAbove(element: OpenElement, target: OpenElement): void {
    const first = element.above as OpenElement;
    first.below = element.below;
    element.below.above = first;
    element.above = target.above;
    if (target.above === null) this.current = element;
    else target.above.below = element;
    target.above = element;
    element.below = target;
    element.order = target.order;
    for (let moved = element; moved !== first; moved = moved.below) moved.below.order = moved.order - 1;
    this.refresh(first, element);
  }

  /** Works out anew what the elements from `from` up to `to` know about those below them. */
  refresh(from: OpenElement, to: OpenElement): void {
    for (let element = from; element !== to.above; element = element.above as OpenElement)
      inherit(element, element.below);
  }

  /** `id` is that of one element, not of a family. */
  topmost(id: Tag): OpenElement | null {
    return this.#topBySlot[Slots.Leading + id] ?? null;
  }

  topmostOf(ids: readonly Tag[]): OpenElement | null {
    let found: OpenElement | null = null;
    for (const id of ids) {
      const element = this.topmost(id);
      if (element !== null && (found === null || element.order > found.order)) found = element;
    }
    return found;
  }

  topmostNamed(tag: TagName): OpenElement | null {
    if (tag.slot !== NO_SLOT) return this.#topBySlot[tag.slot] ?? null;
    return tag.flags & Is.Foreign ? this.topmostForeign(tag.name) : (this.#topByName?.get(tag.name) ?? null);
  }

  topmostForeign(name: string): OpenElement | null {
    return this.#topForeignByName?.get(name) ?? null;
  }

  /** The element itself if no boundary is above it, else null. */
  inScope(element: OpenElement | null): OpenElement | null {
    return element !== null && element.order >= this.current.boundary.order ? element : null;
  }

  inButtonScope(id: Tag): OpenElement | null {
    return this.#unlessUnder(this.inScope(this.topmost(id)), Tag.Button);
  }

  inListItemScope(id: Tag): OpenElement | null {
    return this.#unlessUnder(this.#unlessUnder(this.inScope(this.topmost(id)), Tag.Ul), Tag.Ol);
  }

  inTableScope(element: OpenElement | null): OpenElement | null {
    return this.#unlessUnder(this.#unlessUnder(element, Tag.Table), Tag.Template);
  }

  #unlessUnder(element: OpenElement | null, id: Tag): OpenElement | null {
    if (element === null) return null;
    const cover = this.topmost(id);
    return cover !== null && cover.order > element.order ? null : element;
  }

  #makeAllSlots(): void {
    const all = new Array<OpenElement | undefined>(SLOT_COUNT);
    for (let slot = 0; slot < Slots.Common; slot++) all[slot] = this.#topBySlot[slot];
    this.#topBySlot = all;
  }

  #setTopmost(tag: TagName, element: OpenElement | null): void {
    if (tag.slot !== NO_SLOT) {
      if (tag.slot >= this.#topBySlot.length) this.#makeAllSlots();
      this.#topBySlot[tag.slot] = element ?? undefined;
      return;
    }
    const isForeign = tag.flags & Is.Foreign;
    if (isForeign) this.#topForeignByName ??= new Map();
    else this.#topByName ??= new Map();
    const byName = isForeign ? this.#topForeignByName : this.#topByName;
    if (element === null) byName?.delete(tag.name);
    else byName?.set(tag.name, element);
  }
}
