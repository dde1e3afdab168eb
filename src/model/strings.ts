// What keeps strings from holding on to the input that they were cut from.

/** Replaces each string in the object with a copy. A handler may have frozen it, or put anything in it. */
export function copyStringsIn(object: object): void {
  for (const [key, value] of Object.entries(object)) {
    if (typeof value === 'string') Reflect.set(object, key, copyString(value));
  }
}

/** A string that holds only itself. In V8 a slice of 13 characters or more keeps all of its parent alive. */
export function copyString(text: string): string {
  return text.length < 13 ? text : [text.slice(0, 1), text.slice(1)].join('');
}

/**
 * Concatenation makes a tree of pieces, which keep alive the input that they were cut from. Reading a character is
 * what makes V8 join them.
 */
export function flattened(text: string): string {
  text.charCodeAt(0);
  return text;
}
