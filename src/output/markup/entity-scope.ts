import type { Doctype } from '../../html/doctype.js';

/** Comments and literals are matched only to be passed over. */
const IN_SUBSET = /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|"[^"]*"|'[^']*'|<!ENTITY\s+([^\s%]+)|%[^\s;%]+;/gs;

const REFERENCES = /&(?!(?:amp|lt|gt|quot|apos);)[^\s#&;<>"']+;/g;

/** Says which references the prolog that has been written allows. A filter or an edit may have changed the input's. */
export class EntityScope {
  readonly #declared = new Set<string>();
  #isStandalone = false;
  #allowsAny: boolean;

  /** `allowsAny` holds until a doctype comes. It is for a piece of a document, whose doctype is elsewhere. */
  constructor(allowsAny: boolean) {
    this.#allowsAny = allowsAny;
  }

  declaration(data: string): void {
    this.#isStandalone = /standalone\s*=\s*["']yes/.test(data);
  }

  doctype({ systemId, internalSubset = '' }: Doctype): void {
    let hasUnreadDeclarations = systemId !== null;
    for (const [found, name] of internalSubset.matchAll(IN_SUBSET)) {
      if (name !== undefined) this.#declared.add(`&${name};`);
      hasUnreadDeclarations ||= found.startsWith('%');
    }
    this.#allowsAny = hasUnreadDeclarations && !this.#isStandalone;
  }

  allowsAllIn(markup: string): boolean {
    return this.#allowsAny || (markup.match(REFERENCES) ?? []).every((reference) => this.#declared.has(reference));
  }

  allows(reference: string): boolean {
    return this.#allowsAny || this.#declared.has(reference);
  }
}
