import { TokenTracker } from '../parser/tokenizer/token-tracker.js';

// That comes first, so that a bundle has the codes of syntax errors near their messages, and compresses better.

import { chain } from '../filters/chain.js';
import { containWithin } from '../filters/contain/contain.js';
import { copyStrings } from '../filters/copy-strings.js';
import { recase } from '../filters/recase.js';
import { splitRuns } from '../filters/split-runs.js';
import { onStandardNames } from '../filters/standard-names.js';
import type { Handler } from '../model/events.js';
import type { Settings } from '../model/settings.js';
import type { TokenSink, VerbatimListener } from '../model/tokens.js';
import { Tracker, tracksEachToken } from '../model/tracking/tracker.js';
import { Balancer } from '../parser/balancer/balancer.js';
import { elementTrackerFor } from '../parser/balancer/element-tracker.js';
import { FastPathBalancer } from '../parser/balancer/fast-path.js';
import { holdBackFor } from '../parser/balancer/hold-back.js';
import type { BalancerState } from '../parser/balancer/state.js';
import { UnendedElementCloser } from '../parser/rescue/closer.js';
import { RescuingTokenizer } from '../parser/rescue/tokenizer.js';
import { hasOptionFilters, withOptionFilters } from '../parser/token-filters/from-options.js';
import { withParentLookahead } from '../parser/token-filters/lookahead/parent-lookahead.js';
import { Tokenizer } from '../parser/tokenizer/tokenizer.js';
import { XmlBalancer } from '../parser/xml/balancer.js';
import { XmlTokenTracker } from '../parser/xml/token-tracker.js';
import { XmlTokenizer } from '../parser/xml/tokenizer.js';
import { createFastPathBalancer } from './fast-path-stages.js';
import type { BalancerStage, Stages } from './string-pipeline.js';
import { withUserFilters } from './token-handlers/user-filters.js';

/** For every option. */
export const ALL_STAGES: Stages = {
  tracker({ trackingLevel, onRepair, preserve, positions }) {
    if (trackingLevel === null) return null;
    const tracker = new Tracker(trackingLevel, onRepair);
    tracker.locatesAttributes = positions || !preserve;
    return tracker;
  },

  filters(output, parse) {
    const { settings } = parse;
    const { names, filters, contain } = settings;
    const contained = contain
      ? chain([onStandardNames(containWithin(settings.context, settings.onRepair))], output, parse)
      : output;
    const filtered = chain(
      settings.preserve && filters.length > 0 ? [...filters, splitRuns] : filters,
      contained,
      parse,
    );
    const copied = settings.copyStrings ? chain([copyStrings], filtered) : filtered;
    return names === null ? copied : chain([recase(names, settings.xml)], copied);
  },

  balancer(connect, settings, tracker) {
    return (suitsFastPath(settings, tracker) ? createFastPathBalancer : createFullBalancer)(
      connect(),
      settings,
      tracker,
    );
  },

  tokenFilters(balancer, settings, tracker, parse) {
    if (balancer instanceof FastPathBalancer) {
      balancer.parse = parse ?? null;
      return balancer;
    }
    if (!(balancer instanceof Balancer)) return withLeadingFilters(balancer, null, settings, tracker);
    balancer.state.parse = parse ?? null;
    return withLeadingFilters(withOptionFilters(balancer, settings), balancer, settings, tracker);
  },

  tokenizer: createTokenizerStage,
};

function suitsFastPath(settings: Settings, tracker: Tracker | null): boolean {
  if (settings.xml || settings.tokenFilters.length > 0 || hasOptionFilters(settings)) return false;
  return !tracksEachToken(tracker) || (tracker.onRepair === null && settings.opaque === null && !settings.rescue);
}

export function createFullBalancer(handler: Handler, settings: Settings, tracker: Tracker | null): BalancerStage {
  if (settings.xml) return new XmlBalancer(handler, settings, tracker);
  return new Balancer(holdBackFor(handler, settings, tracker), elementTrackerFor(tracker, settings));
}

/** The token filters that stand once in front of all else. `balancer` is the HTML one that `sink` leads to, if any. */
export function withLeadingFilters(
  sink: TokenSink,
  balancer: { readonly state: BalancerState } | null,
  settings: Settings,
  tracker: Tracker | null,
): TokenSink {
  const lookahead = balancer === null ? sink : withParentLookahead(sink, balancer, settings);
  return withUserFilters(lookahead, settings, tracker, createTokenizerStage);
}

function createTokenizerStage(
  sink: TokenSink,
  settings: Settings,
  tracker: Tracker | null,
  verbatim: VerbatimListener | null = null,
): Tokenizer {
  if (settings.xml) {
    const tokenTracker = tracksEachToken(tracker) ? new XmlTokenTracker(sink, settings, tracker) : null;
    return new XmlTokenizer(sink, settings, tracker, tokenTracker);
  }
  const closer = settings.rescue ? new UnendedElementCloser(sink, tracker) : null;
  const tokenTracker = tracksEachToken(tracker) ? new TokenTracker(closer ?? sink, settings, tracker) : null;
  if (closer === null) return new Tokenizer(sink, settings, tracker, tokenTracker, verbatim);
  return new RescuingTokenizer(closer, settings, tracker, tokenTracker, verbatim);
}
