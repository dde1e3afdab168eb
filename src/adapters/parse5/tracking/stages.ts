import type { ParserErrorHandler } from 'parse5-original';
import { Tracker, TrackingLevel } from '../../../model/tracking/tracker.js';
import { Balancer } from '../../../parser/balancer/balancer.js';
import { holdBackFor } from '../../../parser/balancer/hold-back.js';
import { TokenTracker } from '../../../parser/tokenizer/token-tracker.js';
import { Tokenizer } from '../../../parser/tokenizer/tokenizer.js';
import { BASIC_STAGES } from '../../../pipeline/basic-stages.js';
import type { Stages } from '../../../pipeline/string-pipeline.js';
import { ErrorReporter } from './error-reporter.js';
import { TokenBounds } from './token-bounds.js';
import { Parse5TokenFilter } from './token-filter.js';

/** The stages for one parse of `html` with source locations, errors or a tree adapter's hooks. */
export function trackingStages(
  html: string,
  onParseError: ParserErrorHandler | null,
  locatesAttributes = true,
): { stages: Stages; bounds: TokenBounds } {
  const tracker = new Tracker(TrackingLevel.Positions, onParseError && ((repair) => errors?.note(repair)));
  tracker.locatesAttributes = locatesAttributes;
  const errors: ErrorReporter | null = onParseError && new ErrorReporter(html, tracker.lines, onParseError);
  const bounds = new TokenBounds(html, tracker);
  const stages: Stages = {
    ...BASIC_STAGES,
    tracker: () => tracker,
    balancer: (connect, settings) => new Balancer(holdBackFor(connect(), settings, tracker), null),
    tokenFilters: (balancer) => new Parse5TokenFilter(balancer as Balancer, tracker, bounds, errors),
    tokenizer: (sink, settings) => new Tokenizer(sink, settings, tracker, new TokenTracker(sink, settings, tracker)),
  };
  return { stages, bounds };
}
