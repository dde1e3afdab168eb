// A reference to an XML entity that is not expanded reads `&name;` in a text node or a value, just as a typed
// `&amp;name;` does. Which ones were references is noted here, so that trees stay plain domhandler trees.

import { copyString } from './strings.js';

interface Note {
  /** The string up to the end of its last reference. If that has been edited, the note is void. */
  known: string;
  readonly starts: number[];
}

/** By text node or `attribs` object, and then by the key of the string in it. */
const notes = /* @__PURE__ */ new WeakMap<object, Map<string, Note>>();

/** Tells a reference from a template block, since both come as `opaque`. */
export function isEntityReference(data: string): boolean {
  return /^&[^\s#&;<>"']+;$/.test(data);
}

/** Notes that a string, as far as it is `known` yet, ends in this reference. */
export function noteReference(holder: object, key: string, known: string, reference: string): void {
  const byKey = notes.get(holder) ?? new Map<string, Note>();
  const starts = byKey.get(key)?.starts ?? [];
  starts.push(known.length - reference.length);
  notes.set(holder, byKey.set(key, { known, starts }));
}

/** Gives a copy the notes of its original, with strings that keep no input alive. */
export function copyReferences(original: object, copy: object): void {
  const byKey = notes.get(original);
  if (byKey === undefined) return;
  notes.set(
    copy,
    new Map(Array.from(byKey, ([key, { known, starts }]) => [key, { known: copyString(known), starts }])),
  );
}

/** The string as text and references by turns. Null if it has no references. */
export function splitAtReferences(holder: object, key: string, value: string): string[] | null {
  const note = notes.get(holder)?.get(key);
  if (note === undefined || !value.startsWith(note.known)) return null;
  const parts: string[] = [];
  let end = 0;
  for (const start of note.starts) {
    parts.push(value.slice(end, start));
    end = value.indexOf(';', start) + 1;
    parts.push(value.slice(start, end));
  }
  parts.push(value.slice(end));
  return parts;
}
