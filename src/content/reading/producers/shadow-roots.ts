// A declarative shadow root is shown in place of its host's children, which appear only where it has a slot for them.
// https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootmode

import type { ElementRecord } from '../../../model/events.js';
import { type HeldElement, type HeldNode, isElement, send, TreeHolder, walk } from '../../support/held-tree.js';
import { htmlElement } from '../../support/vocabulary.js';
import type { CleaningStep } from '../walker.js';

const HOST = /-|^(?:article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;

/** The children of a host that no slot has taken yet, by the name of their slot. */
interface Scope {
  readonly unslotted: Map<string, HeldNode[]>;
  readonly outer: Scope | null;
}

function isShadowRoot({ name, attribs }: ElementRecord): boolean {
  return name === 'template' && /^(?:open|closed)$/i.test(attribs.shadowrootmode ?? '');
}

function bySlot(nodes: readonly HeldNode[]): Map<string, HeldNode[]> {
  const slots = new Map<string, HeldNode[]>();
  for (const node of nodes) {
    const name = isElement(node) ? (node.element.attribs.slot ?? '') : '';
    if (!slots.get(name)?.push(node)) slots.set(name, [node]);
  }
  return slots;
}

/** Turns the tree into the one that is drawn. The root is a host, whatever its name. */
function fillSlots(root: HeldElement): void {
  const waiting: [HeldElement, Scope | null][] = [[root, null]];
  for (let entry = waiting.pop(); entry !== undefined; entry = waiting.pop()) {
    let [node, scope] = entry;
    const { name, attribs } = node.element;
    const shadow = node.children.find((child) => isElement(child) && isShadowRoot(child.element));
    const slotted = name === 'slot' ? scope?.unslotted.get(attribs.name ?? '') : undefined;
    if (isElement(shadow) && (node === root || HOST.test(name))) {
      scope = { unslotted: bySlot(node.children.filter((child) => child !== shadow)), outer: scope };
      node.children = shadow.children;
    } else if (scope !== null && slotted !== undefined) {
      scope.unslotted.delete(attribs.name ?? '');
      node.children = slotted;
      scope = scope.outer;
    }
    for (const child of node.children.filter(isElement).reverse()) waiting.push([child, scope]);
  }
}

/** The host has opened by the time its root shows, so the rest of it is held in a wrapper. */
class ShadowRoots extends TreeHolder {
  private wrapper: ElementRecord | null = null;
  /** How many elements are open in the wrapper. */
  private depth = 0;
  /** Wrappers that grew too large and went on. Each closes just before its host. */
  private readonly sentWrappers = new Set<ElementRecord>();

  override open(element: ElementRecord): void {
    if (this.wrapper === null && isShadowRoot(element) && HOST.test(this.path.at(-1)?.name ?? '')) {
      this.wrapper = htmlElement('span');
      super.open(this.wrapper);
    }
    if (this.wrapper !== null) this.depth++;
    super.open(element);
  }

  override close(element: ElementRecord): void {
    if (this.depth > 0) this.depth--;
    else if (this.wrapper !== null) {
      super.close(this.wrapper);
      this.wrapper = null;
    }
    const innermost = this.path.at(-1) as ElementRecord;
    if (this.wrapper === null && this.sentWrappers.delete(innermost)) super.close(innermost);
    super.close(element);
  }

  override isIdle(): boolean {
    return super.isIdle() && this.sentWrappers.size === 0;
  }

  protected holds(element: ElementRecord): boolean {
    return element === this.wrapper;
  }

  protected rewrite(root: HeldElement): void {
    fillSlots(root);
    for (const child of root.children) send(child, this.next);
  }

  /** All is shown, in the order in which it was written. */
  protected override giveUp(root: HeldElement): void {
    walk(root, (node) => {
      if (isElement(node) && isShadowRoot(node.element)) node.element = htmlElement('span');
    });
    this.sentWrappers.add(root.element);
    this.wrapper = null;
    this.depth = 0;
  }
}

export const SHADOW_ROOTS: CleaningStep<unknown> = {
  sign: { tests: { template: isShadowRoot } },
  create: (next, _rules, ancestors) => new ShadowRoots(next, ancestors),
};
