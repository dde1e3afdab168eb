import { tagNamed } from '../../html/elements.js';
import { Is, NO_SLOT, Tag, type TagName } from '../../html/tags.js';
import type { OpenElement } from '../../parser/balancer/element.js';
import { Mode } from '../../parser/balancer/mode.js';
import { closeTemplate } from '../../parser/balancer/modes/head-content.js';
import { endRun } from '../../parser/balancer/modes/text-runs.js';
import type { BalancerState } from '../../parser/balancer/state.js';

/** Enough for `html`, `body` and the parents of a cell. Searching on would make every end tag cost the depth. */
const MOST_SYNTHESIZED = 8;

/** Whether HTML has no element of this name, as with `DOC` or `item`. */
export function isUnknown(name: string): boolean {
  return tagNamed(name).slot === NO_SLOT;
}

/** Reads from the balancer's state how far a record has got, and ends one where a browser would read on. */
export class RecordProgress {
  constructor(private readonly state: BalancerState) {}

  /** Whether it is past the prolog. */
  get hasBegun(): boolean {
    const { mode } = this.state;
    return mode !== Mode.Undecided && mode !== Mode.Initial && mode !== Mode.BeforeHtml;
  }

  get isPage(): boolean {
    return this.state.mode !== Mode.Undecided && this.state.context === null;
  }

  get isAfterBody(): boolean {
    return this.state.mode === Mode.AfterBody || this.state.mode === Mode.AfterFrameset || this.isAfterRoot;
  }

  get isAfterRoot(): boolean {
    return this.state.mode === Mode.AfterAfterBody || this.state.mode === Mode.AfterAfterFrameset;
  }

  /** Whether unclosed formatting or an unclosed form would have a say in what comes next. */
  get hasLeftovers(): boolean {
    return this.state.form !== null || this.state.formatting.firstToReopen() !== null;
  }

  /** Whether all that is open may do without an end tag. */
  get isComplete(): boolean {
    let element = this.state.stack.current;
    for (let writeInPieces = 0; element.flags & Is.ImpliedEnd && writeInPieces < MOST_SYNTHESIZED; writeInPieces++)
      element = element.below;
    return element.id === Tag.Body || element.id === Tag.Html;
  }

  /** The outermost open element that has a start tag. */
  get outermost(): OpenElement | null {
    let element = this.state.stack.bottom.above;
    for (let writeInPieces = 0; element?.record.synthesized && writeInPieces < MOST_SYNTHESIZED; writeInPieces++)
      element = element.above;
    return element;
  }

  /** Whether an end tag of this name is meant for the element, and not for one in it. */
  isEndOf(element: OpenElement, { name }: TagName): boolean {
    const { stack } = this.state;
    return element.tag.name === name && stack.topmostNamed(element.tag) === element && !stack.topmostForeign(name);
  }

  isCurrent(element: OpenElement): boolean {
    return this.state.stack.current === element;
  }

  /** Closes an element at its end tag, whatever is open in it. Only `end` may follow. */
  closeWithAll(element: OpenElement): void {
    this.closeAllIn(element);
    this.state.close(element);
  }

  /** Closes what would keep `</body>` or `</html>` from counting, such as a table. */
  clearWayToBody(): void {
    const { stack } = this.state;
    const body = stack.topmost(Tag.Body);
    if (body !== null && stack.inScope(body) === null) this.closeAllIn(body);
  }

  private closeAllIn(element: OpenElement): void {
    const { state } = this;
    if (state.mode >= Mode.LeadingNewline) endRun(state);
    while (state.stack.topmost(Tag.Template) !== null) closeTemplate(state);
    state.popAbove(element);
    state.mode = Mode.InBody;
  }
}
