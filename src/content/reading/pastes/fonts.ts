import { styleReader } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';
import { LONGEST_FONT_LIST } from '../../support/limits.js';

export const MONOSPACED_NAME =
  /mono(?:\b|space)|courier|consolas|menlo|monaco|lucida console|inconsolata|iosevka|\bhack\b|meslo|\bcode\b/;
const MONOSPACED = /* @__PURE__ */ new RegExp(`^[^,]*(?:${MONOSPACED_NAME.source})|monospace`);
const familyOf = /* @__PURE__ */ styleReader('font(?:-family)?');

/** The fonts that an element names, in lower case, or ''. Of the `font` shorthand, the size is among them. */
export function fontsOf({ name, attribs }: ElementRecord): string {
  return familyOf(attribs.style) || (name === 'font' ? (attribs.face ?? '').toLowerCase() : '');
}

export function isMonospaced(element: ElementRecord): boolean {
  return MONOSPACED.test(fontsOf(element).slice(0, LONGEST_FONT_LIST));
}

export function firstFontOf(element: ElementRecord): string {
  return (fontsOf(element).split(',', 1)[0] as string).replace(/["']/g, '').trim();
}
