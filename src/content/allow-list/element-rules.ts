// All that the allow-list has to know of a name, found by one look-up.

import { BLOCKS, BOXES } from '../../html/display.js';
import { namesIn } from '../../html/name-sets.js';
import { ANONYMOUS_BLOCK, KEPT, RENAMED } from '../support/vocabulary.js';

export const enum Handling {
  None,
  Link,
  Image,
  Picture,
  Player,
  Source,
  TablePart,
  Base,
  Frame,
}

export interface ElementRule {
  /** The name under which it is kept. */
  readonly name: string;
  /** Null if it is not kept. */
  readonly attributes: ReadonlySet<string> | null;
  readonly isBlock: boolean;
  /** Whether the words on either side of it would join if it were unwrapped. */
  readonly separatesWords: boolean;
  readonly handling: Handling;
}

export const UNKNOWN: ElementRule = {
  name: '',
  attributes: null,
  isBlock: false,
  separatesWords: false,
  handling: Handling.None,
};

function handlingFor(name: string): Handling {
  if (name === 'a') return Handling.Link;
  if (name === 'img') return Handling.Image;
  if (name === 'picture') return Handling.Picture;
  if (name === 'video' || name === 'audio') return Handling.Player;
  if (name === 'source' || name === 'track') return Handling.Source;
  if (name === 'iframe') return Handling.Frame;
  if (name === 'base') return Handling.Base;
  return /^(?:t(?:able|head|body|foot|[rdh])|caption)$/.test(name) ? Handling.TablePart : Handling.None;
}

function ruleFor(written: string, isAllowed: boolean): [string, ElementRule] {
  const name = isAllowed ? written : (RENAMED.get(written) ?? written);
  const attributes = KEPT.get(name) ?? (isAllowed ? namesIn('dir lang') : null);
  const isBlock = BLOCKS.has(name) || name === ANONYMOUS_BLOCK;
  return [
    written,
    {
      name,
      attributes,
      isBlock,
      separatesWords: isBlock || BOXES.has(name) || name === 'br',
      handling: handlingFor(name),
    },
  ];
}

let standardRules: ReadonlyMap<string, ElementRule> | undefined;

export function rulesWith(allowed: readonly string[]): ReadonlyMap<string, ElementRule> {
  standardRules ??= new Map(
    [...KEPT.keys(), ...RENAMED.keys(), ...BLOCKS, ...BOXES, 'base', ANONYMOUS_BLOCK].map((name) =>
      ruleFor(name, false),
    ),
  );
  return allowed.length === 0
    ? standardRules
    : new Map([...standardRules, ...allowed.map((name) => ruleFor(name, true))]);
}
