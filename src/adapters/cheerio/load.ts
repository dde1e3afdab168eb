import { type Cheerio, type CheerioAPI, type CheerioOptions, load as loadNodes } from 'cheerio';
import type { AnyNode, ParentNode } from 'domhandler';
import { OPTION_VALIDATORS, type Options, resolveOptions } from '../../model/options/options.js';
import { isRecord, wrongValue } from '../../model/options/validators.js';
import { originOf } from '../../output/tree/located-builder.js';
import { type Input, isBytes } from '../../parser/input/sources.js';
import { decodeWhole } from '../../pipeline/decode-whole.js';
import type { Nodes } from '../../trees/nodes.js';
import { serialize } from '../../trees/serialize.js';
import { parseEditsInContext, type Selection } from './edits.js';
import { parseEdit, parseInput } from './parse.js';

/** cheerio's options, and tagmend's. `xml` is cheerio's. */
export type LoadOptions = CheerioOptions & Omit<Options, 'xml'>;

type Content = Parameters<typeof loadNodes>[0];
type Select = (...parameters: unknown[]) => Cheerio<never>;

/** How cheerio tells markup from a selector. */
const MARKUP = /^[^<]*<[a-z!][^>]*>/i;

function splitOptions(options: LoadOptions | null | undefined): [ours: Options, theirs: CheerioOptions] {
  if (options !== undefined && options !== null && !isRecord(options as unknown))
    throw wrongValue('', 'an object', options);
  const entries = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  const isOurs = ([name]: [string, unknown]): boolean => name !== 'xml' && Object.hasOwn(OPTION_VALIDATORS, name);
  const ours: Options = Object.fromEntries(entries.filter(isOurs));
  const theirs: CheerioOptions = Object.fromEntries(entries.filter((entry) => !isOurs(entry)));
  if (theirs.scriptingEnabled === false) ours.scripting ??= false;
  if (theirs.sourceCodeLocationInfo) ours.positions ??= true;
  return [ours, theirs];
}

/** Whether these options ask for what only cheerio's own parsers do. */
function needsOwnParser(options: CheerioOptions & { _useHtmlParser2?: boolean }): boolean {
  return Boolean(
    options.xml || options.xmlMode || options._useHtmlParser2 || options.treeAdapter || options.onParseError,
  );
}

/** cheerio's `load`, on tagmend's parser. It also takes bytes in any encoding, and tagmend's options. */
export function load(content: Content | Uint8Array, options?: LoadOptions | null, isDocument = true): CheerioAPI {
  const [ours, theirs] = splitOptions(options);
  if (needsOwnParser(theirs)) return loadWithOwnParser(content, ours, theirs, isDocument);
  const isInput = typeof content === 'string' || isBytes(content);
  if (!isInput && ours.filters?.length)
    throw new TypeError(
      'Option "filters" is for markup, and these nodes are not parsed. Pass serialize(nodes) instead',
    );
  if (!isInput && ours.preserve && (Array.isArray(content) || originOf(content as AnyNode) === undefined))
    throw new TypeError('Option "preserve" needs markup, or a tree that was parsed with "preserve"');
  const root = isInput ? parseInput(content as Input, ours, isDocument) : content;
  return withOurParser(loadNodes(root as Content, theirs, isDocument), ours);
}

function loadWithOwnParser(
  content: Content | Uint8Array,
  ours: Options,
  theirs: CheerioOptions,
  isDocument: boolean,
): CheerioAPI {
  const { encoding, defaultEncoding, onEncoding, ...others } = ours;
  const unused = Object.keys(others).find((name) => name !== 'scripting' && name !== 'positions');
  if (unused !== undefined)
    throw new TypeError(
      `Option "${unused}" cannot go with "xml", "treeAdapter" or "onParseError", which use cheerio's own parser`,
    );
  const xml = Boolean(theirs.xml || theirs.xmlMode);
  const settings = resolveOptions({ xml, encoding, defaultEncoding, onEncoding }, {});
  return loadNodes(isBytes(content) ? decodeWhole(content, settings) : content, theirs, isDocument);
}

function withOurParser(inner: CheerioAPI, options: Options): CheerioAPI {
  const select = inner as unknown as Select;
  const parsed = (markup: unknown): unknown =>
    typeof markup === 'string' && MARKUP.test(markup) ? parseEdit(markup, options, null) : markup;
  const nodesIn = (selector: unknown): unknown => {
    const made = parsed(selector);
    return made === selector ? selector : (made as ParentNode).children;
  };
  // Not an arrow function, which could not have the `prototype` that `instanceof $` asks for.
  function $(selector: unknown, context: unknown, root: unknown, own: unknown): Cheerio<never> {
    if (isRecord(own) && needsOwnParser(own)) return select(selector, context, root, own);
    return select(nodesIn(selector), parsed(context), parsed(root), own);
  }

  const prototype = inner.fn as unknown as Selection & { _make: Select };
  const { _parse: parseAsCheerio, _make: makeAsCheerio } = prototype;
  prototype._parse = function (content, own, isDocument, parent) {
    const isOurs = typeof content === 'string' && !needsOwnParser(own);
    return isOurs ? parseEdit(content, options, parent) : parseAsCheerio.call(this, content, own, isDocument, parent);
  };
  prototype._make = function (selector, context) {
    return makeAsCheerio.call(this, nodesIn(selector), parsed(context));
  };
  parseEditsInContext(prototype);
  return Object.assign($, inner, { load, prototype }, options.preserve && preserving(inner)) as unknown as CheerioAPI;
}

/** Makes the selections write themselves as they were typed, and returns the static `html` that does so. */
function preserving(inner: CheerioAPI): Pick<CheerioAPI, 'html'> {
  const prototype = inner.fn as unknown as Selection;
  const { _render: renderAsCheerio } = prototype;
  prototype._render = function (nodes) {
    return needsOwnParser(this.options)
      ? renderAsCheerio.call(this, nodes)
      : serialize(nodes as Nodes, { preserve: true });
  };
  // cheerio would pass the root's children, and there may be none to tell the source by.
  return { html: (...given: []) => (given.length === 0 ? inner.root().toString() : inner.html(...given)) };
}
