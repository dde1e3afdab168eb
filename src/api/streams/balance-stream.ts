import { type Options, resolveOptions } from '../../model/options/options.js';
import { writingPipeline } from '../../pipeline/writing.js';
import { WritingStream } from '../../pipeline/writing-stream.js';

/** A web `TransformStream` from markup, as strings or bytes, to strings of balanced HTML. */
export class BalanceStream extends WritingStream {
  constructor(options: Options = {}) {
    super(writingPipeline(resolveOptions(options, { isStream: true, writesMarkup: true })));
  }
}
