// Some markup can be judged only as a whole, such as a formula that is drawn twice. It is held as a small tree.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';

export interface HeldElement {
  element: ElementRecord;
  children: HeldNode[];
}

/** An element, text, or a function that sends some other event, such as a comment. */
export type HeldNode = HeldElement | string | ((next: Required<Handler>) => void);

const MOST_HELD = 2 ** 20;
const DEEPEST = 200;
const EVENT_SIZE = 16;
/** An ancestor's class is read again for each of its descendants. */
const LONGEST_CLASS = 2 ** 11;

export function isElement(node: HeldNode | undefined): node is HeldElement {
  return typeof node === 'object';
}

export function hasClass({ attribs }: ElementRecord, pattern: RegExp): boolean {
  return attribs.class !== undefined && pattern.test(attribs.class.slice(0, LONGEST_CLASS));
}

/** A pattern for a `class` that has one of these names, which are parted by white space and may be patterns. */
export function classNames(names: string): RegExp {
  return new RegExp(`(?:^|\\s)(?:${names.trim().split(/\s+/).join('|')})(?:\\s|$)`);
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
export function findAll(root: HeldElement, matches: (element: ElementRecord) => boolean): HeldElement[] {
  const found: HeldElement[] = [];
  walk(root, (node) => !(isElement(node) && matches(node.element) && found.push(node)));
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

/** Holds some elements until they close. One that grows too large or too deep goes on unjudged. */
export abstract class TreeHolder extends ForwardingHandler {
  /** The elements that are open around what is held, outermost first. */
  protected readonly path: ElementRecord[];
  private held: HeldElement[] = [];
  private size = 0;
  /** Elements that were sent on under another record while they were open, and that record. */
  private readonly replaced = new Map<ElementRecord, ElementRecord>();

  constructor(next: Required<Handler>, ancestors: readonly ElementRecord[]) {
    super(next);
    this.path = [...ancestors];
  }

  protected abstract holds(element: ElementRecord): boolean;

  /** Gets a held element once it has closed, and sends on what is to stand for it. */
  protected abstract rewrite(root: HeldElement): void;

  /** May give other records to the elements of a tree that is too large to wait for. */
  protected giveUp(_root: HeldElement): void {}

  /** Is called before an element's edge, or text, goes on without having been held. */
  protected beforePassing(): void {}

  override open(element: ElementRecord): void {
    if (this.held.length === 0 && !this.holds(element)) {
      this.beforePassing();
      this.path.push(element);
      this.next.open(element);
      return;
    }
    const node: HeldElement = { element, children: [] };
    if (this.held.length === 0) this.size = 0;
    else this.held.at(-1)?.children.push(node);
    this.held.push(node);
    for (const key in element.attribs) this.size += key.length + (element.attribs[key] as string).length;
    this.grow(EVENT_SIZE);
  }

  override close(element: ElementRecord): void {
    if (this.held.length > 0) {
      const node = this.held.pop() as HeldElement;
      if (this.held.length === 0) this.rewrite(node);
      return;
    }
    this.beforePassing();
    this.path.pop();
    if (this.replaced.size === 0) {
      this.next.close(element);
      return;
    }
    this.next.close(this.replaced.get(element) ?? element);
    this.replaced.delete(element);
  }

  override text(data: string, location?: Location): void {
    if (this.held.length === 0) {
      this.passText(data, location);
      return;
    }
    const { children } = this.held.at(-1) as HeldElement;
    const last = children.at(-1);
    if (typeof last === 'string') children[children.length - 1] = last + data;
    else children.push(data);
    this.grow(data.length);
  }

  override opaque(data: string, location?: Location): void {
    this.other((next) => next.opaque(data, location), data.length);
  }

  override comment(data: string, location?: Location): void {
    this.other((next) => next.comment(data, location), data.length);
  }

  override instruction(target: string, data: string, location?: Location): void {
    this.other((next) => next.instruction(target, data, location), target.length + data.length);
  }

  override end(): void {
    this.beforePassing();
    this.next.end();
  }

  isIdle(): boolean {
    return this.held.length === 0 && this.replaced.size === 0;
  }

  rewind(ancestors: ElementRecord[]): void {
    ancestors.length = 0;
    for (const element of this.path) ancestors.push(element);
  }

  protected passText(data: string, location?: Location): void {
    this.beforePassing();
    this.next.text(data, location);
  }

  private other(event: (next: Required<Handler>) => void, length: number): void {
    if (this.held.length === 0) {
      event(this.next);
      return;
    }
    this.held.at(-1)?.children.push(event);
    this.grow(length + EVENT_SIZE);
  }

  private grow(size: number): void {
    const { held } = this;
    this.size += size;
    if (this.size <= MOST_HELD && held.length <= DEEPEST) return;
    const written = held.map(({ element }) => element);
    this.held = [];
    this.beforePassing();
    this.giveUp(held[0] as HeldElement);
    for (const [index, { element }] of held.entries()) {
      if (element !== written[index]) this.replaced.set(written[index] as ElementRecord, element);
      this.path.push(element);
    }
    send(held[0] as HeldElement, this.next, new Set(held));
  }
}
