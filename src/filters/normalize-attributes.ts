import type { Attributes } from '../html/attributes.js';
import { addAttribute, attributeNames } from '../html/attributes.js';
import { asciiLowerCase } from '../html/characters.js';
import type { Filter } from '../model/events.js';
import { copyReferences, notesOn, templateOf } from '../model/references.js';
import type { TypedTag } from '../model/spelling.js';

/**
 * A filter that trims each attribute's value, and turns every run of white space inside it into one space. Values
 * that hold a template block stay as they are.
 */
export function normalizeAttributes(): Filter {
  return (next) => ({
    open(element) {
      element.attribs = normalized(element.attribs, templateOf(element));
      next.open(element);
    },
    attributes: (element, added) => next.attributes(element, normalized(added, notesOn(added)?.template)),
  });
}

function normalized(attribs: Attributes, template: TypedTag | undefined): Attributes {
  if (template?.hasBlockOutsideValues) return attribs;
  const withBlocks = template && new Set(template.attributes.filter(({ parts }) => parts).map(({ key }) => key));
  const result: Attributes = {};
  copyReferences(attribs, result);
  for (const name of attributeNames(attribs)) {
    const value = attribs[name] as string;
    const holdsBlock = withBlocks?.has(asciiLowerCase(name)) || withBlocks?.has(name);
    addAttribute(result, name, holdsBlock ? value : value.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, ''));
  }
  return result;
}
