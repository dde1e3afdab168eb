// The general filters: remove, unwrap and rename elements, and edit their attributes.

import type { Attributes } from '../html/attributes.js';
import { addAttribute, attributeNames } from '../html/attributes.js';
import { asciiLowerCase } from '../html/characters.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import type { ElementRecord, Filter, Handler } from '../model/events.js';
import { describe, refusePromise } from '../model/options/validators.js';
import { parseInfoOf } from '../model/parse-info.js';
import { copyReferences, notesOn, templateOf } from '../model/references.js';
import type { Settings } from '../model/settings.js';
import { checkedName, type ElementMatch, matcherOf } from './element-match.js';
import type { CreateMatcher } from './selectors/matcher.js';

/** Returns the value to keep, `null` to drop the attribute, or nothing to leave it as it is. */
export type AttributeEdit = (name: string, value: string, element: ElementRecord) => string | null | undefined;

/** `replace` gets only the elements that match. */
function replacingMatches(
  createMatcher: CreateMatcher,
  replace: (element: ElementRecord) => ElementRecord | null,
): Filter {
  return (next) => {
    const matcher = createMatcher(settingsOf(next));
    const handler = replacing((element) => (matcher.open(element) ? replace(element) : element))(next);
    return {
      ...handler,
      close(element) {
        matcher.close();
        handler.close?.(element);
      },
    };
  };
}

function settingsOf(next: Handler): Settings | undefined {
  return parseInfoOf(next)?.settings;
}

/** Gives each element the record that `replace` returns, or no tags for null, from its opening to its close. */
export function replacing(
  replace: (element: ElementRecord) => ElementRecord | null,
  edit: (added: Attributes, element: ElementRecord) => Attributes = (added) => added,
): Filter {
  return (next) => {
    const path: { given: ElementRecord; sent: ElementRecord | null }[] = [];
    return {
      open(given) {
        const sent = replace(given);
        path.push({ given, sent });
        if (sent !== null) next.open(sent);
      },
      close({ location }) {
        const sent = path.pop()?.sent;
        if (!sent) return;
        if (location !== undefined) sent.location = location;
        next.close(sent);
      },
      attributes(element, added) {
        const sent = path.find(({ given }) => given === element)?.sent;
        if (sent) next.attributes(sent, edit(added, element));
      },
    };
  };
}

/** A filter that leaves out the elements that match, with their content. */
export function removeElements(match: ElementMatch): Filter {
  const createMatcher = matcherOf(match, 'removeElements');
  return (next) => {
    const matcher = createMatcher(settingsOf(next));
    const removed: ElementRecord[] = [];
    const outside =
      <Details extends unknown[]>(send: (...details: Details) => void) =>
      (...details: Details): void => {
        if (removed.length === 0) send.apply(next, details);
      };
    return {
      open(element) {
        if (removed.length > 0 || matcher.open(element)) removed.push(element);
        else next.open(element);
      },
      close(element) {
        if (removed.length <= 1) matcher.close();
        if (removed.pop() === undefined) next.close(element);
      },
      attributes(element, added) {
        if (!removed.includes(element)) next.attributes(element, added);
      },
      text: outside(next.text),
      opaque: outside(next.opaque),
      comment: outside(next.comment),
      instruction: outside(next.instruction),
    };
  };
}

/** A filter that leaves out the tags of the elements that match, and keeps their content. */
export function unwrapElements(match: ElementMatch): Filter {
  return replacingMatches(matcherOf(match, 'unwrapElements'), () => null);
}

/** A filter that gives the elements that match another name. They keep their namespace and attributes. */
export function renameElements(match: ElementMatch, name: string): Filter {
  const createMatcher = matcherOf(match, 'renameElements');
  const folded = asciiLowerCase(checkedName(name, 'renameElements', 'a new name such as "div"'));
  return replacingMatches(createMatcher, (element) => ({
    ...element,
    name: element.namespace === HTML_NAMESPACE ? folded : name,
  }));
}

/**
 * A filter that puts every attribute through `edit`, also those that a second `<html>` or `<body>` tag adds. A template
 * block between attributes is none, and stays.
 */
export function editAttributes(edit: AttributeEdit): Filter {
  if (typeof edit !== 'function') throw new TypeError(`editAttributes needs a function, not ${describe(edit)}`);

  function edited(attribs: Attributes, element: ElementRecord): Attributes {
    const result: Attributes = {};
    copyReferences(attribs, result);
    const template = notesOn(attribs)?.template ?? templateOf(element);
    const blocks = template && new Set(template.attributes.filter(({ isBlock }) => isBlock).map(({ key }) => key));
    for (const name of attributeNames(attribs)) {
      const old = attribs[name] as string;
      const value = blocks?.has(name) ? old : edit(name, old, element);
      if (value === null) continue;
      if (value !== undefined && typeof value !== 'string') {
        refusePromise(value, 'The function of editAttributes');
        throw new TypeError(`The function of editAttributes must return a string or null, not ${describe(value)}`);
      }
      addAttribute(result, name, value ?? old);
    }
    return result;
  }

  return replacing((element) => ({ ...element, attribs: edited(element.attribs, element) }), edited);
}
