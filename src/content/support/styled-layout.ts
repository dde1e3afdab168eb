// Chats, mails and code editors part their words and lines with styles, which the cleaner takes away.

import type { Attributes } from '../../html/attributes.js';
import { BLOCKS } from '../../html/display.js';
import { Flow, floatOf, flowOf, isOutOfFlow, isPositioned } from '../../html/flow.js';
import { pixelsIn } from '../../html/hidden-boxes.js';
import { displayOf, styleReader } from '../../html/style.js';

export const enum StyledLayout {
  Block = 1 << 0,
  /** In a line, but a box of its own. */
  Box = 1 << 1,
  /** Its children stand side by side, even without white space between them. */
  Row = 1 << 2,
  /** Line feeds are shown. Inherited. */
  Lines = 1 << 3,
  /** In `pre`, where no space may be added. Inherited. */
  Verbatim = 1 << 4,
  /** Its children stand one below the other. */
  Column = 1 << 5,
  /** It stays in its line, even if its name is that of a block. */
  InLine = 1 << 6,
  /** A gap parts it from the words on either side. */
  Spaced = 1 << 7,
  /** A box that a style sheet may part from the next word. */
  MayEndWord = 1 << 8,
  Inherited = Lines | Verbatim,
  Items = Row | Column,
}

/** Text that needs a space to part it from a box in front of it. Punctuation belongs to the box. */
export const STARTS_APART = /^[^.,:;!?)]/;
/** Japanese and Chinese pages put phrases in boxes to choose where lines break, and want no space between them. */
export const STARTS_WORD = /^[\p{LC}\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** Follows the text, to tell a box that ends in a word from one with a single letter or a space of its own. */
export class TextCounter {
  length = 0;
  #latest = '';

  add(data: string): void {
    this.length += data.length;
    this.#latest = data;
  }

  hasWordSince(length: number): boolean {
    return this.length > length + 1 && /\S/.test(this.#latest.slice(-1));
  }
}

/** In pixels. A narrower box may hold one letter of a word, and a wider one is a column of a page. */
const WORD_WIDTH = 24;
const COLUMN_WIDTH = 200;
/** What a percentage is taken of: the usual width of a mail. */
const PAGE_WIDTH = 600;

const MAY_LAY_OUT = /display|white-space|float|absolute/i;
const POSITIVE = /(?:^|\s)[\d.]*[1-9]/;
const whiteSpaceOf = /* @__PURE__ */ styleReader('white-space(?:-collapse)?');
const flexDirectionOf = /* @__PURE__ */ styleReader('flex(?:-direction|-flow)');
const widthOf = /* @__PURE__ */ styleReader('width');
const leastWidthOf = /* @__PURE__ */ styleReader('min-width');
const GAPS = ['margin(?:-left)?', 'margin(?:-right)?', 'padding(?:-left)?', 'padding(?:-right)?'].map((property) =>
  styleReader(property),
);

function hasGap(style: string): boolean {
  return GAPS.some((gapOf) => POSITIVE.test(gapOf(style)));
}

function mayBeSpacedBySheet(name: string, attribs: Attributes): boolean {
  return attribs.class !== undefined && BLOCKS.has(name);
}

function widthIn(style: string): number {
  const width = widthOf(style) || leastWidthOf(style);
  return width.endsWith('%') ? (Number.parseFloat(width) / 100) * PAGE_WIDTH : pixelsIn(width);
}

function boxLayoutOf(name: string, attribs: Attributes, style: string): number {
  const width = widthIn(style);
  // Links in boxes are buttons. Other boxes may be single letters.
  const isSpaced =
    name === 'a' ||
    mayBeSpacedBySheet(name, attribs) ||
    width >= WORD_WIDTH ||
    displayOf(style) === 'table-cell' ||
    hasGap(style);
  const isColumn = width >= COLUMN_WIDTH && displayOf(style) !== 'table-cell';
  const gap = isSpaced ? StyledLayout.Spaced : attribs.class === undefined ? 0 : StyledLayout.MayEndWord;
  return StyledLayout.Box | gap | (isColumn ? 0 : StyledLayout.InLine);
}

/** Its place among its neighbours, given the layout of the parent. */
function placeOf(name: string, attribs: Attributes, style: string, parent: number): number {
  const flow = flowOf(style);
  // The children of an element without a box are items in its place.
  if (flow === Flow.Contents)
    return (
      parent & StyledLayout.Items || StyledLayout.InLine | (mayBeSpacedBySheet(name, attribs) ? StyledLayout.Spaced : 0)
    );
  const display = displayOf(style);
  const isColumn = display.includes('flex') && flexDirectionOf(style).includes('column');
  let layout: number = isColumn ? StyledLayout.Column : /flex|grid/.test(display) ? StyledLayout.Row : 0;
  if (flow === Flow.Block) return layout | StyledLayout.Block;
  if (flow === Flow.Box) layout |= boxLayoutOf(name, attribs, style);
  else if (flow === Flow.Inline) layout |= StyledLayout.InLine;
  if (flow === Flow.Inline && BLOCKS.has(name) && hasGap(style)) layout |= StyledLayout.Spaced;
  if (parent & StyledLayout.Items || isOutOfFlow(style)) layout &= ~StyledLayout.InLine;
  // What floats to the left may be the first letter of a word.
  const isElsewhere = name !== 'img' && (floatOf(style) === 'right' || isPositioned(style));
  return isElsewhere ? layout | StyledLayout.Spaced : layout;
}

/** The layout that an element's style gives it, with what it inherits, and given the layout of its parent. */
export function layoutOf(name: string, attribs: Attributes, inherited: number, parent: number): number {
  const { style } = attribs;
  if (style === undefined || !MAY_LAY_OUT.test(style)) return inherited;
  const place = placeOf(name, attribs, style, parent);
  // In code, a span may be a line and a block may be part of one.
  if (inherited & StyledLayout.Verbatim)
    return inherited | (place & (name === 'span' ? StyledLayout.Block : StyledLayout.InLine));
  const whiteSpace = whiteSpaceOf(style);
  if (/^(?:pre|break-spaces)/.test(whiteSpace)) return place | StyledLayout.Lines;
  return /^(?:normal|nowrap|collapse)$/.test(whiteSpace) ? place : place | inherited;
}
