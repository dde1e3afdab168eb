// A record outlives the input that it came from, so it must hold on to nothing but itself.

import { type AnyNode, type ChildNode, hasChildren, isTag, type ParentNode } from 'domhandler';
import type { ElementLocation, SpelledLocation } from '../../model/locations.js';
import { copyReferences, detachReferences } from '../../model/references.js';
import { SPELLING } from '../../model/spelling.js';
import { copyString, copyStringsIn } from '../../model/strings.js';

/** Cuts a node loose, and replaces its strings, which are slices of whole chunks, with copies. */
export function detach<Node extends AnyNode>(root: Node): Node {
  root.parent = root.prev = root.next = null;
  const pending: AnyNode[] = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (hasChildren(node)) for (const child of node.children) pending.push(child);
    if (isTag(node)) {
      node.name = copyString(node.name);
      if (node.namespace !== undefined) node.namespace = copyString(node.namespace);
      copyStringsIn(node.attribs);
      detachReferences(node.attribs);
    } else if (node.type === 'directive') {
      copyStringsIn(node);
    } else if ('data' in node) {
      node.data = copyString(node.data);
      detachReferences(node);
    }
    if (node.sourceCodeLocation) detachLocation(node.sourceCodeLocation);
  }
  return root;
}

function detachLocation(location: SpelledLocation & Partial<ElementLocation>): void {
  for (const each of [location, location.startTag, location.endTag]) {
    if (each !== undefined && SPELLING in each) delete (each as SpelledLocation)[SPELLING];
  }
  if (location.attrs === undefined) return;
  for (const attribute of Object.values(location.attrs)) attribute.rawValue = copyString(attribute.rawValue);
}

/** Unlike domhandler's deep copy, this does not recurse. */
export function copyTree<Node extends ParentNode>(root: Node): Node {
  const rootCopy = copyNode(root);
  const pending: [ParentNode, ParentNode][] = [[root, rootCopy]];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [original, parent] = pair;
    let prev: ChildNode | null = null;
    parent.children = original.children.map((child) => {
      const copy = copyNode(child);
      copy.parent = parent;
      copy.prev = prev;
      if (prev !== null) prev.next = copy;
      prev = copy;
      if (hasChildren(child)) pending.push([child, copy as ParentNode]);
      return copy;
    });
  }
  return rootCopy;
}

function copyNode<Node extends AnyNode>(node: Node): Node {
  const copy = node.cloneNode() as Node;
  if (isTag(node) && isTag(copy)) copyReferences(node.attribs, copy.attribs);
  copyReferences(node, copy);
  return copy;
}
