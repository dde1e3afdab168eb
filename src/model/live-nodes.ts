import { isRecord } from './options/validators.js';

export const ELEMENT_NODE = 1;

/** An element of any DOM: a browser's, jsdom's or linkedom's. */
export interface LiveElement {
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly attributes: ArrayLike<{ readonly name: string; readonly value: string }>;
  readonly parentNode: object | null;
}

/** Reads through the prototype: `<input name=parentNode>` hides its form's own property, and `<img name>` the document's. */
export function read<Owner extends object, Key extends keyof Owner>(owner: Owner, key: Key): Owner[Key] {
  const prototype: object | null = Object.getPrototypeOf(owner);
  return prototype !== null && key in prototype ? (Reflect.get(prototype, key, owner) as Owner[Key]) : owner[key];
}

export function isLiveElement(value: unknown): value is LiveElement {
  // domhandler's elements have a `nodeType` too, and linkedom's documents a `localName`.
  return isRecord(value) && read(value, 'nodeType') === ELEMENT_NODE && 'localName' in value;
}

export function attributesOf(element: LiveElement): Record<string, string> {
  return Object.fromEntries(Array.from(read(element, 'attributes'), ({ name, value }) => [name, value]));
}
