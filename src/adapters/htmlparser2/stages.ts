import { chain } from '../../filters/chain.js';
import { Tracker, TrackingLevel } from '../../model/tracking/tracker.js';
import { Balancer } from '../../parser/balancer/balancer.js';
import { holdBackFor } from '../../parser/balancer/hold-back.js';
import { ALL_STAGES } from '../../pipeline/all-stages.js';
import type { Stages } from '../../pipeline/string-pipeline.js';
import { ImpliedTagTracker, notingClosers } from './element-tracker.js';
import { OffsetTracker } from './offset-tracker.js';
import type { ReadingOptions } from './token-filter.js';
import { createAsWrittenTokenizer } from './tokenizer.js';

/** The usual stages, with a tokenizer that notes in each token's location how it was written. */
export function stagesFor(options: ReadingOptions): Stages {
  return {
    ...ALL_STAGES,
    // htmlparser2's handlers know only offsets, so lines are counted only for repairs and filters.
    tracker: ({ trackingLevel, onRepair, filters }) =>
      new (onRepair !== null || filters.length > 0 ? Tracker : OffsetTracker)(
        trackingLevel ?? TrackingLevel.Positions,
        onRepair,
      ),
    balancer(connect, settings, tracker) {
      if (settings.xml)
        return ALL_STAGES.balancer(() => chain([notingClosers(tracker as Tracker)], connect()), settings, tracker);
      return new Balancer(
        holdBackFor(connect(), settings, tracker),
        new ImpliedTagTracker(tracker as Tracker, settings),
      );
    },
    tokenizer: (sink, settings, tracker) => createAsWrittenTokenizer(sink, settings, tracker as Tracker, options),
  };
}
