// What elements' own attributes say about whether they are shown. Style sheets are not read.

import type { Attributes } from './attributes.js';
import { fadesIn } from './fades.js';
import { Flow, flowOf, positionOf } from './flow.js';
import { cutsOffContent, indentsTextAway, isPutAway, skipsContent } from './hidden-boxes.js';
import { namesIn } from './name-sets.js';
import { HTML_NAMESPACE, SVG_NAMESPACE } from './namespaces.js';
import { ANY_PROPERTY_VALUE, displayOf, styleReader, valuesLike } from './style.js';

/** Flags, which an element passes on to its content. */
export const enum Hiding {
  None = 0,
  /** Its text has no size, until an element in it sets a size. Pictures show. */
  NoText = 1 << 0,
  /** It takes its room and shows nothing, but an element in it may be visible again. */
  Invisible = 1 << 1,
  /** It keeps its place, and nothing in it can show. */
  Blank = 1 << 2,
  /** It takes no room. */
  Gone = 1 << 3,
  /** Its text is pushed off the page, until an element in it sets another indent. Pictures show. */
  Indented = 1 << 4,
  /** A box without room cuts it off. An element in it gets out by an absolute or fixed position. */
  CutOff = 1 << 5,
  /** The same in a positioned box, which only a fixed position gets out of. */
  CutOffUnlessFixed = 1 << 6,
  /** Not even a picture shows. */
  Unpainted = Invisible | Blank | Gone | CutOff | CutOffUnlessFixed,
}

export const MAY_HIDE =
  /display\s*:\s*none|hidden|collapse|opacity|font\s*:|font-size\s*:\s*[+-]?[0.]|overflow|absolute|fixed|scale|text-indent\s*:\s*-|\\|\/\*/i;
