// How the pieces of HTML are written: https://html.spec.whatwg.org/multipage/parsing.html#serialising-html-fragments

import type { Attributes } from '../events.js';
import { attributeNames } from '../html/attributes.js';
import { Char } from '../html/characters.js';
import { flagsOf } from '../html/elements.js';
import { HTML_NAMESPACE } from '../html/namespaces.js';
import { Is } from '../html/tags.js';
import type { Settings } from '../settings.js';
import { TextBuffer } from './text-buffer.js';

const IN_TEXT = /[&<>\u00A0]/g;
const IN_ATTRIBUTE = /[&<>"\u00A0]/g;

export function escapeText(text: string): string {
  return escapeAll(text, IN_TEXT);
}

export function escapeAttribute(value: string): string {
  return escapeAll(value, IN_ATTRIBUTE);
}

function escapeAll(text: string, special: RegExp): string {
  special.lastIndex = 0;
  if (!special.test(text)) return text;
  const escaped = new TextBuffer();
  let from = 0;
  do {
    const at = special.lastIndex - 1;
    escaped.add(text.slice(from, at) + referenceFor(text.charCodeAt(at)));
    from = at + 1;
  } while (special.test(text));
  escaped.add(text.slice(from));
  return escaped.take();
}

function referenceFor(code: number): string {
  if (code === Char.Ampersand) return '&amp;';
  if (code === Char.LessThan) return '&lt;';
  if (code === Char.GreaterThan) return '&gt;';
  return code === Char.DoubleQuote ? '&quot;' : '&nbsp;';
}

/** With a space in front of each. */
export function attributesMarkup(attribs: Attributes): string {
  let markup = '';
  for (const name of attributeNames(attribs)) markup += ` ${name}="${escapeAttribute(attribs[name] as string)}"`;
  return markup;
}

/** The `Is` flags that decide how an element with this lower-case name is written. */
export function writingFlagsOf(name: string, namespace: string, { elements, scripting }: Settings): number {
  if (namespace !== HTML_NAMESPACE) return 0;
  const own = elements?.get(name);
  if (own?.standard === null) return own.tag.flags;
  return name === 'noscript' && scripting ? Is.LiteralText : flagsOf(name);
}
