// The ways in which a style leaves a box in the page, and nothing of it to see.

import type { Attributes } from './attributes.js';
import { BLOCKS } from './display.js';
import { Flow, flowOf, isOutOfFlow, isPositioned } from './flow.js';
import { namesIn } from './name-sets.js';
import { ANY_PROPERTY_VALUE, displayOf, styleReader, valuesLike } from './style.js';

const NUMBER = '[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)';
const SIZE = new RegExp(
  `^(?:${NUMBER}(?:[a-z]{1,5}|%)?|auto|none|stretch|[a-z-]+-(?:content|available)|[a-z-]+\\(.*)$`,
  's',
);
/** One pixel shows no more of a text than none does. */
const NO_ROOM = /^(?:[+-]?(?:0+(?:\.0+)?|\.0+)(?:px|pt|r?em|ex|ch|v[wh]|in|[cm]m|%)?|1px)$/;
const NOTHING = /^(?:auto|initial|unset|0[.0]*[a-z%]*)?$/;
/** These grow to fit their content, or have none to cut off. */
const NEVER_CUT = /* @__PURE__ */ namesIn('hr table tbody td tfoot th thead tr');
const INLINE_BOXES = /* @__PURE__ */ namesIn('button marquee select textarea');
/** In pixels. Slides wait nearer to the page than this. */
const FAR_AWAY = 5000;

const sizeReader = (property: string) => styleReader(property, valuesLike(SIZE));

function axis(size: string, overflow: string, logical: string, [start, end]: readonly string[], index: number) {
  const paddingAt = (side: string | undefined, place: number) =>
    styleReader(`padding(?:-${side})?`, (value, property) => {
      const sides = value.split(/\s+/, 4);
      return property === 'padding' ? (sides[place] ?? sides[place - 2] ?? sides[0] ?? null) : value;
    });
  return {
    sizeOf: sizeReader(size),
    mostOf: sizeReader(`max-${size}`),
    leastOf: sizeReader(`min-(?:${size}|${logical}-size)`),
    paddings: [paddingAt(start, index), paddingAt(end, index + 2), styleReader(`padding-${logical}(?:-start|-end)?`)],
    overflowOf: styleReader(`overflow(?:-${overflow})?`, (value) => {
      if (ANY_PROPERTY_VALUE.test(value)) return value;
      const found = /^(visible|hidden|clip|scroll|auto)(?:\s+(visible|hidden|clip|scroll|auto))?$/.exec(value);
      return found && ((overflow === 'y' ? found[2] : undefined) ?? (found[1] as string));
    }),
  };
}

const VERTICAL = /* @__PURE__ */ axis('height', 'y', 'block', ['top', 'bottom'], 0);
const HORIZONTAL = /* @__PURE__ */ axis('width', 'x', 'inline', ['right', 'left'], 1);
const clipOf = /* @__PURE__ */ styleReader('clip');
const clipPathOf = /* @__PURE__ */ styleReader('clip-path');
const indentOf = /* @__PURE__ */ sizeReader('text-indent');
const transformOf = /* @__PURE__ */ styleReader('transform');
const ratioOf = /* @__PURE__ */ styleReader('aspect-ratio');
const contentVisibilityOf = /* @__PURE__ */ styleReader('content-visibility');
const flexOf = /* @__PURE__ */ styleReader('(?:-webkit-)?flex|-webkit-box-flex');
const growthOf = /* @__PURE__ */ styleReader('(?:-webkit-)?flex-grow');
const basisOf = /* @__PURE__ */ styleReader('(?:-webkit-)?flex-basis');
const alignmentOf = /* @__PURE__ */ styleReader('text-align');
const leftMarginOf = /* @__PURE__ */ styleReader('margin(?:-left|-inline)?');
const topMarginOf = /* @__PURE__ */ styleReader('margin(?:-top|-block)?');
const leftOf = /* @__PURE__ */ sizeReader('left');
const rightOf = /* @__PURE__ */ sizeReader('right');
const topOf = /* @__PURE__ */ sizeReader('top');
const bottomOf = /* @__PURE__ */ sizeReader('bottom');

/** Whether it is sure to be a box that keeps to its size. */
function isBox(name: string, style: string): boolean {
  const flow = flowOf(style);
  if (flow === Flow.Contents || flow === Flow.Unknown || displayOf(style).includes('table')) return false;
  if (flow !== Flow.Default) return flow !== Flow.Inline || isOutOfFlow(style);
  return !NEVER_CUT.has(name) && (BLOCKS.has(name) || INLINE_BOXES.has(name) || isOutOfFlow(style));
}

