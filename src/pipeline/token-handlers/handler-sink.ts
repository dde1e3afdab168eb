import type { Attributes } from '../../html/attributes.js';
import type { DoctypeToken } from '../../html/doctype.js';
import { doctypeMarkup } from '../../html/doctype.js';
import type { TagName } from '../../html/tags.js';
import type { TextMode } from '../../html/text-mode.js';
import { LONGEST_PIECE } from '../../model/limits.js';
import type { Settings } from '../../model/settings.js';
import type { TokenHandler, TokenSink } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { TextModeGuesser } from '../../parser/token-filters/text-mode-guesser.js';
import type { CurrentToken, TextPiece, TokenReceiver } from './receiver.js';

const NO_PIECES: readonly TextPiece[] = [];

/** Hands a tokenizer's tokens to the user's `TokenHandler`. A run of text comes as one, however the input is cut. */
export class HandlerSink implements TokenSink {
  readonly #guesser: TextModeGuesser;
  #pieces: TextPiece[] = [];
  #run = '';
  /** Sends the pieces of text that the coming start tag may stand for. */
  #offered: (() => void)[] | undefined;
  readonly #settings: Settings;
  readonly #tracker: Tracker | null;
  readonly #receiver: TokenReceiver | null;

  /** `receiver` is where the handler passes tokens on to, if that is known. */
  constructor(
    protected handler: TokenHandler,
    settings: Settings,
    tracker: Tracker | null,
    receiver: TokenReceiver | null,
  ) {
    this.#settings = settings;
    this.#tracker = tracker;
    this.#receiver = receiver;
    this.#guesser = new TextModeGuesser(settings, settings.context.at(-1));
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const guess = this.#guesser.startTag(tag, attribs, selfClosing);
    this.#begin('startTag', tag.name, this.#offered);
    this.#offered = undefined;
    this.handler.startTag?.(tag.name, attribs, selfClosing);
    // If the tag was dropped or renamed, its content is still read as the author meant it.
    return this.#receiver?.textModeAfterCurrent ?? guess;
  }

  endTag(tag: TagName): void {
    this.#guesser.endTag(tag);
    this.#begin('endTag', tag.name);
    this.handler.endTag?.(tag.name);
  }

  text(data: string): void {
    if (this.#keepsOffered('text', data)) return;
    if (this.#settings.isStream && this.#run.length >= LONGEST_PIECE) this.#endRun();
    this.#run += data;
    if (this.#tracker !== null) this.#pieces.push({ data, saved: this.#tracker.save() });
  }

  nul(): void {
    this.text('\0');
  }

  opaque(data: string): void {
    if (this.#keepsOffered('opaque', data)) return;
    this.#begin('opaque', data);
    if (this.handler.opaque === undefined) this.handler.text?.(data);
    else this.handler.opaque(data);
  }

  comment(data: string): void {
    this.#begin('comment', data);
    this.handler.comment?.(data);
  }

  instruction(target: string, data: string): void {
    this.#begin('instruction', `${target} ${data}`);
    this.handler.instruction?.(target, data);
  }

  doctype({ forceQuirks, ...doctype }: DoctypeToken): void {
    this.#begin('doctype', doctypeMarkup(doctype));
    this.handler.doctype?.(forceQuirks ? { ...doctype, forceQuirks } : doctype);
  }

  offerAsText(send: () => void): boolean {
    if (this.#receiver === null) return false;
    this.#endRun();
    this.#offered = [];
    send();
    return true;
  }

  takesTextWhole(): boolean {
    return this.#receiver?.takesTextWhole() ?? true;
  }

  allowsCdata(): boolean {
    // Markup has come, and the text before it may change the answer.
    this.#endRun();
    return this.#receiver?.allowsCdata() ?? this.#guesser.isInForeign;
  }

  end(): void {
    this.#begin('end', '');
    this.handler.end?.();
  }

  #keepsOffered(kind: 'text' | 'opaque', data: string): boolean {
    if (this.#offered === undefined) return false;
    const saved = this.#tracker?.save();
    this.#offered.push(() => {
      if (saved) this.#tracker?.restore(saved);
      this.#receiver?.expect({ kind, subject: data, pieces: [{ data, saved }] });
      this.#receiver?.[kind](data);
    });
    return true;
  }

  #endRun(): void {
    const run = this.#run;
    const pieces = this.#pieces;
    const tracker = this.#tracker;
    const receiver = this.#receiver;
    if (run === '' && pieces.length === 0) return;
    this.#run = '';
    this.#pieces = [];
    const now = tracker?.save();
    if (pieces[0]?.saved) tracker?.restore(pieces[0].saved);
    receiver?.expect({ kind: 'text', subject: run, pieces });
    // In XML an empty CDATA section has a place, and no text.
    (run === '' ? receiver : this.handler)?.text?.(run);
    if (now !== undefined) tracker?.restore(now);
  }

  #begin(kind: CurrentToken['kind'], subject: string, asText?: CurrentToken['asText']): void {
    this.#endRun();
    this.#receiver?.expect({ kind, subject, pieces: NO_PIECES, asText });
  }
}
