// What an element's own attributes say about whether it is shown.

import type { Attributes } from './attributes.js';
import { displayOf, styleReader } from './style.js';

export const enum Hiding {
  None,
  /** It takes its room, and shows nothing. */
  Blank,
  Gone,
}

const MAY_HIDE = /none|hidden|collapse/i;
const visibilityOf = /* @__PURE__ */ styleReader('visibility');

export function hidingOf(name: string, attribs: Attributes): Hiding {
  let hidden: string | undefined;
  let style: string | undefined;
  // Quicker than asking for attributes that most elements lack.
  for (const key in attribs) {
    if (key === 'style') style = attribs.style;
    else if (key === 'hidden') hidden = attribs.hidden;
  }
  // Some pages hide their whole body until a script has run.
  if (name === 'body' || name === 'html') return Hiding.None;
  if (hidden !== undefined && hidden.toLowerCase() !== 'until-found') return Hiding.Gone;
  if (name === 'dialog' && attribs.open === undefined) return Hiding.Gone;
  // KaTeX draws each formula a second time, beside its MathML.
  if (name === 'span' && attribs.class === 'katex-html') return Hiding.Gone;
  if (style === undefined || !MAY_HIDE.test(style)) return Hiding.None;
  if (displayOf(style) === 'none') return Hiding.Gone;
  return /^(?:hidden|collapse)$/.test(visibilityOf(style)) ? Hiding.Blank : Hiding.None;
}
