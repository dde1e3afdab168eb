import { type Options, resolveOptions } from '../../model/options/options.js';
import type { Settings } from '../../model/settings.js';
import type { Input } from '../../parser/input/sources.js';
import { PIECE_LENGTH } from '../../pipeline/pull.js';
import { outputOf, writingPipeline } from '../../pipeline/writing.js';

function balancing(settings: Settings): NonNullable<ConstructorParameters<typeof TransformStream<Input, string>>[0]> {
  const { pipeline, writer } = writingPipeline(settings);
  const { signal } = settings;
  const listening = new AbortController();
  const parse = (chunk: Input, isLast: boolean, output: TransformStreamDefaultController<string>): void => {
    let goesOn = false;
    try {
      for (const _ of pipeline.writeInPieces(chunk, isLast, PIECE_LENGTH))
        for (const html of outputOf(writer)) output.enqueue(html);
      goesOn = !isLast;
    } finally {
      if (!goesOn) listening.abort();
    }
  };
  return {
    start(output) {
      if (signal?.aborted) output.error(signal.reason);
      else signal?.addEventListener('abort', () => output.error(signal.reason), { signal: listening.signal });
    },
    transform: (chunk, output) => parse(chunk, false, output),
    flush: (output) => parse('', true, output),
  };
}

// Some test environments hide the web streams, and the rest of the library has to load there.
const Transform: typeof TransformStream = globalThis.TransformStream ?? Object;

/** A web `TransformStream` from markup, as strings or bytes, to strings of balanced HTML. */
export class BalanceStream extends Transform<Input, string> {
  constructor(options: Options = {}) {
    super(balancing(resolveOptions(options, { isStream: true, writesMarkup: true })));
  }
}
