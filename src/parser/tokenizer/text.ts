import { Content } from '../../html/content.js';
import type { TokenSink } from '../../model/tokens.js';
import type { InputBuffer } from './input-buffer.js';

export function decodes(content: Content): boolean {
  return content === Content.Markup || content === Content.EscapableText;
}

/** Whether U+0000 is a token of its own, rather than U+FFFD. */
export function keepsNul(content: Content): boolean {
  return content === Content.Markup || content === Content.Cdata;
}

export function textOf(input: InputBuffer, content: Content, start: number, end: number): string {
  return decodes(content) ? input.decoded(start, end) : input.literal(start, end);
}

/** Sends a run that is not empty to the sink. */
export function emitRun(input: InputBuffer, sink: TokenSink, content: Content, start: number, end: number): void {
  for (let from = start; from < end; ) {
    const to = keepsNul(content) ? Math.min(input.nextNul(from), end) : end;
    if (to > from) sink.text(textOf(input, content, from, to));
    if (to < end) sink.nul();
    from = to + 1;
  }
}
