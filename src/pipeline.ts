import { Balancer } from './balancer/balancer.js';
import { isTuned, TunedBalancer } from './balancer/tuned.js';
import type { Handler } from './events.js';
import { chain } from './filters/chain.js';
import { recase } from './filters/names.js';
import { Char } from './html/characters.js';
import { ByteReader } from './input/byte-reader.js';
import { isBytes } from './input/sources.js';
import { LimitError, LONGEST_STRING } from './limits.js';
import { describe } from './options/check.js';
import { Tracker } from './report/tracker.js';
import { PLAIN_SYNTAX, type Settings } from './settings.js';
import { Tokenizer } from './tokenizer/tokenizer.js';

const NO_BYTES = new Uint8Array(0);
/** A stream's chunk is decoded this much at a time, since all of it may be more than a string can hold. */
const LONGEST_PIECE = 2 ** 24;

const enum State {
  Ready,
  /** Also after an error, from which there is no going on. */
  Busy,
  Ended,
  Stopped,
}

/** The stages wired together, from chunks of input to a handler. */
export class Pipeline {
  private readonly tracker: Tracker | null;
  private readonly balancer: Balancer;
  private readonly tokenizer: Tokenizer;
  private bytes: ByteReader | null = null;
  private state: State = State.Ready;
  private isAtStart = true;
  /** Whether any input has come as bytes. */
  isFromBytes = false;
  private hasMark = false;

  constructor(
    output: Handler,
    private readonly settings: Settings,
  ) {
    this.tracker = settings.detail === null ? null : new Tracker(settings.detail, settings.onRepair);
    const handler = chain(
      settings.names === null ? settings.filters : [recase(settings.names), ...settings.filters],
      output,
    );
    this.balancer = new (isTuned(settings) ? TunedBalancer : Balancer)(handler, settings, this.tracker);
    this.tokenizer = new Tokenizer(this.balancer, settings, this.tracker);
    this.tokenizer.switchTo(this.balancer.initialContent, '');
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
    else for (const _ of this.steps(chunk, isLast, this.settings.isStream ? LONGEST_PIECE : LONGEST_STRING));
  }

  /** Parses a chunk in pieces of about this length, and pauses after each so that its output can be taken. */
  *steps(chunk: unknown, isLast: boolean, pieceLength: number): Generator<void> {
    if (this.isStopped) return;
    for (const text of this.decode(chunk, isLast, pieceLength)) {
      this.take(text, false);
      yield;
      if (this.isStopped) return;
    }
    if (!isLast) return;
    this.take('', true);
    yield;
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

  private *decode(chunk: unknown, isLast: boolean, pieceLength: number): Generator<string> {
    const { settings } = this;
    if (isBytes(chunk)) {
      if (chunk.length > LONGEST_STRING && !settings.isStream) throw new LimitError('stringLength', LONGEST_STRING);
      this.isFromBytes = true;
      this.bytes ??= new ByteReader(
        settings,
        this.tracker,
        (sink) => new Tokenizer(sink, { ...PLAIN_SYNTAX, limits: settings.limits }),
      );
      this.isAtStart = false;
      yield* this.bytes.read(chunk, isLast, pieceLength);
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
    if (isLast) this.tokenizer.end(text);
    else this.tokenizer.write(text);

    if (this.isStopped) this.balancer.abandon();
    else this.state = isLast ? State.Ended : State.Ready;
    if (this.state === State.Ready && this.settings.isStream) this.balancer.letGoOfInput(text.length);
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
