import type { ParserErrorHandler } from 'parse5';
import { Detail, Tracker } from '../../../model/tracking/tracker.js';
import { follow } from '../../../parser/tokenizer/following.js';
import { Tokenizer } from '../../../parser/tokenizer/tokenizer.js';
import { BASIC_STAGES } from '../../../pipeline/basic-stages.js';
import type { Stages } from '../../../pipeline/text-pipeline.js';
import { Parse5Witness } from '../witness.js';
import { ErrorReporter } from './error-reporter.js';
import { Stretches } from './token-bounds.js';
import { TracedBalancer } from './token-filter.js';

/** The stages for one parse of `html` with source locations, errors or a tree adapter's hooks. */
export function tracing(
  html: string,
  onParseError: ParserErrorHandler | null,
): { stages: Stages; stretches: Stretches } {
  const tracker = new Tracker(Detail.Positions, onParseError && ((repair) => errors?.note(repair)));
  const errors: ErrorReporter | null = onParseError && new ErrorReporter(html, tracker.lines, onParseError);
  const stretches = new Stretches(html, tracker);
  const witness = new Parse5Witness(tracker, stretches, errors);
  const stages: Stages = {
    ...BASIC_STAGES,
    tracker: () => tracker,
    balancer: (connect, settings) => new TracedBalancer(connect(), settings, tracker, witness, errors),
    tokenizer: (sink, settings) => new Tokenizer(sink, settings, follow(sink, settings, tracker)),
  };
  return { stages, stretches };
}
