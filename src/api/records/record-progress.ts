import { tagNamed } from '../../html/elements.js';
import { Is, NO_SLOT, Tag, type TagName } from '../../html/tags.js';
import type { OpenElement } from '../../parser/balancer/element.js';
import { closeTemplate } from '../../parser/balancer/modes/head-content.js';
import { endRun } from '../../parser/balancer/modes/text-runs.js';
import { Mode } from '../../parser/balancer/token.js';
import { TunedBalancer } from '../../parser/balancer/tuned.js';

/** Enough for `html`, `body` and the parents of a cell. Searching on would make every end tag cost the depth. */
const MOST_SYNTHESIZED = 8;

/** Whether HTML has no element of this name, as with `DOC` or `item`. */
export function isUnknown(name: string): boolean {
  return tagNamed(name).slot === NO_SLOT;
}

/** The HTML balancer, able to say how far a record has got, and to end one where a browser would read on. */
export class RecordBalancer extends TunedBalancer {
  /** Whether it is past the prolog. */
  get hasBegun(): boolean {
    const { mode } = this.tree;
    return mode !== Mode.Undecided && mode !== Mode.Initial && mode !== Mode.BeforeHtml;
  }

  get isPage(): boolean {
    return this.tree.mode !== Mode.Undecided && this.tree.context === null;
  }

  get isAfterBody(): boolean {
    return this.tree.mode === Mode.AfterBody || this.tree.mode === Mode.AfterFrameset || this.isAfterRoot;
  }

  get isAfterRoot(): boolean {
    return this.tree.mode === Mode.AfterAfterBody || this.tree.mode === Mode.AfterAfterFrameset;
  }

  /** Whether unclosed formatting or an unclosed form would have a say in what comes next. */
  get hasLeftovers(): boolean {
    return this.tree.form !== null || this.tree.formatting.firstToReopen() !== null;
  }

  /** Whether all that is open may do without an end tag. */
  get isComplete(): boolean {
    let element = this.tree.stack.current;
    for (let steps = 0; element.flags & Is.ImpliedEnd && steps < MOST_SYNTHESIZED; steps++) element = element.below;
    return element.id === Tag.Body || element.id === Tag.Html;
  }

  /** The outermost open element that has a start tag. */
  get outermost(): OpenElement | null {
    let element = this.tree.stack.bottom.above;
    for (let steps = 0; element?.record.synthesized && steps < MOST_SYNTHESIZED; steps++) element = element.above;
    return element;
  }

  /** Whether an end tag of this name is meant for the element, and not for one in it. */
  isEndOf(element: OpenElement, { name }: TagName): boolean {
    const { stack } = this.tree;
    return element.tag.name === name && stack.topmostNamed(element.tag) === element && !stack.topmostForeign(name);
  }

  isCurrent(element: OpenElement): boolean {
    return this.tree.stack.current === element;
  }

  /** Closes an element at its end tag, whatever is open in it. Only `end` may follow. */
  closeWithAll(element: OpenElement): void {
    this.closeAllIn(element);
    this.tree.close(element);
  }

  /** Closes what would keep `</body>` or `</html>` from counting, such as a table. */
  clearWayToBody(): void {
    const { stack } = this.tree;
    const body = stack.topmost(Tag.Body);
    if (body !== null && stack.inScope(body) === null) this.closeAllIn(body);
  }

  private closeAllIn(element: OpenElement): void {
    const { tree } = this;
    if (tree.mode >= Mode.LeadingNewline) endRun(tree);
    while (tree.stack.topmost(Tag.Template) !== null) closeTemplate(tree);
    tree.popAbove(element);
    tree.mode = Mode.InBody;
  }
}
