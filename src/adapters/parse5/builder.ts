import type { html, TreeAdapter } from 'parse5-original';
import type { Attributes } from '../../html/attributes.js';
import type { Doctype, DocumentMode } from '../../html/doctype.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { LimitError } from '../../model/limits.js';
import type { Settings } from '../../model/settings.js';
import { attributeList } from './attributes.js';

export function isTemplate({ name, namespace }: ElementRecord): boolean {
  return name === 'template' && namespace === HTML_NAMESPACE;
}

/** Builds through a parse5 tree adapter, by appending only. */
export class AdapterBuilder implements Handler {
  /** The open elements, outermost first. */
  protected readonly elements: unknown[] = [];
  /** What new nodes go in: the root, an element, or a template's content. */
  protected parent: unknown;
  private readonly outerParents: unknown[] = [];
  private nodes = 0;

  constructor(
    protected readonly adapter: TreeAdapter,
    protected readonly root: unknown,
    private readonly settings: Settings,
  ) {
    this.parent = root;
  }

  open(record: ElementRecord): void {
    const { adapter } = this;
    const element = this.create(record);
    const content = isTemplate(record) ? adapter.createDocumentFragment() : null;
    if (content !== null) adapter.setTemplateContent(element, content);
    this.append(element);
    this.elements.push(element);
    this.outerParents.push(this.parent);
    this.parent = content ?? element;
  }

  close(_record: ElementRecord): void {
    this.elements.pop();
    this.parent = this.outerParents.pop();
  }

  text(data: string): void {
    this.count();
    this.adapter.insertText(this.parent, data);
  }

  comment(data: string): void {
    this.append(this.adapter.createCommentNode(data));
  }

  doctype({ name, publicId, systemId }: Doctype): void {
    this.adapter.setDocumentType(this.root, name ?? '', publicId ?? '', systemId ?? '');
  }

  mode(mode: DocumentMode): void {
    this.adapter.setDocumentMode(this.root, mode as html.DOCUMENT_MODE);
  }

  attributes({ name }: ElementRecord, added: Attributes): void {
    const element = this.elements.slice(0, 2).find((each) => this.adapter.getTagName(each) === name);
    if (element !== undefined) this.adapter.adoptAttributes(element, attributeList(added, HTML_NAMESPACE));
  }

  protected create({ name, namespace, attribs }: ElementRecord): unknown {
    return this.adapter.createElement(name, namespace as html.NS, attributeList(attribs, namespace));
  }

  protected append(node: unknown): void {
    this.count();
    this.adapter.appendChild(this.parent, node);
  }

  private count(): void {
    const { nodes } = this.settings.limits;
    if (++this.nodes > nodes) throw new LimitError('nodes', nodes);
  }
}
