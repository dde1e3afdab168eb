import { flagsOf } from '../../html/elements.js';
import { Is } from '../../html/tags.js';
import { LimitError } from '../../model/limits.js';
import { validateHandler, validateText } from '../../model/options/validators.js';
import { StringPipeline } from '../../pipeline/string-pipeline.js';
import { CallbackEmitter } from './callback-emitter.js';
import type { Callbacks } from './callbacks.js';
import { LateBodyTag } from './late-body-tag.js';
import {
  type OptionsByInput,
  type ParserOptions,
  type ResolvedOptions,
  resolveParserOptions,
  withVoidElements,
} from './options.js';
import { PausedCalls } from './paused-calls.js';
import { stagesFor } from './stages.js';

/** htmlparser2's callbacks. A `Parser` takes an object with any of them, such as a `DomHandler`. */
export interface Handler extends Callbacks {
  /** The parser has been made, or reset. */
  onparserinit(parser: Pick<Parser, keyof Parser>): void;
}

/** htmlparser2's `Parser`, whose calls spell out the tree that a browser builds, plus a snippet's missing parents. */
export class Parser {
  /** During a callback, the offset of the first character of what it is about. */
  startIndex = 0;
  /** That of the last character. It is never less than `startIndex`. */
  endIndex = 0;

  private readonly callbacks: Partial<Handler>;
  private readonly optionsByInput: OptionsByInput;
  private emitter: CallbackEmitter | null = null;
  private pipeline: StringPipeline | null = null;
  private pausedCalls: PausedCalls | null = null;
  /** Input that has not been parsed yet. */
  private waiting: { chunk: string; isLast: boolean }[] = [];
  private hasEnded = false;
  private isPaused = false;
  private isBusy = false;

  /** Takes any of the callbacks. An unknown option is ignored, and one that cannot be honoured throws a `TypeError`. */
  constructor(callbacks?: Partial<Handler> | null, options?: ParserOptions) {
    this.callbacks = callbacks ?? {};
    validateHandler(this.callbacks);
    this.optionsByInput = resolveParserOptions(options ?? undefined);
    this.callbacks.onparserinit?.(this);
  }

  /** Adds a chunk, cut anywhere. Calls come as soon as their place in the tree is settled. */
  write(chunk: string): void {
    if (this.hasEnded) this.callbacks.onerror?.(new Error('.write() after done!'));
    else this.add(chunk, false);
  }

  /** Ends the input, after a last chunk if one is given, closes what is still open and calls `onend`. */
  end(chunk?: string): void {
    if (this.hasEnded) {
      this.callbacks.onerror?.(new Error('.end() after done!'));
      return;
    }
    // Input that comes in one piece needs no bound on what is held back, so only a subclass's `write` gets it.
    const isOverridden = this.write !== Parser.prototype.write;
    if (chunk && isOverridden) this.write(chunk);
    if (!this.hasEnded) this.add(isOverridden ? '' : (chunk ?? ''), true);
  }

  /** Drops the current parse, also from inside a callback, and gets ready for another. */
  reset(): void {
    this.callbacks.onreset?.();
    this.abandon();
    this.hasEnded = this.isPaused = false;
    this.startIndex = this.endIndex = 0;
    this.callbacks.onparserinit?.(this);
  }

  /** Resets the parser, and parses a whole input. */
  parseComplete(data: string): void {
    this.reset();
    this.end(data);
  }

  /** Makes no more calls until `resume`. Input that is written meanwhile is kept. */
  pause(): void {
    this.isPaused = true;
    this.pausedCalls ??= new PausedCalls(this.callbacks);
    this.emitter?.redirect(this.pausedCalls.recorder, this.pausedCalls);
  }

  /** Goes on from where it was paused. */
  resume(): void {
    this.isPaused = false;
    this.emitter?.redirect(this.callbacks, this);
    this.proceed();
  }

  /** Whether an element has no content and no end tag. A subclass may override it. */
  protected isVoidElement(name: string): boolean {
    return !this.optionsByInput.whole.settings.xml && (flagsOf(name) & Is.Void) !== 0;
  }

  private add(chunk: string, isLast: boolean): void {
    validateText(chunk);
    this.hasEnded = isLast;
    this.waiting.push({ chunk, isLast });
    this.proceed();
  }

  /** What a callback writes or resumes is taken up by the loop that is already running. */
  private proceed(): void {
    if (this.isBusy) return;
    this.isBusy = true;
    try {
      while (!this.isPaused && (this.pausedCalls?.makeCall(this) || this.parseNext()));
    } catch (error) {
      this.abandon();
      this.hasEnded = true;
      if (!(error instanceof LimitError) || this.callbacks.onerror === undefined) throw error;
      this.callbacks.onerror(error);
    } finally {
      this.isBusy = false;
    }
  }

  /** Says whether there was a chunk. */
  private parseNext(): boolean {
    const next = this.waiting.shift();
    if (next === undefined) return false;
    this.pipeline ??= this.createPipeline(next.isLast ? this.optionsByInput.whole : this.optionsByInput.inChunks);
    (this.emitter as CallbackEmitter).length += next.chunk.length;
    this.pipeline.writeText(next.chunk, next.isLast);
    return true;
  }

  private createPipeline(resolved: ResolvedOptions): StringPipeline {
    const { settings, decodes, hasSections, lowersTags } = resolved;
    const wantsAttributes = this.callbacks.onattribute !== undefined;
    const isVoid =
      this.isVoidElement === Parser.prototype.isVoidElement ? null : (name: string) => this.isVoidElement(name);
    this.emitter = new CallbackEmitter(this.callbacks, this, resolved, wantsAttributes);
    const lateBodyTag = settings.xml ? null : new LateBodyTag(this.emitter);
    const closesItself = settings.selfClosing === true;
    const stages = stagesFor({
      decodes,
      hasSections,
      lowersTags: settings.xml && lowersTags,
      closesItself,
      wantsAttributes,
      isVoid,
      lateBodyTag,
    });
    return new StringPipeline(
      lateBodyTag ?? this.emitter,
      isVoid === null ? settings : withVoidElements(settings, isVoid),
      stages,
    );
  }

  private abandon(): void {
    this.emitter?.redirect({}, { startIndex: 0, endIndex: 0 });
    this.pipeline?.drop();
    this.pipeline = this.emitter = this.pausedCalls = null;
    this.waiting = [];
  }
}
