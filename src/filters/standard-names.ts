// The `names` option recases elements and attributes before any filter sees them. A step that knows them by name needs
// the standard's spelling.

import type { Attributes } from '../html/attributes.js';
import { addAttribute, attributeNames } from '../html/attributes.js';
import { asciiLowerCase } from '../html/characters.js';
import { foreignAttributes, foreignElementName } from '../html/foreign.js';
import { HTML_NAMESPACE, isOfHtml } from '../html/namespaces.js';
import type { Filter } from '../model/events.js';
import { parseInfoOf } from '../model/parse-info.js';
import { copyReferences, notesOn, templateOf } from '../model/references.js';
import { chain } from './chain.js';
import { replacing } from './elements.js';
import { recase } from './recase.js';

function standardAttributes(attribs: Attributes, namespace: string): Attributes {
  const lowered: Attributes = {};
  const typed = notesOn(attribs)?.template?.attributes;
  // The tokenizer's names are in lower case, but for their template blocks.
  const keys = typed && new Set(typed.map(({ key }) => key));
  for (const name of attributeNames(attribs)) {
    const key = keys?.has(name) ? name : asciiLowerCase(name);
    if (!Object.hasOwn(lowered, key)) addAttribute(lowered, key, attribs[name] as string);
  }
  copyReferences(attribs, lowered);
  return namespace === HTML_NAMESPACE ? lowered : foreignAttributes(lowered, namespace);
}

/** Gives elements and attributes the names that a browser has for them. */
export const toStandardNames: Filter = /* @__PURE__ */ replacing(
  (element) => {
    if (!isOfHtml(element)) return element;
    const { name, namespace, attribs } = element;
    return {
      ...element,
      name: foreignElementName(name === templateOf(element)?.name ? name : asciiLowerCase(name), namespace),
      attribs: standardAttributes(attribs, namespace),
    };
  },
  (added, { namespace }) => standardAttributes(added, namespace),
);

/** Lets a filter see the standard's names, and recases what it passes on. */
export function onStandardNames(filter: Filter): Filter {
  return (next) => {
    const parse = parseInfoOf(next);
    // A tree from another parser may have kept the case of its names.
    if (parse === null) return chain([toStandardNames, filter], next);
    const { names, xml } = parse.settings;
    return names === null ? filter(next) : chain([toStandardNames, filter, recase(names, xml)], next, parse);
  };
}
