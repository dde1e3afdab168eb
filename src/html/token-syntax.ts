// What a token may hold without ending early.

export const ELEMENT_NAME = /^[a-z][^\t\n\f\r />\0]*$/i;
export const ATTRIBUTE_NAME = /^[^\t\n\f\r />\0][^\t\n\f\r />=\0]*$/;
export const TARGET = /^[a-z_][\w-]*$/i;
/** The `>` comes first, so that the engine can skip to it. */
export const COMMENT_END = />(?<=(?:^-?|--!?)>)/g;

/** How `<` is escaped in the language of this element. */
export function lessThanIn(name: string): string {
  return name === 'script' ? '\\u003C' : name === 'style' ? '\\3C ' : '&lt;';
}

/** Whether it has only small letters and inner hyphens, which is a quicker test than the patterns above. */
export function isUsualName(name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    if ((code < 0x61 || code > 0x7a) && (code !== 0x2d || index === 0)) return false;
  }
  return name !== '';
}
