import type { ElementRecord, Handler } from '../../model/events.js';
import { type Ancestors, type Rule, type Trigger, UNSEEN } from './rule.js';

function joined(triggers: readonly Trigger[]): Map<string, RegExp> {
  const patterns = new Map<string, RegExp>();
  for (const [name, { source }] of triggers.flatMap(({ attributes = {} }) => Object.entries(attributes))) {
    const earlier = patterns.get(name)?.source;
    patterns.set(
      name,
      new RegExp(earlier === undefined ? source : `${earlier}|${source}`, name === 'style' ? 'i' : ''),
    );
  }
  return patterns;
}

function hasAttribute({ attribs }: ElementRecord, patterns: ReadonlyMap<string, RegExp>): boolean {
  for (const name in attribs) {
    // Read only in a rare branch, a value can make V8 compile such a loop hundreds of times. See `node --trace-deopt`.
    const value = attribs[name] as string;
    if (patterns.get(name)?.test(value)) return true;
  }
  return false;
}

/** Rules in the order in which they run, with their triggers joined so that most elements cost one look. */
export class RuleList {
  /** -1 if nothing is to be hidden. */
  readonly unseenIndex: number;
  readonly #indicesByName = new Map<string, number[]>();
  readonly #allPatterns: ReadonlyMap<string, RegExp>;
  readonly #patterns: readonly ReadonlyMap<string, RegExp>[];
  readonly #allIndices: readonly number[];

  /** `inFront` is for what no tag gives away. It gets every event before the rules do. */
  constructor(
    readonly rules: readonly Rule[],
    readonly inFront = (next: Required<Handler>): Required<Handler> => next,
  ) {
    const triggers = rules.map(({ trigger }) => trigger);
    this.unseenIndex = rules.indexOf(UNSEEN);
    this.#allIndices = [...rules.keys()];
    this.#allPatterns = joined(triggers);
    this.#patterns = triggers.map((trigger) => joined([trigger]));
    for (const [index, { elements = [] }] of triggers.entries()) {
      for (const name of elements) this.#indicesByName.set(name, [...(this.#indicesByName.get(name) ?? []), index]);
    }
  }

  /** The index of the first rule, from `from` on, that the element sets off. The number of rules if there is none. */
  find(element: ElementRecord, ancestors: Ancestors, from: number): number {
    const named = this.#indicesByName.get(element.name);
    const candidates = hasAttribute(element, this.#allPatterns) ? this.#allIndices : named;
    if (candidates === undefined) return this.rules.length;
    for (const index of candidates) {
      if (index < from) continue;
      const isSetOff = named?.includes(index) || hasAttribute(element, this.#patterns[index] as Map<string, RegExp>);
      if (isSetOff && (this.rules[index] as Rule).trigger.matches?.(element, ancestors) !== false) return index;
    }
    return this.rules.length;
  }
}
