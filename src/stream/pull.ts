import { chunksOf, isBytes, transportEncoding } from '../input/sources.js';
import type { Pipeline } from '../pipeline.js';
import type { Settings } from '../settings.js';

/** How much of a chunk is parsed before its output is handed on, so that one huge chunk makes no huge backlog. */
export const STEP = 2 ** 16;

/** The `encoding` option overrides what a response says. */
export function settingsFor(source: unknown, settings: Settings): Settings {
  const encoding = settings.encoding === null ? transportEncoding(source) : null;
  return encoding === null ? settings : { ...settings, encoding: { encoding, reason: 'content-type' } };
}

/**
 * Runs a source through a pipeline at the pace of the consumer. `take` gives what the pipeline has put out since it
 * was last called. What came before an error is delivered before that error.
 */
export function pull<Item>(
  source: unknown,
  pipeline: Pipeline,
  signal: AbortSignal | null,
  take: () => Iterable<Item>,
): AsyncGenerator<Item, void> {
  const chunks = chunksOf(source, signal);
  // Bytes that are all there may as well all have their say about the encoding.
  let isLast = isBytes(source);

  function* parse(chunk: unknown): Generator<Item, void> {
    const steps = pipeline.steps(chunk, isLast, STEP);
    for (let isDone = false; !isDone; ) {
      try {
        isDone = steps.next().done === true;
      } finally {
        for (const item of take()) {
          signal?.throwIfAborted();
          yield item;
        }
      }
    }
  }

  return (async function* run(): AsyncGenerator<Item, void> {
    for await (const chunk of chunks) {
      for (const item of parse(chunk)) yield item;
      if (isLast || pipeline.isStopped) return;
    }
    isLast = true;
    for (const item of parse('')) yield item;
  })();
}
