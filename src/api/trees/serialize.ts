import type { AnyNode } from 'domhandler';
import { chain } from '../../filters/chain.js';
import { asciiLowerCase } from '../../html/characters.js';
import { Is } from '../../html/tags.js';
import { NAME } from '../../html/xml.js';
import type { Handler } from '../../model/events.js';
import { withoutBlocks } from '../../model/masker.js';
import { resolveOptions } from '../../model/options/options.js';
import { aBoolean, aFunction, describe, listOf, shape } from '../../model/options/validators.js';
import { templateOf } from '../../model/references.js';
import type { ContextElement, Settings } from '../../model/settings.js';
import { attributeOf } from '../../output/markup/edited-tag.js';
import { GuardedWriter } from '../../output/markup/guarded-writer.js';
import { HtmlWriter, textInputInfo } from '../../output/markup/html-writer.js';
import { writingFlagsOf } from '../../output/markup/syntax.js';
import { TemplateSyntax } from '../../output/markup/template-syntax.js';
import { XmlWriter } from '../../output/markup/xml-writer.js';
import { delimitersOf, isXmlTree, listed, type Nodes, recordAround } from './nodes.js';
import type { ReplayOptions } from './replay.js';
import { walk } from './walk.js';

/** What `serialize` takes. */
export interface SerializeOptions extends ReplayOptions {
  /** The tree was parsed with scripting on, as cheerio's are, so text in `noscript` is markup. Default: `false`. */
  scripting?: boolean;
}

/**
 * Writes a domhandler tree, from any parser, as a browser would: a `Document` gives its content and an element its
 * outer HTML. No text or comment can break out of its place, and a name that would throws a `TypeError`.
 */
export function serialize(node: Nodes, options: SerializeOptions = {}): string {
  const nodes = listed(node);
  shape({ filters: listOf(aFunction), xml: aBoolean, scripting: aBoolean })(options, '');
  const { filters = [], xml = isXmlTree(nodes), scripting } = options;
  // Other parsers may have kept the case of names.
  const settings = resolveOptions({ xml, scripting, names: 'preserve', opaque: delimitersOf(nodes) }, {});
  const placed = { ...settings, context: xml ? [] : rawTextContext(nodes, settings) };
  const { opaque } = settings;
  const outsideBlocks = (name: string): string => withoutBlocks(name, opaque);
  const syntax = opaque === null ? undefined : new TemplateSyntax(opaque);
  const writer = xml
    ? new XmlWriter({ ...placed, as: nodes[0]?.type === 'root' ? 'document' : 'fragment' }, textInputInfo)
    : new GuardedWriter(new HtmlWriter(placed, textInputInfo, syntax), placed, outsideBlocks);
  walk(nodes, chain(xml ? [...filters, (next) => checkXmlNames(next, outsideBlocks)] : filters, writer), xml);
  return writer.take();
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
