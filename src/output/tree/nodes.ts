// domhandler's classes all run through shared base constructors, which engines cannot make fast. These make the same
// objects, on domhandler's prototypes, each in one step. A test holds the fields equal to domhandler's.

import { type ChildNode, Comment, Document, Element, type ParentNode, Text } from 'domhandler';
import type { Attributes } from '../../html/attributes.js';

type Fields<Node> = { -readonly [Key in keyof Node]: Node[Key] };

function initElement(
  this: Fields<Element>,
  name: string,
  attribs: Attributes,
  namespace: string | undefined,
  type: string,
  parent: ParentNode,
  prev: ChildNode | null,
  children: ChildNode[],
): void {
  this.parent = parent;
  this.prev = prev;
  this.next = null;
  this.startIndex = null;
  this.endIndex = null;
  this.children = children;
  this.name = name;
  this.attribs = attribs;
  this.type = type as Element['type'];
  this.namespace = namespace;
  this['x-attribsNamespace'] = undefined;
  this['x-attribsPrefix'] = undefined;
}
initElement.prototype = Element.prototype;

function initText(this: Fields<Text>, data: string, parent: ParentNode, prev: ChildNode | null): void {
  this.parent = parent;
  this.prev = prev;
  this.next = null;
  this.startIndex = null;
  this.endIndex = null;
  this.data = data;
  this.type = 'text' as Text['type'];
}
initText.prototype = Text.prototype;

function initComment(this: Fields<Comment>, data: string, parent: ParentNode, prev: ChildNode | null): void {
  this.parent = parent;
  this.prev = prev;
  this.next = null;
  this.startIndex = null;
  this.endIndex = null;
  this.data = data;
  this.type = 'comment' as Comment['type'];
}
initComment.prototype = Comment.prototype;

function initRoot(this: Fields<Document>, children: ChildNode[]): void {
  this.parent = null;
  this.prev = null;
  this.next = null;
  this.startIndex = null;
  this.endIndex = null;
  this.children = children;
  this.type = 'root' as Document['type'];
  this['x-mode'] = 'no-quirks';
}
initRoot.prototype = Document.prototype;

export const FastRoot = initRoot as unknown as new (...fields: Parameters<typeof initRoot>) => Document;
export const FastComment = initComment as unknown as new (...fields: Parameters<typeof initComment>) => Comment;
export const FastElement = initElement as unknown as new (...fields: Parameters<typeof initElement>) => Element;
export const FastText = initText as unknown as new (...fields: Parameters<typeof initText>) => Text;
