// Where markup names an encoding.
// https://html.spec.whatwg.org/multipage/urls-and-fetching.html#extracting-character-encodings-from-meta-elements

import { normalizeEncoding } from '@exodus/bytes/encoding-browser.js';
import type { Attributes } from './attributes.js';
import { copyAttributes } from './attributes.js';
import { asciiLowerCase } from './characters.js';

const PARAMETER = /(charset\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s;"'][^\s;]*))?/i;
const XML_DECLARATION = /^((?:<\?|\?)?xml\s[^>]*?\bencoding\s*=\s*["'])([^"'>]*)/;

/** The label in a `meta` element's `content`, which is searched more loosely than a header is. */
function labelInContent(content: string): string | undefined {
  const found = PARAMETER.exec(content);
  return found?.[2] ?? found?.[3] ?? found?.[4];
}

function pragmaLabel(attribs: Attributes): string | undefined {
  const isPragma = asciiLowerCase(attribs['http-equiv'] ?? '') === 'content-type';
  return isPragma ? labelInContent(attribs.content ?? '') : undefined;
}

/** The labels that a `meta` element gives, the one that counts first. */
export function metaLabels(attribs: Attributes): string[] {
  return [attribs.charset, pragmaLabel(attribs)].filter((label) => label !== undefined);
}

export function xmlDeclarationLabel(declaration: string): string | undefined {
  return XML_DECLARATION.exec(declaration)?.[2];
}

function isOther(label: string | undefined): boolean {
  return label !== undefined && !/^\s*utf-?8\s*$/i.test(label);
}

function mayDeclare(attribs: Attributes): boolean {
  for (const key in attribs) if (/^(?:charset|http-equiv)$/i.test(key)) return true;
  return false;
}

/** A `meta` element's attributes, with any other encoding changed to UTF-8. The `names` option may have recased them. */
function metaDeclaringUtf8(attribs: Attributes): Attributes {
  if (!mayDeclare(attribs)) return attribs;
  const keyOf = (name: string): string => Object.keys(attribs).find((key) => asciiLowerCase(key) === name) ?? name;
  const [charset, content, httpEquiv] = ['charset', 'content', 'http-equiv'].map(keyOf) as [string, string, string];
  const pragma = { 'http-equiv': attribs[httpEquiv] ?? '', content: attribs[content] ?? '' };
  const changed = copyAttributes(attribs);
  if (isOther(attribs[charset])) changed[charset] = 'utf-8';
  if (isOther(pragmaLabel(pragma))) changed[content] = pragma.content.replace(PARAMETER, '$1utf-8');
  return changed;
}

/** Changes another encoding to UTF-8, if the text is an XML declaration. */
function xmlDeclaringUtf8(text: string): string {
  return isOther(xmlDeclarationLabel(text)) ? text.replace(XML_DECLARATION, '$1UTF-8') : text;
}

/** Text that came from bytes will be stored as UTF-8, so it must not go on declaring the encoding that it had. */
export const DECLARE_UTF8 = { meta: metaDeclaringUtf8, xml: xmlDeclaringUtf8 };

/** The encoding's name in lower case, or null. The labels are the Encoding Standard's, and those of UTF-32. */
export function encodingNamed(label: string): string | null {
  const utf32 = /^\s*utf-?32(le|be)?\s*$/i.exec(label);
  return utf32 === null ? normalizeEncoding(label) : `utf-32${utf32[1]?.toLowerCase() ?? 'le'}`;
}
