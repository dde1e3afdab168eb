// A `<template for>` takes the place of the `<?marker>` of that name, or of all from `<?start>` to `<?end>`. So what follows
// a marker waits for the template. https://html.spec.whatwg.org/multipage/scripting.html#attr-template-for

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { decodeHTMLStrict } from '../../html/characters.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { MOST_HELD, MOST_MARKERS, sizeOf } from '../support/limits.js';
import { declaresShadowRoot } from '../support/shadow-roots.js';

const NAME = /(?:^|\s)name\s*=\s*(?:"([^"]*)"|'([^']*)')/;

/** A function that sends an event, or a stretch of events that may yet be replaced or moved. */
type Part = ((next: Required<Handler>) => void) | Part[];

interface Marker {
  /** Empty while a template is filling it. */
  name: string;
  /** Counts the elements that had opened before it. */
  position: number;
  readonly content: Part[];
  /** The marker of the template that it came in. */
  readonly target: Marker | null;
}

/** An open range, or an open template that has found its marker. */
interface Stretch {
  /** The number of elements that are open around its content. */
  readonly depth: number;
  readonly content: Part[];
  readonly isRange: boolean;
  /** Where the content of the innermost template goes at its end. Null if it stays in its place. */
  readonly target: Marker | null;
  /** The held events that it began among. Once those have gone on, it is neither replaced nor moved. */
  readonly root: Part[];
}

function isTemplate({ name, namespace }: ElementRecord): boolean {
  return name === 'template' && namespace === HTML_NAMESPACE;
}

/** Visits the parts in order, and empties each stretch. */
function drain(root: Part[], visit: (part: Part) => void): void {
  const waiting: Part[] = [root];
  for (let part = waiting.pop(); part !== undefined; part = waiting.pop()) {
    visit(part);
    if (typeof part !== 'function') for (const inner of part.splice(0).reverse()) waiting.push(inner);
  }
}

export function isMarker(target: string): boolean {
  return target === 'marker' || target === 'start';
}

/** It may join a chain at the first marker, and then gets the ends of elements that it has not seen open. */
export class TemplatePatches extends ForwardingHandler {
  #held: Part[] = [];
  #heldSize = 0;
  /** In the order of the patched tree. */
  #markers: Marker[] = [];
  readonly #stretches: Stretch[] = [];
  /** For each open element, the position from which markers are within reach of its children. */
  readonly #scopes: number[] = [];
  #position = 0;
  /** Below zero once elements have ended that opened earlier. */
  #depth = 0;
  /** Once markers have been given up, a template that finds none is shown where it is written. */
  #hasGivenUp = false;

  override open(element: ElementRecord): void {
    const scope = this.#scopes.at(-1) ?? 0;
    const name = isTemplate(element) && !declaresShadowRoot(element) ? element.attribs.for : undefined;
    const target = name ? this.#takeMarker(name, scope) : null;
    const isPatch = target !== null || (Boolean(name) && this.#hasGivenUp);
    this.#depth++;
    this.#position++;
    this.#scopes.push(isPatch ? scope : element.name === 'body' ? 0 : this.#position);
    if (isPatch)
      this.#stretches.push({ depth: this.#depth, content: this.#reserve(), isRange: false, target, root: this.#held });
    else this.#add((next) => next.open(element), sizeOf(element));
  }

  override close(element: ElementRecord): void {
    while (this.#range() !== undefined) this.#stretches.pop();
    const scope = this.#scopes.pop() ?? 0;
    const depth = this.#depth--;
    if (this.#stretches.at(-1)?.depth === depth) {
      this.#closePatch(this.#stretches.pop() as Stretch);
      return;
    }
    // What is in any other template is out of reach from here on.
    if (isTemplate(element)) this.#markers = this.#markers.filter(({ position }) => position < scope);
    this.#add((next) => next.close(element), sizeOf(''));
  }

  override text(data: string, location?: Location): void {
    this.#add((next) => next.text(data, location), data.length);
  }

  override opaque(data: string, location?: Location): void {
    this.#add((next) => next.opaque(data, location), sizeOf(data));
  }

  override comment(data: string, location?: Location): void {
    this.#add((next) => next.comment(data, location), sizeOf(data));
  }

  override instruction(target: string, data: string, location?: Location): void {
    if (target === 'end' && this.#range() !== undefined) this.#stretches.pop();
    else if (!isMarker(target)) this.#add((next) => next.instruction(target, data, location), sizeOf(target + data));
    else this.#addMarker(data, target === 'start');
  }

  override end(): void {
    this.#release();
    this.next.end();
  }

  #current(): Part[] {
    const stretch = this.#stretches.at(-1);
    return stretch?.root === this.#held ? stretch.content : this.#held;
  }

  /** The innermost range that has begun in the current element. */
  #range(): Stretch | undefined {
    const stretch = this.#stretches.at(-1);
    return stretch?.depth === this.#depth && stretch.isRange ? stretch : undefined;
  }

  #addMarker(data: string, isRange: boolean): void {
    const found = NAME.exec(data);
    const name = decodeHTMLStrict(found?.[1] ?? found?.[2] ?? '');
    const target = this.#stretches.at(-1)?.target ?? null;
    const content = this.#reserve();
    if (isRange && this.#stretches.length < MOST_MARKERS)
      this.#stretches.push({ depth: this.#depth, content, isRange, target, root: this.#held });
    const index = target === null ? -1 : this.#markers.indexOf(target);
    if (name !== '')
      this.#markers.splice(index < 0 ? this.#markers.length : index, 0, {
        name,
        position: this.#position,
        content,
        target,
      });
    this.#grow(sizeOf(data));
  }

  /** Takes the first marker of that name in the template's parent, and empties its range. */
  #takeMarker(name: string, scope: number): Marker | null {
    const marker = this.#markers.find((each) => each.name === name && each.position >= scope);
    if (marker === undefined) return null;
    const removed = new Set<Part>();
    drain(marker.content, (part) => removed.add(part));
    this.#markers = this.#markers.filter((each) => each === marker || !removed.has(each.content));
    marker.name = '';
    // A range that has no end yet ends at its template.
    while (removed.has(this.#range()?.content ?? [])) this.#stretches.pop();
    return marker;
  }

  #closePatch({ content, target, root }: Stretch): void {
    if (target !== null && root === this.#held) {
      target.content.push(content.splice(0));
      this.#markers = this.#markers.filter((marker) => marker !== target);
      for (const marker of this.#markers) if (marker.target === target) marker.position = target.position;
    }
    this.#grow(sizeOf(''));
  }

  /** A new stretch at the current place. */
  #reserve(): Part[] {
    const content: Part[] = [];
    this.#current().push(content);
    return content;
  }

  #add(part: Part, size: number): void {
    this.#current().push(part);
    this.#grow(size);
  }

  #grow(size: number): void {
    this.#heldSize += size;
    const isWaiting = this.#markers.length > 0;
    if (isWaiting && this.#heldSize <= MOST_HELD && this.#markers.length <= MOST_MARKERS) return;
    this.#hasGivenUp ||= isWaiting;
    this.#release();
  }

  #release(): void {
    const held = this.#held;
    this.#held = [];
    this.#markers = [];
    this.#heldSize = 0;
    drain(held, (part) => typeof part === 'function' && part(this.next));
  }
}
