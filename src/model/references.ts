// A reference to an XML entity that is not expanded reads `&name;` in a text node or a value, just as a typed
// `&amp;name;` does, and a template block reads like `&#123;{a}}`. Which ones were references or blocks is noted here,
// so that attributes stay plain objects and trees plain domhandler trees.

import type { ElementRecord } from './events.js';
import { type Location, spellingAt } from './locations.js';
import type { Delimiters } from './settings.js';
import type { TypedTag } from './spelling.js';
import { copyString } from './strings.js';

interface StringNote {
  /** The string up to the end of its last reference or block. */
  readonly known: string;
  /** The start and the end of each. */
  readonly bounds: number[];
}

export interface Notes {
  /** By the key of the string. */
  strings?: Map<string, StringNote>;
  /** Of attributes: the tag that they are from, if it holds a template block. */
  template?: TypedTag;
  /** Of a node that was parsed with the `opaque` option. */
  delimiters?: readonly Delimiters[];
  /** Of such a node, if it has to be written as it was typed. A text has one for each offset where such a piece starts. */
  locations?: Map<number, Location>;
}

/** By node or `attribs` object. Null until there are any, so that other parses look nothing up. */
let notes: WeakMap<object, Notes> | null = null;

export function notesOn(holder: object): Notes | undefined {
  return notes?.get(holder);
}

export function note(holder: object, more: Notes): void {
  notes ??= new WeakMap();
  notes.set(holder, { ...notes.get(holder), ...more });
}

export function hasNotes(): boolean {
  return notes !== null;
}

/** The tag that an element is from, if that holds a template block. A filter may have replaced its attributes. */
export function templateOf({ attribs, location }: ElementRecord): TypedTag | undefined {
  return notesOn(attribs)?.template ?? spellingAt(location)?.template ?? undefined;
}

/** Tells a reference from a template block, since both come as `opaque`. */
export function isEntityReference(data: string): boolean {
  return /^&[^\s#&;<>"']+;$/.test(data);
}

/** Notes that a string, as far as it is `known` yet, ends in this reference or block. */
export function noteReference(holder: object, key: string, known: string, reference: string): void {
  const strings = notesOn(holder)?.strings ?? new Map<string, StringNote>();
  const bounds = strings.get(key)?.bounds ?? [];
  bounds.push(known.length - reference.length, known.length);
  note(holder, { strings: strings.set(key, { known, bounds }) });
}

/** Gives a copy the notes of its original. */
export function copyReferences(original: object, copy: object): void {
  const known = notesOn(original);
  if (known !== undefined) note(copy, known);
}

/** Gives the notes strings that keep no input alive. */
export function detachReferences(holder: object): void {
  const strings = notesOn(holder)?.strings;
  for (const [key, { known, bounds }] of strings ?? []) strings?.set(key, { known: copyString(known), bounds });
}

/** The string as text and references or blocks by turns. Null if it never had any. */
export function splitAtReferences(holder: object, key: string, value: string): readonly string[] | null {
  const { known, bounds } = notesOn(holder)?.strings?.get(key) ?? {};
  if (known === undefined || bounds === undefined) return null;
  return splitLike(
    [0, ...bounds].map((start, index) => known.slice(start, bounds[index])),
    value,
  );
}

/**
 * Splits an edited string at those blocks of `parts` that it still has, each as often as it was there. Text that only
 * reads like one of them stays text. A reference is too short to be known again, and stays only if text was appended.
 */
export function splitLike(parts: readonly string[], value: string): readonly string[] {
  const before = parts.join('');
  const at = value.indexOf(before);
  const blocks = parts.filter((part, index) => index % 2 === 1 && !isEntityReference(part)).sort();
  if (at === 0 || (at > 0 && blocks.length > 0)) {
    const same = [...parts];
    same[0] = value.slice(0, at) + same[0];
    same[same.length - 1] += value.slice(at + before.length);
    return same;
  }
  const starts = new Set<number>();
  parts.reduce((start, part, index) => {
    if (index % 2 === 1) starts.add(start);
    return start + part.length;
  }, 0);
  // For each block, whether its occurrences were blocks, from the last to the first.
  const wereBlocks = new Map(blocks.map((block): [string, boolean[]] => [block, []]));
  for (const [start, block] of occurrences(blocks, before).reverse()) wereBlocks.get(block)?.push(starts.has(start));
  const split: string[] = [];
  let end = 0;
  for (const [start, block] of occurrences(blocks, value)) {
    if (!wereBlocks.get(block)?.pop()) continue;
    split.push(value.slice(end, start), block);
    end = start + block.length;
  }
  return [...split, value.slice(end)];
}

/** A binary search at each place, since a search for each of many blocks would take quadratic time. */
function occurrences(sorted: readonly string[], text: string): [start: number, block: string][] {
  const found: [number, string][] = [];
  for (let at = 0; at < text.length; at++) {
    const rest = text.slice(at);
    let low = 0;
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((sorted[middle] as string) <= rest) low = middle + 1;
      else high = middle;
    }
    const block = sorted[low - 1];
    if (block === undefined || !rest.startsWith(block)) continue;
    found.push([at, block]);
    at += block.length - 1;
  }
  return found;
}
