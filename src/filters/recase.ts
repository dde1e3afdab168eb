import type { Attributes } from '../html/attributes.js';
import { addAttribute, attributeNames } from '../html/attributes.js';
import { asciiLowerCase } from '../html/characters.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import type { ElementRecord, Filter } from '../model/events.js';
import { spellingAt } from '../model/locations.js';
import { copyReferences, notesOn } from '../model/references.js';
import type { Casing, Settings } from '../model/settings.js';
import type { Spelling } from '../model/spelling.js';

/** For the `names` option. As in a browser's `tagName`, SVG and MathML keep the case that they need. */
export function recase({ elements, attributes }: NonNullable<Settings['names']>, isXml: boolean): Filter {
  function spell(
    casing: Casing | null,
    name: string,
    { namespace, location }: ElementRecord,
    written?: string,
  ): string {
    // The case of a template block matters.
    if (casing !== 'preserve' && spellingAt(location)?.template?.hasBlockOutsideValues) return name;
    if (casing === 'preserve') return isXml ? name : (written ?? name);
    if (casing === 'lower' && isXml) return asciiLowerCase(name);
    if (casing !== 'upper' || (namespace !== HTML_NAMESPACE && !isXml)) return name;
    return name.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  }

  function rekey<Value>(
    values: Record<string, Value>,
    element: ElementRecord,
    spelling?: Spelling,
  ): Record<string, Value> {
    const respelled: Record<string, Value> = {};
    for (const name of attributeNames(values)) {
      const written = spelling?.attributes?.get(asciiLowerCase(name))?.name.replaceAll('\0', '\uFFFD');
      const spelled =
        notesOn(values)?.template?.hasBlockOutsideValues && spelling === undefined
          ? name
          : spell(attributes, name, element, written);
      // In XML, two names may differ only in case.
      if (!Object.hasOwn(respelled, spelled)) addAttribute(respelled, spelled, values[name] as Value);
    }
    copyReferences(values, respelled);
    return respelled;
  }

  return (next) => {
    const open: ElementRecord[] = [];
    return {
      open(element) {
        const { name, attribs, location } = element;
        const spelling = spellingAt(location);
        const written = spelling?.markup.slice(1, name.length + 1);
        const isSame = written !== undefined && asciiLowerCase(written) === asciiLowerCase(name);
        const spelled = spell(elements, name, element, isSame ? written : undefined);
        const respelled = { ...element, name: spelled, attribs: rekey(attribs, element, spelling) };
        if (location?.attrs !== undefined) location.attrs = rekey(location.attrs, element, spelling);
        open.push(respelled);
        next.open(respelled);
      },
      close({ location }) {
        const respelled = open.pop() as ElementRecord;
        if (location !== undefined) respelled.location = location;
        next.close(respelled);
      },
      attributes(element, added: Attributes) {
        const respelled = open.find(({ name }) => asciiLowerCase(name) === element.name);
        if (respelled !== undefined) next.attributes(respelled, rekey(added, element));
      },
    };
  };
}
