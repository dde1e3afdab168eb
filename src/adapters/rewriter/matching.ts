// Matches the rules' selectors against elements in the order of the source, where they need not be properly nested.

import { compileSelector } from '../../filters/selectors/compile.js';
import type { SelectorMatcher } from '../../filters/selectors/matcher.js';
import { parseSelectors } from '../../filters/selectors/parse.js';
import { asciiLowerCase } from '../../html/characters.js';
import type { ElementRecord } from '../../model/events.js';
import type { Callbacks } from './callbacks.js';

/** What one call of `on` has added. */
export interface Rule {
  readonly callbacks: Callbacks;
  readonly createMatcher: () => SelectorMatcher;
  readonly looksBack: boolean;
  /** The only names of elements that its matcher has to be told of, or null for all. */
  readonly names: readonly string[] | null;
  /** Whether it is nothing but those names. */
  readonly isOnlyNames: boolean;
  /** Whether it may ask for a character beyond ASCII. */
  readonly needsDecoding: boolean;
}

export function ruleFor(selector: string, callbacks: Callbacks): Rule {
  const { createMatcher, looksBack } = compileSelector(selector);
  const list = parseSelectors(selector);
  const names = list.map(([first]) => (first?.type === 'element' ? asciiLowerCase(first.name) : ''));
  return {
    callbacks,
    createMatcher,
    looksBack,
    names: looksBack || names.includes('') ? null : names,
    isOnlyNames: list.every((parts) => parts.length === 1 && parts[0]?.type === 'element'),
    needsDecoding: /[^\0-\x7F]|\\/.test(selector),
  };
}

/** The names of the elements whose attributes a selector or a handler may ask for, or null for all. */
export function namesWithAttributes(rules: readonly Rule[]): string[] | null {
  if (rules.some(({ names, needsDecoding }) => names === null || needsDecoding)) return null;
  return rules.flatMap(({ names }) => names ?? []);
}

/** An element that ends under more open ones than this stays their ancestor. That keeps the time linear. */
const MOST_REOPENED = 32;

interface Ancestor {
  readonly record: ElementRecord;
  /** The element as selectors see it. */
  readonly seen: ElementRecord;
}

export class Matching {
  readonly #rules: readonly Rule[];
  readonly #matchers: readonly SelectorMatcher[];
  readonly #lookingBack: readonly SelectorMatcher[];
  readonly #ancestors: Ancestor[] = [];
  readonly #ended = new WeakSet<ElementRecord>();

  constructor(rules: readonly Rule[]) {
    this.#rules = rules;
    this.#matchers = rules.map((rule) => rule.createMatcher());
    this.#lookingBack = this.#matchers.filter((_, index) => rules[index]?.looksBack);
  }

  /** Returns the callbacks of the rules that match, or null. */
  open(record: ElementRecord, seen: ElementRecord): Callbacks[] | null {
    const rules = this.#rules;
    let matched: Callbacks[] | null = null;
    for (let index = 0; index < rules.length; index++) {
      const { names, isOnlyNames, looksBack, callbacks } = rules[index] as Rule;
      if (names !== null && !names.includes(seen.name)) continue;
      const matcher = this.#matchers[index] as SelectorMatcher;
      if (isOnlyNames || matcher.open(seen, seen.synthesized)) {
        if (matched === null) matched = [callbacks];
        else matched.push(callbacks);
      }
      if (!isOnlyNames && !looksBack) matcher.close();
    }
    if (this.#lookingBack.length > 0) this.#ancestors.push({ record, seen });
    return matched;
  }

  close(record: ElementRecord): void {
    const ancestors = this.#ancestors;
    if (ancestors.length === 0) return;
    if (ancestors.at(-1)?.record === record) this.#pop();
    else this.#closeUnderOthers(record);
    while (ancestors.length > 0 && this.#ended.has((ancestors.at(-1) as Ancestor).record)) this.#pop();
  }

  /** In `<b><p></b>`, the paragraph goes on as the sibling of `b`. */
  #closeUnderOthers(record: ElementRecord): void {
    const nearest = this.#ancestors.slice(-MOST_REOPENED);
    const index = nearest.findIndex((ancestor) => ancestor.record === record);
    this.#ended.add(record);
    if (index < 0) return;
    for (const _ of nearest.slice(index)) this.#pop();
    for (const ancestor of nearest.slice(index + 1)) {
      this.#ancestors.push(ancestor);
      for (const matcher of this.#lookingBack) matcher.open(ancestor.seen, ancestor.seen.synthesized);
    }
  }

  #pop(): void {
    this.#ancestors.pop();
    for (const matcher of this.#lookingBack) matcher.close();
  }
}
