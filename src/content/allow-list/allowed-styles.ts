// For `allowStyles`. A style is written anew, from the listed properties whose values are plainly harmless.

import { asciiLowerCase } from '../../html/characters.js';
import { Hiding, hidingOf } from '../../html/hidden.js';
import { namesIn } from '../../html/name-sets.js';
import { splitDeclarations } from '../../html/style.js';
import { LONGEST_VALUE } from '../support/limits.js';
import type { CleanPolicy } from './policy.js';

const DECLARATION = /^\s*([a-z-]+)\s*:(.*)$/is;
/** Words, numbers, and strings of words. No escape, comment, colon, brace or at-rule can be made of these. */
const PLAIN_VALUE =
  /^(?:[\p{L}\p{M}\d #%+,./()_-]|\*(?= )|"[\p{L}\p{M}\d +,._-]*"|'[\p{L}\p{M}\d +,._-]*')+(?:! ?important)?$/iu;
const CALL = /([^ ,/(]*)\(|\)/g;
/** The functions that only compute. `var` is not one: the page that shows the output may have put a URL in the variable. */
const FUNCTIONS = /* @__PURE__ */ namesIn(`calc clamp color color-mix conic-gradient fit-content hsl hsla hwb lab lch
  light-dark linear-gradient matrix max min minmax oklab oklch radial-gradient repeat rgb rgba rotate scale scalex scaley
  translate translatex translatey`);
const MAY_HIDE = /^(?:font|font-size|visibility|opacity|overflow(?:-[xy])?|position|transform|content-visibility)$/;

/** Values by property, in the order in which they apply. */
export type Declarations = ReadonlyMap<string, string>;

export const NO_DECLARATIONS: Declarations = /* @__PURE__ */ new Map();

function isHarmless(value: string): boolean {
  if (value.length > LONGEST_VALUE || !PLAIN_VALUE.test(value) || value.includes('/*')) return false;
  let depth = 0;
  for (const [, name] of value.matchAll(CALL)) {
    // Brackets without a name only group, inside a function.
    if (name === undefined ? depth === 0 : name === '' ? depth === 0 : !FUNCTIONS.has(asciiLowerCase(name)))
      return false;
    depth += name === undefined ? -1 : 1;
  }
  return depth === 0;
}

export function allowedDeclarations(style: string | undefined, allowed: ReadonlySet<string>): Declarations {
  if (style === undefined) return NO_DECLARATIONS;
  const own = new Map<string, string>();
  for (const declaration of splitDeclarations(style)) {
    const [, name = '', written = ''] = DECLARATION.exec(declaration) ?? [];
    const property = asciiLowerCase(name);
    if (!allowed.has(property)) continue;
    const value = written.replace(/\s+/g, ' ').trim();
    if (!isHarmless(value) || (own.get(property)?.includes('!') && !value.includes('!'))) continue;
    own.delete(property);
    own.set(property, value);
  }
  return own;
}

/** What showed the content despite its style may not be allowed, and then the rest would hide it. */
export function withoutHiding(name: string, declarations: Declarations, { keepHidden }: CleanPolicy): Declarations {
  // The part of a table may come out as a paragraph.
  const hides = (as: string) => hidingOf(as, { style: styleOf(declarations) }) !== Hiding.None;
  if (keepHidden || declarations.size === 0 || !(hides(name) || (name.startsWith('t') && hides('p'))))
    return declarations;
  return new Map([...declarations].filter(([property]) => !MAY_HIDE.test(property)));
}

export function styleOf(declarations: Declarations): string {
  return Array.from(declarations, ([property, value]) => `${property}:${value}`).join(';');
}
