import { DECLARE_UTF8 } from '../html/charset.js';
import type { Handler } from '../model/events.js';
import { LimitError, LONGEST_STRING } from '../model/limits.js';
import { describe } from '../model/options/validators.js';
import { type EncodingChoice, PLAIN_SYNTAX, type Settings } from '../model/settings.js';
import type { VerbatimListener } from '../model/tokens.js';
import { ByteReader } from '../parser/input/byte-reader.js';
import { GuessTiming } from '../parser/input/sniffer.js';
import { isBytes } from '../parser/input/sources.js';
import { Tokenizer } from '../parser/tokenizer/tokenizer.js';
import { ALL_STAGES } from './all-stages.js';
import { type Stages, StringPipeline } from './string-pipeline.js';

const NO_BYTES = new Uint8Array(0);
/** Text of this many bytes fits V8's young heap. A longer string gets memory of its own, at ten times the cost. */
const BYTES_PER_PIECE = 2 ** 15;

/** How a pipeline differs from the usual one. */
interface PipelineOptions {
  readonly stages?: Stages;
  readonly guessTiming?: GuessTiming;
  readonly verbatim?: VerbatimListener;
}

const DEFAULT_OPTIONS: PipelineOptions = {};

/** A pipeline for every option, and for input as bytes, in pieces and in parts. */
export class Pipeline extends StringPipeline {
  readonly #guessTiming: GuessTiming;
  /** What the transport says of the current part. */
  #partEncoding: EncodingChoice | null = null;
  #bytes: ByteReader | null = null;
  /** Null until any input has come as bytes. */
  declareUtf8: typeof DECLARE_UTF8 | null = null;

  constructor(
    output: Handler,
    settings: Settings,
    { stages = ALL_STAGES, guessTiming = GuessTiming.AfterScan, verbatim }: PipelineOptions = DEFAULT_OPTIONS,
  ) {
    super(output, settings, stages, verbatim);
    this.#guessTiming = guessTiming;
  }

  /** Whether the input began with a byte order mark, which UTF-8 output can keep. */
  get startsWithBom(): boolean {
    return this.hasBom || this.#bytes?.hasUtf8Bom === true;
  }

  override get inputEncoding(): string | null {
    return this.#bytes?.encoding || null;
  }

  /** Parses a chunk. */
  write(chunk: unknown, isLast: boolean): void {
    if (typeof chunk === 'string' && this.#bytes === null) this.writeText(chunk, isLast);
    else for (const _ of this.writeInPieces(chunk, isLast, LONGEST_STRING));
  }

  /** Parses a chunk in pieces of about this length, and pauses after each so that its output can be taken. */
  *writeInPieces(chunk: unknown, isLast: boolean, pieceLength: number, endsPart = isLast): Generator<void> {
    if (this.isStopped) return;
    for (const text of this.#decode(chunk, endsPart, pieceLength)) {
      this.writeText(text, false);
      yield;
      if (this.isStopped) return;
    }
    if (!isLast) return;
    this.writeText('', true);
    yield;
  }

  /** What follows has an encoding of its own. The part before it has been ended. */
  beginPart(encoding = this.#partEncoding): void {
    this.#partEncoding = encoding;
    this.#bytes = null;
    this.isAtStart = true;
  }

  *#decode(chunk: unknown, isLast: boolean, pieceLength: number): Generator<string> {
    const { settings } = this;
    if (isBytes(chunk)) {
      if (chunk.length > LONGEST_STRING && !settings.isStream) throw new LimitError('stringLength', LONGEST_STRING);
      this.declareUtf8 = DECLARE_UTF8;
      this.#bytes ??= new ByteReader(
        { ...settings, encoding: settings.encoding ?? this.#partEncoding },
        this.tracker,
        (sink) => new Tokenizer(sink, { ...PLAIN_SYNTAX, limits: settings.limits }),
        this.#guessTiming,
      );
      this.isAtStart = false;
      yield* this.#bytes.read(chunk, isLast, Math.min(pieceLength, BYTES_PER_PIECE));
      return;
    }
    if (typeof chunk !== 'string')
      throw new TypeError(`Input must be a string or a Uint8Array, not ${describe(chunk)}`);
    if (this.#bytes !== null && (chunk !== '' || isLast)) yield* this.#bytes.read(NO_BYTES, true, pieceLength);
    for (let start = 0; start < chunk.length; start += pieceLength) yield chunk.slice(start, start + pieceLength);
  }
}
