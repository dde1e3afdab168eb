// Word writes an item as a paragraph that starts with its bullet or number as text.

import { styleReader } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';
import { type HeldElement, type HeldNode, isElement } from '../../support/held-tree.js';
import { LONGEST_MARKER } from '../../support/limits.js';
import { BULLET, type Marker, type Numbering, numberShownAs } from '../../support/list-markers.js';
import { firstFontOf } from './fonts.js';
import { commentIn, descendantsOf, rewrite } from './held-paragraphs.js';

/** Word's usual step from one level to the next, in points. */
export const LEVEL_INDENT = 36;
const POINTS: Readonly<Record<string, number>> = { pt: 1, in: 72, cm: 28.35, mm: 2.835, px: 0.75, pc: 12, em: 12 };
/** The gap after a marker is made of spaces in a tiny font. */
const GAP_FONT = /font(?:-size)?\s*:[^;]{0,60}\b7(?:\.0)?pt/;
const NUMBERED = /^[([]?(?:(\d+)[-.)\]:]{0,2}|([a-z]+|[A-Z]+)[-.)\]]{0,2})$/;

const listOf = /* @__PURE__ */ styleReader('mso-list');
const formatOf = /* @__PURE__ */ styleReader('mso-level-number-format');
const leftMarginOf = /* @__PURE__ */ styleReader('margin(?:-left)?');
const rightMarginOf = /* @__PURE__ */ styleReader('margin(?:-right)?');
const firstLineOf = /* @__PURE__ */ styleReader('text-indent');

/** The list and the level that an element's style names. */
export function placeOf({ attribs }: ElementRecord): { id: string; listLevel: number } | null {
  const [, id, level] = /^(l\d+)\s+level([1-9])/.exec(listOf(attribs.style)) ?? [];
  return id === undefined ? null : { id, listLevel: Number(level) };
}

function pointsIn(length: string): number | undefined {
  const [, number, unit = 'pt'] = /^(-?(?:\d+|\d*\.\d+))(pt|in|cm|mm|px|pc|em)?$/.exec(length) ?? [];
  return number === undefined ? undefined : Number(number) * (POINTS[unit] as number);
}

/** How far a marker stands in front of its item's text, in points. */
export function hangingOf({ attribs }: ElementRecord): number {
  return -(pointsIn(firstLineOf(attribs.style)) ?? -LEVEL_INDENT / 2);
}

/** How far a paragraph's text is from the side at which its lines start, in points, if it says so. */
export function indentOf({ attribs }: ElementRecord): number | undefined {
  const isRightToLeft = attribs.dir?.toLowerCase() === 'rtl';
  const sides = (isRightToLeft ? rightMarginOf : leftMarginOf)(attribs.style).split(/\s+/);
  const margin = pointsIn((isRightToLeft ? undefined : sides[3]) ?? sides[1] ?? sides[0] ?? '');
  if (margin !== undefined) return margin;
  return /MsoListParagraph|MsoListContinue/.test(attribs.class ?? '') ? LEVEL_INDENT : undefined;
}

function isWords(node: HeldNode): boolean {
  return typeof node === 'string' && /\S/.test(node);
}

/**
 * How many of a paragraph's descendants its marker takes up. Browsers and mail programs take away some of the three
 * things that show a marker, so any one will do.
 */
function lengthOfMarker({ attribs }: ElementRecord, nodes: readonly HeldNode[]): number {
  const hangs = firstLineOf(attribs.style).startsWith('-') || /MsoList/.test(attribs.class ?? '');
  const comments = nodes.map(commentIn);
  const start = comments.indexOf('[if !supportLists]');
  const end = comments.indexOf('[endif]', start);
  let hasText = false;
  for (const [index, node] of nodes.entries()) {
    hasText ||= isWords(node);
    if (index === start && !hasText && end >= 0) return end + 1;
    if (!isElement(node)) continue;
    const { style = '' } = node.element.attribs;
    if (hasText ? !hangs || !GAP_FONT.test(style) : listOf(style) !== 'ignore') continue;
    const inner = descendantsOf(node);
    return hasText && inner.some(isWords) ? 0 : index + 1 + inner.length;
  }
  return 0;
}

export interface WrittenMarker {
  readonly label: string;
  readonly isSymbol: boolean;
  /** The descendants of the paragraph that it takes up. */
  readonly nodes: readonly HeldNode[];
}

export function markerIn(paragraph: HeldElement): WrittenMarker | null {
  const nodes = descendantsOf(paragraph);
  nodes.length = lengthOfMarker(paragraph.element, nodes);
  const text = nodes.filter((node) => typeof node === 'string').join('');
  const label = text.replace(/\s+/g, ' ').trim();
  const isSymbol = nodes
    .filter(isElement)
    .some(({ element }) => element.name === 'img' || /^(?:symbol|wingdings|webdings)/.test(firstFontOf(element)));
  return nodes.length === 0 || label.length > LONGEST_MARKER ? null : { label, isSymbol, nodes };
}

/** Puts `text` in the place of a marker's text, images and comments. Its other elements may go on around the item. */
export function replaceMarker(paragraph: HeldElement, { nodes }: WrittenMarker, text: string): void {
  const place = nodes.some(isWords)
    ? nodes.findIndex(isWords)
    : nodes.findLastIndex((node) => typeof node === 'string');
  let index = -1;
  rewrite(paragraph, (node) => {
    if (++index === place) return text;
    const goes = isElement(node) ? node.element.name === 'img' : typeof node === 'string' || commentIn(node) !== null;
    return goes && index < nodes.length ? '' : node;
  });
}

export interface Reading {
  readonly marker: Marker;
  readonly number: number;
}

/** The ways in which a list could show a label, the likeliest first. There are none for "Article 3" or "1.2". */
export function readingsOf(label: string, isSymbol: boolean, style: string | undefined): Reading[] {
  const format = formatOf(style);
  const bullet: Reading = { marker: BULLET, number: 1 };
  const isWord = /[\p{L}\p{N}]/u.test(label);
  if (isSymbol ? label.length < 2 && !/\d/.test(label) : label !== '' && !isWord) return [bullet];
  if (format === 'bullet' && label.length === 1) return [bullet];
  const [, digits, letters] = NUMBERED.exec(label.replaceAll(' ', '')) ?? [];
  // Without their font, the usual bullets are these letters.
  if (/^[Øüð]$/.test(label)) return [bullet];
  const text = digits ?? letters ?? '';
  const isLower = text === text.toLowerCase();
  const types: Numbering[] = digits !== undefined ? ['1'] : isLower ? ['a', 'i'] : ['A', 'I'];
  if (format.startsWith('roman') || (!format.startsWith('alpha') && /^(?:i|..+)$/i.test(text))) types.reverse();
  const readings = types.flatMap((marker): Reading[] => {
    // Word goes on from z with aa, bb and cc. Other letters are a word.
    const number = /^a$/i.test(marker) && !/^(.)\1?$/.test(text) ? undefined : numberShownAs(text, marker);
    return number === undefined ? [] : [{ marker, number }];
  });
  return label === 'o' && !format.startsWith('alpha') ? [bullet, ...readings] : readings;
}
