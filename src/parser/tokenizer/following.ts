import type { SyntaxSettings } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import { Detail, type Tracker } from '../../model/tracking/tracker.js';
import { Source } from './input-buffer.js';
import { MaskedSource, Masker } from './template-blocks.js';
import { Observer } from './token-tracker.js';

/** What a tokenizer is given when repairs, positions or template blocks are asked for. */
export interface Following {
  readonly tracker: Tracker;
  readonly source: Source;
  readonly masker: Masker | null;
  readonly observer: Observer | null;
}

export function follow(sink: TokenSink, settings: SyntaxSettings, tracker: Tracker | null): Following | null {
  if (tracker === null) return null;
  const { limits, isStream, opaque, keepText, partial } = settings;
  const masker = opaque === null ? null : new Masker(opaque, limits.tokenLength, partial);
  const source = masker === null ? new Source(keepText) : new MaskedSource(masker, keepText);
  const observer = tracker.detail > Detail.Warnings ? new Observer(source, sink, tracker, isStream) : null;
  return { tracker, source, masker, observer };
}
