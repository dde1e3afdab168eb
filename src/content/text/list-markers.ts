// The markers that a browser draws in front of list items.

import type { Attributes } from '../../html/attributes.js';
import { styleReader } from '../../html/style.js';

const BULLET = '•';
const DEEPEST_INDENT = 64;
const TYPES: ReadonlyMap<string, string> = new Map([
  ['1', 'decimal'],
  ['a', 'lower-alpha'],
  ['A', 'upper-alpha'],
  ['i', 'lower-roman'],
  ['I', 'upper-roman'],
  ['none', 'none'],
]);
const ROMAN_DIGITS = ['ivx', 'xlc', 'cdm', 'm'];
/** Each decimal digit, as places in one of the above. */
const ROMAN_PATTERNS = ['', '0', '00', '000', '01', '1', '10', '100', '1000', '02'];
const STYLE_NAME =
  /(?:^|\s)(none|disc|circle|square|decimal(?:-leading-zero)?|(?:lower|upper)-(?:alpha|latin|roman|greek))(?=\s|$)/;

const listStyleOf = /* @__PURE__ */ styleReader('list-style(?:-type)?', (value) => STYLE_NAME.exec(value)?.[1] ?? null);

function inLetters(number: number, alphabet: string): string {
  let letters = '';
  for (let rest = number; rest > 0; rest = Math.floor((rest - 1) / alphabet.length))
    letters = alphabet.charAt((rest - 1) % alphabet.length) + letters;
  return letters;
}

function inRoman(number: number): string {
  return Array.from(String(number), Number)
    .map((digit, index, { length }) =>
      ROMAN_PATTERNS[digit]?.replace(/./g, (place) => ROMAN_DIGITS[length - 1 - index]?.[Number(place)] ?? ''),
    )
    .join('');
}

function markerFor(number: number, style: string): string {
  if (style === 'none') return '';
  if (/^(?:disc|circle|square)$/.test(style)) return `${BULLET} `;
  let label = String(number);
  if (style.endsWith('zero') && number >= 0) label = label.padStart(2, '0');
  else if (number > 0 && /alpha|latin/.test(style)) label = inLetters(number, 'abcdefghijklmnopqrstuvwxyz');
  else if (number > 0 && style.endsWith('greek')) label = inLetters(number, 'αβγδεζηθικλμνξοπρστυφχψω');
  else if (number > 0 && number < 4000 && style.endsWith('roman')) label = inRoman(number);
  return `${style.startsWith('upper') ? label.toUpperCase() : label}. `;
}

function styleOf({ style, type = '' }: Attributes): string | undefined {
  return listStyleOf(style) || TYPES.get(type);
}

function integerIn(text: string | undefined): number | undefined {
  const number = Number.parseInt(text ?? '', 10);
  return Math.abs(number) < 2 ** 31 ? number : undefined;
}

/** Counts the items of one list. */
export class ListMarkers {
  /** What the lines of the latest item start with, after its first. */
  itemIndent: string;
  private readonly style: string;
  private readonly step: number;
  private next: number;

  constructor(
    name: string,
    attribs: Attributes,
    private readonly indent: string,
  ) {
    const isOrdered = name === 'ol';
    this.style = styleOf(attribs) ?? (isOrdered ? 'decimal' : 'disc');
    this.step = isOrdered && attribs.reversed !== undefined ? -1 : 1;
    const start = isOrdered ? integerIn(attribs.start) : undefined;
    // A list that counts down from an unknown number gets no wrong ones.
    if (start === undefined && this.step < 0) this.style = 'disc';
    this.next = start ?? 1;
    this.itemIndent = indent;
  }

  /** The start of the next item's first line. */
  markerOf(attribs: Attributes): string {
    const number = integerIn(attribs.value) ?? this.next;
    this.next = number + this.step;
    const marker = this.indent + markerFor(number, styleOf(attribs) ?? this.style);
    this.itemIndent = ' '.repeat(Math.min(marker.length, DEEPEST_INDENT));
    return marker;
  }
}
