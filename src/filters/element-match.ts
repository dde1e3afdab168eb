import { asciiLowerCase } from '../html/characters.js';
import { isKnownElement } from '../html/elements.js';
import { HTML_NAMESPACE, isOfHtml } from '../html/namespaces.js';
import type { ElementRecord } from '../model/events.js';
import { describe, refusePromise } from '../model/options/validators.js';
import { compileSelector } from './selectors/compile.js';
import type { CreateMatcher } from './selectors/matcher.js';

/**
 * A name or a CSS selector, a list of those, a test, or a `selector`. Names match HTML elements in any case, and others
 * exactly. What may be either, as `div.ad` may, is both in HTML and a name in XML.
 */
export type ElementMatch = string | readonly string[] | ((element: ElementRecord) => boolean);

/** The key under which a test that depends on other elements has its matcher. */
export const CREATE_MATCHER: unique symbol = Symbol('create matcher');

export type ElementTest = ((element: ElementRecord) => boolean) & { [CREATE_MATCHER]?: CreateMatcher };

const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_:.-]*$/u;
/** HTML takes nearly any name. */
const MAY_BE_NAME = /^[\p{L}\p{N}_][^\s<>/,[\]*#()+~|\\]*$/u;
/** Pseudo-classes that cannot be matched, and that after an HTML element's name are no local name. */
const UNMATCHABLE = /:(?:(?:last|only)-(?:child|of-type)|empty|hover|focus|visited|checked|(?:dis|en)abled)(?![^.:])/;

export function checkedName(name: unknown, caller: string, expected: string): string {
  if (typeof name === 'string' && NAME.test(name)) return name;
  throw new TypeError(`${caller} needs ${expected}, not ${describe(name)}`);
}

export function mayBeName(match: string): boolean {
  return MAY_BE_NAME.test(match);
}

function matcherOfTest(test: ElementTest): CreateMatcher {
  return () => ({ open: test, close() {} });
}

function anyOf(creators: readonly CreateMatcher[]): CreateMatcher {
  if (creators.length === 1) return creators[0] as CreateMatcher;
  return (settings) => {
    const matchers = creators.map((create) => create(settings));
    return {
      // Each has to be told of every element.
      open: (element) => matchers.reduce((isMatch, matcher) => matcher.open(element) || isMatch, false),
      close() {
        for (const matcher of matchers) matcher.close();
      },
    };
  };
}

function onlyInHtml(create: CreateMatcher): CreateMatcher {
  return (settings) => {
    const matcher = create(settings);
    return {
      open: (element) => !settings?.xml && matcher.open(element) && isOfHtml(element),
      close: () => matcher.close(),
    };
  };
}

/** What the string matches as a selector, if it is one. */
function selectorIn(match: string): CreateMatcher | [] {
  if (!mayBeName(match)) return compileSelector(match).createMatcher;
  const mark = match.search(/[.:]/);
  if (mark < 0) return [];
  try {
    return onlyInHtml(compileSelector(match).createMatcher);
  } catch (error) {
    if (!UNMATCHABLE.test(match) || !isKnownElement(asciiLowerCase(match.slice(0, mark)))) return [];
    // Whether it is `p:empty` of XML or a mistake shows only once there is input.
    return onlyInHtml(
      matcherOfTest((element) => {
        if (isOfHtml(element)) throw error;
        return false;
      }),
    );
  }
}

/** `foldsCase` says whether a name matches this element in any case. */
export function matcherOf(
  match: ElementMatch,
  caller: string,
  foldsCase: ElementTest = ({ namespace }) => namespace === HTML_NAMESPACE,
): CreateMatcher {
  if (typeof match === 'function') {
    const whose = `The match of ${caller}`;
    const test: ElementTest = (element) => {
      const isMatch = match(element);
      refusePromise(isMatch, whose);
      return isMatch;
    };
    return (match as ElementTest)[CREATE_MATCHER] ?? matcherOfTest(test);
  }
  const strings: readonly string[] = Array.isArray(match) ? match : [match];
  for (const each of strings) {
    if (typeof each !== 'string' || each === '')
      throw new TypeError(`${caller} needs a name or a selector, a list of those or a function, not ${describe(each)}`);
  }
  const exact = new Set(strings);
  const folded = new Set(strings.map(asciiLowerCase));
  const isNamed: ElementTest = (element) =>
    foldsCase(element) ? folded.has(asciiLowerCase(element.name)) : exact.has(element.name);
  return anyOf([matcherOfTest(isNamed), ...strings.flatMap(selectorIn)]);
}
