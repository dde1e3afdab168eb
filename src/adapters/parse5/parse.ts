import {
  type DefaultTreeAdapterMap,
  defaultTreeAdapter,
  type ParserOptions as Parse5Options,
  type TreeAdapter,
  type TreeAdapterTypeMap,
} from 'parse5-original';
import type { Limits } from '../../model/limits.js';
import { refuseUnhonoured } from '../../model/options/unhonoured.js';
import { describe, validateText } from '../../model/options/validators.js';
import { FAST_BASIC_STAGES } from '../../pipeline/fast-basic-stages.js';
import { StringPipeline } from '../../pipeline/string-pipeline.js';
import { AdapterBuilder } from './builder.js';
import { type Context, contextOf } from './context.js';
import { DefaultBuilder } from './default-builder.js';
import { settingsOf } from './settings.js';
import { LocatedAdapterBuilder } from './tracking/located-builder.js';
import { trackingStages } from './tracking/stages.js';

/** parse5's options, and `limits`. The main entry's others are refused, and unknown ones ignored. */
export interface ParserOptions<T extends TreeAdapterTypeMap> extends Parse5Options<T> {
  /** Bounds on what input may cost, as in the main entry, except that `depth` is `Infinity` by default. */
  limits?: Partial<Limits>;
}

type Options = ParserOptions<TreeAdapterTypeMap>;

/** Parses a page as parse5's `parse` does, into the nodes of `treeAdapter`. */
export function parse<T extends TreeAdapterTypeMap = DefaultTreeAdapterMap>(
  html: string,
  options?: ParserOptions<T>,
): T['document'] {
  const untyped = optionsOf(options);
  const document = adapterOf(untyped).createDocument();
  build(html, document, null, untyped);
  return document;
}

/** Parses a snippet as parse5's `parseFragment` does: as the content of this element, or of a `template` if null. */
export function parseFragment<T extends TreeAdapterTypeMap = DefaultTreeAdapterMap>(
  fragmentContext: T['parentNode'] | null,
  html: string,
  options: ParserOptions<T>,
): T['documentFragment'];
/** Parses a snippet as parse5's `parseFragment` does: as the content of a `template`, with no parents supplied. */
export function parseFragment<T extends TreeAdapterTypeMap = DefaultTreeAdapterMap>(
  html: string,
  options?: ParserOptions<T>,
): T['documentFragment'];
export function parseFragment(first: unknown, second?: unknown, third?: unknown): unknown {
  const [element, html, given] = typeof first === 'string' ? [null, first, second] : [first, second, third];
  const options = optionsOf(given);
  const adapter = adapterOf(options);
  const fragment = adapter.createDocumentFragment();
  build(html, fragment, contextOf(element, adapter), options);
  return fragment;
}

/** From here on, nodes are opaque. */
function optionsOf(given: unknown): Options {
  return (given ?? {}) as Options;
}

function adapterOf(options: Options): TreeAdapter {
  const adapter = options.treeAdapter ?? defaultTreeAdapter;
  if (typeof adapter.createElement === 'function') return adapter as TreeAdapter;
  throw new TypeError(`Option "treeAdapter" must be a parse5 tree adapter, not ${describe(adapter)}`);
}

/** `context` is null for a document. */
function build(html: unknown, root: unknown, context: Context | null, options: Options): void {
  validateText(html);
  const adapter = adapterOf(options);
  const settings = settingsOf(options, context);
  refuseUnhonoured(options, settings, 'tagmend/parse5');
  const { onParseError, sourceCodeLocationInfo } = options;
  if (onParseError && typeof onParseError !== 'function') {
    throw new TypeError(`Option "onParseError" must be a function, not ${describe(onParseError)}`);
  }
  const locates = Boolean(sourceCodeLocationInfo || onParseError);
  if (locates || adapter.onItemPush || adapter.onItemPop || adapter.onElementCreated) {
    const { stages, bounds } = trackingStages(html, onParseError || null);
    const builder = new LocatedAdapterBuilder(adapter, root, settings, locates ? bounds : null, context?.form ?? null);
    new StringPipeline(builder, { ...settings, positions: true }, stages).writeText(html, true);
  } else {
    const isDefault = adapter === (defaultTreeAdapter as unknown);
    const builder = isDefault ? new DefaultBuilder(root, settings) : new AdapterBuilder(adapter, root, settings);
    new StringPipeline(builder, settings, FAST_BASIC_STAGES).writeText(html, true);
  }
}
