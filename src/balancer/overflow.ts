// What keeps a stream's memory bounded, beside the limit on hold-back.

import type { Attributes } from '../events.js';
import { copyString } from '../html/characters.js';
import { Is, Tag } from '../html/tags.js';
import { LimitError } from '../limits.js';
import { resetMode } from './modes/reset.js';
import type { Tree } from './tree.js';

/** How many elements beyond `limits.depth` a stream remembers, so that their end tags still match. */
const REMEMBERED = 50_000;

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
export function letGoOfInput({ stack, formatting }: Tree): void {
  for (let element = stack.current; element !== stack.bottom && !element.ownsStrings; element = element.below) {
    element.ownsStrings = true;
    copyValues(element.record.attribs);
  }
  for (const entry of formatting.takeNew(REMEMBERED)) {
    copyValues(entry.attribs);
    copyValues(entry.element.record.attribs);
  }
}

function copyValues(attribs: Attributes): void {
  // The handler has had this object, and may have frozen it or put anything in it.
  for (const [name, value] of Object.entries(attribs)) {
    if (typeof value === 'string') Reflect.set(attribs, name, copyString(value));
  }
}
