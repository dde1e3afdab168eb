import type { Attributes } from '../../../html/attributes.js';
import { isAllSpace } from '../../../html/characters.js';
import type { DoctypeToken } from '../../../html/doctype.js';
import { tagNamed } from '../../../html/elements.js';
import { foreignNamespaceOf } from '../../../html/foreign.js';
import { SVG_NAMESPACE } from '../../../html/namespaces.js';
import type { TagName } from '../../../html/tags.js';
import { Is, NO_SLOT, Tag } from '../../../html/tags.js';
import { TextMode } from '../../../html/text-mode.js';
import { allowanceOf, LimitError } from '../../../model/limits.js';
import type { Settings } from '../../../model/settings.js';
import type { TokenSink } from '../../../model/tokens.js';
import type { SavedToken } from '../../../model/tracking/tracker.js';
import { weighElement } from '../../balancer/hold-back.js';
import { canBeChild, maySupplyParents, receivingParent } from '../../balancer/missing-parents.js';
import { Mode } from '../../balancer/mode.js';
import type { BalancerState } from '../../balancer/state.js';
import { ForwardingSink } from '../forwarding-sink.js';
import { TextModeGuesser } from '../text-mode-guesser.js';
import { ForeignEvidence, Place } from './foreign-evidence.js';
import { ListGap, mayEndInsideRow, TableGap } from './gaps.js';
import type { Question } from './question.js';
import { Answer } from './question.js';

/** What a token counts as, beside its characters. */
const TOKEN_WEIGHT = 16;
/** Tokens that have been through this many questions raise no more, which keeps the work linear. */
const MOST_WAITS = 3;
/** A drawing shows itself soon, and a long style sheet should not wait for one. */
const LONGEST_WAIT_FOR_EVIDENCE = 2 ** 15;

interface WaitingToken {
  readonly send: (sink: TokenSink) => void;
  readonly saved: SavedToken | undefined;
  readonly waits: number;
}

/**
 * Some missing parents depend on what comes next: whether a supplied list or table goes on after something that it
 * would not take, and whether tags are SVG or MathML. This keeps the tokens from the balancer until that is known.
 */
export class ParentLookahead extends ForwardingSink {
  #question: Question | null = null;
  #guesser!: TextModeGuesser;
  /** A new list for each question. */
  waiting: WaitingToken[] = [];
  #weight = 0;
  #isInRawText = false;
  /** That of the current token. */
  #waits = 0;
  /** Whether no start tag has come yet, and whether text has. */
  #isAtStart = true;
  #startsWithText = false;
  readonly #balancer: { readonly state: BalancerState };

  /** `balancer` is the one that `next` leads to. */
  constructor(next: TokenSink, balancer: { readonly state: BalancerState }) {
    super(next);
    this.#balancer = balancer;
  }

  /** For tokens that have gone past it, and would have raised no question. */
  noteText(): void {
    this.#startsWithText ||= this.#isAtStart;
  }

  noteStartTag(): void {
    this.#isAtStart = this.#startsWithText = false;
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const waits = this.#question !== null || this.#ask(this.#questionForStartTag(tag, attribs));
    return waits ? this.#keepStartTag(tag, attribs, selfClosing) : this.next.startTag(tag, attribs, selfClosing);
  }

