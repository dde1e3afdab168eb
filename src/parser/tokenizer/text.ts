import { TextMode } from '../../html/text-mode.js';
import type { TokenSink } from '../../model/tokens.js';
import type { InputBuffer } from './input-buffer.js';

export function decodes(textMode: TextMode): boolean {
  return textMode === TextMode.Markup || textMode === TextMode.EscapableText;
}

/** Whether U+0000 is a token of its own, rather than U+FFFD. */
export function keepsNul(textMode: TextMode): boolean {
  return textMode === TextMode.Markup || textMode === TextMode.Cdata;
}

export function textOf(input: InputBuffer, textMode: TextMode, start: number, end: number): string {
  return decodes(textMode) ? input.decoded(start, end) : input.literal(start, end);
}

/** Sends a run that is not empty to the sink. */
export function emitRun(input: InputBuffer, sink: TokenSink, textMode: TextMode, start: number, end: number): void {
  for (let from = start; from < end; ) {
    const to = keepsNul(textMode) ? input.nextNul(from, end) : end;
    if (to > from) sink.text(textOf(input, textMode, from, to));
    if (to < end) sink.nul();
    from = to + 1;
  }
}
