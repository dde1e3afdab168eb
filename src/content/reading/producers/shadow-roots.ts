// A declarative shadow root is shown in place of its host's children, which appear only where it has a slot for them.

import { type HeldElement, type HeldNode, isElement } from '../../support/held-tree.js';
import { canHostShadowRoot, declaresShadowRoot } from '../../support/shadow-roots.js';
import { htmlElement } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';

/** The children of a host that no slot has taken yet, by the name of their slot. */
interface Scope {
  readonly unslotted: Map<string, HeldNode[]>;
  readonly outer: Scope | null;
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
    const shadow = node.children.find((child) => isElement(child) && declaresShadowRoot(child.element));
    const slotted = name === 'slot' ? scope?.unslotted.get(attribs.name ?? '') : undefined;
    if (isElement(shadow) && (node === root || canHostShadowRoot(node.element))) {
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

/** The host has opened by the time its root shows, so the rest of its children are held as the root's siblings. */
export const SHADOW_ROOTS: SubtreeRule = {
  producer: 'shadow-roots',
  trigger: {
    elements: ['template'],
    matches: (element, ancestors) => declaresShadowRoot(element) && ancestors.slice(-1).some(canHostShadowRoot),
  },
  isOutermostOnly: true,
  takesSibling: () => true,
  subtree(root, _ancestors, siblings) {
    const host = { element: htmlElement('span'), children: [root, ...siblings] };
    fillSlots(host);
    return host.children;
  },
  /** All is shown, in the order in which it was written. */
  whenTooLarge(node) {
    if (declaresShadowRoot(node.element)) node.element = htmlElement('span');
  },
};
