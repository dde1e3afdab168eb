import type { Attributes } from '../../../html/attributes.js';
import { isAllSpace, isSpace } from '../../../html/characters.js';
import type { DoctypeToken } from '../../../html/doctype.js';
import type { TagName } from '../../../html/tags.js';
import { Is } from '../../../html/tags.js';
import type { TextMode } from '../../../html/text-mode.js';
import type { Location } from '../../../model/locations.js';
import type { Tracker } from '../../../model/tracking/tracker.js';
import type { Balancer } from '../../../parser/balancer/balancer.js';
import { Mode } from '../../../parser/balancer/mode.js';
import type { BalancerState } from '../../../parser/balancer/state.js';
import { ForwardingSink } from '../../../parser/token-filters/forwarding-sink.js';
import { isAroundHead, Parse5ElementTracker } from './element-tracker.js';
import type { ErrorReporter } from './error-reporter.js';
import type { TokenBounds } from './token-bounds.js';

/** Gives each token parse5's bounds, and reports its errors, before the balancer takes it. */
export class Parse5TokenFilter extends ForwardingSink {
  private readonly state: BalancerState;
  private readonly elementTracker: Parse5ElementTracker;
  /** The last newline that a `pre` or the like has swallowed. */
  private swallowed: Location | null = null;

  constructor(
    balancer: Balancer,
    private readonly tracker: Tracker,
    private readonly bounds: TokenBounds,
    private readonly errors: ErrorReporter | null,
  ) {
    super(balancer);
    this.state = balancer.state;
    this.state.elementTracker = this.elementTracker = new Parse5ElementTracker(tracker, this.state, errors);
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const { state, elementTracker, errors } = this;
    const { token } = this.tracker;
    this.beginTag(selfClosing);
    if (state.mode === Mode.AfterHead && state.head !== null && tag.flags & Is.HeadContent) {
      errors?.report('abandoned-head-element-child', token);
      elementTracker.endAtTag(state.head, false);
    }
    const textMode = this.next.startTag(tag, attribs, selfClosing);
    if (elementTracker.hasStraySolidus) errors?.report('non-void-html-element-start-tag-with-trailing-solidus', token);
    return textMode;
  }

  override endTag(tag: TagName): void {
    this.beginTag(false);
    this.next.endTag(tag);
  }

  override text(data: string): void {
    const { state, tracker } = this;
    this.beginText(isSpace(data.charCodeAt(0)) ? this.swallowed : null);
    if (state.mode === Mode.LeadingNewline && data === '\n') this.swallowed = tracker.token;
    if (state.mode === Mode.Initial && !isAllSpace(data)) this.errors?.reportWord('missing-doctype', tracker.token);
    this.next.text(data);
  }

  override nul(): void {
    this.beginText(null);
    if (this.state.mode === Mode.Initial) this.errors?.reportWord('missing-doctype', this.tracker.token);
    this.next.nul();
  }

  override comment(data: string): void {
    this.beginMarkup();
    this.bounds.includeEndOfInput();
    this.next.comment(data);
  }

  override doctype(doctype: DoctypeToken): void {
    this.beginMarkup();
    this.bounds.includeEndOfInput();
    const { token } = this.tracker;
    const { name, publicId, systemId } = doctype;
    const conforms = name === 'html' && publicId === null && (systemId === null || systemId === 'about:legacy-compat');
    if (this.state.mode === Mode.Initial && !conforms) this.errors?.report('non-conforming-doctype', token);
    if (isAroundHead(this.state.mode)) this.errors?.report('misplaced-doctype', token);
    this.next.doctype(doctype);
  }

  override end(): void {
    const { mode, modeBeforeRun } = this.state;
    this.bounds.advance(false);
    this.errors?.reportText();
    this.errors?.flush();
    this.needDoctype();
    if ((mode === Mode.LeadingNewline ? modeBeforeRun : mode) === Mode.Text) {
      this.errors?.report('eof-in-element-that-can-contain-only-text', this.tracker.token);
    }
    this.elementTracker.isAtEnd = true;
    this.next.end();
  }

  private beginText(swallowed: Location | null): void {
    this.bounds.advance(true);
    // To parse5 a swallowed newline is part of the white space after it.
    if (swallowed?.endOffset === this.tracker.token.startOffset) this.bounds.startAt(swallowed.startOffset);
    this.errors?.reportText();
  }

  private beginMarkup(): void {
    this.bounds.advance(false);
    this.errors?.reportMarkup(this.tracker.token);
    this.errors?.flush();
  }

  private beginTag(selfClosing: boolean): void {
    this.beginMarkup();
    const tag = this.bounds.ofTag();
    this.needDoctype();
    this.elementTracker.beginTag(tag, selfClosing);
  }

  private needDoctype(): void {
    if (this.state.mode === Mode.Initial) this.errors?.reportBefore('missing-doctype', this.tracker.token);
  }
}
