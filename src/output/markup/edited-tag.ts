// For `preserve` and `opaque`: a start tag that a filter has changed keeps the spelling of all that it has not.

import type { Attributes } from '../../html/attributes.js';
import { attributeNames } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import { isUsualName } from '../../html/token-syntax.js';
import { splitLike } from '../../model/references.js';
import type { Spelling, TypedAttribute, TypedTag } from '../../model/spelling.js';
import { isSpelling } from './input-spelling.js';

/** What comes before it, its name, its `=`, and its value with any quotes. */
const ATTRIBUTE =
  /([\t\n\f\r /]*)([^\t\n\f\r />][^\t\n\f\r />=]*)(?:([\t\n\f\r ]*=[\t\n\f\r ]*)("[^"]*"|'[^']*'|[^\t\n\f\r >]*))?/y;

/** How names are matched and values are written. */
export interface TagRules {
  keyOf(name: string): string;
  /** For a value in double quotes. */
  escapeValue(value: string): string;
  /** Changes the end of escaped text so that it cannot join a template block that follows. */
  parted(markup: string): string;
}

/** The usual cases, told quickly: a filter has left a tag alone, or has only changed values and added attributes. */
export function simplyEditedStartTag(
  { markup, attributes, template }: Spelling,
  attribs: Attributes,
  { escapeValue }: TagRules,
): string | undefined {
  const isRegular = attributes !== null && attributes.isRegular === true && template === null;
  let typed = attributes === null ? null : attributes.first;
  let edited = '';
  // How much of the markup is in `edited`, and where the last typed attribute ended.
  let copied = 0;
  let end = 0;
  for (const key in attribs) {
    const value = attribs[key] as string;
    if (typed === null) {
      if (!isRegular || !isUsualName(key) || !Object.hasOwn(attribs, key)) return undefined;
      edited += `${markup.slice(copied, end)} ${key}="${escapeValue(value)}"`;
      copied = end;
      continue;
    }
    if (typed.key !== key) return undefined;
    if (typed.value !== value) {
      if (!isRegular || typed.valueStart === typed.end) return undefined;
      edited += `${markup.slice(copied, typed.valueStart)}"${escapeValue(value)}"`;
      copied = typed.end;
    }
    end = typed.end;
    typed = typed.next;
  }
  if (typed !== null) return undefined;
  return edited === '' ? markup : edited + markup.slice(copied);
}

/** Undefined if the tag cannot be taken apart, for its errors. */
export function typedTag({ markup, meaning, attributes: spellings, template }: Spelling): TypedTag | undefined {
  if (markup === '') return undefined;
  if (template !== null) return template;
  const attributes: TypedAttribute[] = [];
  let index = meaning.length + '<'.length;
  const typedName = markup.slice(1, index);
  for (;;) {
    ATTRIBUTE.lastIndex = index;
    const [whole, gap = '', typedName = '', equals = '', typedValue = ''] = ATTRIBUTE.exec(markup) ?? [];
    if (whole === undefined) break;
    if (typedName.startsWith('=')) return undefined;
    index += whole.length;
    const { key = typedName, value } = spellings?.get(typedName) ?? spellings?.get(asciiLowerCase(typedName)) ?? {};
    attributes.push({ key, value, gap, typedName, equals, typedValue });
  }
  return { name: meaning, typedName, attributes, end: markup.slice(index), hasBlockOutsideValues: false };
}

/** The tag without its `<`. */
export function editedTag(typed: TypedTag, name: string, attribs: Attributes, rules: TagRules): string {
  const { hasBlockOutsideValues: hasBlocks, end } = typed;
  const { keyOf } = rules;
  const names = attributeNames(attribs);
  const byKey = new Map(names.map((key) => [keyOf(key), key]));
  const unwritten = new Set(names);
  let tag = name === typed.name ? typed.typedName : spelledName(name, typed.typedName, keyOf);
  // A block right after such a name would become part of it.
  let neededGap = /^h$|[-:_.]$/i.test(name) ? ' ' : '';
  let endsUnquoted = false;
  for (const attribute of typed.attributes) {
    const { gap, typedName, equals, typedValue } = attribute;
    const key = Object.hasOwn(attribs, attribute.key)
      ? attribute.key
      : attribute.isBlock
        ? undefined
        : byKey.get(keyOf(attribute.key));
    const isFirst = key !== undefined && unwritten.delete(key);
    // A repeated attribute would take the place of a removed one. Beside blocks it is that of another branch.
    if (key === undefined || !(isFirst || hasBlocks)) {
      if (gap !== '' || endsUnquoted) neededGap = ' ';
      continue;
    }
    const value = attribs[key] as string;
    const isSame = (!isFirst || attribute.value === value) && (equals === '' || typedValue !== '');
    const markup = isSame ? equals + typedValue : `${equals || '='}${quotedValue(key, value, typed, rules)}`;
    tag += /^\s/.test(gap) ? gap : hasBlocks && !endsUnquoted ? gap || neededGap : ' ';
    tag += (key === attribute.key ? typedName : spelledName(key, typedName, keyOf)) + markup;
    neededGap = '';
    endsUnquoted = markup !== '' && !/^\s*=\s*["']/.test(markup);
  }
  for (const key of unwritten) tag += ` ${key}=${quotedValue(key, attribs[key] as string, typed, rules)}`;
  // A slash would become part of an unquoted value.
  return endsUnquoted && unwritten.size === 0 && end.startsWith('/') ? `${tag} ${end}` : tag + end;
}

/** For a tag that is made anew. Only what holds a template block is as it was typed. */
export function madeAttribute(key: string, value: string, template: TypedTag | undefined, rules: TagRules): string {
  const typed = template && attributeOf(template, key, rules.keyOf(key));
  const isKept = typed?.value === value && (typed.parts !== undefined || typed.isBlock);
  return ` ${key}${isKept ? typed.equals + typed.typedValue : `=${quotedValue(key, value, template, rules)}`}`;
}

interface TagIndex {
  readonly byKey: ReadonlyMap<string, TypedAttribute>;
  /** Only those whose values hold a template block. */
  readonly byValue: ReadonlyMap<string | undefined, TypedAttribute>;
}

/** A search for each attribute of a large tag would take quadratic time. */
const indices = /* @__PURE__ */ new WeakMap<readonly TypedAttribute[], TagIndex>();

function indexOf({ attributes }: TypedTag): TagIndex {
  let index = indices.get(attributes);
  if (index === undefined) {
    const firstLast = [...attributes].reverse();
    const byValue = new Map(firstLast.filter(({ parts }) => parts).map((each) => [each.value, each]));
    index = { byKey: new Map(firstLast.map((each) => [each.key, each])), byValue };
    indices.set(attributes, index);
  }
  return index;
}

export function attributeOf(tag: TypedTag, key: string, folded = key): TypedAttribute | undefined {
  const { byKey } = indexOf(tag);
  return byKey.get(key) ?? byKey.get(folded);
}

/** The attribute that a value was made from: itself, one that it is a copy of, or one whose place it takes. */
function sourceOf(key: string, value: string, tag: TypedTag, { keyOf }: TagRules): TypedAttribute | undefined {
  const own = attributeOf(tag, key, keyOf(key));
  if (own?.value === value) return own;
  const { byValue } = indexOf(tag);
  return byValue.get(value) ?? own ?? [...byValue.values()].find(({ parts }) => value.includes(parts?.[1] as string));
}

/** The blocks that it had stay blocks. */
function quotedValue(key: string, value: string, tag: TypedTag | undefined, rules: TagRules): string {
  const source = tag && sourceOf(key, value, tag, rules);
  if (source?.parts === undefined) return `"${rules.escapeValue(value)}"`;
  const parts = splitLike(source.parts, value);
  // What a block gives may hold the other kind of quote, or bring its own.
  const first = source.typedValue.charAt(0);
  const quote = first === "'" ? first : first === '"' || value !== parts[1] ? '"' : '';
  const pieces = parts.map((part, index) => {
    if (index % 2 === 1) return part;
    const escaped = quote === "'" ? rules.escapeValue(part).replaceAll(quote, '&#39;') : rules.escapeValue(part);
    return index + 1 < parts.length ? rules.parted(escaped) : escaped;
  });
  return quote + pieces.join('') + quote;
}

function spelledName(name: string, written: string, keyOf: TagRules['keyOf']): string {
  return keyOf(name) === keyOf(written) && isSpelling(name, keyOf(name), written) ? written : name;
}
