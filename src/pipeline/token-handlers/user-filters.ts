import { connect } from '../../filters/chain.js';
import { LimitError } from '../../model/limits.js';
import { validateText } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import { Tracker, TrackingLevel } from '../../model/tracking/tracker.js';
import type { Tokenizer } from '../../parser/tokenizer/tokenizer.js';
import { HandlerSink } from './handler-sink.js';
import { TokenReceiver, tokenMethods } from './receiver.js';

const DEEPEST_WRITE = 64;

/** Makes a tokenizer for markup that a filter writes. */
type CreateTokenizer = (sink: TokenSink, settings: Settings, tracker: Tracker | null) => Tokenizer;

/** Puts the user's `tokenFilters` in front of a sink. With none, it returns the sink. */
export function withUserFilters(
  sink: TokenSink,
  settings: Settings,
  tracker: Tracker | null,
  createTokenizer: CreateTokenizer,
): TokenSink {
  if (settings.tokenFilters.length === 0) return sink;
  const receiver = new TokenReceiver(sink, settings, tracker);
  const limit = settings.limits.expansion;
  let depth = 0;
  let expansion = 0;

  /** The tokens go through all the filters, so written markup may write more. */
  function write(markup: string): void {
    validateText(markup);
    expansion = depth === 0 ? 0 : expansion + markup.length + 1;
    if (expansion > limit) throw new LimitError('expansion', limit);
    if (depth === DEEPEST_WRITE) throw new LimitError('writeDepth', DEEPEST_WRITE);
    // Template blocks are found only where tokens are tracked.
    const own = settings.opaque === null ? null : new Tracker(TrackingLevel.Spelling, null);
    const whole = { ...settings, partial: false, isStream: false };
    const tokenizer = createTokenizer(new HandlerSink({ ...first, end() {} }, whole, null, receiver), whole, own);
    const { openRawText } = receiver;
    if (openRawText !== null) tokenizer.switchTo(openRawText.textMode, openRawText.name);
    own?.lines.add(markup);
    depth++;
    receiver.aside(() => tokenizer.end(markup));
    depth--;
  }

  const first = connect(settings.tokenFilters, receiver, tokenMethods, { write }, 'tokenFilters', false);

  function end(): void {
    first.end();
    // A filter that keeps the end to itself would leave all that is held back unsent.
    receiver.end();
  }
  return new HandlerSink({ ...first, end }, settings, tracker, receiver);
}
