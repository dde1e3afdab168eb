import type { Document, ParentNode } from 'domhandler';
import { isAllSpace } from '../../html/characters.js';
import { flagsOf, tagNamed } from '../../html/elements.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is, Tag } from '../../html/tags.js';
import type { ContextItem } from '../../model/options/context.js';
import { type Options, resolveOptions } from '../../model/options/options.js';
import { asSingleBytes } from '../../parser/input/decoders.js';
import type { Input } from '../../parser/input/sources.js';
import { findComment } from '../../parser/tokenizer/comment.js';
import { Tokenizer } from '../../parser/tokenizer/tokenizer.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { HandlerSink } from '../../pipeline/token-handlers/handler-sink.js';
import { CheerioBuilder } from './builder.js';

const PAGE_START = /<(?:!doctype|html|head|body|frameset)[\t\n\f\r />]/iy;
const TABLE_PART = /<(?:caption|col|colgroup|t(?:body|foot|head|[dhr]))[\t\n\f\r />]/i;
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
  return !isPage(text) && TABLE_PART.test(text) && startsAtTablePart(text);
}

/** Whether the first tag of a table is not `<table>`. Those in scripts, comments and values are none. */
function startsAtTablePart(text: string): boolean {
  let isPart = false;
  const settings = resolveOptions({ scripting: true, limits: { tokenLength: Infinity, attributes: Infinity } }, {});
  const handler = {
    startTag(name: string): void {
      isPart = (flagsOf(name) & Is.TablePart) !== 0;
      if (isPart || name === 'table') tokenizer.stop();
    },
  };
  const tokenizer: Tokenizer = new Tokenizer(new HandlerSink(handler, settings, null, null), settings);
  tokenizer.end(text);
  return isPart;
}

/** Markup that is headed for no element is read as in a `template`, which takes anything. */
function contextOf(parent: ParentNode | null): ContextItem {
  if (parent === null || !('attribs' in parent)) return 'template';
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
  const given = { synthesizeParents: suppliesParents, scripting: true, ...options };
  // cheerio writes no processing instructions, but it does write comments.
  const settings = { ...resolveOptions(given, { locates: options.preserve }), readsInstructions: false };
  const builder = new CheerioBuilder(settings, options.preserve ? input : undefined);
  new Pipeline(builder, settings).write(input, true);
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
  const context = contextOf(parent);
  const edit: Options = { ...options, as: 'fragment', context, contain: undefined, partial: undefined };
  return build(markup, edit, !takesTableParts(context) && hasOrphanTableParts(markup));
}
