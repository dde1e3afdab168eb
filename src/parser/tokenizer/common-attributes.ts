// A store under a computed key goes the long way round in V8, and a store under a written-out name does not.

import type { Attributes } from '../../html/attributes.js';

/** In the order of the cases below. */
export const COMMON_ATTRIBUTES: readonly string[] = [
  'class',
  'href',
  'id',
  'src',
  'style',
  'title',
  'type',
  'name',
  'alt',
  'rel',
  'value',
  'width',
  'height',
  'target',
  'content',
];

/** `common` is the name's index in `COMMON_ATTRIBUTES`, or -1. */
export function storeAttribute(attribs: Attributes, common: number, name: string, value: string): void {
  switch (common) {
    case 0:
      attribs.class = value;
      break;
    case 1:
      attribs.href = value;
      break;
    case 2:
      attribs.id = value;
      break;
    case 3:
      attribs.src = value;
      break;
    case 4:
      attribs.style = value;
      break;
    case 5:
      attribs.title = value;
      break;
    case 6:
      attribs.type = value;
      break;
    case 7:
      attribs.name = value;
      break;
    case 8:
      attribs.alt = value;
      break;
    case 9:
      attribs.rel = value;
      break;
    case 10:
      attribs.value = value;
      break;
    case 11:
      attribs.width = value;
      break;
    case 12:
      attribs.height = value;
      break;
    case 13:
      attribs.target = value;
      break;
    case 14:
      attribs.content = value;
      break;
    default:
      attribs[name] = value;
  }
}

/** Here the object is always empty, and a store that meets only one shape is quicker still. */
export function storeFirstAttribute(attribs: Attributes, common: number, name: string, value: string): void {
  if (common === 0) attribs.class = value;
  else if (common === 1) attribs.href = value;
  else if (common === 2) attribs.id = value;
  else if (common === 3) attribs.src = value;
  else storeAttribute(attribs, common, name, value);
}
