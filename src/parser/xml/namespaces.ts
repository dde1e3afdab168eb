// https://www.w3.org/TR/xml-names/

import type { Attributes } from '../../html/attributes.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../html/namespaces.js';
import { copyString } from '../../model/strings.js';

/** The bindings that an element has hidden, to be put back when it ends. */
export type ShadowedBindings = [prefix: string, namespace: string | undefined][];

/** Empty if the name has none. */
export function prefixOf(name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? '' : name.slice(0, colon);
}

/** The prefixes in scope. The default namespace is that of the empty prefix. */
export class Namespaces {
  readonly #bound = new Map([
    ['', ''],
    ['xml', XML_NAMESPACE],
    ['xmlns', XMLNS_NAMESPACE],
  ]);

  get bindings(): ReadonlyMap<string, string> {
    return this.#bound;
  }

  /** Undefined if the name's prefix is not bound. */
  of(name: string): string | undefined {
    return this.#bound.get(prefixOf(name));
  }

  bind(attribs: Attributes): ShadowedBindings | null {
    let shadowed: ShadowedBindings | null = null;
    for (const name in attribs) {
      // Read only in a rare branch, this makes V8 compile the loop again and again.
      const value = attribs[name] as string;
      if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue;
      const prefix = name.slice('xmlns:'.length);
      const namespace = copyString(value);
      shadowed ??= [];
      shadowed.push([prefix, this.#bound.get(prefix)]);
      this.#set(prefix, namespace === '' && prefix !== '' ? undefined : namespace);
    }
    return shadowed;
  }

  restore(shadowed: ShadowedBindings): void {
    for (const [prefix, namespace] of shadowed.reverse()) this.#set(prefix, namespace);
  }

  #set(prefix: string, namespace: string | undefined): void {
    if (namespace === undefined) this.#bound.delete(prefix);
    else this.#bound.set(prefix, namespace);
  }
}
