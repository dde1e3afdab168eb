// The markers that HTML's lists can show, by the values of `type`.

import type { Attributes } from '../../html/attributes.js';
import { styleReader } from '../../html/style.js';

export const BULLET = 'disc';
export const NO_MARKER = 'none';
export type Numbering = '1' | 'a' | 'A' | 'i' | 'I';
export type Marker = Numbering | typeof BULLET;
/** CSS also has leading zeros and Greek letters. */
type CounterStyle = Numbering | '01' | 'α';

const listStyleOf = /* @__PURE__ */ styleReader('list-style(?:-type)?');
const COUNTS =
  /decimal|cjk|hebrew|armenian|georgian|arabic|persian|hiragana|katakana|formal|hangul|devanagari|bengali|thai/;
const ROMAN_DIGITS = ['m', 'cm', 'd', 'cd', 'c', 'xc', 'l', 'xl', 'x', 'ix', 'v', 'iv', 'i'];
const ROMAN_VALUES = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];

/** As a browser reads `start` and `value`. */
export function integerIn(value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  const integer = Number.parseInt(value, 10);
  return Math.abs(integer) < 2 ** 31 ? integer : undefined;
}

/** The marker for a value of `type`. */
export function markerNamed(type: string | undefined): Marker | typeof NO_MARKER | undefined {
  if (type === undefined || type === NO_MARKER) return type;
  if (/^[1aAiI]$/.test(type)) return type as Numbering;
  return /^(?:disc|circle|square)$/i.test(type) ? BULLET : undefined;
}

/** The marker that a `style` asks for. Numerals of other scripts become decimal ones. */
export function exactMarkerStyled(style: string | undefined): Marker | CounterStyle | typeof NO_MARKER | undefined {
  const value = listStyleOf(style);
  if (value === '') return undefined;
  if (/url\(|["']|disc|circle|square/.test(value)) return BULLET;
  const [, letterCase, system] = /(lower|upper)-(alpha|latin|roman)/.exec(value) ?? [];
  if (system === 'roman') return letterCase === 'lower' ? 'i' : 'I';
  if (system !== undefined) return letterCase === 'lower' ? 'a' : 'A';
  if (value.includes('greek')) return 'α';
  if (COUNTS.test(value)) return value.includes('leading-zero') ? '01' : '1';
  return value.includes('none') ? NO_MARKER : undefined;
}

/** The value of `type` that comes nearest to a `style`. */
export function markerStyled(style: string | undefined): Marker | typeof NO_MARKER | undefined {
  const marker = exactMarkerStyled(style);
  return marker === '01' || marker === 'α' ? '1' : marker;
}

/** A number as a list of this type shows it. */
export function numeral(number: number, type: CounterStyle): string {
  if (type === '01') return String(number).padStart(2, '0');
  const isRoman = type === 'i' || type === 'I';
  if (type === '1' || number < 1 || (isRoman && number > 3999)) return String(number);
  let letters = '';
  let rest = number;
  if (!isRoman) {
    const alphabet = type === 'α' ? 'αβγδεζηθικλμνξοπρστυφχψω' : 'abcdefghijklmnopqrstuvwxyz';
    for (; rest > 0; rest = Math.floor((rest - 1) / alphabet.length))
      letters = alphabet.charAt((rest - 1) % alphabet.length) + letters;
  } else {
    for (const [index, value] of ROMAN_VALUES.entries())
      for (; rest >= value; rest -= value) letters += ROMAN_DIGITS[index];
  }
  return type === 'A' || type === 'I' ? letters.toUpperCase() : letters;
}

/** The number that a list of this type shows as `text`, if there is one. */
export function numberShownAs(text: string, type: Numbering): number | undefined {
  if (type === '1') return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
  let rest = text.toLowerCase();
  let number = 0;
  if (type === 'a' || type === 'A') {
    for (const letter of rest) number = number * 26 + letter.charCodeAt(0) - 96;
  } else {
    for (const [index, digit] of ROMAN_DIGITS.entries())
      for (; rest.startsWith(digit); rest = rest.slice(digit.length)) number += ROMAN_VALUES[index] as number;
  }
  return number > 0 && number < 4000 && numeral(number, type) === text ? number : undefined;
}

/** Numbers the items of one list, as a browser does. */
export class ListCounter {
  /** The marker of the items that have no `type` of their own. */
  readonly marker: Marker;
  /** Whether it counts down from an unknown number. Bullets are then better than wrong numbers. */
  readonly lacksStart: boolean;
  next: number;
  readonly #step: number;

  constructor(isOrdered: boolean, { type = '', start, reversed }: Attributes) {
    const first = isOrdered ? integerIn(start) : undefined;
    this.marker = isOrdered ? (/^[aAiI]$/.test(type) ? (type as Numbering) : '1') : BULLET;
    this.#step = isOrdered && reversed !== undefined ? -1 : 1;
    this.lacksStart = first === undefined && this.#step < 0;
    this.next = first ?? 1;
  }

  /** The number of the next item, which has these attributes. */
  numberOf({ value }: Attributes): number {
    const number = integerIn(value) ?? this.next;
    this.next = number + this.#step;
    return number;
  }
}
