// https://drafts.csswg.org/selectors/#grammar
// The element filters read selectors, and bring no package into a bundle. So this is no library's parser.

import { asciiLowerCase } from '../../html/characters.js';

export interface AttributePart {
  readonly type: 'attribute';
  readonly name: string;
  /** What stands in front of the `=`. Null if there is no value. */
  readonly operator: string | null;
  readonly value: string;
  /** Null leaves it to the attribute. */
  readonly ignoreCase: boolean | null;
}

export interface PseudoClassPart {
  readonly type: 'pseudo-class';
  readonly name: string;
  /** What stands in its parentheses, unparsed. */
  readonly argument: string | null;
}

export type Part =
  | AttributePart
  | PseudoClassPart
  | { readonly type: 'combinator' | 'element'; readonly name: string }
  | { readonly type: 'any' };

type Patterns = Record<'gap' | 'comments' | 'delimiter' | 'simple' | 'attribute' | 'inParentheses' | 'escapes', RegExp>;

/** Made at the first use, so that a bundle may leave them out. */
function createPatterns(): Patterns {
  const space = '[\\t\\n\\f\\r ]';
  const spaces = `${space}*`;
  const escaped = `\\\\(?:[\\da-f]{1,6}${space}?|[^\\da-f])`;
  const name = `(?:${escaped}|[\\w\\u00B0-\\uFFFF-])+`;
  const quoted = `"(?:\\\\[^]|[^"\\\\])*"|'(?:\\\\[^]|[^'\\\\])*'`;
  const bare = `(?!["'])(?:${escaped}|[^\\t\\n\\f\\r \\]\\\\])*`;
  const anyNamespace = '(?:\\*\\|)?';

  const sticky = (source: string): RegExp => new RegExp(source, 'iy');
  return {
    gap: sticky(`(?:${space}|/\\*[^]*?\\*/)*`),
    comments: sticky('(?:/\\*[^]*?\\*/)*'),
    delimiter: sticky('[,>+~<]|\\|\\|'),
    simple: sticky(`([.#]|::?|${anyNamespace})(${name})|${anyNamespace}\\*`),
    attribute: sticky(
      `\\[${spaces}${anyNamespace}(${name})${spaces}(?:([~|^$*!]?)=${spaces}(${quoted}|${bare})${spaces}([is])?${spaces})?\\]`,
    ),
    inParentheses: sticky(`${quoted}|\\\\[^]|[^]`),
    escapes: new RegExp(escaped, 'gi'),
  };
}

let patterns: Patterns | undefined;

function characterOf(sequence: string): string {
  const code = Number.parseInt(sequence.slice(1), 16);
  if (Number.isNaN(code)) return sequence.slice(1);
  return code === 0 || code > 0x10ffff ? '\uFFFD' : String.fromCodePoint(code);
}

/** Returns the parts of each selector in a list. It throws an error that says what it cannot read. */
export function parseSelectors(css: string): Part[][] {
  patterns ??= createPatterns();
  const { gap, comments, delimiter, simple, attribute, inParentheses, escapes } = patterns;
  const unescaped = (text: string): string => text.replace(escapes, characterOf);
  let index = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = index;
    const found = pattern.exec(css);
    index += found?.[0].length ?? 0;
    return found;
  }

  function readArgument(): string | null {
    if (css[index] !== '(') return null;
    const start = ++index;
    for (let depth = 1; depth > 0; ) {
      const piece = take(inParentheses)?.[0];
      if (piece === undefined) throw new Error('a ")" is missing');
      if (piece === '(') depth++;
      else if (piece === ')') depth--;
    }
    return css.slice(start, index - 1);
  }

  function readAttribute(): AttributePart {
    const [, name, operator = null, value = '', flag] = take(attribute) ?? [];
    if (name === undefined && /^[^=]*\|(?!=)/.test(css.slice(index)))
      throw new Error('a namespace with "|" is not supported. Write the prefix as in "dc\\:title"');
    if (name === undefined) throw new Error(`it makes no sense from ${JSON.stringify(css.slice(index))} on`);
    return {
      type: 'attribute',
      name: unescaped(name),
      operator,
      value: unescaped(/^["']/.test(value) ? value.slice(1, -1) : value),
      ignoreCase: flag === undefined ? null : asciiLowerCase(flag) === 'i',
    };
  }

  function readSimple(): Part {
    const found = take(simple);
    if (found === null) return readAttribute();
    if (found[2] === undefined) return { type: 'any' };
    const mark = found[1];
    const name = unescaped(found[2]);
    if (mark === '::') throw new Error(`"::${name}" is no element`);
    if (mark === ':') return { type: 'pseudo-class', name: asciiLowerCase(name), argument: readArgument() };
    if (mark === '.') return { type: 'attribute', name: 'class', operator: '~', value: name, ignoreCase: false };
    if (mark === '#') return { type: 'attribute', name: 'id', operator: '', value: name, ignoreCase: false };
    return { type: 'element', name };
  }

  let parts: Part[] = [];
  const list = [parts];
  for (take(gap); index < css.length; take(comments)) {
    const hasSpace = take(gap)?.[0] !== '';
    const mark = take(delimiter)?.[0];
    if (mark === ',') {
      parts = [];
      list.push(parts);
    } else if (mark !== undefined) parts.push({ type: 'combinator', name: mark });
    else if (!hasSpace) parts.push(readSimple());
    else if (index < css.length) parts.push({ type: 'combinator', name: ' ' });
    if (mark !== undefined) take(gap);
  }
  return list;
}

/** For `An+B`. The test takes the number of siblings that come before. */
export function parseNth(formula: string): (before: number) => boolean {
  const plain = asciiLowerCase(formula.trim())
    .replace(/^odd$/, '2n+1')
    .replace(/^even$/, '2n');
  const [all, sign, digits, offset = '0'] = /^(?:([+-]?)(\d*)n\s*)?([+-]?\s*\d+)?$/.exec(plain) ?? [];
  if (!all) throw new Error(`${JSON.stringify(formula)} is no formula such as "2n+1"`);
  const step = digits === undefined ? 0 : Number(`${sign}${digits || 1}`);
  const first = Number(offset.replace(/\s/g, '')) - 1;
  return (before) => (step === 0 ? before === first : (before - first) % step === 0 && (before - first) / step >= 0);
}
