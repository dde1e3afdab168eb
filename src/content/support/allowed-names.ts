// `allowElements` and `allowAttributes`, as `clean` and `sanitize` both take them.

import { asciiLowerCase } from '../../html/characters.js';
import { isRecord, listOf, must, type Validator, wrongValue } from '../../model/options/validators.js';

export type AllowedAttributes = readonly string[] | Readonly<Record<string, readonly string[]>>;

/** Takes names in lower case. */
export type AttributeTest = (element: string, attribute: string) => boolean;

const PLAIN_ATTRIBUTE = /^[a-z][\w:.-]*$/;

export function safe(validate: Validator, isUnsafe: (name: string) => boolean): Validator {
  return (value, path) => {
    validate(value, path);
    if (isUnsafe(asciiLowerCase(value as string))) {
      throw new TypeError(`Option "${path}" names "${value}", which could let script through and is never kept`);
    }
  };
}

export function matching(expected: string, pattern: RegExp): Validator {
  return must(expected, (value) => typeof value === 'string' && pattern.test(value));
}

export function attributesExcept(unsafe: RegExp): Validator {
  const aName = matching('an attribute name, or a prefix such as "data-*"', /^[a-z][\w:.-]*(?:-\*)?$/i);
  const someNames = listOf(safe(aName, (name) => unsafe.test(name)));
  return (value, path) => {
    if (Array.isArray(value)) return someNames(value, path);
    if (!isRecord(value)) throw wrongValue(path, 'a list of names, or an object of lists', value);
    for (const [element, names] of Object.entries(value)) someNames(names, `${path}.${element}`);
  };
}

/** Null if there is no list. `more` are allowed on all elements. */
export function attributeTestOf(allowed: AllowedAttributes = {}, ...more: string[]): AttributeTest | null {
  const byElement = (Array.isArray(allowed) ? { '*': allowed } : allowed) as Record<string, string[]>;
  const lists = new Map(
    Object.entries(byElement).map(([name, list]) => [asciiLowerCase(name), list.map(asciiLowerCase)]),
  );
  if (more.length > 0) lists.set('*', more.concat(lists.get('*') ?? []));
  if (lists.size === 0) return null;
  const isListed = (element: string, attribute: string): boolean =>
    lists
      .get(element)
      ?.some((name) => (name.endsWith('*') ? attribute.startsWith(name.slice(0, -1)) : name === attribute)) ?? false;
  return (element, attribute) =>
    (isListed('*', attribute) || isListed(element, attribute)) && PLAIN_ATTRIBUTE.test(attribute);
}
