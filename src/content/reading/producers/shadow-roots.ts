// A declarative shadow root is shown in place of its host's children, which appear only where it has a slot for them.

import type { ElementRecord } from '../../../model/events.js';
import { findAll, type HeldElement, type HeldNode, isElement } from '../../support/held-tree.js';
import { NEAREST } from '../../support/limits.js';
import { canHostShadowRoot, declaresShadowRoot } from '../../support/shadow-roots.js';
import { htmlElement } from '../../support/vocabulary.js';
import type { Ancestors, SubtreeRule } from '../rule.js';

const FORMATTING = /^(?:[abisu]|big|code|em|font|nobr|small|strike|strong|tt)$/;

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

/** A misnested tag, such as `b`, leaves a copy of its element between a host and the host's children. */
function hostAmong(ancestors: Ancestors): ElementRecord | undefined {
  return ancestors.slice(-NEAREST).findLast((element) => !element.synthesized || !FORMATTING.test(element.name));
}

/** The host has opened by the time its root shows, so the rest of its children are held as the root's siblings. */
export const SHADOW_ROOTS: SubtreeRule = {
  producer: 'shadow-roots',
  trigger: {
    elements: ['template'],
    matches: (element, ancestors) => {
      const host = declaresShadowRoot(element) ? hostAmong(ancestors) : undefined;
      return host !== undefined && canHostShadowRoot(host);
    },
  },
  isOutermostOnly: true,
  takesSibling: () => true,
  subtree(root, ancestors, siblings) {
    const host = { element: htmlElement('span'), children: [root, ...siblings] };
    fillSlots(host);
    // A copy that was there before the template makes it no root, and then its siblings show.
    const isSure = hostAmong(ancestors) === ancestors.at(-1) || findAll(root, ({ name }) => name === 'slot').length > 0;
    return isSure ? host.children : [...host.children, ...siblings];
  },
  /** All is shown, in the order in which it was written. */
  whenTooLarge(node) {
    if (declaresShadowRoot(node.element)) node.element = htmlElement('span');
  },
};
