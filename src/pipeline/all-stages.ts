import { chain } from '../filters/chain.js';
import { containWithin } from '../filters/contain/contain.js';
import { copyStrings } from '../filters/copy-strings.js';
import { recase } from '../filters/recase.js';
import { onStandardNames } from '../filters/standard-names.js';
import type { Settings } from '../model/settings.js';
import type { TokenSink, VerbatimListener } from '../model/tokens.js';
import { Tracker, tracksEachToken } from '../model/tracking/tracker.js';
import { Balancer } from '../parser/balancer/balancer.js';
import { elementTrackerFor } from '../parser/balancer/element-tracker.js';
import type { BalancerState } from '../parser/balancer/state.js';
import { UnendedElementCloser } from '../parser/rescue/closer.js';
import { RescuingTokenizer } from '../parser/rescue/tokenizer.js';
import { withOptionFilters } from '../parser/token-filters/from-options.js';
import { withParentLookahead } from '../parser/token-filters/lookahead/parent-lookahead.js';
import { TokenTracker } from '../parser/tokenizer/token-tracker.js';
import { Tokenizer } from '../parser/tokenizer/tokenizer.js';
import { XmlBalancer } from '../parser/xml/balancer.js';
import { XmlTokenTracker } from '../parser/xml/token-tracker.js';
import { XmlTokenizer } from '../parser/xml/tokenizer.js';
import type { Stages } from './string-pipeline.js';
import { withUserFilters } from './token-handlers/user-filters.js';
import { withFastPath } from './with-fast-path.js';

/** For every option. */
export const ALL_STAGES: Stages = {
  tracker: ({ trackingLevel, onRepair }) => (trackingLevel === null ? null : new Tracker(trackingLevel, onRepair)),

  filters(output, parse) {
    const { settings } = parse;
    const { names, filters, contain } = settings;
    const contained = contain
      ? chain([onStandardNames(containWithin(settings.context, settings.onRepair))], output, parse)
      : output;
    const filtered = chain(filters, contained, parse);
    const copied = settings.copyStrings ? chain([copyStrings], filtered) : filtered;
    return names === null ? copied : chain([recase(names, settings.xml)], copied);
  },

  balancer(connect, settings, tracker) {
    if (settings.xml) return new XmlBalancer(connect(), settings, tracker);
    return new Balancer(connect(), settings, tracker, elementTrackerFor(tracker, settings));
  },

  tokenFilters(balancer, settings, tracker, parse) {
    if (!(balancer instanceof Balancer)) return withLeadingFilters(balancer, null, settings, tracker);
    if (parse !== undefined) balancer.state.parse = parse;
    const sink = withOptionFilters(balancer, settings);
    const isPlain = sink === balancer && settings.tokenFilters.length === 0 && !tracksEachToken(tracker);
    return isPlain && parse !== undefined
      ? withFastPath(balancer, settings)
      : withLeadingFilters(sink, balancer, settings, tracker);
  },

  tokenizer: createTokenizerStage,
};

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
