// For `preserve`: a start tag that a filter has changed keeps the spelling of all that it has not.

import type { Attributes } from '../../html/attributes.js';
import { attributeNames } from '../../html/attributes.js';
import { isUsualName } from '../../html/token-syntax.js';
import type { AttributeSpelling, Spelling } from '../../model/spelling.js';
import { isSpelling } from './input-spelling.js';

/** What comes before it, its name, its `=`, and its value with any quotes. */
const ATTRIBUTE =
  /([\t\n\f\r /]*)([^\t\n\f\r />][^\t\n\f\r />=]*)(?:([\t\n\f\r ]*=[\t\n\f\r ]*)("[^"]*"|'[^']*'|[^\t\n\f\r >]*))?/y;

/** How names are matched and values are written. */
export interface TagRules {
  keyOf(name: string): string;
  /** For a value in double quotes. */
  escapeValue(value: string): string;
}

/** The usual cases, told quickly: a filter has left a tag alone, or has only changed values and added attributes. */
export function simplyEditedStartTag(
  { markup, attributes, hasBlockOutsideValues }: Spelling,
  attribs: Attributes,
  { escapeValue }: TagRules,
): string | undefined {
  const isRegular = attributes !== null && attributes.isRegular === true && hasBlockOutsideValues === false;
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

/** Undefined if the tag cannot be taken apart, for its template blocks or its errors. */
export function editedStartTag(
  spelling: Spelling | undefined,
  name: string,
  attribs: Attributes,
  { keyOf, escapeValue }: TagRules,
): string | undefined {
  if (spelling === undefined || spelling.markup === '' || spelling.hasBlockOutsideValues) return undefined;
  const { markup, meaning, attributes } = spelling;
  const isObscure = ({ key, markup }: AttributeSpelling): boolean => key.startsWith('=') || markup !== null;
  if (attributes !== null && [...attributes].some(isObscure)) return undefined;
  const wanted = new Map(attributeNames(attribs).map((key) => [keyOf(key), key]));
  let index = meaning.length + '<'.length;
  let tag = `<${spelledName(name, markup.slice(1, index), keyOf)}`;
  for (;;) {
    ATTRIBUTE.lastIndex = index;
    const [whole, gap = '', written = '', equals = '', quoted = ''] = ATTRIBUTE.exec(markup) ?? [];
    if (whole === undefined) break;
    index += whole.length;
    const key = wanted.get(keyOf(written));
    // A repeated attribute goes too, since it would take the place of a removed one.
    if (key === undefined) continue;
    wanted.delete(keyOf(written));
    const value = attribs[key] as string;
    const isSame = attributes?.get(keyOf(written))?.value === value && (equals === '' || quoted !== '');
    tag += `${/^\s/.test(gap) ? gap : ' '}${spelledName(key, written, keyOf)}`;
    tag += isSame ? equals + quoted : `${equals || '='}"${escapeValue(value)}"`;
  }
  for (const key of wanted.values()) tag += ` ${key}="${escapeValue(attribs[key] as string)}"`;
  const end = markup.slice(index);
  // A slash would become part of an unquoted value.
  return end.startsWith('/') && /=\s*[^\s"']+$/.test(tag.slice(tag.lastIndexOf('='))) ? `${tag} ${end}` : tag + end;
}

function spelledName(name: string, written: string, keyOf: TagRules['keyOf']): string {
  return keyOf(name) === keyOf(written) && isSpelling(name, keyOf(name), written) ? written : name;
}
