// Slack writes one list after another, each with its depth.

import { isAllSpace } from '../../../html/characters.js';
import type { ElementRecord } from '../../../model/events.js';
import { type HeldElement, isElement } from '../../support/held-tree.js';
import type { SubtreeRule } from '../rule.js';
import { isHidden } from '../unseen.js';

const KIND = /ordered-list$/;

function isSlackList(element: ElementRecord): boolean {
  const { name, attribs } = element;
  return (
    /^[ou]l$/.test(name) &&
    KIND.test(attribs['data-stringify-type'] ?? '') &&
    /^\d$/.test(attribs['data-indent'] ?? '') &&
    !isHidden(element)
  );
}

function depthOf({ element }: HeldElement): number {
  return Number(element.attribs['data-indent']);
}

export const SLACK_LISTS: SubtreeRule = {
  producer: 'slack',
  trigger: { attributes: { 'data-stringify-type': KIND }, matches: isSlackList },
  isOutermostOnly: true,
  takesSibling: (next) => (typeof next === 'string' ? isAllSpace(next) : isSlackList(next)),
  subtree(first, _ancestors, siblings) {
    const outermost: HeldElement[] = [];
    let open: HeldElement[] = [];
    for (const list of [first, ...siblings.filter(isElement)]) {
      const before = open.find((some) => depthOf(some) === depthOf(list));
      open = open.filter((some) => depthOf(some) < depthOf(list));
      const goesOn = before?.element.name === 'ul' && list.element.name === 'ul';
      if (goesOn) for (const item of list.children) before.children.push(item);
      // A list directly in a list belongs to the item before it.
      else (open.at(-1)?.children ?? outermost).push(list);
      open.push(goesOn ? before : list);
    }
    return outermost;
  },
};
