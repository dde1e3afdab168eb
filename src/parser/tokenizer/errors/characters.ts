// Errors in single characters, and in references to them.

import { decodeHTML, decodeHTMLAttribute, decodeHTMLStrict } from '../../../html/characters.js';
import type { RepairCode } from '../../../model/repairs/codes.js';

/** Finds every character that `characterError` objects to, and the surrogate pairs too. */
export const ODD_CHARACTER = /[^\t\n\f\r -~\u00A0-\uD7FF\uE000-\uFDCF\uFDF0-\uFFFD]/g;

const REFERENCE = /&(?:#x([\da-f]+)|#(\d+)|(#)|[a-z\d]+)(;?)/iy;
const NONE: readonly RepairCode[] = [];

function isSurrogate(point: number): boolean {
  return point >= 0xd800 && point <= 0xdfff;
}

function isNoncharacter(point: number): boolean {
  return (point >= 0xfdd0 && point <= 0xfdef) || (point & 0xfffe) === 0xfffe;
}

function isControl(point: number): boolean {
  return (point < 0x20 && point !== 0x09 && point !== 0x0a && point !== 0x0c) || (point >= 0x7f && point <= 0x9f);
}

export function characterError(point: number): RepairCode | null {
  if (point === 0) return 'unexpected-null-character';
  if (isSurrogate(point)) return 'surrogate-in-input-stream';
  if (isNoncharacter(point)) return 'noncharacter-in-input-stream';
  return isControl(point) ? 'control-character-in-input-stream' : null;
}

/** For the `&` at `index`. In a value, `&copy=1` is no reference and no error. */
export function referenceErrors(text: string, index: number, isValue: boolean): readonly RepairCode[] {
  REFERENCE.lastIndex = index;
  const found = REFERENCE.exec(text);
  if (found === null) return NONE;
  const [written, hexadecimal, decimal, bareHash, semicolon] = found;
  if (bareHash !== undefined) return ['absence-of-digits-in-numeric-character-reference'];
  if (hexadecimal !== undefined || decimal !== undefined) {
    const error = numberError(decimal === undefined ? Number.parseInt(hexadecimal as string, 16) : Number(decimal));
    const errors: RepairCode[] = semicolon === '' ? ['missing-semicolon-after-character-reference'] : [];
    return error === null ? errors : [...errors, error];
  }
  if (semicolon !== '' && decodeHTMLStrict(written) !== written) return NONE;
  if (decodeHTML(written) === written) return semicolon === '' ? NONE : ['unknown-named-character-reference'];
  const withNext = text.slice(index, index + written.length + 1);
  return isValue && decodeHTMLAttribute(withNext) === withNext ? NONE : ['missing-semicolon-after-character-reference'];
}

function numberError(point: number): RepairCode | null {
  if (point === 0) return 'null-character-reference';
  if (point > 0x10ffff) return 'character-reference-outside-unicode-range';
  if (isSurrogate(point)) return 'surrogate-character-reference';
  if (isNoncharacter(point)) return 'noncharacter-character-reference';
  return isControl(point) ? 'control-character-reference' : null;
}
