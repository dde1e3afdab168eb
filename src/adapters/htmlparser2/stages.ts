import { Detail, Tracker } from '../../model/tracking/tracker.js';
import { ALL_STAGES } from '../../pipeline/all-stages.js';
import type { Stages } from '../../pipeline/text-pipeline.js';
import { OffsetTracker } from './offset-tracker.js';
import type { Reading } from './options.js';
import { detailedTokenizer } from './tokenizer.js';

/** The usual stages, with a tokenizer that notes in each token's place how it was written. */
export function stagesFor({ decodes, hasSections, lowersTags }: Reading, wantsAttributes: boolean): Stages {
  return {
    ...ALL_STAGES,
    // htmlparser2's handlers know only offsets, so lines are counted only for repairs and filters.
    tracker: ({ detail, onRepair, filters }) =>
      new (onRepair !== null || filters.length > 0 ? Tracker : OffsetTracker)(detail ?? Detail.Positions, onRepair),
    tokenizer: (sink, settings, tracker) =>
      detailedTokenizer(sink, settings, tracker as Tracker, { decodes, hasSections, lowersTags, wantsAttributes }),
  };
}
