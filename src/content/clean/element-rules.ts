// All that the allow-list has to know of a name, found by one look-up.

import { BLOCKS, BOXES, namesIn } from '../../html/display.js';
import { KEPT, RENAMED } from './vocabulary.js';

export const enum Care {
  None,
  Link,
  Image,
  Picture,
  Player,
  Source,
  TablePart,
  Base,
}

export interface Row {
  /** The name under which it is kept. */
  readonly name: string;
  /** Null if it is not kept. */
  readonly attributes: ReadonlySet<string> | null;
  readonly isBlock: boolean;
  /** Whether the words on either side of it would join if it were unwrapped. */
  readonly parts: boolean;
  readonly care: Care;
}

export const UNKNOWN: Row = { name: '', attributes: null, isBlock: false, parts: false, care: Care.None };

function careFor(name: string): Care {
  if (name === 'a') return Care.Link;
  if (name === 'img') return Care.Image;
  if (name === 'picture') return Care.Picture;
  if (name === 'video' || name === 'audio') return Care.Player;
  if (name === 'source' || name === 'track') return Care.Source;
  if (name === 'base') return Care.Base;
  return /^(?:t(?:able|head|body|foot|[rdh])|caption)$/.test(name) ? Care.TablePart : Care.None;
}

function rowFor(written: string, isAllowed: boolean): [string, Row] {
  const name = isAllowed ? written : (RENAMED.get(written) ?? written);
  const attributes = KEPT.get(name) ?? (isAllowed ? namesIn('dir lang') : null);
  const isBlock = BLOCKS.has(name);
  return [
    written,
    { name, attributes, isBlock, parts: isBlock || BOXES.has(name) || name === 'br', care: careFor(name) },
  ];
}

let standardRows: ReadonlyMap<string, Row> | undefined;

export function rowsWith(allowed: readonly string[]): ReadonlyMap<string, Row> {
  standardRows ??= new Map(
    [...KEPT.keys(), ...RENAMED.keys(), ...BLOCKS, ...BOXES, 'base'].map((name) => rowFor(name, false)),
  );
  return allowed.length === 0 ? standardRows : new Map([...standardRows, ...allowed.map((name) => rowFor(name, true))]);
}
