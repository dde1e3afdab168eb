import type { Token } from 'parse5-original';
import type { Attributes } from '../../html/attributes.js';
import { attributeNames } from '../../html/attributes.js';
import { foreignAttributeNamespace } from '../../html/foreign.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { listOfLength } from '../../model/young-objects.js';
import { DefaultAttribute } from './default-nodes.js';

/** The attributes of an element in this namespace, as tree adapters take them. */
export function attributeList(attribs: Attributes, namespace: string): Token.Attribute[] {
  const names = attributeNames(attribs);
  const list = listOfLength<Token.Attribute>(names.length);
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string;
    list[index] = new DefaultAttribute(name, attribs[name] as string);
  }
  return namespace === HTML_NAMESPACE ? list : list.map(inForeignElement);
}

function inForeignElement(attribute: Token.Attribute): Token.Attribute {
  const { name, value } = attribute;
  const namespace = foreignAttributeNamespace(name);
  if (namespace === null) return attribute;
  const colon = name.indexOf(':');
  const prefix = colon < 0 ? '' : name.slice(0, colon);
  return { name: name.slice(colon + 1), value, prefix, namespace };
}
