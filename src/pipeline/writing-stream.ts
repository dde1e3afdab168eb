import type { Writer } from '../output/markup/html-writer.js';
import type { Input } from '../parser/input/sources.js';
import type { Pipeline } from './pipeline.js';
import { PIECE_LENGTH } from './pull.js';
import { outputOf } from './writing.js';

interface Writing {
  readonly pipeline: Pipeline;
  readonly writer: Writer;
}

type Transformer = NonNullable<ConstructorParameters<typeof TransformStream<Input, string>>[0]>;

/** A stream that fails empties its queue. So the output waits in `pieces`, and the queue only gives notice of it. */
function writing({ pipeline, writer }: Writing, pieces: string[], stopListening: AbortController): Transformer {
  const { signal } = pipeline.settings;
  const parse = (chunk: Input, isLast: boolean, notices: TransformStreamDefaultController<string>): void => {
    try {
      for (const _ of pipeline.writeInPieces(chunk, isLast, PIECE_LENGTH)) pieces.push(...outputOf(writer));
    } finally {
      pieces.push(...outputOf(writer));
      if (isLast) stopListening.abort();
    }
    if (pieces.length > 0) notices.enqueue('');
  };
  return {
    start(notices) {
      const abort = (): void => {
        pieces.length = 0;
        notices.error(signal?.reason);
      };
      if (signal?.aborted) abort();
      signal?.addEventListener('abort', abort);
      stopListening.signal.addEventListener('abort', () => signal?.removeEventListener('abort', abort));
    },
    transform: (chunk, notices) => parse(chunk, false, notices),
    flush: (notices) => parse('', true, notices),
  };
}

/** Gives all the pieces, and only then ends or fails as the notices do. */
function delivering(pieces: string[], notices: ReadableStreamDefaultReader<string>): ReadableStream<string> {
  return new ReadableStream<string>(
    {
      start(output) {
        notices.closed.catch((error: unknown) => pieces.length === 0 && output.error(error));
      },
      async pull(output) {
        try {
          for (let isDone = false; !isDone && pieces.length === 0; ) isDone = (await notices.read()).done;
        } catch (error) {
          if (pieces.length === 0) throw error;
        }
        const piece = pieces.shift();
        if (piece === undefined) output.close();
        else output.enqueue(piece);
      },
      // An error that the reader has not got to is no failure to cancel.
      cancel: (reason) => notices.cancel(reason).catch(() => {}),
    },
    { highWaterMark: 0 },
  );
}

/** Stands in for `TransformStream` until a stream is made. Node takes long to load it, and some test tools hide it. */
const Transform = class {} as typeof TransformStream;

/** A web `TransformStream` from a pipeline's input to its writer's output. */
export class WritingStream extends Transform<Input, string> {
  constructor(stages: Writing) {
    Object.setPrototypeOf(WritingStream, TransformStream);
    Object.setPrototypeOf(WritingStream.prototype, TransformStream.prototype);
    const pieces: string[] = [];
    const stopListening = new AbortController();
    super(writing(stages, pieces, stopListening));
    const notices = this.readable.getReader();
    const onEnd = (): void => stopListening.abort();
    notices.closed.then(onEnd, onEnd);
    Object.defineProperty(this, 'readable', { value: delivering(pieces, notices) });
  }
}