/** A flex item may be larger than its `width` or `height`. A style sheet may make it one, so its parent is not asked. */
function mayFlex({ style, class: classes = '' }: Attributes): boolean {
  return (
    !/^(?:none|initial|unset|0(?:\s+\d)?(?:\s+(?:auto|0[a-z%]*))?)?$/.test(flexOf(style)) ||
    !NOTHING.test(growthOf(style)) ||
    !NOTHING.test(basisOf(style)) ||
    /flex-(?:1|auto|fill)|grow/.test(classes)
  );
}

function isCutOff(attribs: Attributes, along: typeof VERTICAL, across: typeof VERTICAL): boolean {
  const { style } = attribs;
  // Where one axis scrolls or hides, so does the other.
  const cuts =
    /^(?:hidden|clip|scroll|auto)$/.test(along.overflowOf(style)) ||
    /^(?:hidden|scroll|auto)$/.test(across.overflowOf(style));
  const hasNoRoom = (size: string) => NO_ROOM.test(size) && !(along === VERTICAL && size.endsWith('%'));
  return (
    cuts &&
    ((hasNoRoom(along.sizeOf(style)) && !mayFlex(attribs)) || hasNoRoom(along.mostOf(style))) &&
    NOTHING.test(along.leastOf(style)) &&
    // Content shows in the padding, which is how a player keeps its proportions.
    along.paddings.every((paddingOf) => NOTHING.test(paddingOf(style))) &&
    ratioOf(style) === ''
  );
}

/** Whether the box has no room for its content, and cuts off what does not fit. */
export function cutsOffContent(name: string, attribs: Attributes): boolean {
  return (
    (isCutOff(attribs, VERTICAL, HORIZONTAL) || isCutOff(attribs, HORIZONTAL, VERTICAL)) &&
    isBox(name, attribs.style as string)
  );
}

/** Whether the box is shrunk to nothing, or its content is not drawn. */
export function skipsContent(name: string, style: string): boolean {
  return (
    (contentVisibilityOf(style) === 'hidden' || /^scale[xy]?\(\s*0\s*[,)]/.test(transformOf(style))) &&
    isBox(name, style)
  );
}

export function pixelsIn(length: string): number {
  return length.endsWith('%') ? 0 : Number.parseFloat(length) * (length.endsWith('em') ? 16 : 1);
}

/** Whether its text is indented off the page. Null if that is as in its parent. */
export function indentsTextAway(name: string, style: string): boolean | null {
  // Such a line starts far away, and ends where it always did.
  if (/right|end/.test(alignmentOf(style))) return false;
  const indent = indentOf(style);
  if (indent === '' || indent === 'inherit') return null;
  return pixelsIn(indent) <= -FAR_AWAY && isBox(name, style) && !/flex|grid/.test(displayOf(style));
}

function isEmptyRectangle(clip: string): boolean {
  if (!clip.startsWith('rect(')) return false;
  const [top = NaN, right = NaN, bottom = NaN, left = NaN] = clip
    .slice(5)
    .trim()
    .split(/[\s,]+/, 4)
    .map(Number.parseFloat);
  return bottom <= top || right <= left;
}

/** Whether the box is taken out of its line, and then clipped away or put where no one can scroll. */
export function isPutAway(style: string): boolean {
  if (!isPositioned(style) || flowOf(style) === Flow.Contents) return false;
  const isFarAway = (start: string, end: string, along: typeof VERTICAL, margin: string) => {
    const reach = Math.max(pixelsIn(along.sizeOf(style)) || 0, pixelsIn(along.leastOf(style)) || 0, 1000) - 1000;
    if (!(pixelsIn(start) + reach <= -FAR_AWAY)) return false;
    // Between two edges a box is stretched, or centred by its margins.
    const isAtStart = /^\d/.test(along.sizeOf(style)) && !margin.includes('auto');
    return (end === '' || end === 'auto' || isAtStart) && !/(?:^|\s)\d{4}/.test(margin);
  };
  return (
    isEmptyRectangle(clipOf(style)) ||
    /^inset\((?:50|100)%\)$/.test(clipPathOf(style)) ||
    isFarAway(leftOf(style), rightOf(style), HORIZONTAL, leftMarginOf(style)) ||
    isFarAway(topOf(style), bottomOf(style), VERTICAL, topMarginOf(style))
  );
}
