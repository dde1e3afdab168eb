// What a reader never sees, by an element's name or by its own attributes.

import { BLOCKS, BOXES } from '../../html/display.js';
import { Hiding, hidingOf } from '../../html/hidden.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord } from '../../model/events.js';

const UNSEEN_SVG = /* @__PURE__ */ namesIn('clipPath defs desc marker mask metadata pattern script style symbol title');
const UNSEEN_MATH = /* @__PURE__ */ namesIn('annotation-xml script style');
/** These show something of their own, which goes if they are invisible. */
const PAINTED = /* @__PURE__ */ namesIn('audio hr img input math picture video');

export interface UnseenOptions {
  /** The HTML elements to drop by name. */
  readonly dropped: ReadonlySet<string>;
  readonly keepHidden: boolean;
}

/** `Hiding.Gone` drops the element. An invisible one stays without its text: cells keep their columns, items their numbers. */
export function hidingIn(element: ElementRecord, parent: number, { dropped, keepHidden }: UnseenOptions): number {
  const { name, namespace, attribs } = element;
  if ((namespace === HTML_NAMESPACE ? dropped : namespace === SVG_NAMESPACE ? UNSEEN_SVG : UNSEEN_MATH).has(name)) {
    return Hiding.Gone;
  }
  const hiding = keepHidden ? Hiding.None : hidingOf(name, attribs, parent, namespace);
  return hiding & Hiding.Unpainted && PAINTED.has(name) ? Hiding.Gone : hiding;
}

/** Whether an element's own attributes hide any of it. */
export function isHidden({ name, namespace, attribs }: ElementRecord): boolean {
  return hidingOf(name, attribs, Hiding.None, namespace) !== Hiding.None;
}

/** Whether the words on either side of a dropped element stay apart. */
export function leavesSpace({ name, namespace }: ElementRecord): boolean {
  return namespace === HTML_NAMESPACE && (BLOCKS.has(name) || BOXES.has(name));
}
