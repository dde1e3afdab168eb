import { encodingNamed } from '../../html/charset.js';
import { describe, isRecord } from '../../model/options/validators.js';
import type { Settings } from '../../model/settings.js';
import { mimeTypeOf } from './content-type.js';

/** Markup as text, or as bytes in any encoding. A leading byte order mark is dropped. */
export type Input = string | Uint8Array;

type SingleSource = Input | Response | ReadableStream<Input> | Iterable<Input> | AsyncIterable<Input>;

/** One of several inputs that are read as one stream. It has its own encoding, lines and offsets. */
export interface Part {
  /** What positions and repairs give as `source`. */
  name: string;
  input: SingleSource;
}

/** Where markup comes from. Node's streams and sockets are async iterables. */
export type Source = SingleSource | readonly Part[];

/** The key of a method of a source that has to read the markup to know its end. It returns the source to use. */
export const READ_WITH: unique symbol = Symbol('read with');

/** The source as a parse with these settings is to read it. */
export function sourceFor(source: unknown, settings: Settings): unknown {
  return (source as { [READ_WITH]?(settings: Settings): unknown } | null)?.[READ_WITH]?.(settings) ?? source;
}

/** By its shape, so that one from another realm passes. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array).BYTES_PER_ELEMENT === 1;
}

function isResponse(source: object): source is Response {
  return 'body' in source && typeof (source as Response).headers?.get === 'function';
}

/** A source, whatever its kind, as one way to read it and one to give it up. */
interface Reader {
  next(): Promise<{ done?: boolean; value?: unknown }> | IteratorResult<unknown>;
  /** `isReading` says that a read is under way, which may never end. */
  cancel(reason: unknown, isReading: boolean): unknown;
}

/** Throws at once if this is no source. It is not touched until the returned function is called. */
function opener(source: unknown): () => Reader {
  if (typeof source === 'string' || isBytes(source)) return opener([source]);
  if (typeof source === 'object' && source !== null) {
    if (isResponse(source)) return opener(source.body ?? []);
    if ('getReader' in source) return () => streamReader(source as ReadableStream);
    if (Symbol.asyncIterator in source) {
      return () => iteratorReader(source, (source as AsyncIterable<unknown>)[Symbol.asyncIterator]());
    }
    if (Symbol.iterator in source)
      return () => iteratorReader(source, (source as Iterable<unknown>)[Symbol.iterator]());
  }
  throw new TypeError(
    `The source must be a string, bytes, a Response, a ReadableStream or an iterable of chunks, not ${describe(source)}`,
  );
}

function streamReader(stream: ReadableStream): Reader {
  const reader = stream.getReader();
  return { next: () => reader.read(), cancel: (reason) => reader.cancel(reason) };
}

function iteratorReader(source: object, iterator: AsyncIterator<unknown> | Iterator<unknown>): Reader {
  return {
    next: () => iterator.next(),
    cancel(_, isReading) {
      // A Node stream's iterator would wait for the read to end first.
      if (isReading && 'destroy' in source && typeof source.destroy === 'function') source.destroy();
      return iterator.return?.();
    },
  };
}

/** The parts of a source, or null if it has none. Throws at once if one of them is wrong. */
export function partsOf(source: unknown): Part[] | null {
  if (!Array.isArray(source) || !source.some((item) => isRecord(item) && ('input' in item || 'name' in item)))
    return null;
  return source.map((part: unknown, index) => {
    if (!isRecord(part) || typeof part.name !== 'string' || part.input === undefined) {
      throw new TypeError(`Part ${index} of the source must be { name, input }, with a string for its name`);
    }
    opener(part.input);
    return { name: part.name, input: part.input as SingleSource };
  });
}

/** Gives up a source that has not been read, and never will be. */
export function cancelUnread(source: unknown, reason: unknown): void {
  (async () => opener(source)().cancel(reason, true))().catch(() => {});
}

/** The encoding that a response's Content-Type names, if it is a known one. */
export function transportEncoding(source: unknown): string | null {
  if (typeof source !== 'object' || source === null || !isResponse(source)) return null;
  const label = mimeTypeOf(source.headers.get('content-type') ?? '')?.charset;
  return label === undefined ? null : encodingNamed(label);
}

/** The chunks of a source. They end as soon as `leaving` aborts. Stopping early, in any way, cancels the source. */
export function chunksOf(
  source: unknown,
  signal: AbortSignal | null,
  leaving: AbortSignal,
): AsyncGenerator<unknown, void> {
  const open = opener(source);
  const signals = signal === null ? [leaving] : [leaving, signal];
  return (async function* read(): AsyncGenerator<unknown, void> {
    const reader = open();
    let isDone = false;
    let isReading = false;
    try {
      while (!leaving.aborted) {
        signal?.throwIfAborted();
        isReading = true;
        const result = await unlessAborted(reader.next(), signals);
        if (result === null) continue;
        isReading = false;
        isDone = result.done === true;
        if (isDone) return;
        yield result.value;
      }
    } finally {
      if (!isDone) {
        // A failure to cancel must not hide the reason for it.
        const cancelled = (async () => reader.cancel(signal?.reason, isReading))().catch(() => {});
        if (!isReading) await cancelled;
      }
    }
  })();
}

/** Null once a signal aborts. Not `Promise.race`, which would keep every chunk alive for as long as the signals are. */
async function unlessAborted<Value>(pending: Value | Promise<Value>, signals: AbortSignal[]): Promise<Value | null> {
  let giveUp = (): void => {};
  try {
    return await new Promise<Value | null>((resolve, reject) => {
      giveUp = () => resolve(null);
      for (const signal of signals) signal.addEventListener('abort', giveUp);
      if (signals.some(({ aborted }) => aborted)) giveUp();
      Promise.resolve(pending).then(resolve, reject);
    });
  } finally {
    for (const signal of signals) signal.removeEventListener('abort', giveUp);
  }
}
