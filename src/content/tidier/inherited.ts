// What content inherits from the blocks around it, and what is short enough to repeat on each block that it comes out as.

import type { Attributes } from '../../html/attributes.js';
import { type Declarations, styleOf } from '../allow-list/allowed-styles.js';
import { LONGEST_REPEATED_STYLE } from '../support/limits.js';

export const LANGUAGE_TAG = /^[\w-]{0,35}$/;
/** A background is not inherited, but shows through, and the colour of the text may need it. */
const INHERITED =
  /^(?:background(?:-color)?|color|direction|font(?:-.+)?|(?:letter|word)-spacing|line-height|text-(?:align|decoration(?:-line)?|indent|transform)|white-space)$/;

export function inheritedOf({ lang, dir }: Attributes): Attributes {
  const inherited: Attributes = lang !== undefined && LANGUAGE_TAG.test(lang) ? { lang } : {};
  if (dir !== undefined) inherited.dir = dir;
  return inherited;
}

/** The declarations of a wrapper that go to the blocks in it, when it goes. */
export function passedOn(declarations: Declarations): Declarations {
  let length = 0;
  const fits = ([property, value]: [string, string]): boolean => {
    if (!INHERITED.test(property)) return false;
    length += property.length + value.length;
    return length <= LONGEST_REPEATED_STYLE;
  };
  return new Map([...declarations].filter(fits));
}

/** The style of a wrapper's own paragraphs, of which there may be many. */
export function repeatable(declarations: Declarations): Declarations {
  return styleOf(declarations).length <= LONGEST_REPEATED_STYLE ? declarations : passedOn(declarations);
}
