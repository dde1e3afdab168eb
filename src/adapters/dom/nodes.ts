// The little of the DOM that this entry uses, declared here so that no caller needs lib.dom.

import { ELEMENT_NODE, read } from '../../model/live-nodes.js';

export { read };

/** An element, `DocumentFragment`, `ShadowRoot` or `Document` of any DOM: a browser's, jsdom's or linkedom's. */
export interface DomParent {
  readonly nodeType: number;
  readonly ownerDocument: object | null;
  appendChild(node: never): unknown;
}

const DOCUMENT_NODE = 9;
const FRAGMENT_NODE = 11;

export interface DomNode {
  readonly nodeType: number;
  readonly ownerDocument: DomDocument;
  readonly parentNode: DomNode | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
  readonly childNodes: ArrayLike<DomNode>;
  /** Of a shadow root. */
  readonly host?: DomElement;
  appendChild(node: DomNode): unknown;
  insertBefore(node: DomNode, next: DomNode | null): unknown;
  removeChild(node: DomNode): unknown;
  cloneNode(deep: boolean): DomNode;
}

export interface DomText extends DomNode {
  replaceData(offset: number, count: number, data: string): void;
  appendData(data: string): void;
}

export interface DomAttribute {
  readonly name: string;
  value: string;
}

export interface DomElement extends DomNode {
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly attributes: ArrayLike<DomAttribute>;
  /** Of a template. */
  readonly content: DomNode;
  /** Of audio and video. */
  muted?: boolean;
  innerHTML: unknown;
  setAttribute(name: string, value: string): void;
  setAttributeNS(namespace: string, name: string, value: string): void;
  setAttributeNode(attribute: DomAttribute): unknown;
  removeAttributeNode(attribute: DomAttribute): unknown;
}

export interface DomDocument extends DomNode {
  readonly defaultView: object | null;
  readonly body: DomElement;
  readonly implementation?: {
    createHTMLDocument(title: string): DomDocument;
    createDocumentType(name: string, publicId: string, systemId: string): DomNode;
  };
  createElement(name: string): DomElement;
  createElementNS(namespace: string, name: string, options?: { is: string }): DomElement;
  doctype: unknown;
  createDocumentFragment(): DomNode;
  createTextNode(data: string): DomText;
  createComment(data: string): DomNode;
  createProcessingInstruction(target: string, data: string): DomNode;
}

type Method<Member> = Extract<Member, (...parameters: never[]) => unknown>;

/** Calls a method that named elements may hide. */
export function call<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  ...parameters: Parameters<Method<Owner[Key]>>
): ReturnType<Method<Owner[Key]>> {
  return Reflect.apply(read(owner, key) as Method<Owner[Key]>, owner, parameters) as ReturnType<Method<Owner[Key]>>;
}

export function isElement(node: unknown): node is DomElement {
  return typeof node === 'object' && node !== null && read(node as DomNode, 'nodeType') === ELEMENT_NODE;
}

export function isFragment(node: unknown): node is DomNode {
  return typeof node === 'object' && node !== null && read(node as DomNode, 'nodeType') === FRAGMENT_NODE;
}

/** domhandler's have a `nodeType` too, but make no nodes. */
export function isDocument(node: unknown): node is DomDocument {
  return (
    typeof node === 'object' &&
    node !== null &&
    read(node as DomNode, 'nodeType') === DOCUMENT_NODE &&
    'createElement' in node
  );
}

/** Null if the DOM throws, which is how it refuses a name or a value. */
export function attempt<Result>(act: () => Result): Result | null {
  try {
    return act();
  } catch {
    return null;
  }
}
