import { html, type Token } from 'parse5';
import type { Attributes } from '../../events.js';
import { attributeNames } from '../../html/attributes.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';

/** https://html.spec.whatwg.org/multipage/parsing.html#adjust-foreign-attributes */
const NAMESPACED = /^(?:xlink:(?:actuate|arcrole|href|role|show|title|type)|xml:(?:lang|space)|xmlns(?::xlink)?)$/;

/** The attributes of an element in this namespace, as tree adapters take them. */
export function attributeList(attribs: Attributes, namespace: string): Token.Attribute[] {
  const names = attributeNames(attribs);
  const list = new Array<Token.Attribute>(names.length);
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string;
    list[index] = { name, value: attribs[name] as string };
  }
  return namespace === HTML_NAMESPACE ? list : list.map(inForeignElement);
}

function inForeignElement(attribute: Token.Attribute): Token.Attribute {
  const { name, value } = attribute;
  if (!NAMESPACED.test(name)) return attribute;
  const colon = name.indexOf(':');
  const prefix = colon < 0 ? '' : name.slice(0, colon);
  const namespace = prefix === 'xlink' ? html.NS.XLINK : prefix === 'xml' ? html.NS.XML : html.NS.XMLNS;
  return { name: name.slice(colon + 1), value, prefix, namespace };
}
