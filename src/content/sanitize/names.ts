// A name and its namespace as one string, so that lists can be sets.

import { foreignAttributeNamespace } from '../../html/foreign.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';

export function keyOf(name: string, namespace: string | null): string {
  return namespace ? `${name} in ${namespace}` : name;
}

export function attributeKey(qualifiedName: string, elementNamespace: string): string {
  const namespace = elementNamespace === HTML_NAMESPACE ? null : foreignAttributeNamespace(qualifiedName);
  return namespace === null ? qualifiedName : keyOf(qualifiedName.slice(qualifiedName.indexOf(':') + 1), namespace);
}

export function isDataAttribute(key: string): boolean {
  return key.startsWith('data-') && !key.includes(' in ');
}
