import type { Root } from 'hast';
import type { Plugin, Processor } from 'unified';
import type { VFile } from 'vfile';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { Filter } from '../../model/events.js';
import type { Limits } from '../../model/limits.js';
import { BASIC_VALIDATORS } from '../../model/options/basic.js';
import { refuseUnhonoured } from '../../model/options/unhonoured.js';
import { StringPipeline } from '../../pipeline/string-pipeline.js';
import type { Context } from '../parse5/context.js';
import { settingsOf } from '../parse5/settings.js';
import { trackingStages } from '../parse5/tracking/stages.js';
import { HastBuilder } from './builder.js';
import { type ErrorSeverities, reportError } from './parse-errors.js';

/**
 * rehype-parse's options, `filters` and `limits`. The main entry's others are refused. Unknown ones are ignored, since a
 * processor's settings are shared by its plugins.
 */
export interface Options extends ErrorSeverities {
  /** Parse a snippet, and add no `html`, `head` or `body`. Default: `false`. */
  fragment?: boolean | null;
  /** Add a message to the file for each parse error. Default: `false`. */
  emitParseErrors?: boolean | null;
  /** Give elements the positions of their tags and attributes, in `data.position`. Default: `false`. */
  verbose?: boolean | null;
  /** As in rehype-parse, each element's own namespace decides, and this changes nothing. */
  space?: 'html' | 'svg' | null;
  /** Steps that the events go through on their way to the tree, first to last. */
  filters?: readonly Filter[] | null;
  /** Bounds on what input may cost, as in the main entry, except that `depth` is `Infinity` by default. */
  limits?: Partial<Limits>;
}

const TEMPLATE: Context = {
  chain: [{ name: 'template', namespace: HTML_NAMESPACE, attribs: {} }],
  form: null,
  isQuirky: false,
};

function parse(html: string, file: VFile, options: Options): Root {
  const { fragment, emitParseErrors, verbose, limits } = options;
  const settings = settingsOf({ limits, scriptingEnabled: false }, fragment ? TEMPLATE : null);
  const filters = options.filters ?? [];
  BASIC_VALIDATORS.filters(filters, 'filters');
  refuseUnhonoured(options, settings, 'tagmend/rehype', ['filters']);
  const { stages, bounds } = trackingStages(
    html,
    emitParseErrors ? (error) => reportError(error, file, options) : null,
    Boolean(verbose),
  );
  const handlerMayEdit = filters.length > 0;
  const builder = new HastBuilder(bounds, settings.limits.nodes, Boolean(verbose), handlerMayEdit);
  new StringPipeline(builder, { ...settings, positions: true, filters, handlerMayEdit }, stages).writeText(html, true);
  return builder.root;
}

function attach(this: Processor, given?: Options | null): void {
  const options: Options = { ...this.data('settings'), ...given };
  this.parser = (html, file) => parse(html, file, options);
}

/** A unified plugin that stands in for rehype-parse. */
const rehypeTagmend = attach as Plugin<[(Options | null | undefined)?], string, Root>;
export default rehypeTagmend;
