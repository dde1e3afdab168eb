import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../html/namespaces.js';
import { attempt, call, type DomAttribute, type DomDocument, type DomElement, isElement, read } from './nodes.js';

interface Policy {
  createHTML(markup: string): unknown;
}

interface Realm {
  readonly trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
}

// These let through no more than one name, so the markup that is made of them cannot hold anything else.
const ELEMENT_NAME = /^[a-z][^\t\n\f\r />]*$/i;
const ATTRIBUTE_NAME = /^[^\t\n\f\r />][^\t\n\f\r />=]*$/;

const OPENERS: Readonly<Record<string, string>> = {
  [HTML_NAMESPACE]: '',
  [SVG_NAMESPACE]: '<svg>',
  [MATHML_NAMESPACE]: '<math>',
};

let policy: Policy | null | undefined;

export function hasTrustedTypes(): boolean {
  return (globalThis as Realm).trustedTypes !== undefined;
}

/** The plain string, where there are no Trusted Types or the page does not allow our policy. */
function trusted(markup: string): unknown {
  if (policy === undefined) {
    const { trustedTypes } = globalThis as Realm;
    policy = attempt(() => trustedTypes?.createPolicy('tagmend', { createHTML: (same) => same }) ?? null);
  }
  return policy?.createHTML(markup) ?? markup;
}

/** A document without a window, where nothing runs or loads, for what the plain DOM methods cannot make. */
export class InertDocument {
  private readonly document: DomDocument;
  private readonly isInert: boolean;

  constructor(owner: DomDocument) {
    // linkedom cannot make one, and runs nothing anyway.
    this.document = read(owner, 'implementation')?.createHTMLDocument('') ?? owner;
    this.isInert = this.document !== owner;
  }

  /** Unlike `createElementNS`, this does not take `o:p` for a prefix and a name. */
  htmlElement(name: string): DomElement | null {
    return attempt(() => this.document.createElement(name));
  }

  /** An empty element from the DOM's own parser, which takes every name that HTML allows. */
  parsedElement(name: string, namespace: string): DomElement | null {
    const opener = OPENERS[namespace];
    if (opener === undefined || !ELEMENT_NAME.test(name)) return null;
    const outer = this.parse(`${opener}<${name}></${name}>`);
    const element = opener === '' ? outer : outer?.firstChild;
    if (!isElement(element) || element.localName !== name) return null;
    element.parentNode?.removeChild(element);
    return element;
  }

  /** An empty attribute from the DOM's own parser. */
  parsedAttribute(name: string): DomAttribute | null {
    const element = ATTRIBUTE_NAME.test(name) ? this.parse(`<p ${name}>`) : null;
    const attribute = element?.attributes[0];
    if (attribute?.name !== name) return null;
    element?.removeAttributeNode(attribute);
    return attribute;
  }

  /**
   * A script gets one chance to run, when it is first connected. This uses it up, for the script's clones too.
   * https://html.spec.whatwg.org/multipage/scripting.html#already-started
   */
  markAlreadyStarted(script: DomElement): void {
    if (!this.isInert) return;
    const body = read(this.document, 'body');
    call(body, 'appendChild', script);
    call(body, 'removeChild', script);
  }

  private parse(markup: string): DomElement | null {
    const holder = this.document.createElement('div');
    attempt(() => {
      holder.innerHTML = trusted(markup);
    });
    return isElement(holder.firstChild) ? holder.firstChild : null;
  }
}
