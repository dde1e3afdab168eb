import { asciiLowerCase } from '../../html/characters.js';
import { isKnownElement, tagNamed } from '../../html/elements.js';
import { Is, NO_SLOT, Tag } from '../../html/tags.js';
import type { UserElement } from '../settings.js';
import { anElementName } from './context.js';
import { aBoolean, isRecord, listOf, shape, type Validator, wrongValue } from './validators.js';

/** Rules for one element. Giving `void` or `rawText` for an element of HTML sets its own rules aside. */
export interface ElementRules {
  /** It has no content and no end tag. */
  void?: boolean;
  /** Its content is text as it stands, up to its end tag, as in `style`. */
  rawText?: boolean;
  /** The element to supply around it, if none is open or in the context. */
  parent?: string;
  /** The open elements that its start tag closes, within its `parent`. */
  closes?: readonly string[];
}

/** These steer the parse in ways that no row can express. */
const NOT_OVERRIDABLE = [Tag.Head, Tag.Body, Tag.Frameset, Tag.Frame, Tag.Form, Tag.Svg, Tag.Math, Tag.Plaintext];

const anOverridableName: Validator = (value, path) => {
  anElementName(value, path);
  const { id, flags } = tagNamed(asciiLowerCase(value as string));
  if (flags & (Is.Boundary | Is.TablePart) || NOT_OVERRIDABLE.includes(id)) {
    throw new TypeError(`Option "${path}" names <${value}>, whose rules cannot be changed`);
  }
};

const someRules = shape({
  void: aBoolean,
  rawText: aBoolean,
  parent: anOverridableName,
  closes: listOf(anOverridableName),
});

export const someElements: Validator = (value, path) => {
  if (!isRecord(value)) throw wrongValue(path, 'an object with rules for each name', value);
  for (const [name, rules] of Object.entries(value)) {
    anOverridableName(name, `${path}.${name}`);
    someRules(rules, `${path}.${name}`);
    const { void: isVoid, rawText } = rules as ElementRules;
    if (isVoid && rawText) throw new TypeError(`Option "${path}.${name}" cannot be both void and raw text`);
  }
};

export function resolveElements(elements: Readonly<Record<string, ElementRules>>): Map<string, UserElement> {
  const all = new Map(Object.entries(elements).map(([name, rules]) => [asciiLowerCase(name), rules]));
  // With a row, a parent's end tag closes what is open in it.
  for (const { parent = '' } of [...all.values()]) {
    const name = asciiLowerCase(parent);
    if (name !== '' && !all.has(name) && !isKnownElement(name)) all.set(name, {});
  }
  const closed = [...all.values()].flatMap(({ closes = [] }) => closes.map(asciiLowerCase));
  return new Map(
    [...all].map(([name, rules]) => {
      const standard = isKnownElement(name) && (rules.void ?? rules.rawText) === undefined ? tagNamed(name) : null;
      const flags = standard === null ? flagsFor(rules) : standard.flags & ~Is.HeadContent;
      const row: UserElement = {
        tag: { name, id: Tag.UserDefined, flags, slot: NO_SLOT },
        standard,
        parents: parentsOf(name, all),
        closes: (rules.closes ?? []).map(asciiLowerCase),
        hasOptionalEnd: closed.includes(name),
      };
      return [name, row];
    }),
  );
}

function flagsFor(rules: ElementRules): number {
  return (rules.void ? Is.Void : 0) | (rules.rawText ? Is.LiteralText : 0);
}

function parentsOf(name: string, all: ReadonlyMap<string, ElementRules>): string[] {
  const parents: string[] = [];
  for (
    let written = all.get(name)?.parent;
    written !== undefined;
    written = all.get(parents.at(-1) as string)?.parent
  ) {
    const parent = asciiLowerCase(written);
    const rules = all.get(parent) ?? {};
    const { id, flags } = tagNamed(parent);
    const holdsNoElements = flags & (Is.Void | Is.LiteralText) || id === Tag.Title || id === Tag.Textarea;
    if ((rules.void ?? rules.rawText) === undefined ? holdsNoElements : flagsFor(rules) !== 0) {
      throw new TypeError(`Option "elements.${name}.parent" names <${parent}>, which cannot hold elements`);
    }
    if (parent === name || parents.includes(parent)) {
      throw new TypeError(`Option "elements.${name}.parent" leads round in a circle, at <${parent}>`);
    }
    parents.push(parent);
  }
  return parents;
}
