import { asciiLowerCase } from '../html/characters.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import type { ElementRecord } from '../model/events.js';
import { describe } from '../model/options/validators.js';
import type { ContextElement } from '../model/settings.js';

/** A name, a list of names, a test, or a `selector`. Names match HTML elements in any case, and others exactly. */
export type ElementMatch = string | readonly string[] | ((element: ElementRecord) => boolean);

/** Is told of the elements of one input as they open and close. */
export interface ElementMatcher {
  /** Says whether it matches. */
  open(element: ElementRecord): boolean;
  close(): void;
}

export type CreateMatcher = (context: readonly ContextElement[]) => ElementMatcher;

/** The key under which a test that depends on other elements has its matcher. */
export const CREATE_MATCHER: unique symbol = Symbol('create matcher');

export type ElementTest = ((element: ElementRecord) => boolean) & { [CREATE_MATCHER]?: CreateMatcher };

const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_:.-]*$/u;

export function checkedName(name: unknown, caller: string, expected: string): string {
  if (typeof name === 'string' && NAME.test(name)) return name;
  throw new TypeError(`${caller} needs ${expected}, not ${describe(name)}`);
}

export function matcherOfTest(test: ElementTest): CreateMatcher {
  return test[CREATE_MATCHER] ?? (() => ({ open: (element) => test(element), close() {} }));
}

export function matcherOf(match: ElementMatch, caller: string): CreateMatcher {
  if (typeof match === 'function') return matcherOfTest(match);
  const given: readonly unknown[] = Array.isArray(match) ? match : [match];
  const names = given.map((name) =>
    checkedName(name, caller, 'an element name, a list of names, a function or selector("…")'),
  );
  const exact = new Set(names);
  const folded = new Set(names.map(asciiLowerCase));
  return matcherOfTest(({ name, namespace }) =>
    namespace === HTML_NAMESPACE ? folded.has(asciiLowerCase(name)) : exact.has(name),
  );
}
