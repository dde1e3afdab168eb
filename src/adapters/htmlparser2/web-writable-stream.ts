import type { ParserOptions } from './options.js';
import { type Handler, Parser } from './parser.js';

/** A web stream that feeds a `Parser` with strings, or with bytes of UTF-8. */
export class WebWritableStream extends WritableStream<string | Uint8Array> {
  constructor(callbacks: Partial<Handler>, options?: ParserOptions) {
    const parser = new Parser(callbacks, options);
    const decoder = new TextDecoder();
    super({
      write: (chunk) => parser.write(typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true })),
      close: () => parser.end(decoder.decode()),
    });
  }
}
