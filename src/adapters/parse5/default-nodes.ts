// Plain objects, made by constructors so that they start in the young generation. See `model/young-objects.ts`.

import type { DefaultTreeAdapterTypes as Default, html, Token } from 'parse5-original';
import { type PlainConstructor, plainConstructor } from '../../model/young-objects.js';

function initElement(
  this: Default.Element,
  name: string,
  attrs: Token.Attribute[],
  namespace: string,
  childNodes: Default.ChildNode[],
  parentNode: Default.ParentNode,
): void {
  this.nodeName = name;
  this.tagName = name;
  this.attrs = attrs;
  this.namespaceURI = namespace as html.NS;
  this.childNodes = childNodes;
  this.parentNode = parentNode;
}

function initText(this: Default.TextNode, value: string, parentNode: Default.ParentNode): void {
  this.nodeName = '#text';
  this.value = value;
  this.parentNode = parentNode;
}

function initComment(this: Default.CommentNode, data: string, parentNode: Default.ParentNode): void {
  this.nodeName = '#comment';
  this.data = data;
  this.parentNode = parentNode;
}

function initAttribute(this: Token.Attribute, name: string, value: string): void {
  this.name = name;
  this.value = value;
}

export const DefaultElement: PlainConstructor<typeof initElement> = /* @__PURE__ */ plainConstructor(initElement);
export const DefaultText: PlainConstructor<typeof initText> = /* @__PURE__ */ plainConstructor(initText);
export const DefaultComment: PlainConstructor<typeof initComment> = /* @__PURE__ */ plainConstructor(initComment);
export const DefaultAttribute: PlainConstructor<typeof initAttribute> = /* @__PURE__ */ plainConstructor(initAttribute);
