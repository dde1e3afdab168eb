import { type Attributes, addAttribute, attributeNames } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';

/** htmlparser2 has no capitals in SVG's attributes. The same object, if it has none. */
export function inLowerCase(attribs: Attributes): Attributes {
  const names = attributeNames(attribs);
  if (names.every((name) => name === asciiLowerCase(name))) return attribs;
  const lowered: Attributes = {};
  for (const name of names) addAttribute(lowered, asciiLowerCase(name), attribs[name] as string);
  return lowered;
}
