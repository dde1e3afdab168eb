// Chats, mails and code editors part their words and lines with styles, which the cleaner takes away.

import { BLOCK_DISPLAYS } from '../../html/display.js';
import { displayOf, styleReader } from '../../html/style.js';

export const enum StyledLayout {
  Block = 1 << 0,
  /** Its children stand side by side, each in a box of its own. */
  Row = 1 << 1,
  /** In a line, but a box of its own. */
  Box = 1 << 2,
  /** A line feed breaks the line. Inherited. */
  Lines = 1 << 3,
  /** In `pre`, where no space may be added. Inherited. */
  Verbatim = 1 << 4,
  Inherited = Lines | Verbatim,
}

const MAY_LAY_OUT = /display|white-space/i;
const whiteSpaceOf = /* @__PURE__ */ styleReader('white-space(?:-collapse)?');

/** The layout of an element with this style, given what it inherits. */
export function layoutOf(style: string, inherited: number): number {
  if (inherited & StyledLayout.Verbatim || !MAY_LAY_OUT.test(style)) return inherited;
  const display = displayOf(style);
  const whiteSpace = whiteSpaceOf(style);
  const keepsLines = /^(?:pre|break-spaces)/.test(whiteSpace);
  return (
    (keepsLines ? StyledLayout.Lines : /^(?:normal|nowrap|collapse)$/.test(whiteSpace) ? 0 : inherited) |
    (BLOCK_DISPLAYS.has(display) ? StyledLayout.Block : display.startsWith('inline-') ? StyledLayout.Box : 0) |
    (/(?:flex|grid|table|table-row)$/.test(display) ? StyledLayout.Row : 0)
  );
}
