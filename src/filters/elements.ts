// The general filters: remove, unwrap and rename elements, and edit their attributes.

import type { Attributes } from '../html/attributes.js';
import { addAttribute, attributeNames } from '../html/attributes.js';
import { asciiLowerCase } from '../html/characters.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import type { ElementRecord, Filter } from '../model/events.js';
import { describe } from '../model/options/validators.js';

/** A name, a list of names, or a test. Names match HTML elements in any case, and others exactly. */
export type ElementMatch = string | readonly string[] | ((element: ElementRecord) => boolean);

/** Returns the value to keep, `null` to drop the attribute, or nothing to leave it as it is. */
export type AttributeEdit = (name: string, value: string, element: ElementRecord) => string | null | undefined;

const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_:.-]*$/u;

function checkedName(name: unknown, caller: string, expected: string): string {
  if (typeof name === 'string' && NAME.test(name)) return name;
  throw new TypeError(`${caller} needs ${expected}, not ${describe(name)}`);
}

function testFor(match: ElementMatch, caller: string): (element: ElementRecord) => boolean {
  if (typeof match === 'function') return match;
  const given: readonly unknown[] = Array.isArray(match) ? match : [match];
  const names = given.map((name) => checkedName(name, caller, 'an element name, a list of names or a function'));
  const exact = new Set(names);
  const folded = new Set(names.map(asciiLowerCase));
  return ({ name, namespace }) => (namespace === HTML_NAMESPACE ? folded.has(asciiLowerCase(name)) : exact.has(name));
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
  const matches = testFor(match, 'removeElements');
  return (next) => {
    const removed: ElementRecord[] = [];
    const outside =
      <Details extends unknown[]>(send: (...details: Details) => void) =>
      (...details: Details): void => {
        if (removed.length === 0) send.apply(next, details);
      };
    return {
      open(element) {
        if (removed.length > 0 || matches(element)) removed.push(element);
        else next.open(element);
      },
      close(element) {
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
  const matches = testFor(match, 'unwrapElements');
  return replacing((element) => (matches(element) ? null : element));
}

/** A filter that gives the elements that match another name. They keep their namespace and attributes. */
export function renameElements(match: ElementMatch, name: string): Filter {
  const matches = testFor(match, 'renameElements');
  const folded = asciiLowerCase(checkedName(name, 'renameElements', 'a new name such as "div"'));
  return replacing((element) =>
    matches(element) ? { ...element, name: element.namespace === HTML_NAMESPACE ? folded : name } : element,
  );
}

/** A filter that puts every attribute through `edit`, also those that a second `<html>` or `<body>` tag adds. */
export function editAttributes(edit: AttributeEdit): Filter {
  if (typeof edit !== 'function') throw new TypeError(`editAttributes needs a function, not ${describe(edit)}`);

  function edited(attribs: Attributes, element: ElementRecord): Attributes {
    const result: Attributes = {};
    for (const name of attributeNames(attribs)) {
      const old = attribs[name] as string;
      const value = edit(name, old, element);
      if (value === null) continue;
      if (value !== undefined && typeof value !== 'string') {
        throw new TypeError(`The function of editAttributes must return a string or null, not ${describe(value)}`);
      }
      addAttribute(result, name, value ?? old);
    }
    return result;
  }

  return replacing((element) => ({ ...element, attribs: edited(element.attribs, element) }), edited);
}
