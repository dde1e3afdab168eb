// The direction of text is inherited, also from wrappers that the cleaner takes away. What stays has to say it.

import type { ElementRecord } from '../../model/events.js';
import { holdsBlocks } from '../support/vocabulary.js';

export interface Direction {
  /** As the input has it. */
  readonly wanted: string;
  /** What a block inherits here in the output. */
  readonly inherited: string;
}

export const LEFT_TO_RIGHT: Direction = { wanted: 'ltr', inherited: 'ltr' };

/** The direction that a `dir` attribute names, if any. */
export function directionIn(dir: string | undefined): string | undefined {
  return dir !== undefined && /^(?:ltr|rtl|auto)$/i.test(dir) ? dir.toLowerCase() : undefined;
}

/** Whether an inline element turns its text around, and so has to leave a `bdi` when it goes. */
export function turnsAround(own: string | undefined, { wanted }: Direction): boolean {
  return own === 'rtl' ? wanted !== 'rtl' : own === 'ltr' && wanted === 'rtl';
}

/** The direction inside an element that is not kept. */
export function withOwnDirection(own: string | undefined, outer: Direction): Direction {
  return own === undefined || own === outer.wanted ? outer : { wanted: own, inherited: outer.inherited };
}

/** Gives `kept` the `dir` that it needs, and returns the direction inside it. Editors put `ltr` on every block. */
export function direct(kept: ElementRecord, isBlock: boolean, own: string | undefined, outer: Direction): Direction {
  const { name, attribs } = kept;
  const wanted = own ?? outer.wanted;
  const isStated = own !== undefined && (own !== 'ltr' || !isBlock);
  if (isStated || (isBlock && wanted !== outer.inherited && name !== 'hr')) attribs.dir = wanted;
  const inherited = isBlock && holdsBlocks(name) ? wanted : outer.inherited;
  return wanted === 'ltr' && inherited === 'ltr' ? LEFT_TO_RIGHT : { wanted, inherited };
}
