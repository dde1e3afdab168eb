import type { EncodingChoice, Settings } from '../model/settings.js';
import { NamedParts } from '../model/tracking/named-parts.js';
import { cancelUnread, chunksOf, isBytes, partsOf, sourceFor, transportEncoding } from '../parser/input/sources.js';
import type { Pipeline } from './pipeline.js';

/** How much of a chunk is parsed before its output is handed on, so that one huge chunk makes no huge backlog. */
export const PIECE_LENGTH = 2 ** 16;

/** What a source is fed to. */
export type ChunkSink = Pick<Pipeline, 'writeInPieces' | 'beginPart' | 'isStopped' | 'settings' | 'tracker'>;

function transportChoiceOf(source: unknown): EncodingChoice | null {
  const encoding = transportEncoding(source);
  return encoding === null ? null : { encoding, reason: 'content-type' };
}

/** The `encoding` option overrides what a response says. */
export function settingsFor(source: unknown, settings: Settings): Settings {
  return { ...settings, encoding: settings.encoding ?? transportChoiceOf(source) };
}

/**
 * Runs a source through a pipeline at the pace of the consumer. `take` gives what the pipeline has put out since it
 * was last called. What came before an error is delivered before that error.
 */
export function pull<Item>(
  source: unknown,
  pipeline: ChunkSink,
  signal: AbortSignal | null,
  take: () => Iterable<Item>,
): AsyncGenerator<Item, void> {
  const leaving = new AbortController();
  const parts = (partsOf(source) ?? [{ name: null, input: source }]).map(({ name, input }) => ({
    name,
    input,
    chunks: chunksOf(sourceFor(input, pipeline.settings), signal, leaving.signal),
  }));

  function* parse(chunk: unknown, endsPart: boolean, isLast: boolean): Generator<Item, void> {
    const steps = pipeline.writeInPieces(chunk, isLast, PIECE_LENGTH, endsPart);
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

  const namedParts = pipeline.tracker && new NamedParts(pipeline.tracker.lines);
  let begun = 0;
  function cancelRest(): void {
    for (const { input } of parts.splice(begun)) cancelUnread(input, signal?.reason);
  }

  async function* run(): AsyncGenerator<Item, void> {
    try {
      for (const { name, input, chunks } of parts) {
        if (name !== null) {
          pipeline.beginPart(transportChoiceOf(input));
          namedParts?.begin(name);
        }
        const isLastPart = ++begun === parts.length;
        // Bytes that are all there may as well all have their say about the encoding.
        const isWhole = isBytes(input);
        for await (const chunk of chunks) {
          for (const item of parse(chunk, isWhole, isWhole && isLastPart)) yield item;
          if (pipeline.isStopped) return;
        }
        if (leaving.signal.aborted) return;
        if (!isWhole) for (const item of parse('', true, isLastPart)) yield item;
      }
    } finally {
      cancelRest();
    }
  }

  return onLeaving(run(), () => {
    leaving.abort();
    cancelRest();
  });
}

/** By itself, a generator that is told to end first waits for a pending `next`, and cleans up only if it has started. */
function onLeaving<Item>(generator: AsyncGenerator<Item, void>, leave: () => void): AsyncGenerator<Item, void> {
  for (const method of ['return', 'throw'] as const) {
    const end = generator[method].bind(generator);
    generator[method] = (value: undefined) => {
      leave();
      return end(value);
    };
  }
  return generator;
}
