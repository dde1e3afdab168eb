// https://www.w3.org/TR/xml-names/

import { copyString } from '../../html/characters.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../html/namespaces.js';
import type { Attributes } from '../../model/events.js';

/** The bindings that an element has hidden, to be put back when it ends. */
export type Hidden = [prefix: string, namespace: string | undefined][];

/** Empty if the name has none. */
function prefixOf(name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? '' : name.slice(0, colon);
}

/** The prefixes in scope. The default namespace is that of the empty prefix. */
export class Namespaces {
  private readonly bound = new Map([
    ['', ''],
    ['xml', XML_NAMESPACE],
    ['xmlns', XMLNS_NAMESPACE],
  ]);

  /** Undefined if the name's prefix is not bound. */
  of(name: string): string | undefined {
    return this.bound.get(prefixOf(name));
  }

  bind(attribs: Attributes): Hidden | null {
    let hidden: Hidden | null = null;
    for (const name in attribs) {
      if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue;
      const prefix = name.slice('xmlns:'.length);
      const namespace = copyString(attribs[name] as string);
      hidden ??= [];
      hidden.push([prefix, this.bound.get(prefix)]);
      this.set(prefix, namespace === '' && prefix !== '' ? undefined : namespace);
    }
    return hidden;
  }

  restore(hidden: Hidden): void {
    for (const [prefix, namespace] of hidden.reverse()) this.set(prefix, namespace);
  }

  private set(prefix: string, namespace: string | undefined): void {
    if (namespace === undefined) this.bound.delete(prefix);
    else this.bound.set(prefix, namespace);
  }
}
