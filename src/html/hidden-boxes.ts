// The ways in which a style leaves a box in the page, and nothing of it to see.

import { BLOCKS } from './display.js';
import { namesIn } from './name-sets.js';
import { ANY_PROPERTY_VALUE, styleReader, valuesLike } from './style.js';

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

function axis(size: string, overflow: string, [start, end]: readonly string[], index: number) {
  const paddingAt = (side: string | undefined, place: number) =>
    styleReader(`padding(?:-${side})?`, (value, property) => {
      const sides = value.split(/\s+/, 4);
      return property === 'padding' ? (sides[place] ?? sides[place - 2] ?? sides[0] ?? null) : value;
    });
  return {
    sizeOf: sizeReader(size),
    mostOf: sizeReader(`max-${size}`),
    leastOf: sizeReader(`min-${size}`),
    paddings: [paddingAt(start, index), paddingAt(end, index + 2)],
    overflowOf: styleReader(`overflow(?:-${overflow})?`, (value) => {
      if (ANY_PROPERTY_VALUE.test(value)) return value;
      const found = /^(visible|hidden|clip|scroll|auto)(?:\s+(visible|hidden|clip|scroll|auto))?$/.exec(value);
      return found && ((overflow === 'y' ? found[2] : undefined) ?? (found[1] as string));
    }),
  };
}

const VERTICAL = /* @__PURE__ */ axis('height', 'y', ['top', 'bottom'], 0);
const HORIZONTAL = /* @__PURE__ */ axis('width', 'x', ['right', 'left'], 1);
const positionOf = /* @__PURE__ */ styleReader(
  'position',
  /* @__PURE__ */ valuesLike(/^(?:static|relative|absolute|fixed|sticky)$/),
);
const floatOf = /* @__PURE__ */ styleReader('float');
const clipOf = /* @__PURE__ */ styleReader('clip');
const clipPathOf = /* @__PURE__ */ styleReader('clip-path');
const leftOf = /* @__PURE__ */ sizeReader('left');
const topOf = /* @__PURE__ */ sizeReader('top');
const indentOf = /* @__PURE__ */ sizeReader('text-indent');
const transformOf = /* @__PURE__ */ styleReader('transform');
const ratioOf = /* @__PURE__ */ styleReader('aspect-ratio');
const contentVisibilityOf = /* @__PURE__ */ styleReader('content-visibility');

function isPositioned(style: string): boolean {
  const position = positionOf(style);
  return position === 'absolute' || position === 'fixed';
}

function isBox(name: string, style: string, display: string): boolean {
  if (display === 'contents' || display.includes('table') || (display === '' && NEVER_CUT.has(name))) return false;
  if (display === '' ? BLOCKS.has(name) || INLINE_BOXES.has(name) : display !== 'inline') return true;
  return isPositioned(style) || /^(?:left|right)$/.test(floatOf(style));
}

function isCutOff(style: string, along: typeof VERTICAL, across: typeof VERTICAL): boolean {
  // Where one axis scrolls or hides, so does the other.
  const cuts =
    /^(?:hidden|clip|scroll|auto)$/.test(along.overflowOf(style)) ||
    /^(?:hidden|scroll|auto)$/.test(across.overflowOf(style));
  const hasNoRoom = (size: string) => NO_ROOM.test(size) && !(along === VERTICAL && size.endsWith('%'));
  return (
    cuts &&
    (hasNoRoom(along.sizeOf(style)) || hasNoRoom(along.mostOf(style))) &&
    NOTHING.test(along.leastOf(style)) &&
    // Content shows in the padding, which is how a player keeps its proportions.
    along.paddings.every((paddingOf) => NOTHING.test(paddingOf(style))) &&
    ratioOf(style) === ''
  );
}

/** Whether the box has no room for its content, and cuts off what does not fit. */
export function cutsOffContent(name: string, style: string, display: string): boolean {
  return (
    isBox(name, style, display) &&
    (isCutOff(style, VERTICAL, HORIZONTAL) ||
      isCutOff(style, HORIZONTAL, VERTICAL) ||
      contentVisibilityOf(style) === 'hidden' ||
      /^scale[xy]?\(\s*0\s*[,)]/.test(transformOf(style)))
  );
}

function pixelsIn(length: string): number {
  return length.endsWith('%') ? 0 : Number.parseFloat(length) * (length.endsWith('em') ? 16 : 1);
}

export function indentsTextAway(name: string, style: string, display: string): boolean {
  return pixelsIn(indentOf(style)) <= -FAR_AWAY && isBox(name, style, display);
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
  if (!isPositioned(style)) return false;
  const isFarAway = (offset: string, size: string) =>
    pixelsIn(offset) + Math.max(pixelsIn(size) - 1000 || 0, 0) <= -FAR_AWAY;
  return (
    isEmptyRectangle(clipOf(style)) ||
    /^inset\((?:50|100)%\)$/.test(clipPathOf(style)) ||
    isFarAway(leftOf(style), HORIZONTAL.sizeOf(style)) ||
    isFarAway(topOf(style), VERTICAL.sizeOf(style))
  );
}
