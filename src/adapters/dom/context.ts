import { asciiLowerCase } from '../../html/characters.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../html/namespaces.js';
import { attributesOf } from '../../model/live-nodes.js';
import type { ContextElement } from '../../model/settings.js';
import { call, type DomElement, type DomNode, isElement, isFragment, read } from './nodes.js';

const TEMPLATE: ContextElement = { name: 'template', namespace: HTML_NAMESPACE, attribs: {} };

/** The elements that a node's children stand in, outermost first. */
export function contextOf(innermost: DomNode): ContextElement[] {
  const chain: ContextElement[] = [];
  let isInSameTree = true;
  let node: DomNode | null = innermost;
  while (node !== null) {
    if (isFragment(node as unknown)) {
      if (!node.host && isTemplateContent(node)) chain.push(TEMPLATE);
      if (chain.length > 0) isInSameTree = false;
      node = node.host ?? null;
      continue;
    }
    if (!isElement(node)) break;
    const element = describeElement(node);
    // A form does not reach into a shadow tree, which may have forms of its own.
    if (isInSameTree || element.name !== 'form') chain.push(element);
    node = read(node, 'parentNode');
  }
  return chain.reverse();
}

function describeElement(element: DomElement): ContextElement {
  const namespace = read(element, 'namespaceURI');
  if (namespace !== HTML_NAMESPACE && namespace !== SVG_NAMESPACE && namespace !== MATHML_NAMESPACE) {
    // HTML has no rules for other vocabularies.
    return { name: 'div', namespace: HTML_NAMESPACE, attribs: {} };
  }
  return { name: asciiLowerCase(read(element, 'localName')), namespace, attribs: attributesOf(element) };
}

/** Nothing leads from content to its template. But it belongs to a windowless document that owns its own templates' content. */
function isTemplateContent({ ownerDocument }: DomNode): boolean {
  if (read(ownerDocument, 'defaultView') !== null) return false;
  return call(ownerDocument, 'createElementNS', HTML_NAMESPACE, 'template').content.ownerDocument === ownerDocument;
}
