import { Char } from '../html/characters.js';
import { last } from '../html/last-style.js';
import type { Handler } from '../model/events.js';
import type { ParseInfo } from '../model/parse-info.js';
import type { Settings } from '../model/settings.js';
import type { TokenSink, VerbatimListener } from '../model/tokens.js';
import type { Tracker } from '../model/tracking/tracker.js';
import type { Balancer } from '../parser/balancer/balancer.js';
import { initialTextMode } from '../parser/balancer/context.js';
import type { Emitter } from '../parser/balancer/emitter.js';
import type { Tokenizer } from '../parser/tokenizer/tokenizer.js';

const ANYTHING = /^/;

const enum State {
  Ready,
  /** Also after an error, from which there is no going on. */
  Busy,
  Ended,
  Stopped,
  /** Stopped, with no more events at all. */
  Dropped,
}

/** What a pipeline needs of a balancer. */
export type BalancerStage = TokenSink &
  Pick<Balancer, 'releaseInput'> & { readonly emitter: Pick<Emitter, 'mute' | 'finish'> };

/** Makes the stages of a parse. An entry brings only those that its options can ask for, so bundles lack the rest. */
export interface Stages {
  tracker(settings: Settings): Tracker | null;
  /** Returns the handler that feeds the first of them. */
  filters(output: Handler, parse: ParseInfo): Handler;
  /** Each call of `connect` puts new filters in front of the output. */
  balancer(connect: () => Handler, settings: Settings, tracker: Tracker | null): BalancerStage;
  /** Returns the sink that feeds the first of them, which is the balancer if there are none. */
  tokenFilters(balancer: BalancerStage, settings: Settings, tracker: Tracker | null, parse?: ParseInfo): TokenSink;
  tokenizer(sink: TokenSink, settings: Settings, tracker: Tracker | null, verbatim: VerbatimListener | null): Tokenizer;
}

/** The stages wired together, from chunks of text to a handler. */
export class StringPipeline implements ParseInfo {
  readonly tracker: Tracker | null;
  readsPageTags = false;
  #balancer!: BalancerStage;
  protected sink!: TokenSink;
  protected tokenizer!: Tokenizer;
  #state: State = State.Ready;
  /** Whether a byte order mark may still come. */
  protected isAtStart: boolean;
  protected hasBom = false;
  readonly #output: Handler;
  readonly #stages: Stages;
  readonly #verbatim: VerbatimListener | null;

  constructor(
    output: Handler,
    readonly settings: Settings,
    stages: Stages,
    verbatim: VerbatimListener | null = null,
  ) {
    this.#output = output;
    this.#stages = stages;
    this.#verbatim = verbatim;
    this.isAtStart = !settings.keepsBom;
    this.tracker = stages.tracker(settings);
    this.createStages();
  }

  get inputEncoding(): string | null {
    return null;
  }

  get isStopped(): boolean {
    return this.#state >= State.Stopped;
  }

  /** Parses a chunk of text. `after` may send more events, as a part of the same write. */
  writeText(chunk: string, isLast: boolean, after?: (balancer: BalancerStage) => void): void {
    if (this.#state !== State.Ready) {
      if (this.isStopped) return;
      if (this.#state === State.Ended) throw new Error('The parser has ended, and takes no more input');
      throw new Error('The parser takes no input from inside a handler, or after an error');
    }
    this.#state = State.Busy;
    this.settings.signal?.throwIfAborted();
    const text = this.isAtStart ? this.#withoutBom(chunk) : chunk;
    this.tracker?.lines.add(text);
    try {
      this.tokenize(text, isLast);
      after?.(this.#balancer);
      this.#closeIfStopped();
    } finally {
      // The engine remembers the last string that a pattern matched, which may be a slice of a large input.
      ANYTHING.test('');
      last.style = undefined;
    }
    if (!this.isStopped) this.#state = isLast ? State.Ended : State.Ready;
    if (this.#state === State.Ready && this.settings.isStream) this.#balancer.releaseInput(text.length);
  }

  /** Reads no further. What the handler has seen open is closed, and it gets `end`. */
  stop(): void {
    this.#halt(State.Stopped);
  }

  /** Reads no further, and sends nothing more. */
  drop(): void {
    this.#halt(State.Dropped);
  }

  /** Gets ready for another input. */
  protected renew(): void {
    this.#state = State.Ready;
    this.createStages();
  }

  #halt(how: State): void {
    const state = this.#state;
    if (state >= State.Ended) return;
    this.#state = how;
    this.tokenizer.stop();
    this.#balancer.emitter.mute();
    if (state === State.Ready) this.#closeIfStopped();
  }

  #closeIfStopped(): void {
    if (this.#state === State.Stopped) this.#balancer.emitter.finish();
  }

  protected createStages(): void {
    const { settings, tracker } = this;
    const stages = this.#stages;
    this.#balancer = stages.balancer(() => stages.filters(this.#output, this), settings, tracker);
    this.sink = stages.tokenFilters(this.#balancer, settings, tracker, this);
    this.tokenizer = stages.tokenizer(this.sink, settings, tracker, this.#verbatim);
    this.tokenizer.switchTo(initialTextMode(settings), '');
  }

  protected tokenize(text: string, isLast: boolean): void {
    if (isLast) this.tokenizer.end(text);
    else this.tokenizer.write(text);
  }

  #withoutBom(text: string): string {
    if (text === '') return text;
    this.isAtStart = false;
    if (text.charCodeAt(0) !== Char.ByteOrderMark) return text;
    this.tracker?.lines.skipBom();
    this.hasBom = true;
    return text.slice(1);
  }
}
