import { Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import type { ParserOptions } from './options.js';
import { type Handler, Parser } from './parser.js';

/** A Node stream that feeds a `Parser` with strings, or with bytes of UTF-8. */
export class WritableStream extends Writable {
  private readonly parser: Parser;
  private readonly decoder = new StringDecoder();

  constructor(callbacks: Partial<Handler>, options?: ParserOptions) {
    super({ decodeStrings: false });
    this.parser = new Parser(callbacks, options);
  }

  override _write(chunk: string | Buffer, _encoding: string, done: (error?: Error) => void): void {
    done(failureOf(() => this.parser.write(typeof chunk === 'string' ? chunk : this.decoder.write(chunk))));
  }

  override _final(done: (error?: Error) => void): void {
    done(failureOf(() => this.parser.end(this.decoder.end())));
  }
}

function failureOf(act: () => void): Error | undefined {
  try {
    act();
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
