// Chats, mails and code editors part their words and lines with styles, which the cleaner takes away.

import { Flow, flowOf, isOutOfFlow } from '../../html/flow.js';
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
  /** Its children stand one below the other. */
  Column = 1 << 5,
  /** It stays in its line, even if its name is that of a block. */
  InLine = 1 << 6,
  /** A gap parts it from the words on either side. */
  Spaced = 1 << 7,
  Inherited = Lines | Verbatim,
  Items = Row | Column,
}

const MAY_LAY_OUT = /display|white-space/i;
const whiteSpaceOf = /* @__PURE__ */ styleReader('white-space(?:-collapse)?');
const flexDirectionOf = /* @__PURE__ */ styleReader('flex(?:-direction|-flow)');
const widthOf = /* @__PURE__ */ styleReader('width');
const GAPS = ['margin(?:-left)?', 'margin(?:-right)?', 'padding(?:-left)?', 'padding(?:-right)?'].map((property) =>
  styleReader(property),
);

/** What `display` says, given the layout of the parent. */
function placeOf(style: string, parent: number): number {
  const flow = flowOf(style);
  if (flow === Flow.Default || flow === Flow.Unknown) return 0;
  // The children of an element without a box are items in its place.
  if (flow === Flow.Contents) return parent & StyledLayout.Items || StyledLayout.InLine;
  const display = displayOf(style);
  const isColumn = display.includes('flex') && flexDirectionOf(style).includes('column');
  const items = isColumn ? StyledLayout.Column : /flex|grid/.test(display) ? StyledLayout.Row : 0;
  if (flow === Flow.Block) return items | StyledLayout.Block;
  const isBox = flow === Flow.Box;
  const leavesLine = parent & StyledLayout.Items || isOutOfFlow(style) || (isBox && widthOf(style) === '100%');
  const isSpaced = isBox ? display === 'table-cell' : GAPS.some((gapOf) => /[1-9]/.test(gapOf(style)));
  return (
    items |
    (isBox ? StyledLayout.Box : 0) |
    (leavesLine ? 0 : StyledLayout.InLine) |
    (isSpaced ? StyledLayout.Spaced : 0)
  );
}

/** The layout of an element with this style, given what it inherits and the layout of its parent. */
export function layoutOf(style: string, inherited: number, parent: number): number {
  if (inherited & StyledLayout.Verbatim || !MAY_LAY_OUT.test(style)) return inherited;
  const whiteSpace = whiteSpaceOf(style);
  const keepsLines = /^(?:pre|break-spaces)/.test(whiteSpace);
  return (
    (keepsLines ? StyledLayout.Lines : /^(?:normal|nowrap|collapse)$/.test(whiteSpace) ? 0 : inherited) |
    placeOf(style, parent)
  );
}