  override endTag(tag: TagName): void {
    if (this.#question !== null || this.#ask(this.#questionForEndTag(tag))) this.#keepEndTag(tag);
    else this.next.endTag(tag);
  }

  override text(data: string): void {
    this.#startsWithText ||= this.#isAtStart && !isAllSpace(data);
    const mayEndParent = receivingParent(this.#balancer.state) !== null && !isAllSpace(data);
    if (this.#question !== null || (mayEndParent && this.#ask(this.#gap()))) this.#keepText(data);
    else this.next.text(data);
  }

  override nul(): void {
    this.#pass((sink) => sink.nul(), 0);
  }

  override comment(data: string): void {
    this.#pass((sink) => sink.comment(data), data.length);
  }

  override instruction(target: string, data: string): void {
    this.#pass((sink) => sink.instruction(target, data), data.length);
  }

  override opaque(data: string): void {
    this.#pass((sink) => sink.opaque?.(data), data.length);
  }

  override doctype(doctype: DoctypeToken): void {
    this.#answerAll();
    this.next.doctype(doctype);
  }

  override takesTextWhole(): boolean {
    return this.#question === null && super.takesTextWhole();
  }

  override allowsCdata(): boolean {
    return this.#question === null ? this.next.allowsCdata() : this.#guesser.isInForeign;
  }

  override end(): void {
    this.#answerAll();
    this.next.end();
  }

  #questionForStartTag(tag: TagName, attribs: Attributes): Question | null {
    const { state } = this.#balancer;
    const { current } = state.stack;
    const { id, name } = tag;
    const isFragment = state.context !== null || state.mode === Mode.Undecided;
    // The content of a drawing often starts with its title or style sheet.
    const mayStartDrawing =
      id === Tag.Image ||
      (this.#isAtStart && !this.#startsWithText && isFragment && (id === Tag.Title || id === Tag.Style));
    const isAtStart = this.#isAtStart;
    const startsWithText = this.#startsWithText;
    this.noteStartTag();
    const namespace = mayStartDrawing ? SVG_NAMESPACE : tag.slot === NO_SLOT ? foreignNamespaceOf(name) : null;
    const parent = receivingParent(state);
    if (parent !== null && canBeChild(state, tag, attribs, parent)) return null;
    if (parent?.id === Tag.Table || namespace === null) return this.#gap();
    const dropsTags =
      state.mode === Mode.InColumnGroup || (state.mode >= Mode.InFrameset && state.mode <= Mode.AfterAfterFrameset);
    const suppliesParents = (state.suppliesParents && !dropsTags) || state.mode === Mode.Undecided;
    if (!suppliesParents || current.flags & Is.Foreign || state.settings.elements?.has(name)) return null;
    const isInRecord = current.id === Tag.Plain && current.tag.slot === NO_SLOT;
    return new ForeignEvidence(
      namespace,
      isInRecord || startsWithText ? Place.RecordOrProse : isAtStart ? Place.Start : Place.AmongHtml,
    );
  }

  #questionForEndTag(tag: TagName): Question | null {
    // The first two make an element.
    const isStray = tag.id === Tag.P || tag.id === Tag.Br;
    return isStray || (mayEndInsideRow(tag) && receivingParent(this.#balancer.state)?.id === Tag.Table)
      ? this.#gap()
      : null;
  }

  /** The question for a token that would end the supplied parent. */
  #gap(): Question | null {
    const { state } = this.#balancer;
    const id = receivingParent(state)?.id;
    if (id === Tag.Ul || id === Tag.Dl) return new ListGap(state, id);
    const { current } = state.stack;
    const isInRow = current.id === Tag.Tr;
    return id === Tag.Table && !(isInRow && current.record.synthesized) ? new TableGap(state, isInRow) : null;
  }

  #ask(question: Question | null): boolean {
    if (question === null || this.#waits >= MOST_WAITS) return false;
    this.#question = question;
    this.#guesser = new TextModeGuesser(this.#balancer.state.settings);
    this.#weight = 0;
    this.#isInRawText = false;
    return true;
  }

  #keepStartTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const answer = (this.#question as Question).startTag(tag, attribs, selfClosing);
    if (answer !== Answer.NotYet) {
      const mayAskAnew = answer === Answer.No && this.waiting.length > 0;
      this.#settle(answer);
      return (mayAskAnew ? this : this.next).startTag(tag, attribs, selfClosing);
    }
    const guess = this.#guesser.startTag(tag, attribs, selfClosing);
    this.#isInRawText = guess !== TextMode.Markup;
    const send = (sink: TokenSink): void => {
      // What was read as markup must never become the text of a script.
      if (sink.startTag(tag, attribs, selfClosing) !== TextMode.Markup && guess === TextMode.Markup) sink.endTag(tag);
    };
    this.#keep(send, weighElement({ name: tag.name, attribs }), Answer.NotYet);
    return guess;
  }

  #keepEndTag(tag: TagName): void {
    this.#isInRawText = false;
    this.#guesser.endTag(tag);
    this.#keep((sink) => sink.endTag(tag), TOKEN_WEIGHT, (this.#question as Question).endTag(tag));
  }

  #keepText(data: string): void {
    const answer = this.#isInRawText ? Answer.NotYet : (this.#question as Question).text(data);
    this.#keep((sink) => sink.text(data), data.length, answer);
  }

  #pass(send: WaitingToken['send'], length: number): void {
    if (this.#question === null) send(this.next);
    else this.#keep(send, TOKEN_WEIGHT + length, Answer.NotYet);
  }

  #keep(send: WaitingToken['send'], weight: number, answer: Answer): void {
    const { tracker, settings, supplied } = this.#balancer.state;
    this.waiting.push({ send, saved: tracker?.save(), waits: this.#waits + 1 });
    this.#weight += weight;
    if (answer !== Answer.NotYet) {
      this.#settle(answer);
    } else if (this.#question instanceof ForeignEvidence) {
      if (this.#weight > LONGEST_WAIT_FOR_EVIDENCE) this.#settle(Answer.No);
    } else if (this.#weight > allowanceOf(settings)) {
      tracker?.report('hold-back-exceeded', supplied.at(-1)?.tag.name, {
        at: this.waiting[0]?.saved?.run ?? this.waiting[0]?.saved?.token,
      });
      this.#settle(Answer.No);
    } else if (!settings.isStream && this.waiting.length > settings.limits.nodes) {
      throw new LimitError('nodes', settings.limits.nodes);
    }
  }

  #answerAll(): void {
    while (this.#question !== null) this.#settle(Answer.No);
  }

  /** Hands on the tokens that have waited, each in its own place. */
  #settle(answer: Answer): void {
    const question = this.#question;
    const waiting = this.waiting;
    const waits = this.#waits;
    const { state } = this.#balancer;
    const { tracker } = state;
    const now = tracker?.save();
    const sendTo = (sink: TokenSink, token: WaitingToken): void => {
      if (token.saved !== undefined) tracker?.restore(token.saved);
      this.#waits = token.waits;
      token.send(sink);
    };
    this.#question = null;
    this.waiting = [];
    if (answer === Answer.Yes) {
      if (waiting[0]?.saved !== undefined) tracker?.restore(waiting[0].saved);
      if (question instanceof ForeignEvidence) this.#supplyRoot(question.namespace);
      else state.keptParent = receivingParent(state);
      for (const token of waiting) sendTo(this.next, token);
      state.keptParent = null;
    } else {
      // The first would raise the same question again.
      for (const token of waiting) sendTo(token === waiting[0] ? this.next : this, token);
    }
    this.#waits = waits;
    if (now !== undefined) tracker?.restore(now);
  }

  #supplyRoot(namespace: string): void {
    const { state } = this.#balancer;
    state.isSupplyingRoot = true;
    this.next.startTag(tagNamed(namespace === SVG_NAMESPACE ? 'svg' : 'math'), {}, false);
    state.isSupplyingRoot = false;
  }
}

/** Puts the lookahead in front of a balancer that may supply parents. */
export function withParentLookahead(
  next: TokenSink,
  balancer: { readonly state: BalancerState },
  settings: Settings,
): TokenSink {
  return maySupplyParents(settings) ? new ParentLookahead(next, balancer) : next;
}
