import { html, type TreeAdapter } from 'parse5-original';
import { asciiLowerCase } from '../../html/characters.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { describe } from '../../model/options/validators.js';
import type { ContextElement } from '../../model/settings.js';

/** All that parse5 takes from a fragment's context. */
export interface Context {
  readonly chain: readonly ContextElement[];
  /** The nearest `form` at or around the element, which is the only ancestor that counts. */
  readonly form: unknown;
  readonly isQuirky: boolean;
}

function htmlElement(name: string): ContextElement {
  return { name, namespace: HTML_NAMESPACE, attribs: {} };
}

export function contextOf(element: unknown, adapter: TreeAdapter): Context {
  // parse5 asks for the mode of a stand-in for the document, not of the context's own.
  const standIn = adapter.createElement('documentmock', html.NS.HTML, []);
  const isQuirky = adapter.getDocumentMode(standIn) === html.DOCUMENT_MODE.QUIRKS;
  if (element === null || element === undefined) return { chain: [htmlElement('template')], form: null, isQuirky };
  if (typeof element !== 'object' && adapter.getTagName(element) === undefined) {
    throw new TypeError(`The first argument must be a string, an element or null, not ${describe(element)}`);
  }
  const form = formAround(element, adapter);
  const innermost = describeElement(element, adapter);
  return { chain: form === null ? [innermost] : [htmlElement('form'), innermost], form, isQuirky };
}

function formAround(element: unknown, adapter: TreeAdapter): unknown {
  for (let node = element; node; node = adapter.getParentNode(node)) {
    if (adapter.getTagName(node) === 'form' && adapter.getNamespaceURI(node) === html.NS.HTML) return node;
  }
  return null;
}

function describeElement(element: unknown, adapter: TreeAdapter): ContextElement {
  const name: string | undefined = adapter.getTagName(element);
  // A document or a fragment is a parent too.
  if (typeof name !== 'string') return htmlElement('body');
  const namespace: string = adapter.getNamespaceURI(element) ?? HTML_NAMESPACE;
  // Only the `encoding` of an `annotation-xml` has a say.
  const attrs = name === 'annotation-xml' ? adapter.getAttrList(element) : [];
  return { name: asciiLowerCase(name), namespace, attribs: Object.fromEntries(attrs.map((a) => [a.name, a.value])) };
}
