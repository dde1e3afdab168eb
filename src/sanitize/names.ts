// A name and its namespace as one string, so that lists can be sets.

import { HTML_NAMESPACE } from '../html/namespaces.js';

const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

export function keyOf(name: string, namespace: string | null): string {
  return namespace ? `${name} in ${namespace}` : name;
}

/** The attributes that the parser gives a namespace, on SVG and MathML elements only. */
const NAMESPACED: ReadonlyMap<string, string> = new Map([
  ...['actuate', 'arcrole', 'href', 'role', 'show', 'title', 'type'].map(
    (name) => [`xlink:${name}`, keyOf(name, XLINK_NAMESPACE)] as const,
  ),
  ['xml:lang', keyOf('lang', XML_NAMESPACE)],
  ['xml:space', keyOf('space', XML_NAMESPACE)],
  ['xmlns', keyOf('xmlns', XMLNS_NAMESPACE)],
  ['xmlns:xlink', keyOf('xlink', XMLNS_NAMESPACE)],
]);

export function attributeKey(qualifiedName: string, elementNamespace: string): string {
  return elementNamespace === HTML_NAMESPACE ? qualifiedName : (NAMESPACED.get(qualifiedName) ?? qualifiedName);
}

export function isDataAttribute(key: string): boolean {
  return key.startsWith('data-') && !key.includes(' in ');
}
