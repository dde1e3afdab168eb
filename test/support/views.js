// Each kind of tree's nodes, in the shape that `dumpTree` takes.

import { NAMESPACES } from './contexts.js';

const NAMESPACED_ATTRIBUTE = /^(xlink:(actuate|arcrole|href|role|show|title|type)|xml:(lang|space)|xmlns:xlink)$/;

export function domhandlerView(node) {
  const { type, name, namespace, data, children } = node;
  if (type === 'root') return { children };
  if (type === 'text') return { text: data };
  if (type === 'comment') return { comment: data };
  if (type === 'directive') {
    if (name !== '!doctype') return { instruction: data };
    return { doctype: node['x-name'], publicId: node['x-publicId'], systemId: node['x-systemId'] };
  }
  const attributes = Object.entries(node.attribs).map(([key, value]) => [
    namespace !== NAMESPACES.html && NAMESPACED_ATTRIBUTE.test(key) ? key.replace(':', ' ') : key,
    value,
  ]);
  return { name, namespace, attributes, children };
}

export function parse5View(node) {
  const { nodeName, tagName, content, childNodes } = node;
  if (nodeName === '#text') return { text: node.value };
  if (nodeName === '#comment') return { comment: node.data };
  if (nodeName === '#documentType') return { doctype: node.name, publicId: node.publicId, systemId: node.systemId };
  if (tagName === undefined) return { children: childNodes };
  const attributes = node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix} ${name}` : name, value]);
  return { name: tagName, namespace: node.namespaceURI, attributes, children: content ? [content] : childNodes };
}

/** Runs inside Chromium. */
export function browserView(node) {
  if (node instanceof Text) return { text: node.data };
  if (node instanceof Comment) return { comment: node.data };
  if (node instanceof ProcessingInstruction) return { instruction: `?${node.target} ${node.data}?` };
  if (node instanceof DocumentType) return { doctype: node.name, publicId: node.publicId, systemId: node.systemId };
  // Through the prototypes, because a form's named controls hide its own properties.
  const children = Reflect.get(Node.prototype, 'childNodes', node);
  if (!(node instanceof Element)) return { children };
  const read = (property) => Reflect.get(Element.prototype, property, node);
  return {
    name: read('localName'),
    namespace: read('namespaceURI'),
    attributes: Array.from(read('attributes'), ({ prefix, localName, value }) => [
      prefix ? `${prefix} ${localName}` : localName,
      value,
    ]),
    children: node instanceof HTMLTemplateElement ? [node.content, ...children] : children,
  };
}
