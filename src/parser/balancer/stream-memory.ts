// What keeps a stream's memory bounded, beside the limit on hold-back.

import { copyString, copyStringsIn } from '../../html/characters.js';
import { Is, Tag } from '../../html/tags.js';
import type { ElementRecord } from '../../model/events.js';
import { LimitError, REMEMBERED } from '../../model/limits.js';
import { Kind } from './hold-back.js';
import { resetMode } from './modes/reset.js';
import type { Tree } from './state.js';

/** In characters of input. Most of what is held back goes out sooner, and is never copied. */
const COMPACT_EVERY = 2 ** 19;

export function tallestStack({ settings: { limits, isStream } }: Tree): number {
  return isStream ? limits.depth + REMEMBERED : limits.nodes;
}

/** In the output these elements were closed long ago, so forgetting them shows only in what later end tags close. */
export function shrinkStack(tree: Tree): void {
  const { stack, formatting, settings } = tree;
  if (!settings.isStream) throw new LimitError('nodes', settings.limits.nodes);
  while (stack.current.order > settings.limits.depth + REMEMBERED / 2) {
    const { id, flags, entry } = stack.current;
    if (entry !== null) formatting.remove(entry);
    tree.pop();
    if (id === Tag.Template) tree.templateModes.pop();
    if (id === Tag.Template || id === Tag.Embedding || (flags & Is.TablePart && flags & Is.Boundary)) {
      formatting.clearToMarker();
    }
  }
  resetMode(tree);
}

/** An attribute value is a slice that keeps its whole chunk alive, so elements that outlast a chunk get copies. */
export function letGoOfInput(tree: Tree, chunkLength: number): void {
  const { stack, formatting, held } = tree;
  for (let element = stack.current; element !== stack.bottom && !element.ownsStrings; element = element.below) {
    element.ownsStrings = true;
    copyStringsIn(element.record.attribs);
  }
  for (const entry of formatting.takeNew(REMEMBERED)) {
    copyStringsIn(entry.attribs);
    copyStringsIn(entry.element.record.attribs);
  }
  tree.readSinceCompacting += chunkLength;
  // The wait grows with what is held, so that the copying stays linear.
  if (tree.readSinceCompacting > Math.max(COMPACT_EVERY, held.size / 8)) compactHeld(tree);
}

/** Held strings are slices too, and text joined from tiny pieces takes 32 bytes a piece until it is copied. */
function compactHeld(tree: Tree): void {
  tree.readSinceCompacting = 0;
  tree.pendingSpace = copyString(tree.pendingSpace);
  for (const event of tree.held) {
    if (event.kind === Kind.Open) copyStringsIn((event.element as ElementRecord).attribs);
    else event.data = copyString(event.data);
  }
}
