import type { ElementRecord, Filter } from '../model/events.js';
import { copyString, copyStringsIn } from '../model/strings.js';

function copyElement(element: ElementRecord): ElementRecord {
  element.name = copyString(element.name);
  copyStringsIn(element.attribs);
  for (const attribute of Object.values(element.location?.attrs ?? {}))
    attribute.rawValue = copyString(attribute.rawValue);
  return element;
}

/** For the `copyStrings` option. */
export const copyStrings: Filter = (next) => ({
  open: (element) => next.open(copyElement(element)),
  text: (data, ...location) => next.text(copyString(data), ...location),
  opaque: (data, ...location) => next.opaque(copyString(data), ...location),
  comment: (data, ...location) => next.comment(copyString(data), ...location),
  instruction: (target, data, ...location) => next.instruction(copyString(target), copyString(data), ...location),
  doctype(doctype, ...location) {
    copyStringsIn(doctype);
    next.doctype(doctype, ...location);
  },
  attributes(element, added) {
    copyStringsIn(added);
    next.attributes(element, added);
  },
});
