import { styleReader } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';

const familyOf = /* @__PURE__ */ styleReader('font(?:-family)?');

/** The fonts that an element names, in lower case, or ''. Of the `font` shorthand, the size is among them. */
export function fontsOf({ name, attribs }: ElementRecord): string {
  return familyOf(attribs.style) || (name === 'font' ? (attribs.face ?? '').toLowerCase() : '');
}

export function firstFontOf(element: ElementRecord): string {
  return (fontsOf(element).split(',', 1)[0] as string).replace(/["']/g, '').trim();
}
