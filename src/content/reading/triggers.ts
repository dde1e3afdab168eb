// How to tell, with one look at an element, whether any of the cleaner's steps has work to do.

import type { ElementRecord } from '../../model/events.js';

type ElementTest = (element: ElementRecord, ancestors: readonly ElementRecord[]) => boolean;

/** An element shows the sign if it has any of these. */
export interface Sign {
  readonly elements?: readonly string[];
  /** By name, for elements that are too common to be a sign by their name alone. */
  readonly tests?: Readonly<Record<string, ElementTest>>;
  readonly attributes?: readonly string[];
  readonly roles?: readonly string[];
  /** For the values of `class` and `style`. They are joined into one pattern each, so they have no flags. */
  readonly classes?: RegExp;
  readonly styles?: RegExp;
}

/** Several signs, joined. */
export interface Signs {
  readonly elements: ReadonlyMap<string, ElementTest>;
  readonly attributes: readonly string[];
  readonly roles: readonly string[];
  readonly classes: RegExp | null;
  readonly styles: RegExp | null;
}

function anyOf(patterns: readonly (RegExp | undefined)[], flags: string): RegExp | null {
  const sources = [...new Set(patterns.flatMap((pattern) => pattern?.source ?? []))];
  return sources.length === 0 ? null : new RegExp(sources.join('|'), flags);
}

function testsOf(signs: readonly Sign[]): Map<string, ElementTest> {
  const all = new Map<string, ElementTest>();
  for (const [name, test] of [...new Set(signs)].flatMap(({ tests = {} }) => Object.entries(tests))) {
    const other = all.get(name);
    all.set(name, other ? (element, ancestors) => other(element, ancestors) || test(element, ancestors) : test);
  }
  for (const name of signs.flatMap(({ elements = [] }) => elements)) all.set(name, () => true);
  return all;
}

export function signsOf(signs: readonly Sign[]): Signs {
  return {
    elements: testsOf(signs),
    attributes: [...new Set(signs.flatMap(({ attributes = [] }) => attributes))],
    roles: signs.flatMap(({ roles = [] }) => roles),
    classes: anyOf(
      signs.map(({ classes }) => classes),
      '',
    ),
    styles: anyOf(
      signs.map(({ styles }) => styles),
      'i',
    ),
  };
}

export function shows(
  element: ElementRecord,
  ancestors: readonly ElementRecord[],
  { elements, attributes, roles, classes, styles }: Signs,
): boolean {
  const { name, attribs } = element;
  if (elements.get(name)?.(element, ancestors)) return true;
  for (const key in attribs) {
    if (key === 'class') {
      if (classes?.test(attribs.class as string)) return true;
    } else if (key === 'style') {
      if (styles?.test(attribs.style as string)) return true;
    } else if (key === 'role') {
      if (roles.includes(attribs.role as string)) return true;
    } else {
      for (let index = 0; index < attributes.length; index++) if (attributes[index] === key) return true;
    }
  }
  return false;
}
