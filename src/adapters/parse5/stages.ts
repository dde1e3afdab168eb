import type { ParserErrorHandler } from 'parse5';
import { TracedBalancer } from '../../balancer/traced/balancer.js';
import { BASIC_STAGES } from '../../pipeline/basic-stages.js';
import type { Stages } from '../../pipeline/text-pipeline.js';
import { Detail, Tracker } from '../../report/tracker.js';
import { follow } from '../../tokenizer/following.js';
import { Tokenizer } from '../../tokenizer/tokenizer.js';
import { ErrorReporter } from './errors.js';
import { Stretches } from './stretches.js';
import { Parse5Witness } from './witness.js';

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
