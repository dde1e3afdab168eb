// When the input's own spelling may stand in for what a writer would make.

import type { Attributes } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import type { ElementRecord } from '../../model/events.js';
import { spellingAt } from '../../model/locations.js';
import type { Spelling } from '../../model/spelling.js';

/** The element's start tag, unless a filter has changed what it says. */
export function spelledStartTag({ name, location }: ElementRecord, attribs: Attributes): Spelling | undefined {
  const spelling = spellingAt(location);
  if (spelling === undefined || !spellsName(spelling, name, '<'.length)) return undefined;
  const keys = Object.keys(attribs);
  const isSame = (key: string): boolean => {
    const attribute = spelling.attributes?.get(key) ?? spelling.attributes?.get(asciiLowerCase(key));
    return (
      attribute !== undefined &&
      attribute.value === attribs[key] &&
      isSpelling(key, asciiLowerCase(key), attribute.name)
    );
  };
  return keys.length === (spelling.attributes?.size ?? 0) && keys.every(isSame) ? spelling : undefined;
}

/** The element's end tag, if it has one and that names it. */
export function spelledEndTag({ name, location }: ElementRecord): string | undefined {
  const spelling = spellingAt(location?.endTag);
  return spelling !== undefined && spellsName(spelling, name, '</'.length) ? spelling.markup : undefined;
}

/** Whether the `/>` of this start tag is what closed the element. */
export function isSelfClosed({ location }: ElementRecord, startTag: string): boolean {
  return location?.synthesizedEnd === false && location.endTag === undefined && startTag.endsWith('/>');
}

function spellsName({ meaning, markup }: Spelling, name: string, start: number): boolean {
  return name === meaning || isSpelling(name, meaning, markup.slice(start, start + name.length));
}

/** SVG's capitals are restored by any parser. A name all in capitals was asked for by the `names` option. */
export function isSpelling(name: string, meaning: string, written: string): boolean {
  if (name === meaning) return true;
  return asciiLowerCase(name) === meaning && (name === written || /[a-z]/.test(name));
}
