// hast has attributes as the DOM's properties: `class="a b"` is `className: ['a', 'b']`.

import type { Properties } from 'hast';
import { find, html, type Info, svg } from 'property-information';
import { type Attributes, attributeNames } from '../../html/attributes.js';
import { asPropertyKey } from '../../html/name-sets.js';
import { SVG_NAMESPACE } from '../../html/namespaces.js';

const MOST_REMEMBERED = 2 ** 11;
const inHtml = /* @__PURE__ */ new Map<string, Info>();
const inSvg = /* @__PURE__ */ new Map<string, Info>();

/** As in rehype-parse, `constructor` and `__proto__` are left out. */
export function isProperty(attribute: string): boolean {
  return attribute !== 'constructor' && attribute !== '__proto__';
}

export function infoOn(attribute: string, namespace: string): Info {
  const known = namespace === SVG_NAMESPACE ? inSvg : inHtml;
  let info = known.get(attribute);
  if (info !== undefined) return info;
  const name = asPropertyKey(attribute);
  info = find(known === inSvg ? svg : html, name);
  if (known.size === MOST_REMEMBERED) known.clear();
  known.set(name, info);
  return info;
}

function spaceSeparated(value: string): string[] {
  const words = value.trim();
  if (words === '') return [];
  return /[\t\n\f\r ]/.test(words) ? words.split(/[\t\n\f\r ]+/) : [words];
}

function commaSeparated(value: string): string[] {
  const items = value.split(',').map((item) => item.trim());
  if (items.at(-1) === '') items.pop();
  return items;
}

function typed(value: string, info: Info): string | number | boolean {
  if (info.number && value !== '' && !Number.isNaN(Number(value))) return Number(value);
  const mayBeFlag = info.boolean || info.overloadedBoolean;
  return mayBeFlag && (value === '' || value.toLowerCase() === info.property.toLowerCase()) ? true : value;
}

function listIn(value: string, info: Info): string[] | null {
  if (info.spaceSeparated) return spaceSeparated(value);
  if (info.commaSeparated) return commaSeparated(value);
  return info.commaOrSpaceSeparated ? spaceSeparated(commaSeparated(value).join(' ')) : null;
}

export function addProperties(properties: Properties, attribs: Attributes, namespace: string): Properties {
  for (const name of attributeNames(attribs)) {
    if (!isProperty(name)) continue;
    const info = infoOn(name, namespace);
    const value = attribs[name] as string;
    const list = listIn(value, info);
    if (list === null) properties[info.property] = typed(value, info);
    else if (info.property !== 'className')
      properties[info.property] = list.map((item) => typed(item, info) as string | number);
    else properties.className = Array.isArray(properties.className) ? [...properties.className, ...list] : list;
  }
  return properties;
}
