import type { Attributes } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { LimitError } from '../../model/limits.js';
import { REPAIRS } from '../../model/repairs/codes.js';
import { messageOf, repairAt } from '../../model/repairs/repair.js';
import type { Settings } from '../../model/settings.js';
import { ElementFactory } from './element-factory.js';
import { attempt, call, type DomDocument, type DomElement, type DomNode, isElement, read } from './nodes.js';
import { type DomTraits, traitsOf } from './traits.js';

/** An open element. */
interface BuiltElement {
  readonly name: string;
  /** Null if the DOM refused it, so that its children go to its parent. */
  readonly element: DomElement | null;
  readonly container: DomNode;
  /** What makes its children. In a template that is a document which loads nothing. */
  readonly document: DomDocument;
}

export function isTemplate(node: DomNode): node is DomElement {
  return isElement(node) && read(node, 'localName') === 'template' && read(node, 'namespaceURI') === HTML_NAMESPACE;
}

export function isScript(node: DomNode): boolean {
  return isElement(node) && read(node, 'localName') === 'script';
}

/** A comment, where the DOM has no processing instructions or refuses this one. */
export function createInstruction(document: DomDocument, target: string, data: string, traits: DomTraits): DomNode {
  const node = traits.holdsInstructions
    ? attempt(() => call(document, 'createProcessingInstruction', target, data))
    : null;
  return node ?? call(document, 'createComment', `?${target} ${data}?`);
}

/** Builds a fragment of W3C DOM nodes. An element joins its parent when it closes, so no insertion has ancestors to check. */
export class FragmentBuilder implements Handler {
  readonly fragment: DomNode;
  private readonly factory: ElementFactory;
  private readonly traits: DomTraits;
  private readonly outer: BuiltElement[] = [];
  protected current: BuiltElement;
  private pendingText = '';
  private nodes = 0;

  constructor(
    document: DomDocument,
    protected readonly settings: Settings,
  ) {
    this.fragment = call(document, 'createDocumentFragment');
    this.factory = new ElementFactory(document);
    this.traits = traitsOf(document);
    this.current = { name: '', element: null, container: this.fragment, document };
  }

  open(given: ElementRecord): void {
    this.beginNode();
    // A filter may have renamed it, in any case.
    const record = given.namespace === HTML_NAMESPACE ? { ...given, name: asciiLowerCase(given.name) } : given;
    let { container, document } = this.current;
    const element = this.factory.create(document, record);
    if (element === null) {
      this.report('refused-element', record, record.name);
      // Code is not text to show.
      if (record.name === 'script') container = call(document, 'createDocumentFragment');
    } else {
      this.setAttributes(element, record, record.attribs);
      container = element;
      if (isTemplate(element) && !this.traits.copiesTemplateChildren) {
        container = element.content;
        document = container.ownerDocument;
      }
    }
    this.outer.push(this.current);
    this.current = { name: given.name, element, container, document };
  }

  close(): void {
    this.flushText();
    const { element } = this.current;
    // A filter may close more than it opened.
    this.current = this.outer.pop() ?? this.current;
    if (element === null) return;
    if (isScript(element)) this.factory.inert.markAlreadyStarted(element);
    this.append(element);
  }

  text(data: string): void {
    this.pendingText += data;
  }

  comment(data: string): void {
    this.beginNode();
    this.append(call(this.current.document, 'createComment', data));
  }

  instruction(target: string, data: string): void {
    this.beginNode();
    this.append(createInstruction(this.current.document, target, data, this.traits));
  }

  attributes(record: ElementRecord, added: Attributes): void {
    const element = [...this.outer, this.current].find(({ name }) => name === record.name)?.element;
    if (element) this.setAttributes(element, record, added);
  }

  end(): void {
    while (this.outer.length > 0) this.close();
    this.flushText();
  }

  private setAttributes(element: DomElement, record: ElementRecord, attribs: Attributes): void {
    for (const name of this.factory.setAttributes(element, attribs)) this.report('refused-attribute', record, name);
  }

  private report(code: 'refused-element' | 'refused-attribute', element: ElementRecord, refused: string): void {
    this.settings.onRepair?.(repairAt(code, element.name, element.location, messageOf(REPAIRS[code], refused)));
  }

  private beginNode(): void {
    this.flushText();
    this.countNode();
  }

  private flushText(): void {
    if (this.pendingText === '') return;
    this.countNode();
    this.append(call(this.current.document, 'createTextNode', this.pendingText));
    this.pendingText = '';
  }

  private countNode(): void {
    const { nodes } = this.settings.limits;
    if (++this.nodes > nodes) throw new LimitError('nodes', nodes);
  }

  protected append(node: DomNode): void {
    call(this.current.container, 'appendChild', node);
  }
}
