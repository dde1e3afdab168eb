import { contextOf } from '../adapters/dom/context.js';
import type { DomParent } from '../adapters/dom/nodes.js';
import { aPosition, isParent, type Position, placeOf, removeChildren } from '../adapters/dom/place.js';
import { ADJUSTMENT_VALIDATORS, type SanitizerAdjustments } from '../content/sanitize/adjustments.js';
import { aConfig, type SanitizerConfig } from '../content/sanitize/config.js';
import { sanitizer } from '../content/sanitize/sanitize.js';
import { chain, withAllMethods } from '../filters/chain.js';
import type { Filter } from '../model/events.js';
import { BASIC_VALIDATORS, type BasicOptions, basicSettings } from '../model/options/basic.js';
import type { Context } from '../model/options/context.js';
import { aBoolean, describe, shape } from '../model/options/validators.js';
import { DraftNode } from './draft.js';
import { DraftingParser } from './drafting-parser.js';
import { Patcher } from './patcher.js';
import { showAtEnd, showChanges } from './show.js';

export type { DomParent, Position };

/** The options of `tagmend/core`, where the nodes go, and what is kept of them. */
export interface LiveOptions extends SanitizerAdjustments, Omit<BasicOptions, 'as' | 'context'> {
  /** Where the nodes are headed, if not where the target is. It may be a live element too. */
  context?: Context | DomParent;
  /** Where the nodes go. Default: `'append'`. */
  position?: Position;
  /** What to keep, as for `setHTML`. Default: `'default'`, the standard's list of harmless elements and attributes. */
  sanitizer?: SanitizerConfig | 'default';
  /** Use no sanitizer, unless one is given. Event handlers and URLs are then live. Default: `false`. */
  unsafe?: boolean;
}

const validateOptions = /* @__PURE__ */ shape({
  ...BASIC_VALIDATORS,
  ...ADJUSTMENT_VALIDATORS,
  context: (value, name) => isParent(value) || BASIC_VALIDATORS.context(value, name),
  position: aPosition,
  sanitizer: aConfig,
  unsafe: aBoolean,
});

/**
 * Shows HTML in `target` as it arrives, sanitized. When a write resolves, its text is on the page. When the stream
 * closes, the nodes are those that `parseInto` builds. `script` elements never run.
 */
export function streamInto(target: DomParent, options: LiveOptions = {}): WritableStream<string> {
  const node: unknown = target;
  if (!isParent(node))
    throw new TypeError(`The target must be an element or a DocumentFragment, not ${describe(target)}`);
  validateOptions(options, '');
  const place = placeOf(node, options.position);
  const { context = place.parent, filters = [], allowElements, allowAttributes, keepContent } = options;
  const withSanitizer = (onRemove?: LiveOptions['onRemove']): readonly Filter[] =>
    options.unsafe && options.sanitizer === undefined
      ? filters
      : [...filters, sanitizer(options.sanitizer, { allowElements, allowAttributes, keepContent, onRemove })];
  const draftFilters = withSanitizer();
  const settings = basicSettings(
    {
      ...options,
      context: isParent(context) ? undefined : (context as Context),
      filters: withSanitizer(options.onRemove),
    },
    { as: 'fragment' },
  );
  if (isParent(context)) settings.context = contextOf(context);

  const patcher = new Patcher(place);
  const parser = new DraftingParser(new DraftNode(null), showAtEnd(patcher), settings);
  const output = withAllMethods(patcher);
  if (options.position === 'replace') removeChildren(place.container);
  return new WritableStream({
    write(chunk: unknown) {
      if (typeof chunk !== 'string')
        throw new TypeError(`Input must be a string, not ${describe(chunk)}. Send bytes through a TextDecoderStream`);
      parser.write(chunk);
      // A filter cannot take an event back, so each showing of the draft has filters of its own.
      showChanges(parser.draft, withAllMethods(chain(draftFilters, output, parser)), patcher);
    },
    close: () => parser.writeText('', true),
    abort: () => parser.abort(),
  });
}
