import { Tracker, TrackingLevel } from '../../model/tracking/tracker.js';
import { ALL_STAGES } from '../../pipeline/all-stages.js';
import type { Stages } from '../../pipeline/string-pipeline.js';
import { OffsetTracker } from './offset-tracker.js';
import type { ResolvedOptions } from './options.js';
import { createAsWrittenTokenizer } from './tokenizer.js';

/** The usual stages, with a tokenizer that notes in each token's location how it was written. */
export function stagesFor({ decodes, hasSections, lowersTags }: ResolvedOptions, wantsAttributes: boolean): Stages {
  return {
    ...ALL_STAGES,
    // htmlparser2's handlers know only offsets, so lines are counted only for repairs and filters.
    tracker: ({ trackingLevel, onRepair, filters }) =>
      new (onRepair !== null || filters.length > 0 ? Tracker : OffsetTracker)(
        trackingLevel ?? TrackingLevel.Positions,
        onRepair,
      ),
    tokenizer: (sink, settings, tracker) =>
      createAsWrittenTokenizer(sink, settings, tracker as Tracker, {
        decodes,
        hasSections,
        lowersTags,
        wantsAttributes,
      }),
  };
}
