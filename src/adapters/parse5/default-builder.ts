import type { DefaultTreeAdapterTypes as Default, html } from 'parse5-original';
import type { Attributes } from '../../html/attributes.js';
import type { Doctype, DocumentMode } from '../../html/doctype.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { LimitError } from '../../model/limits.js';
import type { Settings } from '../../model/settings.js';
import { listOf } from '../../model/young-objects.js';
import { attributeList } from './attributes.js';
import { isTemplate } from './builder.js';
import { DefaultComment, DefaultElement, DefaultText } from './default-nodes.js';

const UNTIL_CLOSED: Default.ChildNode[] = [];

/**
 * Makes the default adapter's nodes without it, so that each list of children is made once, at its final size: an
 * array that is pushed to takes room for 17 at the first push.
 */
export class DefaultBuilder implements Handler {
  private readonly root: Default.Document;
  private parent: Default.ParentNode;
  /** The first `length` are the open elements, each followed by its children so far. */
  private readonly pending: Default.ChildNode[] = [];
  private length = 0;
  /** Where the children of each open element start in `pending`. */
  private readonly starts: number[] = [];
  private lastText: Default.TextNode | null = null;
  private nodes = 0;
  private readonly mostNodes: number;

  constructor(root: unknown, { limits }: Settings) {
    this.parent = this.root = root as Default.Document;
    this.mostNodes = limits.nodes;
  }

  open(record: ElementRecord): void {
    const { name, namespace, attribs } = record;
    const element = new DefaultElement(name, attributeList(attribs, namespace), namespace, UNTIL_CLOSED, this.parent);
    this.append(element);
    this.starts.push(this.length);
    this.parent = element;
    if (!isTemplate(record)) return;
    element.childNodes = [];
    this.parent = (element as Default.Template).content = { nodeName: '#document-fragment', childNodes: UNTIL_CLOSED };
  }

  close(): void {
    const start = this.starts.pop() as number;
    this.parent.childNodes = this.takeFrom(start);
    this.parent = (this.pending[start - 1] as Default.Element).parentNode as Default.ParentNode;
    this.lastText = null;
  }

  text(data: string): void {
    if (this.lastText !== null) {
      this.lastText.value += data;
      return;
    }
    const node = new DefaultText(data, this.parent);
    this.append(node);
    this.lastText = node;
  }

  comment(data: string): void {
    this.append(new DefaultComment(data, this.parent));
  }

  doctype({ name, publicId, systemId }: Doctype): void {
    this.append({
      nodeName: '#documentType',
      name: name ?? '',
      publicId: publicId ?? '',
      systemId: systemId ?? '',
      parentNode: this.parent,
    });
  }

  mode(mode: DocumentMode): void {
    this.root.mode = mode as html.DOCUMENT_MODE;
  }

  attributes({ name }: ElementRecord, added: Attributes): void {
    const outermost = this.starts.slice(0, 2).map((start) => this.pending[start - 1] as Default.Element);
    const element = outermost.find(({ tagName }) => tagName === name);
    for (const attribute of attributeList(added, HTML_NAMESPACE)) element?.attrs.push(attribute);
  }

  end(): void {
    this.root.childNodes = this.takeFrom(0);
  }

  private append(node: Default.ChildNode): void {
    if (++this.nodes > this.mostNodes) throw new LimitError('nodes', this.mostNodes);
    this.pending[this.length++] = node;
    this.lastText = null;
  }

  private takeFrom(start: number): Default.ChildNode[] {
    const { pending, length } = this;
    this.length = start;
    if (length === start) return listOf();
    return length === start + 1 ? listOf(pending[start] as Default.ChildNode) : pending.slice(start, length);
  }
}
