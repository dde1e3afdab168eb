// Reads a `style` attribute as a browser does: https://drafts.csswg.org/css-syntax/#consume-block-contents

import { last, type ReadStyle } from './last-style.js';

const NEEDS_SCAN = /["'([{\\]|\/\*/;
const MAY_SPLIT_WRONGLY = /["'()[\]{}\\;]|\/\*/g;
const ESCAPE = /\\(?:([\da-f]{1,6})[\t\n\f\r ]?|([\s\S]))?/iy;
const UNQUOTED_URL = /(?<=url)\((?![\t\n\f\r ]*["'])/iy;
const IMPORTANT = /!\s*important$/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
/** Stands for a semicolon that ends no declaration. The parser lets no U+0000 into an attribute. */
const INNER_SEMICOLON = '\0';

/** The offset after a string or an address, which ends with `closer`. A string also ends with its line. */
function endOfLiteral(style: string, start: number, closer: string): number {
  for (let index = start; index < style.length; index++) {
    const character = style[index];
    if (character === '\\') index++;
    else if (character === closer || (character === '\n' && closer !== ')')) return index + 1;
  }
  return style.length;
}

/** Only a letter or a hyphen can be part of a name that is asked for. */
function unescaped([written, hex, plain]: RegExpExecArray): string {
  const character = hex === undefined ? (plain ?? '') : String.fromCharCode(Math.min(Number.parseInt(hex, 16), 128));
  return /^[a-z-]$/i.test(character) ? character : written.replace(';', INNER_SEMICOLON);
}

/** The style without comments and needless escapes, in which every semicolon ends a declaration. */
function simplified(style: string): string {
  const closers: string[] = [];
  let result = '';
  let copied = 0;
  MAY_SPLIT_WRONGLY.lastIndex = 0;
  for (let found = MAY_SPLIT_WRONGLY.exec(style); found !== null; found = MAY_SPLIT_WRONGLY.exec(style)) {
    const { 0: sign, index } = found;
    let end = index + 1;
    let replacement: string | null = null;
    ESCAPE.lastIndex = UNQUOTED_URL.lastIndex = index;
    if (sign === ';') {
      if (closers.length > 0) replacement = INNER_SEMICOLON;
    } else if (sign === '/*') {
      end = style.indexOf('*/', index + 2) + 1 || style.length - 1;
      end++;
      replacement = ' ';
    } else if (sign === '\\') {
      replacement = unescaped(ESCAPE.exec(style) as RegExpExecArray);
      end = ESCAPE.lastIndex;
    } else if (sign === '"' || sign === "'" || UNQUOTED_URL.test(style)) {
      end = endOfLiteral(style, end, sign === '(' ? ')' : sign);
      const literal = style.slice(index, end);
      if (literal.includes(';')) replacement = literal.replaceAll(';', INNER_SEMICOLON);
    } else if (sign === closers.at(-1)) {
      closers.pop();
    } else if (sign in CLOSERS) {
      closers.push(CLOSERS[sign] as string);
    }
    if (replacement !== null) {
      result += style.slice(copied, index) + replacement;
      copied = end;
    }
    MAY_SPLIT_WRONGLY.lastIndex = end;
  }
  return result + style.slice(copied);
}

function readStyle(written: string): ReadStyle {
  if (last.style?.written !== written) {
    const plain = NEEDS_SCAN.test(written) ? simplified(written) : written;
    last.style = { written, simplified: plain, lowerCase: plain.toLowerCase() };
  }
  return last.style;
}

/** Each declaration, without its comments. */
export function splitDeclarations(style: string): string[] {
  return readStyle(style)
    .simplified.split(';')
    .map((declaration) => declaration.replaceAll(INNER_SEMICOLON, ';'));
}

/** Gives what a declaration means, or null if a browser would ignore it. Both arguments are in lower case. */
export type ValueReader = (value: string, property: string) => string | null;

/**
 * Makes a function that gives one property's value in a `style` attribute, in lower case, or ''. That is the last
 * important one, or else the last one. `property` is a name, or a pattern for several with optional groups that do not
 * capture, or with alternatives.
 */
export function styleReader(property: string, read?: ValueReader): (style: string | undefined) => string {
  const declaration = new RegExp(`(?:^|;)[\\t\\n\\f\\r ]*(${property})[\\t\\n\\f\\r ]*:([^;]*)`, 'gi');
  // Most styles lack the property, and then the pattern need not run, or even be compiled.
  const stem = property.includes('|') ? '' : property.split('(', 1).join();
  return (style) => {
    if (style === undefined) return '';
    const { simplified: declarations, lowerCase } = readStyle(style);
    if (!lowerCase.includes(stem)) return '';
    let winner = '';
    let isWinnerImportant = false;
    for (let found = declaration.exec(declarations); found !== null; found = declaration.exec(declarations)) {
      let written = (found.at(-1) as string).trim().toLowerCase();
      const isImportant = written.endsWith('important') && IMPORTANT.test(written);
      if (isImportant) written = written.slice(0, written.lastIndexOf('!')).trimEnd();
      if (written === '' || (isWinnerImportant && !isImportant)) continue;
      const value = read === undefined ? written : read(written, (found[1] as string).toLowerCase());
      if (value === null) continue;
      winner = value;
      isWinnerImportant = isImportant;
    }
    return winner.includes(INNER_SEMICOLON) ? winner.replaceAll(INNER_SEMICOLON, ';') : winner;
  };
}

/** Valid for every property. */
export const ANY_PROPERTY_VALUE = /^(?:inherit|initial|unset|revert|revert-layer)$|\bvar\(/;

/** Takes the values that match `pattern`, and those that every property has. */
export function valuesLike(pattern: RegExp): ValueReader {
  return (value) => (pattern.test(value) || ANY_PROPERTY_VALUE.test(value) ? value : null);
}

const DISPLAY =
  /^(?:none|contents|inline-(?:block|flex|grid|table)|table-(?:row|cell|column|caption|(?:row|header|footer|column)-group)|ruby-text|-webkit-(?:inline-)?(?:box|flex)|(?!(?:block|inline)\s+(?:block|inline))(?:(?:block|inline|flow|flow-root|table|flex|grid|ruby|math|list-item)(?:\s+|$)){1,3})$/;

export const displayOf = /* @__PURE__ */ styleReader('display', /* @__PURE__ */ valuesLike(DISPLAY));

/** A `style` without the declarations that start as `properties` says. */
export function styleWithout(style: string, properties: RegExp): string {
  return splitDeclarations(style)
    .filter((declaration) => !properties.test(declaration.trimStart()))
    .join(';');
}
