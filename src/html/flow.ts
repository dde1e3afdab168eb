// Where an element's own style puts it among its neighbours: https://drafts.csswg.org/css-display/

import { ANY_PROPERTY_VALUE, displayOf, styleReader, valuesLike } from './style.js';

export const enum Flow {
  /** Its name decides. */
  Default,
  /** It depends on its parent or on a variable. */
  Unknown,
  /** It has no box, and its content takes its place. */
  Contents,
  Inline,
  /** In a line, but a box of its own. */
  Box,
  Block,
}

const INLINE =
  /^(?:initial|unset|ruby-text|(?:(?:inline|ruby|math)(?:\s+|$))+|inline\s+(?:flow|list-item)|flow\s+inline)$/;

export const positionOf = /* @__PURE__ */ styleReader(
  'position',
  /* @__PURE__ */ valuesLike(/^(?:static|relative|absolute|fixed|sticky)$/),
);
export const floatOf = /* @__PURE__ */ styleReader('float');

export function flowOf(style: string): Flow {
  const display = displayOf(style);
  if (display === '' || display === 'none' || display.startsWith('revert')) return Flow.Default;
  if (display === 'contents') return Flow.Contents;
  if (INLINE.test(display)) return Flow.Inline;
  if (display.includes('inline') || display === 'table-cell') return Flow.Box;
  return ANY_PROPERTY_VALUE.test(display) ? Flow.Unknown : Flow.Block;
}

export function isPositioned(style: string): boolean {
  const position = positionOf(style);
  return position === 'absolute' || position === 'fixed';
}

/** A float or a positioned box leaves its line, whatever its `display`. */
export function isOutOfFlow(style: string): boolean {
  return isPositioned(style) || /^(?:left|right)$/.test(floatOf(style));
}
