// Word writes an item as a paragraph that starts with its bullet or number as text.

import { styleReader } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';
import { BULLET, type Marker, type Numbering, numberShownAs } from '../../support/list-markers.js';
import { firstFontOf } from './fonts.js';
import type { HeldEvent } from './held-paragraphs.js';

const LONGEST_LABEL = 80;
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
export function placeOf({ attribs }: ElementRecord): { id: string; level: number } | null {
  const [, id, level] = /^(l\d+)\s+level([1-9])/.exec(listOf(attribs.style)) ?? [];
  return id === undefined ? null : { id, level: Number(level) };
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

export interface WrittenMarker {
  readonly label: string;
  readonly isSymbol: boolean;
  /** The paragraph's content without the marker, and the index at which that stood. */
  readonly content: HeldEvent[];
  readonly index: number;
}

function endOfElement(events: readonly HeldEvent[], start: number): number {
  let depth = 0;
  for (let index = start; index < events.length; index++) {
    const { kind } = events[index] as HeldEvent;
    if (kind === 'open') depth++;
    else if (kind === 'close' && --depth === 0) return index;
  }
  return -1;
}

/** Browsers and mail programs take away some of the three signs of a marker, so any one will do. */
function endOfMarker(paragraph: ElementRecord, events: readonly HeldEvent[]): number {
  const hangs = firstLineOf(paragraph.attribs.style).startsWith('-') || /MsoList/.test(paragraph.attribs.class ?? '');
  let hasText = false;
  const comments = events.findIndex((event) => event.kind === 'comment' && event.data === '[if !supportLists]');
  for (const [index, event] of events.entries()) {
    if (event.kind === 'text') hasText ||= /\S/.test(event.data);
    if (index === comments && !hasText) {
      const end = events.findIndex((later, at) => at > index && later.kind === 'comment' && later.data === '[endif]');
      if (end >= 0) return end;
    }
    if (event.kind !== 'open') continue;
    const { style = '' } = event.element.attribs;
    if (!hasText && listOf(style) === 'ignore') return endOfElement(events, index);
    if (hasText && hangs && GAP_FONT.test(style)) {
      const end = endOfElement(events, index);
      return events.slice(index, end).some((inner) => inner.kind === 'text' && /\S/.test(inner.data)) ? -1 : end;
    }
  }
  return -1;
}

export function markerIn(paragraph: ElementRecord, events: readonly HeldEvent[]): WrittenMarker | null {
  const end = endOfMarker(paragraph, events);
  if (end < 0) return null;
  const content: HeldEvent[] = [];
  let text = '';
  let index = 0;
  let isSymbol = false;
  for (const event of events.slice(0, end + 1)) {
    if ('element' in event) {
      const isPicture = event.element.name === 'img';
      isSymbol ||= isPicture || /^(?:symbol|wingdings|webdings)/.test(firstFontOf(event.element));
      if (!isPicture) content.push(event);
    } else if (event.kind === 'text') {
      if (!/\S/.test(text)) index = content.length;
      text += event.data;
    }
  }
  const label = text.replace(/\s+/g, ' ').trim();
  if (label.length > LONGEST_LABEL) return null;
  return { label, isSymbol, content: content.concat(events.slice(end + 1)), index };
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
