import type { Limits } from '../../model/limits.js';
import { BASIC_VALIDATORS, basicSettings } from '../../model/options/basic.js';
import type { Settings } from '../../model/settings.js';
import type { Context } from './context.js';

const DEFAULTS = /* @__PURE__ */ withLimits({});

function withLimits(limits: Partial<Limits>): Settings {
  BASIC_VALIDATORS.limits(limits, 'limits');
  const depth = limits.depth ?? Number.POSITIVE_INFINITY;
  const settings = basicSettings({ limits: { ...limits, depth }, synthesizeParents: false }, {});
  // Tree adapters have no node for a processing instruction.
  return { ...settings, readsInstructions: false, keepsBom: true };
}

/** Those that read input as parse5 does. `context` is null for a document. */
export function settingsOf(
  options: { limits?: Partial<Limits>; scriptingEnabled?: boolean },
  context: Context | null,
): Settings {
  return {
    ...(options.limits === undefined ? DEFAULTS : withLimits(options.limits)),
    as: context === null ? 'document' : 'fragment',
    context: context?.chain ?? [],
    isQuirky: context?.isQuirky ?? false,
    // parse5 spreads the options over its defaults, so an explicit `undefined` turns scripting off.
    scripting: 'scriptingEnabled' in options ? Boolean(options.scriptingEnabled) : true,
  };
}
