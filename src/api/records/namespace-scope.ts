import { type Element, isTag } from 'domhandler';
import type { Attributes } from '../../html/attributes.js';
import { Namespaces, prefixOf, type ShadowedBindings } from '../../parser/xml/namespaces.js';

/** With more bindings than this, a record gets only those that its names use, so that each costs no more than its size. */
const MOST_INHERITED = 100;

/** Follows the `xmlns` attributes of the open elements, for the records that are taken out of them. */
export class NamespaceScope {
  private readonly namespaces = new Namespaces();
  private readonly shadowed: (ShadowedBindings | null)[] = [];

  open(attribs: Attributes): void {
    this.shadowed.push(this.namespaces.bind(attribs));
  }

  close(): void {
    const shadowed = this.shadowed.pop();
    if (shadowed) this.namespaces.restore(shadowed);
  }

  /** The declarations in force at a record that is about to close. Unused ones count, as a value may hold a prefix. */
  declarationsFor(record: Element): Attributes {
    const { bindings } = this.namespaces;
    const declarations: Attributes = {};
    for (const prefix of bindings.size > MOST_INHERITED ? prefixesIn(record) : bindings.keys()) {
      const namespace = bindings.get(prefix);
      if (namespace && prefix !== 'xml' && prefix !== 'xmlns')
        declarations[prefix === '' ? 'xmlns' : `xmlns:${prefix}`] = namespace;
    }
    return declarations;
  }
}

function prefixesIn(record: Element): Set<string> {
  const prefixes = new Set<string>();
  const pending = [record];
  for (let element = pending.pop(); element !== undefined; element = pending.pop()) {
    for (const name of [element.name, ...Object.keys(element.attribs)]) prefixes.add(prefixOf(name));
    for (const child of element.children) if (isTag(child)) pending.push(child);
  }
  return prefixes;
}
