// All that the allow-list has to know of a name, found by one look-up.

import { BLOCKS, BOXES } from '../../html/display.js';
import { namesIn } from '../../html/name-sets.js';
import { ANONYMOUS_BLOCK, isBlockOrCell, KEPT, RENAMED } from '../support/vocabulary.js';

/** From `Image` on, a lazy loader may have the URL. */
export const enum Handling {
  None,
  Link,
  TablePart,
  Base,
  Frame,
  Picture,
  Image,
  Player,
  Source,
}

export interface ElementEntry {
  /** The name under which it is kept. */
  readonly name: string;
  /** Null if it is not kept. */
  readonly attributes: ReadonlySet<string> | null;
  /** Cells count too. */
  readonly isBlock: boolean;
  /** Whether the words on either side of it would join if it were unwrapped. */
  readonly separatesWords: boolean;
  readonly handling: Handling;
}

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

function entryFor(written: string, isAllowed = false): ElementEntry {
  const name = isAllowed ? written : (RENAMED.get(written) ?? written);
  const attributes = KEPT.get(name) ?? (isAllowed ? namesIn('dir lang') : null);
  const handling = handlingFor(name);
  const isBlock = isBlockOrCell(name) || name === ANONYMOUS_BLOCK;
  return { name, attributes, isBlock, separatesWords: isBlock || BOXES.has(name) || name === 'br', handling };
}

export const UNKNOWN = /* @__PURE__ */ entryFor('span');

let usual: ReadonlyMap<string, ElementEntry> | undefined;

export function entriesWith(allowed: readonly string[]): ReadonlyMap<string, ElementEntry> {
  usual ??= new Map(
    [...KEPT.keys(), ...RENAMED.keys(), ...BLOCKS, ...BOXES, 'base', ANONYMOUS_BLOCK].map((name) => [
      name,
      entryFor(name),
    ]),
  );
  if (allowed.length === 0) return usual;
  return new Map([...usual, ...allowed.map((name) => [name, entryFor(name, true)] as const)]);
}
