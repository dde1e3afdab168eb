import type { Attributes } from '../../html/attributes.js';
import { decodeHTMLAttribute } from '../../html/characters.js';

const ATTRIBUTE = /\s([a-z][\w:-]*)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*))/gi;

/** The attributes with values in one tag that the parser took as text, as in a `noscript`. */
export function attributesIn(tag: string): Attributes {
  const attribs: Attributes = {};
  for (let found = ATTRIBUTE.exec(tag); found !== null; found = ATTRIBUTE.exec(tag)) {
    const key = (found[1] as string).toLowerCase();
    if (!Object.hasOwn(attribs, key)) attribs[key] = decodeHTMLAttribute(found[2] ?? found[3] ?? found[4] ?? '');
  }
  return attribs;
}
