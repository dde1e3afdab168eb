import { describe, oneOf } from '../../model/options/validators.js';
import { isScript, isTemplate } from './builder.js';
import { call, type DomNode, isElement, isFragment, read } from './nodes.js';

/** After the target's children, in front of them, in place of them, or beside the target. */
export type Position = 'append' | 'prepend' | 'replace' | 'before' | 'after';

export const aPosition = /* @__PURE__ */ oneOf('append', 'prepend', 'replace', 'before', 'after');

/** Where new nodes go. */
export interface Place {
  /** The node that they are parsed for. */
  readonly parent: DomNode;
  /** The parent, or its content if it is a template. */
  readonly container: DomNode;
  /** The node that they go in front of, as the DOM stands now. */
  next(): DomNode | null;
}

export function isParent(value: unknown): value is DomNode {
  // domhandler's nodes have a `nodeType` too.
  return (isElement(value) || isFragment(value)) && Boolean(read(value, 'ownerDocument'));
}

export function placeOf(target: DomNode, position: Position = 'append'): Place {
  const parent = position === 'before' || position === 'after' ? read(target, 'parentNode') : target;
  if (!isParent(parent)) {
    throw new TypeError(`For position ${describe(position)}, the target must be in an element or a DocumentFragment`);
  }
  if (isScript(parent)) throw new TypeError('The target must not be a script element, which would run the input');
  const container = isTemplate(parent) ? parent.content : parent;
  const next = (): DomNode | null => {
    if (position === 'prepend') return read(container, 'firstChild');
    if (parent === target || read(target, 'parentNode') !== container) return null;
    return position === 'before' ? target : read(target, 'nextSibling');
  };
  return { parent, container, next };
}

export function removeChildren(parent: DomNode): void {
  for (let child = read(parent, 'firstChild'); child !== null; child = read(parent, 'firstChild'))
    call(parent, 'removeChild', child);
}
