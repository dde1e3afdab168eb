import type { Document, ParentNode } from 'domhandler';
import { isAllSpace } from '../../html/characters.js';
import { tagNamed } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is, Tag } from '../../html/tags.js';
import type { ContextItem } from '../../model/options/context.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import { asSingleBytes } from '../../parser/input/decoders.js';
import type { Input } from '../../parser/input/sources.js';
import { findComment } from '../../parser/tokenizer/comment.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { CheerioBuilder } from './builder.js';

const PAGE_START = /<(?:!doctype|html|head|body|frameset)[\t\n\f\r />]/iy;
const ROOT_CHILD = /<(?:head|body|frameset)[\t\n\f\r />]/i;
const TABLE_TAG = /<(table|caption|col|colgroup|t(?:body|foot|head|[dhr]))[\t\n\f\r />]/i;
/** A page shows that it is one within this many bytes, as a rule. */
const START_LENGTH = 2 ** 12;

function isPage(text: string): boolean {
  for (let from = /^(?:\uFEFF|ï»¿)?/.exec(text)?.[0].length ?? 0; ; ) {
    const open = text.indexOf('<', from);
    if (open < 0 || !isAllSpace(text.slice(from, open))) return false;
    PAGE_START.lastIndex = open;
    if (PAGE_START.test(text)) return true;
    if (text.startsWith('<!--', open)) from = findComment(text, open, true)?.end ?? text.length;
    else if (text.startsWith('<?', open)) from = text.indexOf('>', open) + 1 || text.length;
    else return false;
  }
}

/** Whether it is a snippet with rows or cells that a browser would drop. Other orphans survive as they are. */
function hasOrphanTableParts(input: Input): boolean {
  if (typeof input !== 'string' && isPage(asSingleBytes(input.subarray(0, START_LENGTH)))) return false;
  const text = typeof input === 'string' ? input : asSingleBytes(input);
  return !isPage(text) && (TABLE_TAG.exec(text)?.[1] ?? 'table').toLowerCase() !== 'table';
}

/** Markup that is headed for no element, or is added to `html`, is read as in a `template`, which takes anything. */
function contextOf(parent: ParentNode | null, markup: string): ContextItem {
  if (parent === null || !('attribs' in parent) || (parent.name === 'html' && !ROOT_CHILD.test(markup)))
    return 'template';
  return {
    name: parent.name,
    attribs: { encoding: parent.attribs.encoding ?? '' },
    namespace: parent.namespace ?? HTML_NAMESPACE,
  };
}

function takesTableParts(context: ContextItem): boolean {
  const { id, flags } = tagNamed(typeof context === 'string' ? context : context.name);
  return id === Tag.Colgroup || (flags & Is.Fosters) !== 0;
}

function build(input: Input, options: Options, suppliesParents: boolean): Document {
  const settings = resolveOptions({ synthesizeParents: suppliesParents, scripting: true, ...options }, {});
  const builder = new CheerioBuilder(settings);
  // cheerio writes no processing instructions, but it does write comments.
  new Pipeline(builder, { ...settings, readsInstructions: false }).write(input, true);
  return builder.root;
}

/** What `load` is given. */
export function parseInput(input: Input, options: Options, isDocument: boolean): Document {
  if (options.context !== undefined || options.as === 'fragment' || options.contain)
    return build(input, { as: 'fragment', ...options }, true);
  if (isDocument || options.as === 'document')
    return build(input, { ...options, as: 'document' }, hasOrphanTableParts(input));
  // In a `template`, nothing lacks a parent.
  if (options.synthesizeParents) return build(input, { ...options, as: 'fragment' }, true);
  return build(input, { ...options, context: 'template' }, hasOrphanTableParts(input));
}

/** Markup that is to go into `parent`. */
export function parseEdit(markup: string, options: Options, parent: ParentNode | null): Document {
  const context = contextOf(parent, markup);
  const edit: Options = { ...options, as: 'fragment', context, contain: undefined, partial: undefined };
  return build(markup, edit, !takesTableParts(context) && hasOrphanTableParts(markup));
}
