// Quill keeps a list flat, with each item's depth in a class. Its second version writes every list as `ol`, with each
// item's kind in `data-list`, and counts only the items that show a number. Draft.js has flat lists too.

import { isAllSpace } from '../../../html/characters.js';
import { styleWithout } from '../../../html/style.js';
import type { ElementRecord } from '../../../model/events.js';
import { type HeldElement, type HeldNode, isElement, walk } from '../../support/held-tree.js';
import { LONGEST_MARKER } from '../../support/limits.js';
import { BULLET, integerIn } from '../../support/list-markers.js';
import { copyOf, htmlElement } from '../../support/vocabulary.js';
import type { SubtreeRule } from '../rule.js';

const INDENT = /(?:^|\s)(?:ql-indent-|public-DraftStyleDefault-depth)([1-9])(?!\S)/;
const KIND = /^(?:ordered|bullet|checked|unchecked)$/;

interface Level {
  readonly indent: number;
  /** Where its items go. A list directly in a list belongs to the item before it. */
  readonly children: HeldNode[];
  lastNumber: number;
}

function hasBullet({ attribs: { 'data-list': kind = '' } }: ElementRecord): boolean {
  return kind !== 'ordered' && KIND.test(kind);
}

/** Without its depth, and without the style that leaves its marker to the style sheet. */
function plainItem(item: ElementRecord): ElementRecord {
  const attribs = { ...item.attribs };
  if (attribs.class !== undefined) attribs.class = attribs.class.replace(INDENT, '').trim();
  if (attribs.class === '') delete attribs.class;
  if (attribs.style !== undefined) attribs.style = styleWithout(attribs.style, /^list-style/i);
  if (hasBullet(item)) attribs.type = BULLET;
  return copyOf(item, 'li', attribs);
}

/** For an item that keeps its place. */
function giveBullet(node: HeldNode): void {
  if (isElement(node) && node.element.name === 'li' && hasBullet(node.element)) node.element = plainItem(node.element);
}

function nested(nodes: readonly HeldNode[], list: ElementRecord): HeldNode[] {
  const top: Level = {
    indent: 0,
    children: [],
    lastNumber: (integerIn(list.attribs.start?.slice(0, LONGEST_MARKER)) ?? 1) - 1,
  };
  const levels = [top];
  // The first version has the state of tasks on their list.
  const state = list.attribs['data-checked']?.slice(0, 'false'.length);
  for (const node of nodes) {
    let level = levels.at(-1) as Level;
    if (isElement(node)) {
      const indent = Number(INDENT.exec(node.element.attribs.class ?? '')?.[1] ?? 0);
      for (; level.indent > indent; level = levels.at(-1) as Level) levels.pop();
      if (level.indent < indent) {
        const name = list.name === 'ol' ? 'ol' : 'ul';
        const sublist: HeldElement = {
          element: htmlElement(name, state ? { 'data-checked': state } : {}),
          children: [],
        };
        level.children.push(sublist);
        level = { indent, children: sublist.children, lastNumber: 0 };
        levels.push(level);
      }
      for (const child of node.children) walk(child, giveBullet);
      node.element = plainItem(node.element);
      // A bullet repeats the last number, so that the next item goes on from that.
      if (hasBullet(node.element)) node.element.attribs.value = String(level.lastNumber);
      else level.lastNumber++;
    }
    level.children.push(node);
  }
  return top.children;
}

export const QUILL_LISTS: SubtreeRule = {
  producer: 'quill',
  trigger: {
    attributes: { class: /ql-indent-|DraftStyleDefault-depth[1-9]/, 'data-list': KIND },
    matches: ({ name }) => name === 'li',
  },
  isOutermostOnly: true,
  takesSibling: (next) => (typeof next === 'string' ? isAllSpace(next) : next.name === 'li'),
  subtree: (first, ancestors, siblings) => nested([first, ...siblings], ancestors.at(-1) ?? htmlElement('ul')),
  whenTooLarge: giveBullet,
};
