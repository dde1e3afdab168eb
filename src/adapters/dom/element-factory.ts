import { attributeNames } from '../../html/attributes.js';
import { foreignAttributeNamespace } from '../../html/foreign.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { Attributes, ElementRecord } from '../../model/events.js';
import { hasTrustedTypes, Workshop } from './inert-document.js';
import { attempt, call, type DomDocument, type DomElement, read } from './nodes.js';
import { habitsOf } from './traits.js';

/** Makes elements and attributes as the DOM's parser would have, by whichever route the DOM accepts. */
export class ElementMaker {
  private openedWorkshop: Workshop | null = null;
  private readonly prependsAttributes: boolean;

  constructor(private readonly owner: DomDocument) {
    this.prependsAttributes = habitsOf(owner).prependsAttributes;
  }

  get workshop(): Workshop {
    this.openedWorkshop ??= new Workshop(this.owner);
    return this.openedWorkshop;
  }

  /** Without its attributes. Null if the DOM refuses the name. */
  create(document: DomDocument, { name, namespace, attribs: { is } }: ElementRecord): DomElement | null {
    if (name.includes(':')) {
      const element = namespace === HTML_NAMESPACE ? this.workshop.htmlElement(name) : null;
      return element ?? this.workshop.parsedElement(name, namespace);
    }
    // Trusted Types keep `disarm` from working, but a script from `innerHTML` is disarmed from the start.
    if (name === 'script' && hasTrustedTypes()) return this.workshop.parsedElement(name, namespace);
    return (
      attempt(() => call(document, 'createElementNS', namespace, name, is === undefined ? undefined : { is })) ??
      this.workshop.parsedElement(name, namespace)
    );
  }

  /** Returns the names that the DOM refuses. */
  setAttributes(element: DomElement, attribs: Attributes): string[] {
    const names = attributeNames(attribs);
    if (names.length === 0) return names;
    if (this.prependsAttributes) names.reverse();
    const isForeign = read(element, 'namespaceURI') !== HTML_NAMESPACE;
    const refused = names.filter((name) => !this.setAttribute(element, isForeign, name, attribs[name] as string));
    if (!isForeign) setInitialState(element, attribs);
    return refused;
  }

  private setAttribute(element: DomElement, isForeign: boolean, name: string, value: string): boolean {
    const namespace = isForeign ? foreignAttributeNamespace(name) : null;
    try {
      if (namespace === null) call(element, 'setAttribute', name, value);
      else call(element, 'setAttributeNS', namespace, name, value);
      return true;
    } catch (error) {
      // Any other refusal is the page's Trusted Types, which are not ours to get around.
      if ((error as Error).name !== 'InvalidCharacterError') return false;
    }
    const attribute = this.workshop.parsedAttribute(name);
    if (attribute === null) return false;
    attribute.value = value;
    call(element, 'setAttributeNode', attribute);
    return true;
  }
}

/** A parser gives an element all its attributes at once. Setting them one by one leaves these two in another state. */
function setInitialState(element: DomElement, { muted, type, value }: Attributes): void {
  const name = read(element, 'localName');
  if (muted !== undefined && (name === 'video' || name === 'audio')) element.muted = true;
  // A slider's value was clamped to the bounds that it had at the time.
  if (name === 'input' && value !== undefined && type?.toLowerCase() === 'range') element.setAttribute('value', value);
}
