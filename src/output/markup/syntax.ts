// How the pieces of HTML are written: https://html.spec.whatwg.org/multipage/parsing.html#serialising-html-fragments

import type { Attributes } from '../../html/attributes.js';
import { attributeNames } from '../../html/attributes.js';
import { Char, isDigit } from '../../html/characters.js';
import { flagsOf } from '../../html/elements.js';
import { asPropertyKey } from '../../html/name-sets.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is } from '../../html/tags.js';
import type { ElementRecord } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import { TextBuffer } from '../text-buffer.js';

const IN_TEXT = /[&<>\u00A0]/g;
const IN_ATTRIBUTE = /[&<>"\u00A0]/g;
// Without `g`, a test has no `lastIndex` to keep up.
const ANY_IN_TEXT = /[&<>\u00A0]/;
const ANY_IN_ATTRIBUTE = /[&<>"\u00A0]/;

export function escapeText(text: string): string {
  return ANY_IN_TEXT.test(text) ? escapeAll(text, IN_TEXT) : text;
}

export function escapeAttribute(value: string): string {
  return ANY_IN_ATTRIBUTE.test(value) ? escapeAll(value, IN_ATTRIBUTE) : value;
}

function escapeAll(text: string, special: RegExp): string {
  const escaped = new TextBuffer();
  let from = 0;
  for (special.lastIndex = 0; special.test(text); from = special.lastIndex) {
    const at = special.lastIndex - 1;
    escaped.add(text.slice(from, at) + referenceFor(text.charCodeAt(at)));
  }
  escaped.add(text.slice(from));
  return escaped.take();
}

function referenceFor(code: number): string {
  if (code === Char.Ampersand) return '&amp;';
  if (code === Char.LessThan) return '&lt;';
  if (code === Char.GreaterThan) return '&gt;';
  return code === Char.DoubleQuote ? '&quot;' : '&nbsp;';
}

/** The fixed parts of a name's markup. Joined once, they leave fewer pieces to join for each tag. */
export interface NameMarkup {
  /** Of the HTML element of this name. */
  readonly flags: number;
  readonly tagStart: string;
  readonly bareTag: string;
  readonly endTag: string;
  readonly firstAttribute: string;
  readonly nextAttribute: string;
}

const MOST_REMEMBERED = 2 ** 10;
const LONGEST_REMEMBERED = 40;
const nameMarkups = /* @__PURE__ */ new Map<string, NameMarkup>();

export function markupOfName(name: string): NameMarkup {
  return nameMarkups.get(name) ?? makeNameMarkup(name);
}

function makeNameMarkup(name: string): NameMarkup {
  const whole = (...parts: string[]): string => parts.join('');
  const markup = {
    flags: flagsOf(name),
    tagStart: whole('<', name),
    bareTag: whole('<', name, '>'),
    endTag: whole('</', name, '>'),
    firstAttribute: whole(' ', name, '="'),
    nextAttribute: whole('" ', name, '="'),
  };
  if (nameMarkups.size === MOST_REMEMBERED) nameMarkups.clear();
  if (name.length <= LONGEST_REMEMBERED) nameMarkups.set(asPropertyKey(name), markup);
  return markup;
}

export function startTagMarkup({ tagStart, bareTag }: NameMarkup, attribs: Attributes): string {
  let markup = '';
  for (const name in attribs) {
    const value = escapeAttribute(attribs[name] as string);
    if (markup !== '') markup += markupOfName(name).nextAttribute + value;
    // An object lists names that are numbers first, whatever their order.
    else if (isDigit(name.charCodeAt(0))) return `${tagStart}${attributesMarkup(attribs)}>`;
    else markup = tagStart + markupOfName(name).firstAttribute + value;
  }
  return markup === '' ? bareTag : `${markup}">`;
}

/** With a space in front of each. */
function attributesMarkup(attribs: Attributes): string {
  let markup = '';
  for (const name of attributeNames(attribs)) markup += ` ${name}="${escapeAttribute(attribs[name] as string)}"`;
  return markup;
}

/** The `Is` flags that decide how an element with this lower-case name is written. */
export function writingFlagsOf(
  name: string,
  namespace: string,
  { elements, scripting }: Settings,
  flags = flagsOf(name),
): number {
  if (namespace !== HTML_NAMESPACE) return 0;
  const own = elements?.get(name);
  if (own?.standard === null) return own.tag.flags;
  return name === 'noscript' && scripting ? Is.LiteralText : flags;
}

/** Turns tags and text into markup. A writer decides what is written, and its syntax how. */
export interface Syntax {
  startTag(element: ElementRecord, attribs: Attributes, name: NameMarkup): string;
  endTag(element: ElementRecord, name: NameMarkup): string;
  /** With a space in front of each. */
  attributes(attribs: Attributes): string;
  /** `followsText` says that the last thing written was the text before this. */
  text(data: string, followsText: boolean, location?: Location): string;
  /** Whether the encoding that this `meta` declares may be changed. */
  mayRedeclare(meta: ElementRecord): boolean;
}

export const HTML_SYNTAX: Syntax = {
  startTag: (_, attribs, name) => startTagMarkup(name, attribs),
  endTag: (_, name) => name.endTag,
  attributes: attributesMarkup,
  text: escapeText,
  mayRedeclare: () => true,
};
