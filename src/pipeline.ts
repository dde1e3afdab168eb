import { Balancer } from './balancer/balancer.js';
import { isTuned, TunedBalancer } from './balancer/tuned.js';
import { XmlBalancer } from './balancer/xml/balancer.js';
import { describe } from './check.js';
import type { Handler } from './events.js';
import { chain } from './filters/chain.js';
import { containWithin } from './filters/contain/contain.js';
import { copyStrings } from './filters/copy-strings.js';
import { recase } from './filters/names.js';
import { Char } from './html/characters.js';
import { ByteReader } from './input/byte-reader.js';
import { Haste } from './input/sniffer.js';
import { isBytes } from './input/sources.js';
import { LimitError, LONGEST_STRING } from './limits.js';
import { Tracker } from './report/tracker.js';
import { type EncodingChoice, PLAIN_SYNTAX, type Settings } from './settings.js';
import { Tokenizer } from './tokenizer/tokenizer.js';
import { XmlTokenizer } from './tokenizer/xml/tokenizer.js';
import type { TokenSink } from './tokens.js';

const ANYTHING = /^/;
const NO_BYTES = new Uint8Array(0);
/** Text of this many bytes fits V8's young heap. A longer string gets memory of its own, at ten times the cost. */
const BYTES_PER_PIECE = 2 ** 15;

const enum State {
  Ready,
  /** Also after an error, from which there is no going on. */
  Busy,
  Ended,
  Stopped,
}

/** What a pipeline needs of a balancer. */
export type Balancing = TokenSink & Pick<Balancer, 'initialContent' | 'mute' | 'abandon' | 'letGoOfInput'>;

export function balancerFor(handler: Handler, settings: Settings, tracker: Tracker | null): Balancing {
  return new (settings.xml ? XmlBalancer : isTuned(settings) ? TunedBalancer : Balancer)(handler, settings, tracker);
}

/** How a pipeline for records differs. */
export interface Variant {
  readonly haste: Haste;
  /** In place of the HTML balancer. Each call of `connect` puts new filters in front of the output. */
  readonly createBalancer: ((connect: () => Handler, tracker: Tracker | null) => Balancing) | null;
}

/** The stages wired together, from chunks of input to a handler. */
export class Pipeline {
  readonly tracker: Tracker | null;
  private balancer!: Balancing;
  private tokenizer!: Tokenizer;
  private isDividing = false;
  /** What the transport says of the current part. */
  private partEncoding: EncodingChoice | null = null;
  private bytes: ByteReader | null = null;
  private state: State = State.Ready;
  private isAtStart = true;
  /** Whether any input has come as bytes. */
  isFromBytes = false;
  private hasMark = false;

  constructor(
    private readonly output: Handler,
    private readonly settings: Settings,
    private readonly variant: Variant | null = null,
  ) {
    this.tracker = settings.detail === null ? null : new Tracker(settings.detail, settings.onRepair);
    this.createStages();
  }

  get isStopped(): boolean {
    return this.state === State.Stopped;
  }

  /** Whether the input began with a byte order mark, which UTF-8 output can keep. */
  get startsWithMark(): boolean {
    return this.hasMark || this.bytes?.hasUtf8Mark === true;
  }

  /** Parses a chunk. */
  write(chunk: unknown, isLast: boolean): void {
    if (typeof chunk === 'string' && this.bytes === null) this.take(chunk, isLast);
    else for (const _ of this.steps(chunk, isLast, LONGEST_STRING));
  }

  /** Parses a chunk in pieces of about this length, and pauses after each so that its output can be taken. */
  *steps(chunk: unknown, isLast: boolean, pieceLength: number, endsPart = isLast): Generator<void> {
    if (this.isStopped) return;
    for (const text of this.decode(chunk, endsPart, pieceLength)) {
      this.take(text, false);
      yield;
      if (this.isStopped) return;
    }
    if (!isLast) return;
    this.take('', true);
    yield;
  }

  /** What follows has a name, an encoding and lines of its own. The part before it has been ended. */
  beginPart(name: string, encoding: EncodingChoice | null): void {
    this.partEncoding = encoding;
    this.bytes = null;
    this.isAtStart = true;
    this.tracker?.lines.beginPart(name);
  }

