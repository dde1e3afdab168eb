// For `allowStyles`. A style is written anew, from the listed properties whose values are plainly harmless.

import { asciiLowerCase } from '../../html/characters.js';
import { Hiding, hidingOf } from '../../html/hidden.js';
import { namesIn } from '../../html/name-sets.js';
import { splitDeclarations } from '../../html/style.js';

const DECLARATION = /^\s*([a-z-]+)\s*:(.*)$/is;
/** Words, numbers, and strings of words. No escape, comment, colon, brace or at-rule can be made of these. */
const PLAIN_VALUE =
  /^(?:[\p{L}\p{M}\d #%+,./()_-]|\*(?= )|"[\p{L}\p{M}\d +,._-]*"|'[\p{L}\p{M}\d +,._-]*')+(?:! ?important)?$/iu;
const CALL = /([^ ,/(]*)\(|\)/g;
/** Those that only compute. `var` is not one: the page that shows the output may have put an address in the variable. */
const FUNCTIONS = /* @__PURE__ */ namesIn(`calc clamp color color-mix conic-gradient fit-content hsl hsla hwb lab lch
  light-dark linear-gradient matrix max min minmax oklab oklch radial-gradient repeat rgb rgba rotate scale scalex scaley
  translate translatex translatey`);
/** A background is not inherited, but shows through, and the colour of the text may need it. */
const INHERITED =
  /^(?:background(?:-color)?|color|direction|font(?:-.+)?|(?:letter|word)-spacing|line-height|text-(?:align|decoration(?:-line)?|indent|transform)|white-space)$/;
const MAY_HIDE = /^(?:font|font-size|visibility|opacity|overflow(?:-[xy])?|position|transform|content-visibility)$/;
const LONGEST_VALUE = 1024;
/** What a wrapper's style may add to each block in it. */
const LONGEST_REPEATED = 512;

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

/** Those of `style` that are allowed, after and over the inherited ones. */
export function allowedDeclarations(
  style: string | undefined,
  allowed: ReadonlySet<string>,
  inherited: Declarations,
): Declarations {
  if (style === undefined) return inherited;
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
  return own.size === 0 ? inherited : new Map([...[...inherited].filter(([property]) => !own.has(property)), ...own]);
}

/** What showed the content despite its style may not be allowed, and then the rest would hide it. */
export function withoutHiding(name: string, declarations: Declarations): Declarations {
  // The part of a table may come out as a paragraph.
  const hides = (as: string) => hidingOf(as, { style: styleOf(declarations) }) !== Hiding.None;
  if (declarations.size === 0 || !(hides(name) || (name.startsWith('t') && hides('p')))) return declarations;
  return new Map([...declarations].filter(([property]) => !MAY_HIDE.test(property)));
}

/** Those of a wrapper that go to the blocks in it, when it goes. */
export function passedOn(declarations: Declarations): Declarations {
  let length = 0;
  const fits = ([property, value]: [string, string]): boolean => {
    if (!INHERITED.test(property)) return false;
    length += property.length + value.length;
    return length <= LONGEST_REPEATED;
  };
  return declarations.size === 0 ? declarations : new Map([...declarations].filter(fits));
}

/** The style of a wrapper's own paragraphs, of which there may be many. */
export function repeatable(declarations: Declarations): Declarations {
  return styleOf(declarations).length <= LONGEST_REPEATED ? declarations : passedOn(declarations);
}

export function styleOf(declarations: Declarations): string {
  return Array.from(declarations, ([property, value]) => `${property}:${value}`).join(';');
}
