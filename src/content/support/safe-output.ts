// A filter that vouches for its events cannot vouch for how options have them written.

import { chain } from '../../filters/chain.js';
import { onStandardNames } from '../../filters/standard-names.js';
import { type Attributes, addAttribute, attributeNames } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import { tagNamed } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is } from '../../html/tags.js';
import { TextMode, textModeOf } from '../../html/text-mode.js';
import { ATTRIBUTE_NAME, ELEMENT_NAME } from '../../html/token-syntax.js';
import type { ElementRecord, Filter } from '../../model/events.js';
import type { Location, SpelledLocation } from '../../model/locations.js';
import { parseInfoOf } from '../../model/parse-info.js';
import { hasNotes } from '../../model/references.js';
import type { ContextElement, Settings } from '../../model/settings.js';
import { SPELLING } from '../../model/spelling.js';
import { TrackingLevel } from '../../model/tracking/tracker.js';

function withoutSpelling<Place extends Location>(location: Place): Place {
  const { [SPELLING]: _, pieces: _pieces, ...rest } = location as SpelledLocation;
  return rest as Place;
}

/** A copy, of which no template block is known. A name with such a block may hold any markup. */
function plainAttributes(attribs: Attributes): Attributes {
  const plain: Attributes = {};
  for (const name of attributeNames(attribs))
    if (ATTRIBUTE_NAME.test(name)) addAttribute(plain, name, attribs[name] as string);
  return plain;
}

/** Keeps the writer from copying markup that no filter has seen: `preserve` and `opaque` write tags as they were typed. */
const dropSpellings: Filter = (next) => {
  const open: (ElementRecord | null)[] = [];
  const plain = (location?: Location): Location | undefined => location && withoutSpelling(location);
  return {
    open(element) {
      const { name, attribs, location } = element;
      const copy = { ...element, attribs: plainAttributes(attribs) };
      if (location !== undefined) copy.location = withoutSpelling(location);
      const isWritable = ELEMENT_NAME.test(name);
      open.push(isWritable ? copy : null);
      if (isWritable) next.open(copy);
    },
    close({ location }) {
      const element = open.pop();
      if (!element) return;
      if (location !== undefined) element.location = { ...withoutSpelling(location), endTag: plain(location.endTag) };
      next.close(element);
    },
    attributes: (element, added) => next.attributes(element, plainAttributes(added)),
    text: (data, location) => next.text(data, plain(location)),
    comment: (data, location) => next.comment(data, plain(location)),
    instruction: (target, data, location) => next.instruction(target, data, plain(location)),
    doctype: (doctype, location) => next.doctype(doctype, plain(location)),
  };
};

/** Escapes what the writer takes for raw text by the user's rules, and a browser would read as markup. */
function escapeUserRawText(settings: Settings): Filter {
  const isRaw = (element: ContextElement | undefined): boolean => {
    const row =
      element?.namespace === HTML_NAMESPACE ? settings.elements?.get(asciiLowerCase(element.name)) : undefined;
    return row?.standard === null && (row.tag.flags & Is.LiteralText) !== 0;
  };
  return (next) => {
    // The writer leaves out the tags of elements inside raw text.
    const isInRaw = [isRaw(settings.context.at(-1))];
    return {
      open(element) {
        isInRaw.push(isInRaw.at(-1) || isRaw(element));
        next.open(element);
      },
      close(element) {
        isInRaw.pop();
        next.close(element);
      },
      text: (data, location) => next.text(isInRaw.at(-1) ? data.replaceAll('<', '&lt;') : data, location),
    };
  };
}

/** For `cleaner` and `sanitizer`: makes what the filter passes on as safe when written, whatever the options are. */
export function withSafeOutput(filter: Filter, caller: string): Filter {
  const onStandard = onStandardNames(filter);
  return (next) => {
    const parse = parseInfoOf(next);
    // A tree may have been parsed with `opaque`.
    if (parse === null) return hasNotes() ? chain([onStandard, dropSpellings], next) : onStandard(next);
    const { settings } = parse;
    refuseUnsafe(settings, caller);
    const filters = [onStandard];
    if (settings.trackingLevel === TrackingLevel.Spelling) filters.push(dropSpellings);
    if (settings.elements !== null) filters.push(escapeUserRawText(settings));
    return filters.length === 1 ? onStandard(next) : chain(filters, next, parse);
  };
}

function refuseUnsafe({ elements, context }: Settings, caller: string): void {
  for (const [name, { standard }] of elements ?? []) {
    if (standard !== null || textModeOf(tagNamed(name), true) === TextMode.Markup) continue;
    throw new TypeError(`Option "elements.${name}" changes where text ends, so ${caller} could not keep script out`);
  }
  if (context.some(({ name }) => name === 'script')) {
    throw new TypeError(`Option "context" names <script>, in which all that ${caller} keeps would be script`);
  }
}
