import { chain } from '../filters/chain.js';
import { containWithin } from '../filters/contain/contain.js';
import { copyStrings } from '../filters/copy-strings.js';
import { recase } from '../filters/recase.js';
import { Tracker, tracksEachToken } from '../model/tracking/tracker.js';
import { Balancer } from '../parser/balancer/balancer.js';
import { elementTrackerFor } from '../parser/balancer/element-tracker.js';
import { withOptionFilters } from '../parser/token-filters/from-options.js';
import { TokenTracker } from '../parser/tokenizer/token-tracker.js';
import { Tokenizer } from '../parser/tokenizer/tokenizer.js';
import { XmlBalancer } from '../parser/xml/balancer.js';
import { XmlTokenTracker } from '../parser/xml/token-tracker.js';
import { XmlTokenizer } from '../parser/xml/tokenizer.js';
import type { Stages } from './string-pipeline.js';

/** For every option. */
export const ALL_STAGES: Stages = {
  tracker: ({ trackingLevel, onRepair }) => (trackingLevel === null ? null : new Tracker(trackingLevel, onRepair)),

  filters(output, settings) {
    const { names, filters, contain } = settings;
    const contained = contain ? chain([containWithin(settings.context, settings.onRepair)], output) : output;
    const filtered = chain(filters, contained);
    const copied = settings.copyStrings ? chain([copyStrings], filtered) : filtered;
    return names === null ? copied : chain([recase(names, settings.xml)], copied);
  },

  balancer(connect, settings, tracker) {
    if (settings.xml) return new XmlBalancer(connect(), settings, tracker);
    return new Balancer(connect(), settings, tracker, elementTrackerFor(tracker, settings));
  },

  tokenFilters: (balancer, settings) =>
    balancer instanceof Balancer ? withOptionFilters(balancer, settings) : balancer,

  tokenizer(sink, settings, tracker, verbatim) {
    if (settings.xml) {
      const tokenTracker = tracksEachToken(tracker) ? new XmlTokenTracker(sink, settings, tracker) : null;
      return new XmlTokenizer(sink, settings, tracker, tokenTracker);
    }
    const tokenTracker = tracksEachToken(tracker) ? new TokenTracker(sink, settings, tracker) : null;
    return new Tokenizer(sink, settings, tracker, tokenTracker, verbatim);
  },
};
