import type { Attributes } from '../../html/attributes.js';
import { attributeNames } from '../../html/attributes.js';
import { foreignAttributeNamespace } from '../../html/foreign.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord } from '../../model/events.js';
import { hasTrustedTypes, InertDocument } from './inert-document.js';
import { attempt, call, type DomDocument, type DomElement, read } from './nodes.js';
import { traitsOf } from './traits.js';

/** Makes elements and attributes as the DOM's parser would have, by whichever route the DOM accepts. */
export class ElementFactory {
  private createdInert: InertDocument | null = null;
  private readonly prependsAttributes: boolean;

  constructor(private readonly owner: DomDocument) {
    this.prependsAttributes = traitsOf(owner).prependsAttributes;
  }

  get inert(): InertDocument {
    this.createdInert ??= new InertDocument(this.owner);
    return this.createdInert;
  }

  /** Without its attributes. Null if the DOM refuses the name. */
  create(document: DomDocument, { name, namespace, attribs: { is } }: ElementRecord): DomElement | null {
    if (name.includes(':')) {
      const element = namespace === HTML_NAMESPACE ? this.inert.htmlElement(name) : null;
      return element ?? this.inert.parsedElement(name, namespace);
    }
    // Trusted Types keep `markAlreadyStarted` from working, but a script from `innerHTML` has that mark anyway.
    if (name === 'script' && hasTrustedTypes()) return this.inert.parsedElement(name, namespace);
    return (
      attempt(() => call(document, 'createElementNS', namespace, name, is === undefined ? undefined : { is })) ??
      this.inert.parsedElement(name, namespace)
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
    const attribute = this.inert.parsedAttribute(name);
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
