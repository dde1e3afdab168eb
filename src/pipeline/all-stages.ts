import { chain } from '../filters/chain.js';
import { containWithin } from '../filters/contain/contain.js';
import { copyStrings } from '../filters/copy-strings.js';
import { recase } from '../filters/names.js';
import { Tracker } from '../model/tracking/tracker.js';
import { Balancer } from '../parser/balancer/balancer.js';
import { ledgerFor } from '../parser/balancer/element-tracker.js';
import { isTuned, TunedBalancer } from '../parser/balancer/tuned.js';
import { follow } from '../parser/tokenizer/following.js';
import { Tokenizer } from '../parser/tokenizer/tokenizer.js';
import { XmlBalancer } from '../parser/xml/balancer.js';
import { XmlTokenizer } from '../parser/xml/tokenizer.js';
import type { Stages } from './text-pipeline.js';

/** For every option. */
export const ALL_STAGES: Stages = {
  tracker: ({ detail, onRepair }) => (detail === null ? null : new Tracker(detail, onRepair)),

  filters(output, settings) {
    const { names, filters, contain } = settings;
    const contained = contain ? chain([containWithin(settings.context, settings.onRepair)], output) : output;
    const filtered = chain(filters, contained);
    const copied = settings.copyStrings ? chain([copyStrings], filtered) : filtered;
    return names === null ? copied : chain([recase(names, settings.xml)], copied);
  },

  balancer(connect, settings, tracker) {
    if (settings.xml) return new XmlBalancer(connect(), settings, tracker);
    if (isTuned(settings)) return new TunedBalancer(connect(), settings, tracker);
    return new Balancer(connect(), settings, tracker, ledgerFor(tracker, settings));
  },

  tokenizer: (sink, settings, tracker, copyist) =>
    new (settings.xml ? XmlTokenizer : Tokenizer)(sink, settings, follow(sink, settings, tracker), copyist),
};
