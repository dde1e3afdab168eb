import type { Element } from 'domhandler';
import type { Attributes } from '../../html/attributes.js';
import { asciiLowerCase } from '../../html/characters.js';
import { foreignNamespaceOf, namespaceIn } from '../../html/foreign.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../html/namespaces.js';
import { attributesOf, isLiveElement, type LiveElement, read } from '../live-nodes.js';
import type { ContextElement } from '../settings.js';
import { isRecord, listOf, must, shape, type Validator, wrongValue } from './validators.js';

/** One element of a context: its name, or a description. A namespace that is left out follows from the chain. */
export type ContextItem = string | { name: string; attribs?: Attributes; namespace?: string };

/** Where a fragment is headed: one element, a chain of them from the outermost in, or an element of a tree or a DOM. */
export type Context = ContextItem | readonly ContextItem[] | Element | LiveElement;

const NAMESPACES: ReadonlyMap<unknown, string> = new Map([
  ['html', HTML_NAMESPACE],
  ['svg', SVG_NAMESPACE],
  ['math', MATHML_NAMESPACE],
  ['mathml', MATHML_NAMESPACE],
  [HTML_NAMESPACE, HTML_NAMESPACE],
  [SVG_NAMESPACE, SVG_NAMESPACE],
  [MATHML_NAMESPACE, MATHML_NAMESPACE],
]);

export const anElementName: Validator = must(
  'an element name such as "div"',
  (value) => typeof value === 'string' && /^[a-z][^\t\n\f\r />]*$/i.test(value),
);

const aDescription = shape({
  name: anElementName,
  attribs: must(
    'an object of strings',
    (value) => isRecord(value) && Object.values(value).every((each) => typeof each === 'string'),
  ),
  namespace: must('"html", "svg", "mathml" or the URI of one of them', (value) => NAMESPACES.has(value)),
});

const anItem: Validator = (value, name) => {
  if (!isRecord(value)) anElementName(value, name);
  else if (!isElement(value)) aDescription({ name: null, ...value }, name);
};

export const aContext: Validator = (value, name) => {
  if (isRecord(value) && 'children' in value && !isElement(value)) throw wrongValue(name, 'an element', value);
  (Array.isArray(value) ? listOf(anItem) : anItem)(value, name);
};

/** By its shape, since cheerio and others bring their own copies of domhandler. */
function isElement(value: unknown): value is Element | LiveElement {
  if (isLiveElement(value)) return true;
  return isRecord(value) && typeof value.name === 'string' && isRecord(value.attribs) && 'children' in value;
}

export function resolveContext(context: Context): ContextElement[] {
  const chain: ContextElement[] = [];
  for (const item of itemsOf(context)) {
    const { name: written, attribs = {}, namespace } = described(item);
    const name = asciiLowerCase(written);
    const parsed = namespaceIn(chain.at(-1), name, attribs);
    const implied = parsed === HTML_NAMESPACE ? (foreignNamespaceOf(name) ?? parsed) : parsed;
    chain.push({ name, attribs, namespace: NAMESPACES.get(namespace) ?? implied });
  }
  return chain;
}

function described(item: ContextItem | LiveElement): Exclude<ContextItem, string> {
  if (!isLiveElement(item)) return typeof item === 'string' ? { name: item } : item;
  return { name: read(item, 'localName'), attribs: attributesOf(item), namespace: read(item, 'namespaceURI') ?? '' };
}

function itemsOf(context: Context): readonly (ContextItem | LiveElement)[] {
  if (!isElement(context)) return [context].flat();
  const ancestors: (Element | LiveElement)[] = [];
  for (
    let node: unknown = context;
    node;
    node = isLiveElement(node) ? read(node, 'parentNode') : (node as Element).parent
  ) {
    if (isElement(node)) ancestors.push(node);
  }
  return ancestors.reverse();
}
