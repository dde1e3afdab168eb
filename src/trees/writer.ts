// The writer for an existing tree, whose nodes may have been edited in any way.

import type { AnyNode } from 'domhandler';
import { chain } from '../filters/chain.js';
import { asciiLowerCase } from '../html/characters.js';
import { Is } from '../html/tags.js';
import { NAME } from '../html/xml.js';
import type { Filter, Handler } from '../model/events.js';
import { withoutBlocks } from '../model/masker.js';
import { resolveOptions } from '../model/options/options.js';
import { describe } from '../model/options/validators.js';
import { templateOf } from '../model/references.js';
import type { ContextElement, Settings } from '../model/settings.js';
import { attributeOf } from '../output/markup/edited-tag.js';
import { GuardedWriter } from '../output/markup/guarded-writer.js';
import type { Writer } from '../output/markup/html-writer.js';
import { HtmlWriter, textInputInfo } from '../output/markup/html-writer.js';
import { writingFlagsOf } from '../output/markup/syntax.js';
import { TemplateSyntax } from '../output/markup/template-syntax.js';
import { XmlWriter } from '../output/markup/xml-writer.js';
import { delimitersOf, isXmlTree, recordAround } from './nodes.js';

/** Other parsers may have kept the case of names. `parsed` is what is known of how the nodes were read. */
export function writingSettings(
  nodes: readonly AnyNode[],
  parsed: Partial<Pick<Settings, 'xml' | 'scripting' | 'opaque' | 'elements'>>,
): Settings {
  const { xml = isXmlTree(nodes), scripting, elements = null } = parsed;
  const opaque = [...new Map([...(parsed.opaque ?? []), ...delimitersOf(nodes)])];
  return { ...resolveOptions({ xml, scripting, names: 'preserve', opaque }, {}), elements };
}

/** `first` takes the events of the nodes. */
export function treeWriter(
  nodes: readonly AnyNode[],
  settings: Settings,
  filters: readonly Filter[],
): { writer: Writer; first: Handler } {
  const { xml, opaque } = settings;
  const placed = { ...settings, context: xml ? [] : rawTextContext(nodes, settings) };
  const outsideBlocks = (name: string): string => withoutBlocks(name, opaque);
  const syntax = opaque === null ? undefined : new TemplateSyntax(opaque);
  const writer = xml
    ? new XmlWriter({ ...placed, as: nodes[0]?.type === 'root' ? 'document' : 'fragment' }, textInputInfo)
    : new GuardedWriter(new HtmlWriter(placed, textInputInfo, syntax), placed, outsideBlocks);
  return { writer, first: chain(xml ? [...filters, (next) => checkXmlNames(next, outsideBlocks)] : filters, writer) };
}

/** The element that all the nodes are in, or one like it, if its text is written as it stands. */
function rawTextContext(nodes: readonly AnyNode[], settings: Settings): ContextElement[] {
  let context: ContextElement | undefined;
  for (const node of nodes) {
    const parent = recordAround(node, false);
    if (parent === undefined) return [];
    const name = asciiLowerCase(parent.name);
    const isRaw = (writingFlagsOf(name, parent.namespace, settings) & Is.LiteralText) !== 0;
    context ??= { ...parent, name };
    if (!isRaw || name !== context.name) return [];
  }
  return context === undefined ? [] : [context];
}

/** The XML writer escapes all else. */
function checkXmlNames(next: Required<Handler>, outsideBlocks: (name: string) => string): Handler {
  const wellFormed = new RegExp(`^${NAME}$`, 'u');
  const refuse = (what: string, value: string): never => {
    throw new TypeError(`This ${what} cannot be written as XML: ${describe(value)}`);
  };
  const check = (name: string): void => {
    if (!wellFormed.test(outsideBlocks(name))) refuse('name', name);
  };
  return {
    open(element) {
      // A name that holds a template block is not mended, and is written as it was typed.
      const template = templateOf(element);
      if (element.name !== template?.name) check(element.name);
      for (const name in element.attribs) if (!(template && attributeOf(template, name))) check(name);
      next.open(element);
    },
    instruction(target, data) {
      check(target);
      next.instruction(target, data);
    },
    doctype(doctype) {
      check(doctype.name ?? '');
      for (const id of [doctype.publicId, doctype.systemId])
        if (id?.includes('"') && id.includes("'")) refuse('identifier', id);
      next.doctype(doctype);
    },
  };
}
