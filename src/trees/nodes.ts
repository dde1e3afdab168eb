// Reads nodes by their shape, since cheerio and others bring their own copies of domhandler, and parsers differ in
// what they record.

import type { AnyNode, Element, ProcessingInstruction } from 'domhandler';
import type { Attributes } from '../html/attributes.js';
import { addAttribute, attributeNames } from '../html/attributes.js';
import { asciiLowerCase } from '../html/characters.js';
import type { Doctype } from '../html/doctype.js';
import { foreignAttributes, foreignElementName, namespaceIn } from '../html/foreign.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../html/namespaces.js';
import type { ElementRecord } from '../model/events.js';
import type { ElementLocation } from '../model/locations.js';
import { describe, isRecord } from '../model/options/validators.js';
import { copyReferences, hasNotes, type Notes, note, notesOn } from '../model/references.js';
import type { Delimiters } from '../model/settings.js';
import { SPELLING, tagSpelling } from '../model/spelling.js';
import { isSelfClosed } from '../output/markup/input-spelling.js';
import { readDoctype } from '../parser/tokenizer/doctype.js';
import { readXmlDoctype } from '../parser/xml/prolog.js';

/** A domhandler node, from any parser, or a list of them such as `children` or a cheerio selection. */
export type Nodes = AnyNode | ArrayLike<AnyNode>;

export function notANode(value: unknown): TypeError {
  return new TypeError(`Expected a domhandler node or a list of them, not ${describe(value)}`);
}

export function listed(nodes: Nodes): AnyNode[] {
  const isList = typeof nodes === 'object' && nodes !== null && 'length' in nodes;
  const list = isList ? Array.from(nodes) : [nodes];
  for (const node of list) if (!isRecord(node) || typeof node.type !== 'string') throw notANode(node);
  return list;
}

export function isElement(node: AnyNode): node is Element {
  return node.type === 'tag' || node.type === 'script' || node.type === 'style';
}

/** Whether the tree shows that it was read as XML. One without namespaces does not. */
export function isXmlTree([first]: readonly AnyNode[]): boolean {
  if (first === undefined) return false;
  let top = first;
  while (top.parent) top = top.parent;
  const outermost = top.type === 'root' ? top.children : [top];
  const namespace = outermost.find(isElement)?.namespace;
  if (namespace === undefined) return false;
  const isOfHtml = namespace === HTML_NAMESPACE || namespace === SVG_NAMESPACE || namespace === MATHML_NAMESPACE;
  return !isOfHtml || outermost.some((node) => node.type === 'directive' && node.name === '?xml');
}

/** A record of its own, so that a handler's edits leave the tree alone. */
export function recordOf(element: Element, parent: ElementRecord | undefined, isXml: boolean): ElementRecord {
  const synthesized = (element.sourceCodeLocation as ElementLocation | undefined)?.synthesizedStart === true;
  let { name, namespace = isXml ? '' : undefined } = element;
  let attribs = qualifiedAttributes(element);
  if (namespace === undefined) {
    namespace = namespaceIn(parent, asciiLowerCase(name), attribs);
    // A parser that knows no namespaces has put SVG's names in lower case.
    if (namespace !== HTML_NAMESPACE) {
      name = foreignElementName(name, namespace);
      attribs = foreignAttributes(attribs, namespace);
    }
  }
  const record: ElementRecord = { name, namespace, attribs, synthesized };
  const notes = notesOn(element);
  if (notes !== undefined) addBlocks(record, notes, element.children.length > 0);
  return record;
}

/** They are in the location too, which a filter's copy of the record takes along. */
function addBlocks(record: ElementRecord, { template, locations }: Notes, hasChildren: boolean): void {
  const location = locations?.get(0) as ElementLocation | undefined;
  // An element that closed itself may have been given content.
  const isFilled = hasChildren && template !== undefined && isSelfClosed({ ...record, location }, template.end);
  const kept = isFilled ? { ...template, end: '>' } : template;
  if (kept !== undefined) note(record.attribs, { template: kept });
  if (location !== undefined)
    record.location = { ...location, [SPELLING]: tagSpelling('', '', null, kept ?? null) } as ElementLocation;
}

/** The delimiters that any of these nodes, or one in or around them, was parsed with. */
export function delimitersOf(nodes: readonly AnyNode[]): Delimiters[] {
  if (!hasNotes()) return [];
  const lists = new Set<readonly Delimiters[] | undefined>();
  for (let node = nodes[0]?.parent; node; node = node.parent) lists.add(notesOn(node)?.delimiters);
  const pending = [...nodes];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    lists.add(notesOn(node)?.delimiters);
    // What is no node is refused later.
    if (Array.isArray((node as Element | null)?.children))
      for (const child of (node as Element).children) pending.push(child);
  }
  return [...new Map([...lists].flatMap((list) => list ?? []))];
}

/** The record of the nearest element around a node. */
export function recordAround(node: AnyNode, isXml: boolean): ElementRecord | undefined {
  const ancestors: Element[] = [];
  for (let each = node.parent; each; each = each.parent) {
    if (!isElement(each)) continue;
    ancestors.push(each);
    if (isXml || each.namespace !== undefined) break;
  }
  return ancestors.reduceRight<ElementRecord | undefined>((outer, each) => recordOf(each, outer, isXml), undefined);
}

/** parse5's adapter keys `xlink:href` as `href`, and keeps the prefix apart. */
function qualifiedAttributes({ attribs, 'x-attribsPrefix': prefixes }: Element): Attributes {
  const qualified: Attributes = {};
  for (const key of attributeNames(attribs)) {
    const prefix = prefixes?.[key];
    const name = typeof prefix === 'string' && prefix !== '' ? `${prefix}:${key}` : key;
    // An edit has set it under its full name.
    if (name !== key && Object.hasOwn(attribs, name)) continue;
    addAttribute(qualified, name, String(attribs[key] ?? ''));
  }
  copyReferences(attribs, qualified);
  return qualified;
}

export function doctypeOf(node: ProcessingInstruction, isXml: boolean): Doctype {
  const inXml = isXml ? readXmlDoctype(`<${node.data}>`)?.doctype : undefined;
  const { forceQuirks: _, ...inHtml } = readDoctype(node.data.slice('!doctype'.length), true);
  const doctype: Doctype = inXml ?? inHtml;
  // These fields may have been edited, but only the data tells an empty part from one that is left out.
  for (const part of ['name', 'publicId', 'systemId'] as const) {
    const field = node[`x-${part}`];
    if (typeof field === 'string' && field !== (doctype[part] ?? '')) doctype[part] = field === '' ? null : field;
  }
  return doctype;
}
