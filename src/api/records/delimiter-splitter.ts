import type { EncodingChoice, Settings } from '../../model/settings.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { concatenate } from '../../parser/input/decoders.js';
import { type Input, isBytes } from '../../parser/input/sources.js';
import type { ChunkSink } from '../../pipeline/pull.js';
import type { RestartingPipeline } from './restarting-pipeline.js';

/** Cuts chunks at a delimiter before they are decoded, and has the pipeline read each document as an input of its own. */
export class DelimiterSplitter implements ChunkSink {
  private readonly text: string;
  private readonly bytes: Uint8Array;
  /** The end of the last chunk, where the delimiter may have begun. */
  private begun: Input = '';

  constructor(
    private readonly pipeline: RestartingPipeline,
    delimiter: Input,
  ) {
    this.bytes = isBytes(delimiter) ? concatenate([delimiter]) : new TextEncoder().encode(delimiter);
    this.text = isBytes(delimiter) ? new TextDecoder('utf-8', { ignoreBOM: true }).decode(delimiter) : delimiter;
  }

  get settings(): Settings {
    return this.pipeline.settings;
  }

  get isStopped(): boolean {
    return this.pipeline.isStopped;
  }

  get tracker(): Tracker | null {
    return this.pipeline.tracker;
  }

  beginPart(encoding: EncodingChoice | null): void {
    this.pipeline.beginPart(encoding);
  }

  *writeInPieces(chunk: unknown, isLast: boolean, pieceLength: number, endsPart = isLast): Generator<void> {
    const { pipeline, begun } = this;
    let input: Input;
    this.begun = '';
    if (typeof chunk === 'string' && typeof begun === 'string') {
      input = begun + chunk;
    } else if (isBytes(chunk) && isBytes(begun)) {
      input = concatenate([begun, chunk]);
    } else {
      yield* pipeline.writeInPieces(begun, false, pieceLength);
      // The pipeline has the words for a chunk of the wrong kind.
      if (typeof chunk !== 'string' && !isBytes(chunk)) return yield* pipeline.writeInPieces(chunk, false, pieceLength);
      input = chunk;
    }

    const { length } = typeof input === 'string' ? this.text : this.bytes;
    let start = 0;
    let end = this.find(input, start);
    for (; end + length <= input.length; end = this.find(input, start)) {
      yield* pipeline.writeInPieces(cut(input, start, end), true, pieceLength);
      pipeline.restart(this.text);
      start = end + length;
    }
    if (endsPart) end = input.length;
    // A copy, since the caller may use its buffer again.
    else if (end < input.length) this.begun = isBytes(input) ? concatenate([input.subarray(end)]) : input.slice(end);
    yield* pipeline.writeInPieces(cut(input, start, end), isLast, pieceLength, endsPart);
  }

  /** Where the delimiter starts, or as much of it as the input still has room for. Else the input's length. */
  private find(input: Input, from: number): number {
    const { text, bytes } = this;
    if (typeof input === 'string') {
      let at = input.indexOf(text, from);
      if (at >= 0) return at;
      at = Math.max(from, input.length - text.length + 1);
      while (!text.startsWith(input.slice(at))) at++;
      return at;
    }
    const first = bytes[0] as number;
    for (let at = input.indexOf(first, from); at >= 0; at = input.indexOf(first, at + 1)) {
      if (bytes.every((byte, index) => (input[at + index] ?? byte) === byte)) return at;
    }
    return input.length;
  }
}

function cut(input: Input, start: number, end: number): Input {
  return typeof input === 'string' ? input.slice(start, end) : input.subarray(start, end);
}
