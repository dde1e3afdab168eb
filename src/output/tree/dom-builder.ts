import { type ChildNode, Document, type ParentNode, ProcessingInstruction, type Text } from 'domhandler';
import type { Attributes } from '../../html/attributes.js';
import { mergeAttributes } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import type { Doctype, DocumentMode } from '../../html/doctype.js';
import { xmlDoctypeMarkup } from '../../html/doctype.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { LimitError } from '../../model/limits.js';
import type { Location } from '../../model/locations.js';
import type { Settings } from '../../model/settings.js';
import { listOf, listOfLength } from '../../model/young-objects.js';
import { FastComment, FastElement, FastRoot, FastText } from './nodes.js';

const UNTIL_CLOSED: ChildNode[] = [];

/** For those of a doctype. Code that has seen that as a fifth kind of node reads all nodes slowly. */
function siblingsUpTo(last: ChildNode | null): ChildNode[] {
  const siblings: ChildNode[] = [];
  for (let node = last; node !== null; node = node.prev) siblings.push(node);
  return siblings.reverse();
}

/** Builds a domhandler tree, by appending only. */
export class DomBuilder implements Handler {
  readonly root = new FastRoot(UNTIL_CLOSED);
  protected parent: ParentNode = this.root;
  protected last: ChildNode | null = null;
  protected lastText: Text | null = null;
  #nodes = 0;
  #hasDoctype = false;

  readonly #mostNodes: number;
  readonly #isRecased: boolean;
  readonly #isXml: boolean;

  constructor({ limits, names, xml }: Settings) {
    this.#mostNodes = limits.nodes;
    this.#isRecased = names !== null;
    this.#isXml = xml;
  }

  open({ name, attribs, namespace }: ElementRecord): void {
    // In XML no name is special.
    const key = this.#isXml ? '' : this.#isRecased ? asciiLowerCase(name) : name;
    this.openElement(name, attribs, namespace, key);
    if (key === 'template' && namespace === HTML_NAMESPACE) this.#enter(this.#place(new Document(UNTIL_CLOSED)));
  }

  close(_element?: ElementRecord): void {
    // A filter may close more than it opened.
    if (this.parent === this.root) return;
    if (this.parent.type === 'root') this.#leave();
    this.#leave();
  }

  opaque(data: string, location?: Location): void {
    this.text(data, location);
  }

  text(data: string, _location?: Location): void {
    if (this.lastText !== null) {
      this.lastText.data += data;
    } else if (data !== '') {
      const node = new FastText(data, this.parent, this.last);
      this.#append(node);
      this.lastText = node;
    }
  }

  comment(data: string, _location?: Location): void {
    this.#append(new FastComment(data, this.parent, this.last));
  }

  instruction(target: string, data: string, _location?: Location): void {
    this.appendLeaf(new ProcessingInstruction(`?${target}`, `?${target} ${data}?`));
  }

  doctype(doctype: Doctype): void {
    const node = new ProcessingInstruction('!doctype', xmlDoctypeMarkup(doctype).slice(1, -1));
    node['x-name'] = doctype.name ?? '';
    node['x-publicId'] = doctype.publicId ?? '';
    node['x-systemId'] = doctype.systemId ?? '';
    this.appendLeaf(node);
    this.#hasDoctype = true;
  }

  mode(mode: DocumentMode): void {
    this.root['x-mode'] = mode;
  }

  attributes({ name }: ElementRecord, added: Attributes): void {
    let outermost: Attributes | null = null;
    for (let node: ParentNode | null = this.parent; node !== null; node = node.parent) {
      if ('attribs' in node && node.name === name) outermost = node.attribs;
    }
    if (outermost !== null) mergeAttributes(outermost, added);
  }

  end(): void {
    while (this.parent !== this.root) this.#leave();
    this.root.children = this.#hasDoctype ? siblingsUpTo(this.last) : this.#children();
  }

  /** `key` is the name that decides its type. */
  protected openElement(name: string, attribs: Attributes, namespace: string | undefined, key: string): void {
    const type = key === 'script' || key === 'style' ? key : 'tag';
    this.#enter(new FastElement(name, attribs, namespace, type, this.parent, this.last, UNTIL_CLOSED));
  }

  protected appendLeaf(node: ChildNode): void {
    this.#append(this.#place(node));
  }

  #place<Node extends ChildNode>(node: Node): Node {
    node.parent = this.parent;
    node.prev = this.last;
    return node;
  }

  #append(node: ChildNode): void {
    if (++this.#nodes > this.#mostNodes) throw new LimitError('nodes', this.#mostNodes);
    if (this.last !== null) this.last.next = node;
    this.last = node;
    this.lastText = null;
  }

  #enter(node: ChildNode & ParentNode): void {
    this.#append(node);
    this.parent = node;
    this.last = null;
  }

  #leave(): void {
    const node = this.parent;
    node.children = this.#children();
    this.parent = node.parent as ParentNode;
    this.last = node;
    this.lastText = null;
  }

  /** Made when the count is known: an array that is pushed to takes room for 17 at the first push. */
  #children(): ChildNode[] {
    let node = this.last;
    if (node === null) return listOf();
    if (node.prev === null) return listOf(node);
    let count = 0;
    for (let each: ChildNode | null = node; each !== null; each = each.prev) count++;
    const children = listOfLength<ChildNode>(count);
    for (; node !== null; node = node.prev) children[--count] = node;
    return children;
  }
}
