import type { Attributes } from '../html/attributes.js';
import { addAttribute, attributeNames } from '../html/attributes.js';
import { asciiLowerCase } from '../html/characters.js';
import type { Filter } from '../model/events.js';
import { spellingAt } from '../model/locations.js';
import type { Spelling } from '../model/spelling.js';

/**
 * A filter that trims each attribute's value, and turns every run of white space inside it into one space. Values
 * that hold a template block stay as they are.
 */
export function normalizeAttributes(): Filter {
  return (next) => ({
    open(element) {
      const spelling = spellingAt(element.location);
      // A tag with a block between its attributes can only be written as it was typed.
      if (!spelling?.hasBlockOutsideValues) element.attribs = normalized(element.attribs, spelling);
      next.open(element);
    },
    attributes: (element, added) => next.attributes(element, normalized(added)),
  });
}

function normalized(attribs: Attributes, spelling?: Spelling): Attributes {
  const result: Attributes = {};
  for (const name of attributeNames(attribs)) {
    const value = attribs[name] as string;
    const holdsBlock = Boolean(spelling?.attributes?.get(asciiLowerCase(name))?.markup);
    addAttribute(result, name, holdsBlock ? value : value.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, ''));
  }
  return result;
}
