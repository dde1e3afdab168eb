import { Detail, type Tracker } from '../report/tracker.js';
import type { SyntaxSettings } from '../settings.js';
import type { TokenSink } from '../tokens.js';
import { MaskedSource, Masker } from './blocks.js';
import { Observer } from './observer.js';
import { Source } from './source.js';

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
