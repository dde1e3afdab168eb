// The markers that HTML's lists can show, by the values of `type`.

import { styleReader } from '../../html/style.js';

export const BULLET = 'disc';
export const NO_MARKER = 'none';
export type Numbering = '1' | 'a' | 'A' | 'i' | 'I';
export type Marker = Numbering | typeof BULLET;

const listStyleOf = /* @__PURE__ */ styleReader('list-style(?:-type)?');
const COUNTS =
  /decimal|greek|cjk|hebrew|armenian|georgian|arabic|persian|hiragana|katakana|formal|hangul|devanagari|bengali|thai/;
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
export function markerStyled(style: string | undefined): Marker | typeof NO_MARKER | undefined {
  const value = listStyleOf(style);
  if (value === '') return undefined;
  if (/url\(|["']|disc|circle|square/.test(value)) return BULLET;
  const [, letterCase, system] = /(lower|upper)-(alpha|latin|roman)/.exec(value) ?? [];
  if (system === 'roman') return letterCase === 'lower' ? 'i' : 'I';
  if (system !== undefined) return letterCase === 'lower' ? 'a' : 'A';
  if (COUNTS.test(value)) return '1';
  return value.includes('none') ? NO_MARKER : undefined;
}

/** A number as a list of this type shows it. */
export function numeral(number: number, type: Numbering): string {
  if (type === '1' || number < 1 || number > 3999) return String(number);
  let letters = '';
  let rest = number;
  if (type === 'a' || type === 'A') {
    for (; rest > 0; rest = Math.floor((rest - 1) / 26))
      letters = String.fromCharCode(97 + ((rest - 1) % 26)) + letters;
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
