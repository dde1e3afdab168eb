import type { Attributes } from '../../html/attributes.js';
import { isAllSpace } from '../../html/characters.js';
import type { DoctypeToken } from '../../html/doctype.js';
import type { TagName } from '../../html/tags.js';
import { Tag } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { TokenSink } from '../../model/tokens.js';
import { Mode } from '../balancer/mode.js';
import type { BalancerState } from '../balancer/state.js';
import { ForwardingSink } from './forwarding-sink.js';

/** For the `ignoreOutsideContent` option: drops the tokens that follow the end of the body. */
export class OutsideContentFilter extends ForwardingSink {
  #hasDropped = false;
  /** The end tag of a page that is parsed as a fragment, once it has come. */
  #pageEnd: string | null = null;
  readonly #state: BalancerState;

  constructor(next: TokenSink, state: BalancerState) {
    super(next);
    this.#state = state;
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    return this.#drops() ? TextMode.Markup : this.next.startTag(tag, attribs, selfClosing);
  }

  override endTag(tag: TagName): void {
    if ((tag.id === Tag.Body || tag.id === Tag.Html) && this.#isInPageFragment()) {
      this.#pageEnd ??= tag.name;
      return;
    }
    const endsRoot = tag.id === Tag.Html && this.#state.mode === Mode.AfterBody;
    if (endsRoot || !this.#drops()) this.next.endTag(tag);
  }

  override text(data: string): void {
    if (this.#isOutside() && isAllSpace(data)) this.#state.skipText();
    else if (!this.#drops()) this.next.text(data);
  }

  override nul(): void {
    if (!this.#drops()) this.next.nul();
  }

  override opaque(data: string): void {
    if (!this.#drops()) this.next.opaque?.(data);
  }

  override comment(data: string): void {
    if (!this.#drops()) this.next.comment(data);
  }

  override instruction(target: string, data: string): void {
    if (!this.#drops()) this.next.instruction(target, data);
  }

  override doctype(doctype: DoctypeToken): void {
    if (!this.#drops()) this.next.doctype(doctype);
  }

  #isInPageFragment(): boolean {
    const { context, parse, stack } = this.#state;
    return context !== null && parse?.readsPageTags === true && stack.current.boundary.id === Tag.Html;
  }

  #isOutside(): boolean {
    const { mode } = this.#state;
    return (
      this.#pageEnd !== null ||
      mode === Mode.AfterBody ||
      mode === Mode.AfterAfterBody ||
      mode === Mode.AfterAfterFrameset
    );
  }

  #drops(): boolean {
    if (!this.#isOutside()) return false;
    const { tracker, mode } = this.#state;
    if (!this.#hasDropped)
      tracker?.report('outside-content', this.#pageEnd ?? (mode === Mode.AfterBody ? 'body' : 'html'));
    this.#hasDropped = true;
    return true;
  }
}