const MAY_CUT_OFF = /overflow|content-visibility|scale|\\/i;
const ZERO = /^[+-]?(?:0+(?:\.0+)?|\.0+)(?:px|pt|pc|r?em|ex|ch|v[wh]|in|[cm]m|%)?$/;
const RELATIVE_SIZE = /^(?:[\d.]+(?:em|ex|ch|%)|smaller|larger|inherit|unset|revert(?:-layer)?)?$/;
const FONT_SIZE =
  /^(?:\+?[\d.]+(?:[a-z]{1,5}|%)|[+-]?[0.]+|(?:x{1,3}-)?(?:small|large)|medium|smaller|larger|math|[a-z]+\(.*)$/s;
const BEFORE_FONT_SIZE =
  /^(?:normal|italic|oblique|small-caps|bold|bolder|lighter|[1-9]\d\d|[a-z-]*(?:condensed|expanded))$/;
/** They do not inherit the size of their text. A table does not in quirks mode, which mail is often shown in. */
const WITH_OWN_FONT_SIZE = /* @__PURE__ */ namesIn('button input select table textarea');
const FADED_IN = /* @__PURE__ */ namesIn('iframe img picture video');

const visibilityOf = /* @__PURE__ */ styleReader(
  'visibility',
  /* @__PURE__ */ valuesLike(/^(?:visible|hidden|collapse)$/),
);
const opacityOf = /* @__PURE__ */ styleReader(
  'opacity',
  /* @__PURE__ */ valuesLike(/^(?:[+-]?[\d.]+(?:e[+-]?\d+)?%?$|[a-z]+\()/),
);
const fontSizeOf = /* @__PURE__ */ styleReader('font(?:-size)?', (value, property) => {
  if (ANY_PROPERTY_VALUE.test(value)) return value;
  if (property === 'font-size') return FONT_SIZE.test(value) ? value : null;
  const words = value.split(/[\s/]+/, 8);
  const index = words.findIndex((word) => !BEFORE_FONT_SIZE.test(word));
  if (/^(?:caption|icon|menu|message-box|small-caption|status-bar)$/.test(value)) return 'medium';
  // The shorthand is invalid without a family.
  const hasFamily = words.length > index + (value.includes('/') ? 2 : 1);
  return hasFamily && FONT_SIZE.test(words[index] ?? '') ? (words[index] as string) : null;
});

/** A picture fades in once it has loaded. */
function isTransparent(name: string, attribs: Attributes, style: string): boolean {
  if (!(Number.parseFloat(opacityOf(style)) <= 0)) return false;
  return !FADED_IN.has(name) && !fadesIn(style, attribs.class) && flowOf(style) !== Flow.Contents;
}

/** `inherited`, with the flags for being cut off as they are in this element. */
function withCuts(name: string, attribs: Attributes, style: string, inherited: number): number {
  const cuts = MAY_CUT_OFF.test(style) && cutsOffContent(name, attribs);
  if (!cuts && !(inherited & (Hiding.CutOff | Hiding.CutOffUnlessFixed))) return inherited;
  const position = flowOf(style) === Flow.Contents ? '' : positionOf(style);
  let hiding = inherited;
  if (position === 'absolute' || position === 'fixed') hiding &= ~Hiding.CutOff;
  if (position === 'fixed') hiding &= ~Hiding.CutOffUnlessFixed;
  if (cuts) hiding |= Hiding.CutOff;
  const holdsAbsolute = /^(?:relative|absolute|fixed|sticky)$/.test(position);
  return hiding & Hiding.CutOff && holdsAbsolute ? hiding | Hiding.CutOffUnlessFixed : hiding;
}

function hidingByStyle(name: string, attribs: Attributes, style: string, inherited: number): number {
  if (displayOf(style) === 'none' || isPutAway(style)) return Hiding.Gone;
  if (isTransparent(name, attribs, style) || (MAY_CUT_OFF.test(style) && skipsContent(name, style)))
    return Hiding.Blank;
  let hiding = withCuts(name, attribs, style, inherited);
  const visibility = visibilityOf(style);
  if (visibility === 'hidden' || visibility === 'collapse') hiding |= Hiding.Invisible;
  else if (visibility === 'visible' || visibility === 'initial') hiding &= ~Hiding.Invisible;
  const isIndented = indentsTextAway(name, style);
  if (isIndented !== null) hiding = isIndented ? hiding | Hiding.Indented : hiding & ~Hiding.Indented;
  const size = fontSizeOf(style);
  if (ZERO.test(size)) return hiding | Hiding.NoText;
  return RELATIVE_SIZE.test(size) ? hiding : hiding & ~Hiding.NoText;
}

/** A class is most likely there to give text its size back: the zero only closes the gaps between boxes. */
function setsFontSize(name: string, attribs: Attributes): boolean {
  return WITH_OWN_FONT_SIZE.has(name) || attribs.class !== undefined || (name === 'font' && attribs.size !== undefined);
}

/** How an element is hidden, given how its parent is. Its name is in lower case. */
export function hidingOf(
  name: string,
  attribs: Attributes,
  parent: number = Hiding.None,
  namespace: string = HTML_NAMESPACE,
): number {
  let style: string | undefined;
  let isClosed = name === 'dialog';
  // Quicker than asking for attributes that most elements lack.
  for (const key in attribs) {
    if (key === 'style') style = attribs.style;
    else if (key === 'hidden' || key === 'popover' || key === 'display') isClosed = true;
  }
  if (style === undefined && !isClosed && parent === Hiding.None) return Hiding.None;
  // Some pages hide their whole body until a script has run.
  if (name === 'body' || name === 'html') return parent;
  if (isClosed && isHiddenByDefault(name, namespace, attribs) && /^(?:revert-layer)?$/.test(displayOf(style)))
    return Hiding.Gone;
  const inherited = parent & Hiding.NoText && setsFontSize(name, attribs) ? parent & ~Hiding.NoText : parent;
  if (style === undefined || (inherited === Hiding.None && !MAY_HIDE.test(style))) return inherited;
  return hidingByStyle(name, attribs, style, inherited);
}

/** What attributes hide, a `display` in the style shows again. */
function isHiddenByDefault(name: string, namespace: string, { hidden, popover, open, display }: Attributes): boolean {
  if (namespace !== HTML_NAMESPACE) return namespace === SVG_NAMESPACE && display === 'none';
  if (hidden !== undefined && hidden.toLowerCase() !== 'until-found') return true;
  return name === 'dialog' ? open === undefined : popover !== undefined;
}

/** Whether hidden text keeps the words on either side apart. Letters of no size do not. */
export function partsWords(text: string, hiding: number): boolean {
  return hiding === Hiding.NoText ? /\s/.test(text) : text !== '';
}
