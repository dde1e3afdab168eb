// Matches a selector as elements open. Each element is tested once against every compound, and what its descendants and
// later siblings need of the result is kept for as long as its parent is open. So nothing walks back.

import type { ElementRecord } from '../../model/events.js';
import type { ContextElement, Settings } from '../../model/settings.js';

/** Is told of the elements of one input as they open and close. */
export interface ElementMatcher {
  /** Says whether it matches. */
  open(element: ElementRecord): boolean;
  close(): void;
}

/** There are no settings where the events come from a tree. */
export type CreateMatcher = (settings?: Settings) => ElementMatcher;

/** For one compound: which of the elements around a place have matched it. */
export const enum Matched {
  Parent = 1 << 0,
  Ancestor = 1 << 1,
  LastSibling = 1 << 2,
  EarlierSibling = 1 << 3,
}

/** The inside of an open element, or the top level. */
export interface Place {
  readonly depth: number;
  /** By compound. */
  readonly matched: number[];
  /** How many children of each kind there have been, for `:nth-child` and its like. */
  counts: Map<string, number> | null;
}

/** `results` has those of the earlier compounds for the same element. */
export type Test = (element: ContextElement, place: Place, results: readonly boolean[]) => boolean;

/** A selector as tests of compounds, each after those that it refers to. The last one is that of the whole. */
export type Program = readonly Test[];

export class SelectorMatcher implements ElementMatcher {
  readonly #places: Place[];
  readonly #results: boolean[];
  readonly #program: Program;

  constructor(program: Program) {
    this.#program = program;
    this.#places = [{ depth: 0, matched: program.map(() => 0), counts: null }];
    this.#results = program.map(() => false);
  }

  /** The children of an element that `isImplied` count as those of its parent too, for `>`. */
  open(element: ElementRecord | ContextElement, isImplied = false): boolean {
    const program = this.#program;
    const places = this.#places;
    const results = this.#results;
    const place = places[places.length - 1] as Place;
    for (let index = 0; index < program.length; index++)
      results[index] = (program[index] as Test)(element, place, results);
    const inherited = isImplied ? Matched.Parent | Matched.Ancestor : Matched.Ancestor;
    const inside = place.matched.map((around, index) =>
      results[index] ? Matched.Parent | Matched.Ancestor : around & inherited,
    );
    for (let index = 0; index < program.length; index++) {
      const before = (place.matched[index] as number) & ~Matched.LastSibling;
      place.matched[index] = results[index] ? before | Matched.LastSibling | Matched.EarlierSibling : before;
    }
    places.push({ depth: places.length, matched: inside, counts: null });
    return results[program.length - 1] as boolean;
  }

  close(): void {
    // A filter may close more than it opened.
    if (this.#places.length > 1) this.#places.pop();
  }
}
