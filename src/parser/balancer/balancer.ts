import type { Attributes } from '../../html/attributes.js';
import type { DoctypeToken } from '../../html/doctype.js';
import { documentModeOf } from '../../html/quirks.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import { LimitError, LONGEST_PIECE } from '../../model/limits.js';
import type { TokenSink } from '../../model/tokens.js';
import { beginFragment, endFragment } from './context.js';
import type { ElementTracker } from './element-tracker.js';
import type { Emitter } from './emitter.js';
import { EventKind, type HeldEvent, type HoldBack, heldEvent, weigh, weighElement } from './hold-back.js';
import { closeParentsAt, receivingParent } from './missing-parents.js';
import { isInFlow, Mode, Next } from './mode.js';
import { textInBody } from './modes/body.js';
import { closeCurrent } from './modes/body-end-tags.js';
import { startTagInBody } from './modes/body-start-tags.js';
import { inCurrentMode } from './modes/dispatch.js';
import { inForeignContent } from './modes/foreign.js';
import { closeTemplate } from './modes/head-content.js';
import { endRun } from './modes/text-runs.js';
import { Prolog, Verdict } from './prolog.js';
import { BalancerState } from './state.js';
import { maxStackHeight, releaseInput, shrinkStack } from './stream-memory.js';
import { NO_ATTRIBUTES, Token, Type } from './token.js';

function mayEndParent(state: BalancerState): boolean {
  return state.supplied.length > 0 && receivingParent(state) !== null;
}

/**
 * Turns tokens into balanced events.
 * https://html.spec.whatwg.org/multipage/parsing.html#tree-construction
 */
export class Balancer implements TokenSink {
  readonly state: BalancerState;
  readonly emitter: Emitter;
  readonly #token = new Token();
  /** Null once it is known what the input is. */
  prolog: Prolog | null = null;
  readonly #maxStackHeight: number;

  constructor(holdBack: HoldBack, elementTracker: ElementTracker | null) {
    const { settings } = holdBack;
    this.emitter = holdBack.emitter;
    this.state = new BalancerState(holdBack, elementTracker);
    this.#maxStackHeight = maxStackHeight(settings);
    if (settings.as === null) this.prolog = new Prolog();
    else this.#begin(settings.as === 'document' ? Verdict.Document : Verdict.Fragment);
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const state = this.state;
    if (this.prolog !== null && !this.#begin(this.prolog.startTag(tag.id, selfClosing))) {
      this.#defer(this.startTag.bind(this, tag, attribs, selfClosing), weighElement({ name: tag.name, attribs }));
      return TextMode.Markup;
    }
    if (state.stack.current.order > this.#maxStackHeight) {
      if (state.mode >= Mode.LeadingNewline) endRun(state);
      shrinkStack(state);
    }
    state.textMode = TextMode.Markup;
    this.#takeTag(this.#token.asTag(Type.StartTag, tag, attribs, selfClosing));
    return state.textMode;
  }

