// When the input's own spelling may stand in for what a writer would make.

import { asciiLowerCase } from '../../html/characters.js';
import type { Attributes, ElementRecord } from '../../model/events.js';
import { type Typed, typedAt } from '../../model/locations.js';

/** The element's start tag, unless a filter has changed what it says. */
export function typedStartTag({ name, location }: ElementRecord, attribs: Attributes): Typed | undefined {
  const typed = typedAt(location);
  if (typed === undefined || !isSpelling(name, typed.meaning, typed.markup.slice(1, name.length + 1))) return undefined;
  const keys = Object.keys(attribs);
  const isSame = (key: string): boolean => {
    const attribute = typed.attributes?.get(key) ?? typed.attributes?.get(asciiLowerCase(key));
    return (
      attribute !== undefined &&
      attribute.value === attribs[key] &&
      isSpelling(key, asciiLowerCase(key), attribute.name)
    );
  };
  return keys.length === (typed.attributes?.size ?? 0) && keys.every(isSame) ? typed : undefined;
}

/** The element's end tag, if it has one and that names it. */
export function typedEndTag({ name, location }: ElementRecord): string | undefined {
  const typed = typedAt(location?.endTag);
  return typed !== undefined && isSpelling(name, typed.meaning, typed.markup.slice(2, name.length + 2))
    ? typed.markup
    : undefined;
}

/** Whether the `/>` of this start tag is what closed the element. */
export function isSelfClosed({ location }: ElementRecord, startTag: string): boolean {
  return location?.synthesizedEnd === false && location.endTag === undefined && startTag.endsWith('/>');
}

/** SVG's capitals are restored by any parser. A name all in capitals was asked for by the `names` option. */
function isSpelling(name: string, meaning: string, written: string): boolean {
  if (name === meaning) return true;
  return asciiLowerCase(name) === meaning && (name === written || /[a-z]/.test(name));
}
