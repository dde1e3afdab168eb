import type { AnyNode, Document, ProcessingInstruction, Text } from 'domhandler';
import type { Doctype, DocumentMode } from '../html/doctype.js';
import { documentModeOf } from '../html/quirks.js';
import type { ElementRecord, Handler } from '../model/events.js';
import { type Location, spellingAt } from '../model/locations.js';
import { notesOn, splitAtReferences } from '../model/references.js';
import { doctypeOf, isElement, notANode, recordAround, recordOf } from './nodes.js';

const DOCTYPE = /^!doctype/i;
const INSTRUCTION = /^\?([^\t\n\f\r ?]+)[\t\n\f\r ]*/;

/** A list of children that is being sent. */
interface Siblings {
  readonly nodes: readonly AnyNode[];
  index: number;
  /** The nearest element around them. */
  readonly parent: ElementRecord | undefined;
  /** Whether that ends with them. It does not around a template's content, CDATA or the nodes that were given. */
  readonly closesParent: boolean;
}

/** Is told of each node before its events are sent. */
type NodeListener = (node: AnyNode) => void;

/** Sends nodes as events, then `end`. It goes by `children` alone, as an edit may have left other links stale. */
export function walk(nodes: readonly AnyNode[], handler: Handler, isXml: boolean, onNode?: NodeListener): void {
  let parent: ElementRecord | undefined;
  for (const [index, node] of nodes.entries()) {
    if (node.parent !== nodes[index - 1]?.parent) parent = recordAround(node, isXml);
    sendNode(node, parent, handler, isXml, onNode);
  }
  handler.end?.();
}

function sendNode(
  top: AnyNode,
  around: ElementRecord | undefined,
  handler: Handler,
  isXml: boolean,
  onNode?: NodeListener,
): void {
  const levels: Siblings[] = [{ nodes: [top], index: 0, parent: around, closesParent: false }];
  const html =
    top.type === 'root' && !isXml ? top.children.find((each) => isElement(each) && each.name === 'html') : null;
  for (let level = levels.at(-1); level !== undefined; level = levels.at(-1)) {
    const { nodes, parent } = level;
    if (level.index >= nodes.length) {
      levels.pop();
      if (level.closesParent) handler.close?.(parent as ElementRecord);
      continue;
    }
    const node = nodes[level.index++] as AnyNode;
    if (node.type !== 'root' && node.type !== 'cdata') onNode?.(node);
    if (isElement(node)) {
      if (node === html) handler.mode?.(modeOf(top as Document));
      const record = recordOf(node, parent, isXml);
      levels.push({ nodes: node.children, index: 0, parent: record, closesParent: true });
      handler.open?.(record);
    } else if (node.type === 'text') {
      sendText(node, handler, isXml);
    } else if (node.type === 'comment') {
      handler.comment?.(node.data, ...locationIn(node));
    } else if (node.type === 'directive') {
      sendDirective(node, handler, isXml);
    } else if (node.type === 'root' || node.type === 'cdata') {
      levels.push({ nodes: node.children, index: 0, parent, closesParent: false });
    } else {
      throw notANode(node);
    }
  }
}

function sendText(node: Text, handler: Handler, isXml: boolean): void {
  const data = String(node.data);
  const keepsParts = handler.opaque !== undefined && (isXml || notesOn(node)?.delimiters !== undefined);
  const parts = keepsParts ? splitAtReferences(node, 'data', data) : null;
  if (parts === null) {
    if (data !== '') handler.text?.(data, ...locationIn(node, 0, data));
    return;
  }
  let start = 0;
  for (const [index, part] of parts.entries()) {
    if (index % 2 === 1) handler.opaque?.(part);
    else if (part !== '') handler.text?.(part, ...locationIn(node, start, part));
    start += part.length;
  }
}

/** Only what is unchanged, and has to be written as it was typed, has a location. */
function locationIn(node: AnyNode, start = 0, text?: string): [Location] | [] {
  const location = notesOn(node)?.locations?.get(start);
  return location !== undefined && (text === undefined || spellingAt(location)?.meaning === text) ? [location] : [];
}

function sendDirective(node: ProcessingInstruction, handler: Handler, isXml: boolean): void {
  const { data } = node;
  const [head, target] = INSTRUCTION.exec(data) ?? [];
  if (DOCTYPE.test(data)) handler.doctype?.(doctypeOf(node, isXml));
  else if (head === undefined || target === undefined) handler.comment?.(data.replace(/^!/, ''));
  else handler.instruction?.(target, data.slice(head.length).replace(/\?$/, ''), ...locationIn(node));
}

function modeOf(root: Document): DocumentMode {
  if (root['x-mode'] !== undefined) return root['x-mode'];
  const node = root.children.find((each) => each.type === 'directive' && DOCTYPE.test(each.data));
  if (node === undefined) return 'quirks';
  const doctype: Doctype = doctypeOf(node as ProcessingInstruction, false);
  return documentModeOf({ ...doctype, forceQuirks: false });
}
