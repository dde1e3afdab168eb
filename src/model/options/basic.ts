// The options that need no stage beyond the tokenizer, the HTML balancer and the caller's filters.

import type { Filter } from '../events.js';
import { DEFAULT_LIMITS, type Limits } from '../limits.js';
import type { Settings } from '../settings.js';
import { aContext, type Context, resolveContext } from './context.js';
import {
  aBoolean,
  aFunction,
  aLimit,
  aSignal,
  listOf,
  oneOf,
  shape,
  type Validator,
  wrongValue,
} from './validators.js';

/** What `tagmend/core` takes. An unknown option or a wrong value throws a `TypeError` that names it. */
export interface BasicOptions {
  /**
   * How to read the input. Left out, it is a document if it starts with a doctype, `<html>`, `<head>`, `<body>` or
   * `<frameset>` and there is no `context`, and a fragment otherwise. A server's notices or front matter may stand in
   * front of a document.
   */
  as?: 'document' | 'fragment';
  /** The elements that a fragment is headed for, outermost first. They are never emitted. Default: `'body'`. */
  context?: Context;
  /** Give orphan cells, items and options a `table`, list or `select`. Default: on for fragments, off for documents. */
  synthesizeParents?: boolean;
  /** Parse as a browser with scripts enabled does, which reads `noscript` as raw text. Default: `false`. */
  scripting?: boolean;
  /** Keep as text what only looks like markup: `<desk@example.org>`, `a<limit`, `&region=`. Default: `false`. */
  keepText?: boolean;
  /** The input is a prefix: leave out a tag, comment or reference that it ends in. Default: `false`. */
  partial?: boolean;
  /** Steps that the events go through on their way to the output, first to last. */
  filters?: readonly Filter[];
  /** Bounds on what input may cost. The defaults are above what real pages bring. */
  limits?: Partial<Limits>;
  /** Ends the parse with the signal's reason as the error, and cancels the source. */
  signal?: AbortSignal;
}

export const BASIC_VALIDATORS: Readonly<Record<keyof BasicOptions, Validator>> = {
  as: oneOf('document', 'fragment'),
  context: aContext,
  synthesizeParents: aBoolean,
  scripting: aBoolean,
  keepText: aBoolean,
  partial: aBoolean,
  filters: listOf(aFunction),
  limits: shape({
    depth: aLimit(1),
    holdBack: aLimit(0),
    tokenLength: aLimit(1),
    attributes: aLimit(0),
    nodes: aLimit(1),
    reopened: aLimit(0),
    expansion: aLimit(0),
    nestedMatches: aLimit(0),
  }),
  signal: aSignal,
};

/** What the calling function brings. */
export interface Caller {
  /** What it insists on reading the input as. */
  as?: Settings['as'];
  isStream?: boolean;
  /** Whether its output is the caller's code. */
  hasOwnHandler?: boolean;
}

/** The settings for these options, which have been checked, with every other one off. */
export function basicSettings(
  options: BasicOptions,
  { as = null, isStream = false, hasOwnHandler = false }: Caller,
): { -readonly [Key in keyof Settings]: Settings[Key] } {
  const { context, filters = [], limits } = options;
  if (as !== null && (options.as ?? as) !== as) throw wrongValue('as', `"${as}" for this function`, options.as);
  const chosen = as ?? options.as ?? null;
  return {
    xml: false,
    as: context === undefined ? chosen : fragmentFor('context', chosen),
    context: context === undefined ? [] : resolveContext(context),
    isQuirky: false,
    synthesizeParents: options.synthesizeParents ?? null,
    holdsSuppliedTables: true,
    scripting: options.scripting ?? false,
    selfClosing: false,
    names: null,
    ignoreOutsideContent: false,
    elements: null,
    keepText: options.keepText ?? false,
    cdata: false,
    rescue: false,
    tokenFilters: [],
    keepsBom: false,
    readsInstructions: true,
    partial: options.partial ?? false,
    opaque: null,
    preserve: false,
    positions: false,
    contain: false,
    copyStrings: false,
    trackingLevel: null,
    filters,
    limits: limits === undefined ? DEFAULT_LIMITS : withDefaults(limits),
    encoding: null,
    defaultEncoding: 'windows-1252',
    onEncoding: null,
    onRepair: null,
    signal: options.signal ?? null,
    isStream,
    handlerMayEdit: hasOwnHandler || filters.length > 0,
    mayEndLate: hasOwnHandler,
  };
}

/** For an option that makes the input a fragment. */
export function fragmentFor(option: string, chosen: Settings['as']): 'fragment' {
  if (chosen !== 'document') return 'fragment';
  throw new TypeError(`Option "${option}" is for fragments, and this input is read as a document`);
}

function withDefaults(limits: Partial<Limits>): Limits {
  const all = { ...DEFAULT_LIMITS };
  for (const key of Object.keys(all) as (keyof Limits)[]) all[key] = limits[key] ?? all[key];
  return all;
}