  /** For a handler: ends the parse after the current token, and begins another with the rest of the text. */
  divide(): void {
    this.isDividing = true;
    this.tokenizer.stop();
  }

  /** After the end of the input: takes another, in an encoding of its own. Places go on counting after `skipped`. */
  restart(skipped: string): void {
    this.tracker?.lines.add(skipped);
    this.bytes = null;
    this.isAtStart = true;
    this.state = State.Ready;
    this.createStages();
  }

  /** Reads no further. What the handler has seen open is closed, and it gets `end`. */
  stop(): void {
    const state = this.state;
    if (state === State.Ended || state === State.Stopped) return;
    this.state = State.Stopped;
    this.tokenizer.stop();
    this.balancer.mute();
    if (state === State.Ready) this.balancer.abandon();
  }

  private createStages(): void {
    const { settings, tracker, variant } = this;
    this.balancer =
      variant?.createBalancer?.(() => this.connect(), tracker) ?? balancerFor(this.connect(), settings, tracker);
    this.tokenizer = new (settings.xml ? XmlTokenizer : Tokenizer)(this.balancer, settings, tracker);
    this.tokenizer.switchTo(this.balancer.initialContent, '');
  }

  private connect(): Handler {
    const { settings, output } = this;
    const { names, filters, contain } = settings;
    const contained = contain ? chain([containWithin(settings.context, settings.onRepair)], output) : output;
    const filtered = chain(filters, contained);
    const copied = settings.copyStrings ? chain([copyStrings], filtered) : filtered;
    return names === null ? copied : chain([recase(names, settings.xml)], copied);
  }

  private *decode(chunk: unknown, isLast: boolean, pieceLength: number): Generator<string> {
    const { settings } = this;
    if (isBytes(chunk)) {
      if (chunk.length > LONGEST_STRING && !settings.isStream) throw new LimitError('stringLength', LONGEST_STRING);
      this.isFromBytes = true;
      this.bytes ??= new ByteReader(
        { ...settings, encoding: settings.encoding ?? this.partEncoding },
        this.tracker,
        (sink) => new Tokenizer(sink, { ...PLAIN_SYNTAX, limits: settings.limits }),
        this.variant?.haste ?? Haste.None,
      );
      this.isAtStart = false;
      yield* this.bytes.read(chunk, isLast, Math.min(pieceLength, BYTES_PER_PIECE));
      return;
    }
    if (typeof chunk !== 'string')
      throw new TypeError(`Input must be a string or a Uint8Array, not ${describe(chunk)}`);
    if (this.bytes !== null && (chunk !== '' || isLast)) yield* this.bytes.read(NO_BYTES, true, pieceLength);
    for (let start = 0; start < chunk.length; start += pieceLength) yield chunk.slice(start, start + pieceLength);
  }

  private take(chunk: string, isLast: boolean): void {
    if (this.state !== State.Ready) {
      if (this.isStopped) return;
      if (this.state === State.Ended) throw new Error('The parser has ended, and takes no more input');
      throw new Error('The parser takes no input from inside a handler, or after an error');
    }
    this.state = State.Busy;
    this.settings.signal?.throwIfAborted();
    const text = this.isAtStart ? this.withoutMark(chunk) : chunk;
    this.tracker?.lines.add(text);
    this.tokenize(text, isLast);
    while (this.isDividing && !this.isStopped) {
      const { unread } = this.tokenizer;
      this.isDividing = false;
      this.balancer.end();
      this.createStages();
      this.tokenize(unread, isLast);
    }

    if (this.isStopped) this.balancer.abandon();
    else this.state = isLast ? State.Ended : State.Ready;
    // The engine remembers the last string that a pattern matched, which may be a slice of the input.
    if (this.state !== State.Ready) ANYTHING.test('');
    if (this.state === State.Ready && this.settings.isStream) this.balancer.letGoOfInput(text.length);
  }

  private tokenize(text: string, isLast: boolean): void {
    if (isLast) this.tokenizer.end(text);
    else this.tokenizer.write(text);
  }

  private withoutMark(text: string): string {
    if (text === '') return text;
    this.isAtStart = false;
    if (text.charCodeAt(0) !== Char.ByteOrderMark) return text;
    this.tracker?.lines.skipMark();
    this.hasMark = true;
    return text.slice(1);
  }
}
