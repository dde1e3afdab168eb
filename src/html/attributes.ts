// Attributes live in plain objects, which mistreat two kinds of name: `__proto__`, and whole numbers, which they
// list first whatever the order of writing.

import { isDigit } from './characters.js';

/** An element's attributes, keyed by qualified name (`xlink:href`). */
export type Attributes = Record<string, string>;

const writtenOrder = /* @__PURE__ */ new WeakMap<object, string[]>();

function startsWithDigit(name: string | undefined): boolean {
  return name !== undefined && isDigit(name.charCodeAt(0));
}

/** Whether `attribs[name] = value` would go wrong, so that `addAttribute` has to be used from this name on. */
export function isSpecialKey(name: string): boolean {
  return name === '__proto__' || startsWithDigit(name);
}

/** Adds an attribute that `attribs` does not have yet. */
export function addAttribute<Value>(attribs: Record<string, Value>, name: string, value: Value): void {
  const order = writtenOrder.get(attribs);
  if (order !== undefined) order.push(name);
  else if (startsWithDigit(name)) writtenOrder.set(attribs, [...Object.keys(attribs), name]);

  if (name !== '__proto__') attribs[name] = value;
  else Object.defineProperty(attribs, name, { value, writable: true, enumerable: true, configurable: true });
}

/** The names in the order in which they were written. */
export function attributeNames(attribs: object): string[] {
  const names = Object.keys(attribs);
  const order = startsWithDigit(names[0]) ? writtenOrder.get(attribs) : undefined;
  if (order === undefined) return names;
  // The object may have been edited since.
  return [...new Set([...order.filter((name) => Object.hasOwn(attribs, name)), ...names])];
}

/** Gives `target` those attributes of `source` that it lacks, and returns it. */
export function mergeAttributes(target: Attributes, source: Attributes): Attributes {
  for (const name of attributeNames(source)) {
    if (!Object.hasOwn(target, name)) addAttribute(target, name, source[name] as string);
  }
  return target;
}

export function copyAttributes(attribs: Attributes): Attributes {
  const copy = { ...attribs };
  const order = writtenOrder.get(attribs);
  if (order !== undefined) writtenOrder.set(copy, [...order]);
  return copy;
}

export function hasAttributes(attribs: Attributes): boolean {
  for (const _ in attribs) return true;
  return false;
}
