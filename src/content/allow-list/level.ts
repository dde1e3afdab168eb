import type { ElementRecord } from '../../model/events.js';
import type { Declarations } from './allowed-styles.js';
import { NO_DECLARATIONS } from './allowed-styles.js';
import { type Direction, LEFT_TO_RIGHT } from './direction.js';
import type { Language } from './language.js';
import { UNKNOWN_LANGUAGE } from './language.js';

export const enum Within {
  Flow,
  Math,
  Picture,
  /** In audio or video, where no browser shows anything but the sources. */
  Player,
  /** In what is shown instead of a player. */
  Fallback,
}

/** What holds in an open element. The next one at its depth fills the same object anew. */
export interface Level {
  readonly outer: Level | null;
  inner: Level | null;
  /** Null if it is unwrapped. */
  kept: ElementRecord | null;
  within: Within;
  isSpaced: boolean;
  mathDepth: number;
  /** Of a table that only lays out the page, and of its parts. */
  isLayout: boolean;
  direction: Direction;
  language: Language;
  /** With `allowStyles`: what the wrappers that have gone leave to the blocks in them. */
  styles: Declarations;
  styledLayout: number;
  /** Of an inline element that its style makes a block: an anonymous block is open around it. */
  isInAnonymousBlock: boolean;
  hasSource: boolean;
}

export function levelIn(outer: Level | null): Level {
  return {
    outer,
    inner: null,
    kept: null,
    within: Within.Flow,
    isSpaced: false,
    mathDepth: 0,
    isLayout: false,
    direction: LEFT_TO_RIGHT,
    language: UNKNOWN_LANGUAGE,
    styles: NO_DECLARATIONS,
    styledLayout: 0,
    isInAnonymousBlock: false,
    hasSource: false,
  };
}
