// Some markup can be judged only as a whole, such as a formula that is drawn twice. It is held as a small tree.

import type { ElementRecord, Handler } from '../../model/events.js';

export interface HeldElement {
  element: ElementRecord;
  children: HeldNode[];
}

/** An element, text, or a function that sends some other event, such as a comment. */
export type HeldNode = HeldElement | string | ((next: Required<Handler>) => void);

export function isElement(node: HeldNode | undefined): node is HeldElement {
  return typeof node === 'object';
}

/** Visits the root and all in it, in order. `visit` may change a node's children, or return false to skip them. */
export function walk(root: HeldNode, visit: (node: HeldNode) => unknown): void {
  const waiting = [root];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (visit(node) === false || !isElement(node)) continue;
    for (let index = node.children.length - 1; index >= 0; index--) waiting.push(node.children[index] as HeldNode);
  }
}

/** The outermost elements that match, the root included. */
export function findAll(root: HeldNode, test: (element: ElementRecord, node: HeldElement) => boolean): HeldElement[] {
  const found: HeldElement[] = [];
  walk(root, (node) => !(isElement(node) && test(node.element, node) && found.push(node)));
  return found;
}

export function textIn(root: HeldNode): string {
  let text = '';
  walk(root, (node) => {
    if (typeof node === 'string') text += node;
    else if (isElement(node) && node.element.name === 'br') text += '\n';
    return !isElement(node) || !/^(?:script|style|svg|noscript)$/.test(node.element.name);
  });
  return text;
}

/** The text of an element that holds no other element, or else null. */
export function onlyTextIn({ children }: HeldElement): string | null {
  return children.some(isElement) ? null : children.filter((child) => typeof child === 'string').join('');
}

/** Sends a tree as events, without the close events of `unclosed`. */
export function send(root: HeldNode, next: Required<Handler>, unclosed?: ReadonlySet<HeldElement>): void {
  const waiting: (HeldNode | ElementRecord)[] = [root];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (typeof node === 'string') next.text(node);
    else if (typeof node === 'function') node(next);
    else if (!('children' in node)) next.close(node);
    else {
      next.open(node.element);
      if (!unclosed?.has(node)) waiting.push(node.element);
      for (let index = node.children.length - 1; index >= 0; index--) waiting.push(node.children[index] as HeldNode);
    }
  }
}

/** Builds held nodes from events. The first is an element, and the rest are its siblings. */
export class TreeBuilder {
  first!: HeldElement;
  readonly siblings: HeldNode[] = [];
  /** Outermost first. */
  readonly unclosed: HeldElement[] = [];

  open(element: ElementRecord): void {
    const node = { element, children: [] };
    if (this.first === undefined) this.first = node;
    else this.add(node);
    this.unclosed.push(node);
  }

  close(): void {
    this.unclosed.pop();
  }

  text(data: string): void {
    this.add(data);
  }

  add(node: HeldNode): void {
    const nodes = this.unclosed.at(-1)?.children ?? this.siblings;
    if (typeof node === 'string' && typeof nodes.at(-1) === 'string') nodes[nodes.length - 1] += node;
    else nodes.push(node);
  }
}
