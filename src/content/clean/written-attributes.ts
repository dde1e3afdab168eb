import { decodeHTMLAttribute } from 'entities/decode';
import type { Attributes } from '../../html/attributes.js';

const ATTRIBUTE = /\s([a-z][\w:-]*)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*))/gi;

/** The attributes with values in one tag that the parser took as text, as in a `noscript`. */
export function attributesIn(tag: string): Attributes {
  const attribs: Attributes = {};
  for (const [, name = '', ...values] of tag.matchAll(ATTRIBUTE)) {
    const key = name.toLowerCase();
    if (!Object.hasOwn(attribs, key)) attribs[key] = decodeHTMLAttribute(values.join(''));
  }
  return attribs;
}
