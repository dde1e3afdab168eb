// How the pieces of HTML are written: https://html.spec.whatwg.org/multipage/parsing.html#serialising-html-fragments

import type { Attributes, Doctype } from '../events.js';
import { attributeNames } from '../html/attributes.js';

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00A0': '&nbsp;',
};

function escapeOne(character: string): string {
  return ESCAPES[character] as string;
}

export function escapeText(text: string): string {
  return /[&<>\u00A0]/.test(text) ? text.replace(/[&<>\u00A0]/g, escapeOne) : text;
}

export function escapeAttribute(value: string): string {
  return /[&<>"\u00A0]/.test(value) ? value.replace(/[&<>"\u00A0]/g, escapeOne) : value;
}

/** With a space in front of each. */
export function attributesMarkup(attribs: Attributes): string {
  let markup = '';
  for (const name of attributeNames(attribs)) markup += ` ${name}="${escapeAttribute(attribs[name] as string)}"`;
  return markup;
}

/** A browser leaves the identifiers out. They decide the document's mode, so they are kept here. */
export function doctypeMarkup({ name, publicId, systemId }: Doctype): string {
  const quoted = (id: string | null): string => (id === null ? '' : id.includes('"') ? ` '${id}'` : ` "${id}"`);
  const keyword = publicId !== null ? ' PUBLIC' : systemId !== null ? ' SYSTEM' : '';
  return `<!DOCTYPE ${name ?? ''}${keyword}${quoted(publicId)}${quoted(systemId)}>`;
}
