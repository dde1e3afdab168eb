import { decodeHTMLStrict } from '../../../html/characters.js';
import { LONGEST_METADATA, MOST_CANDIDATES } from '../../support/limits.js';
import { plainValue } from './json-ld.js';

/** JSON-LD often holds references, and attributes are often escaped twice. */
export function tidied(written: unknown): string {
  const value = plainValue(Array.isArray(written) ? written[0] : written);
  return typeof value === 'string' ? collapsed(decodeHTMLStrict(value.slice(0, LONGEST_METADATA))) : '';
}

export function collapsed(text: string): string {
  return text
    .slice(0, LONGEST_METADATA)
    .replace(/[\xAD\u2060]|\p{Cs}/gu, '')
    .replace(/[\s\p{Cc}\u200b]+/gu, ' ')
    .trim();
}

export function firstOf<Value>(values: readonly Value[], read: (value: Value) => string | null): string | null {
  for (const value of values.slice(0, MOST_CANDIDATES)) {
    const found = read(value);
    if (found) return found;
  }
  return null;
}

/** What all the values that say anything agree on. Teasers of other pages would disagree. */
export function agreedIn<Value>(values: readonly Value[], read: (value: Value) => string | null): string | null {
  if (values.length > MOST_CANDIDATES) return null;
  const [found = null, other] = new Set(values.flatMap((value) => read(value) ?? []));
  return other === undefined ? found : null;
}