  endTag(tag: TagName): void {
    const state = this.state;
    if (state.stack.current.tag === tag && isInFlow(state) && closeCurrent(state)) {
      if (state.holdBack.isOverLimit) state.holdBack.releaseOverLimit(state.stack.current.insertionPoint);
      return;
    }
    if (this.prolog !== null && !this.#begin(this.prolog.endTag(tag.id)))
      this.#defer(this.endTag.bind(this, tag), tag.name.length);
    else this.#takeTag(this.#token.asTag(Type.EndTag, tag, NO_ATTRIBUTES, false));
  }

  text(data: string): void {
    const state = this.state;
    if (isInFlow(state) && !(state.stack.current.flags & Is.Foreign) && !mayEndParent(state)) textInBody(state, data);
    else if (this.prolog !== null && !this.#begin(this.prolog.text(data)))
      this.#defer(this.text.bind(this, data), data.length);
    else this.#takeCharacters(Type.Text, data);
    if (state.holdBack.isOverLimit) state.holdBack.releaseOverLimit(state.stack.current.insertionPoint);
  }

  nul(): void {
    const { holdBack, stack } = this.state;
    this.decide();
    this.#takeCharacters(Type.Nul, '');
    if (holdBack.isOverLimit) holdBack.releaseOverLimit(stack.current.insertionPoint);
  }

  comment(data: string): void {
    this.#takeLeaf(heldEvent(EventKind.Comment, null, data, '', this.state.holdBack.location));
  }

  instruction(target: string, data: string): void {
    this.#takeLeaf(heldEvent(EventKind.Instruction, null, data, target, this.state.holdBack.location));
  }

  opaque(data: string): void {
    const state = this.state;
    if (isInFlow(state) && !this.allowsCdata() && !mayEndParent(state)) state.reopenFormatting();
    this.#takeLeaf(heldEvent(EventKind.Opaque, null, data, '', state.holdBack.location));
  }

  takesTextWhole(): boolean {
    const state = this.state;
    return state.mode === Mode.Text || state.mode === Mode.StrayText || (isInFlow(state) && !mayEndParent(state));
  }

  doctype(doctype: DoctypeToken): void {
    const state = this.state;
    if (this.prolog !== null && !this.#begin(this.prolog.startTag(Tag.None, false))) {
      this.#defer(this.doctype.bind(this, doctype), 0);
      return;
    }
    if (state.mode >= Mode.LeadingNewline) endRun(state);
    if (state.mode !== Mode.Initial) {
      state.tracker?.report('stray-doctype');
      return;
    }
    const { name, publicId, systemId } = doctype;
    const mode = documentModeOf(doctype);
    state.emitter.doctype({ name, publicId, systemId }, state.holdBack.location);
    state.emitter.mode(mode);
    state.isQuirky = mode === 'quirks';
    state.mode = Mode.BeforeHtml;
  }

  allowsCdata(): boolean {
    return (this.state.stack.current.flags & Is.Foreign) !== 0;
  }

  end(): void {
    const state = this.state;
    const { stack } = state;
    this.decide();
    const token = this.#token.asUntagged(Type.End);
    if (state.mode >= Mode.LeadingNewline) endRun(state);
    if (state.mode === Mode.Text) inCurrentMode(state, token);
    while (stack.topmost(Tag.Template) !== null) closeTemplate(state);
    while (state.mode < Mode.InBody) inCurrentMode(state, token);
    state.forbidFrameset();
    if (state.context === null) state.popAbove(stack.bottom);
    else endFragment(state);
    state.emitter.end();
  }

  /** Settles by the tokens so far whether the input is a document, if that is still open. */
  decide(): void {
    if (this.prolog !== null) this.#begin(this.prolog.verdict);
  }

  /** To be called between chunks. */
  releaseInput(chunkLength: number): void {
    releaseInput(this.state, chunkLength);
  }

  /** Says whether the verdict let it begin. */
  #begin(verdict: Verdict): boolean {
    const { state } = this;
    const prolog = this.prolog;
    if (verdict === Verdict.NotYet) return false;
    if (verdict === Verdict.Document) {
      state.mode = Mode.Initial;
      // Depth counts below the root, and a document's root is an element.
      state.emitter.maxDepth++;
      state.suppliesParents = state.settings.synthesizeParents ?? false;
    } else {
      beginFragment(state);
    }
    this.prolog = null;
    if (prolog !== null) for (const replay of prolog.deferred) replay();
    return true;
  }

  /** Callers bind `replay`, since a closure would make each of their calls allocate. */
  #defer(replay: () => void, weight: number): void {
    const { holdBack, settings, tracker } = this.state;
    const prolog = this.prolog as Prolog;
    const { deferred, hasContent } = prolog;
    deferred.push(tracker?.forLater(replay) ?? replay);
    prolog.weight += weight;
    // A stream keeps a run of text for this long anyway.
    if (prolog.weight > (hasContent ? LONGEST_PIECE : holdBack.allowance)) this.#begin(Verdict.Fragment);
    else if (!hasContent && deferred.length > settings.limits.nodes && !settings.isStream) {
      throw new LimitError('nodes', settings.limits.nodes);
    }
  }

  #takeTag(token: Token): void {
    const state = this.state;
    if (state.mode >= Mode.LeadingNewline) endRun(state);
    state.countTags(1);
    if (state.supplied.length === 0 || !closeParentsAt(state, token)) this.#process(token);
    if (state.holdBack.isOverLimit) state.holdBack.releaseOverLimit(state.stack.current.insertionPoint);
  }

  #takeCharacters(type: Type, data: string): void {
    const state = this.state;
    if (state.mode < Mode.LeadingNewline && mayEndParent(state)) state.beginRun(Mode.PendingSpace);
    this.#process(this.#token.asUntagged(type, data));
  }

  #process(token: Token): void {
    const state = this.state;
    let next: Next = Next.Reprocess;
    if (state.stack.current.flags & Is.Foreign) next = inForeignContent(state, token);
    else if (state.mode === Mode.InBody && token.type === Type.StartTag) next = startTagInBody(state, token);
    while (next === Next.Reprocess) next = inCurrentMode(state, token);
    if (next === Next.Ignore) state.elementTracker?.ignored(token, state.stack.current);
  }

  /** Inserts a comment, an instruction or a template block. */
  #takeLeaf(leaf: HeldEvent): void {
    const state = this.state;
    const { stack } = state;
    if (this.prolog !== null) {
      this.#defer(this.#takeLeaf.bind(this, leaf), weigh(leaf));
      return;
    }
    if (state.mode >= Mode.LeadingNewline) endRun(state);
    let parent = stack.current;
    if (!(parent.flags & Is.Foreign)) {
      if (state.mode === Mode.AfterBody) parent = stack.bottom.above ?? parent;
      if (state.mode === Mode.AfterAfterBody || state.mode === Mode.AfterAfterFrameset) parent = stack.bottom;
    }
    state.holdBack.add(parent.insertionPoint, leaf);
    if (state.holdBack.isOverLimit) state.holdBack.releaseOverLimit(state.stack.current.insertionPoint);
  }
}
