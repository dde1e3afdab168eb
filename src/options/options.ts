import type { Filter } from '../events.js';
import type { Settings } from '../settings.js';
import { aBoolean, aFunction, listOf, oneOf, shape, wrongValue } from './check.js';
import { aContext, type Context, resolveContext } from './context.js';

/** What every way of parsing takes. An unknown option or a wrong value throws a `TypeError` that names it. */
export interface Options {
  /**
   * How to read the input. Left out, it is a document if it starts with a doctype, `<html>`, `<head>`, `<body>` or
   * `<frameset>` and there is no `context`, and a fragment otherwise.
   */
  as?: 'document' | 'fragment';
  /** The elements that a fragment is headed for, outermost first. They are never emitted. Default: `'body'`. */
  context?: Context;
  /** Give orphan cells, items and options a `table`, list or `select`. Default: on for fragments, off for documents. */
  synthesizeParents?: boolean;
  /** Parse as a browser with scripts enabled does, which reads `noscript` as raw text. Default: `false`. */
  scripting?: boolean;
  /** Steps that the events go through on their way to the output, first to last. */
  filters?: readonly Filter[];
}

const checkOptions = shape({
  as: oneOf('document', 'fragment'),
  context: aContext,
  synthesizeParents: aBoolean,
  scripting: aBoolean,
  filters: listOf(aFunction),
});

/** `as` is what the calling function insists on. `hasOwnHandler` says that the output is the caller's code. */
export function resolveOptions(options: Options, as: Settings['as'], hasOwnHandler: boolean): Settings {
  checkOptions(options, '');
  const { context, filters = [] } = options;
  if (as !== null && (options.as ?? as) !== as) throw wrongValue('as', `"${as}" for this function`, options.as);
  const chosen = as ?? options.as ?? null;
  if (chosen === 'document' && context !== undefined) {
    throw new TypeError('Option "context" is for fragments, and this input is read as a document');
  }
  return {
    as: context === undefined ? chosen : 'fragment',
    context: context === undefined ? [] : resolveContext(context),
    synthesizeParents: options.synthesizeParents ?? null,
    scripting: options.scripting ?? false,
    filters,
    handlerMayEdit: hasOwnHandler || filters.length > 0,
  };
}
