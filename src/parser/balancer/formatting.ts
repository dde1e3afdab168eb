// https://html.spec.whatwg.org/multipage/parsing.html#the-list-of-active-formatting-elements
//
// Markers are not entries: each entry knows how many markers came before it. Entries of one name are chained.

import type { Attributes } from '../../html/attributes.js';
import type { TagName } from '../../html/tags.js';
import type { FormattingEntry, OpenElement } from './element.js';

/** How many entries with the same name and attributes may follow the last marker. */
const MOST_ALIKE = 3;

export class FormattingList {
  #first: FormattingEntry | null = null;
  #last: FormattingEntry | null = null;
  length = 0;
  #markers = 0;
  readonly #lastOfEachName: FormattingEntry[] = [];
  #alike: Map<string, FormattingEntry[]> | null = null;

  add(element: OpenElement, attribs: Attributes): void {
    const entry: FormattingEntry = {
      element,
      attribs,
      markers: this.#markers,
      previous: null,
      next: null,
      samePrevious: null,
      sameNext: null,
      signature: '',
      isNew: true,
    };
    element.entry = entry;
    this.#linkAfter(entry, this.#last);
    const same = this.#lastNamed(element.tag);
    this.#setLastNamed(same, entry);
    if (same === null) return;
    entry.samePrevious = same;
    same.sameNext = entry;
    if (same.samePrevious?.samePrevious?.markers === this.#markers) this.#limitAlike(entry);
  }

  remove(entry: FormattingEntry): void {
    const { samePrevious, sameNext } = entry;
    entry.element.entry = null;
    this.#unlink(entry);
    if (samePrevious !== null) samePrevious.sameNext = sameNext;
    if (sameNext === null) this.#setLastNamed(entry, samePrevious);
    else sameNext.samePrevious = samePrevious;
    if (entry.signature === '') return;
    const others = this.#alike?.get(entry.signature)?.filter((other) => other !== entry) ?? [];
    if (others.length > 0) this.#alike?.set(entry.signature, others);
    else this.#alike?.delete(entry.signature);
  }

  /** Moves the last entry of some name to just after `target`. */
  moveAfter(entry: FormattingEntry, target: FormattingEntry): void {
    this.#unlink(entry);
    this.#linkAfter(entry, target);
  }

  addMarker(): void {
    this.#markers++;
  }

  clearToMarker(): void {
    while (this.#last !== null && this.#last.markers === this.#markers) this.remove(this.#last);
    if (this.#markers > 0) this.#markers--;
  }

  isNewest(entry: FormattingEntry): boolean {
    return entry === this.#last && entry.markers === this.#markers;
  }

  /** The last entry of this name after the last marker. */
  find(tag: TagName): FormattingEntry | null {
    const entry = this.#lastNamed(tag);
    return entry !== null && entry.markers === this.#markers ? entry : null;
  }

  /** The first of the entries at the list's end whose elements have been closed. */
  firstToReopen(): FormattingEntry | null {
    let first: FormattingEntry | null = null;
    let entry = this.#last;
    for (; entry !== null && !entry.element.isOpen && entry.markers === this.#markers; entry = entry.previous) {
      first = entry;
    }
    return first;
  }

  /** Drops the oldest entries beyond `most`, and returns those that were added since the last call. */
  takeNew(most: number): FormattingEntry[] {
    while (this.#first !== null && this.length > most) this.remove(this.#first);
    const entries: FormattingEntry[] = [];
    for (let entry = this.#last; entry?.isNew; entry = entry.previous) {
      entry.isNew = false;
      entries.push(entry);
    }
    return entries;
  }

  /** There are only 14 names, and seldom more than two in use. */
  #lastNamed(tag: TagName): FormattingEntry | null {
    for (const entry of this.#lastOfEachName) if (entry.element.tag === tag) return entry;
    return null;
  }

  #setLastNamed(former: FormattingEntry | null, entry: FormattingEntry | null): void {
    const lasts = this.#lastOfEachName;
    if (former !== null) {
      const moved = lasts.pop() as FormattingEntry;
      if (moved !== former) lasts[lasts.indexOf(former)] = moved;
    }
    if (entry !== null) lasts.push(entry);
  }

  #limitAlike(added: FormattingEntry): void {
    const unsorted: FormattingEntry[] = [];
    let entry: FormattingEntry | null = added;
    for (; entry !== null && entry.markers === this.#markers && entry.signature === ''; entry = entry.samePrevious) {
      unsorted.push(entry);
    }
    this.#alike ??= new Map();
    for (const each of unsorted.reverse()) {
      each.signature = signatureOf(each);
      const group = [...(this.#alike.get(each.signature) ?? []), each];
      this.#alike.set(each.signature, group);
      if (group.length > MOST_ALIKE) this.remove(group[0] as FormattingEntry);
    }
  }

  #linkAfter(entry: FormattingEntry, previous: FormattingEntry | null): void {
    const next = previous === null ? null : previous.next;
    entry.previous = previous;
    entry.next = next;
    this.length++;
    if (previous === null) this.#first = entry;
    else previous.next = entry;
    if (next === null) this.#last = entry;
    else next.previous = entry;
  }

  #unlink({ previous, next }: FormattingEntry): void {
    this.length--;
    if (previous === null) this.#first = next;
    else previous.next = next;
    if (next === null) this.#last = previous;
    else next.previous = previous;
  }
}

function signatureOf({ element, attribs, markers }: FormattingEntry): string {
  const pairs = Object.entries(attribs).sort(([one], [other]) => (one < other ? -1 : 1));
  return JSON.stringify([markers, element.tag.name, pairs]);
}
