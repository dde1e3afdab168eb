// Says at which token each element starts and ends. The balancer knows, but reports in the order of the final tree,
// and keeps `head`, `body` and `html` open past their end tags. Here nothing is held back, and those end as written.

import type { Attributes } from '../../html/attributes.js';
import type { DoctypeToken } from '../../html/doctype.js';
import { tagNamed } from '../../html/elements.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import type { TextMode } from '../../html/text-mode.js';
import { htmlRecord } from '../../model/element-record.js';
import type { ElementRecord } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import { Balancer } from '../../parser/balancer/balancer.js';
import { Emitter } from '../../parser/balancer/emitter.js';
import { FastPathBalancer } from '../../parser/balancer/fast-path.js';
import { type Barrier, HoldBack } from '../../parser/balancer/hold-back.js';
import { isInFlow, Mode } from '../../parser/balancer/mode.js';
import type { BalancerState } from '../../parser/balancer/state.js';

/** As many as one end tag of a formatting element can leave open. */
const MOST_OUTLASTING = 8;
export const NO_NAMES: readonly string[] = [];

export interface BoundsListener {
  /** One that is not `synthesized` is that of the current start tag. */
  opened(record: ElementRecord): void;
  /** May come a second time for an element that `reachedEnd` has told of. */
  closed(record: ElementRecord): void;
  /** `</body>` or `</html>` has come. A browser would still put later content in the element. */
  reachedEnd(record: ElementRecord): void;
}

class NoHoldBack extends HoldBack {
  endedHead: ElementRecord | null = null;
  readonly #listener: BoundsListener;

  constructor(listener: BoundsListener, settings: Settings) {
    super(new Emitter({}, settings, null), settings, null);
    this.#listener = listener;
  }

  override open(_before: Barrier, record: ElementRecord): void {
    this.#listener.opened(record);
  }

  override close(_before: Barrier, record: ElementRecord): void {
    if (record !== this.endedHead) this.#listener.closed(record);
  }

  override text(): void {}
  override add(): void {}
}

export class ElementBounds {
  readonly balancer: FastPathBalancer;
  /** It lacks the simple elements that the fast path has open. */
  readonly state: BalancerState;
  readonly #listener: BoundsListener;
  readonly #holdBack: NoHoldBack;
  /** `html`, `head` and `body` whose tags came after content had implied them. They reach to their end tags. */
  readonly #late = new Map<Tag, ElementRecord>();
  readonly #reached = new WeakSet<ElementRecord>();

  constructor(listener: BoundsListener, settings: Settings) {
    this.#listener = listener;
    this.#holdBack = new NoHoldBack(listener, settings);
    const balancer = new Balancer(this.#holdBack, null);
    this.balancer = new FastPathBalancer(this.#holdBack, () => ({ balancer, sink: balancer, lookahead: null }));
    this.state = balancer.state;
    this.state.suppliesParents = true;
  }

  /** Whether it began with a doctype or `<html>`. Other input gets missing parents, so that its cells are elements. */
  get isPage(): boolean {
    return !this.state.suppliesParents;
  }

  /** Whether text here opens and ends no element, so that the balancer need not be told of it. */
  get ignoresText(): boolean {
    const { state } = this;
    const hasNothingPending = state.framesetBarrier === null && state.supplied.length === 0;
    return isInFlow(state) && hasNothingPending && state.formatting.firstToReopen() === null;
  }

  hasReachedEnd(record: ElementRecord): boolean {
    return this.#reached.has(record);
  }

  /** The names of the blocks that go on after a record that is being closed: in `<b><p></b>`, that of the paragraph. */
  blocksOutlasting(record: ElementRecord): readonly string[] {
    const { stack } = this.state;
    const open = stack.current.isFormatted ? stack.topmostNamed(tagNamed(record.name)) : null;
    if (open?.record !== record) return NO_NAMES;
    const names: string[] = [];
    for (let inner = open.above; inner !== null && names.length < MOST_OUTLASTING; inner = inner.above) {
      if (inner.flags & Is.Special) names.push(inner.tag.name);
    }
    return names;
  }

  doctype(doctype: DoctypeToken): void {
    if (this.state.mode === Mode.Initial) this.state.suppliesParents = false;
    this.balancer.doctype(doctype);
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const { state } = this;
    if (tag.id === Tag.Html && state.mode <= Mode.BeforeHtml) state.suppliesParents = false;
    if (tag.id === Tag.Body) this.#closeLate(Tag.Head);
    const textMode = this.balancer.startTag(tag, attribs, selfClosing);
    // No option is copied, since no events are kept.
    state.hasSelectedContent = false;
    return textMode;
  }

  /** For a start tag that a browser ignores. Handlers get it all the same, as a rule as an empty element. */
  openIgnored({ id, name }: TagName, attribs: Attributes): void {
    const record = htmlRecord(name, attribs, false);
    const { stack, head } = this.state;
    const implied = id === Tag.Head ? head : id === Tag.Html || id === Tag.Body ? stack.topmost(id) : null;
    this.#listener.opened(record);
    if (implied?.record.synthesized && !this.#late.has(id)) this.#late.set(id, record);
    else this.#listener.closed(record);
  }

  endTag(tag: TagName): void {
    this.balancer.endTag(tag);
    if (tag.id === Tag.Head) this.#endHead();
    else if (tag.id === Tag.Body || tag.id === Tag.Html) this.#endBody();
  }

  end(): void {
    // This also brings the state up to date.
    this.balancer.releaseInput(0);
    this.#reachEndOfBody(true);
    this.balancer.end();
  }

  #endHead(): void {
    const { mode, head } = this.state;
    this.#closeLate(Tag.Head);
    if (head === null || mode !== Mode.AfterHead || this.#holdBack.endedHead !== null) return;
    this.#holdBack.endedHead = head.record;
    this.#listener.closed(head.record);
  }

  #endBody(): void {
    const { mode } = this.state;
    const endsHtml = mode === Mode.AfterAfterBody || mode === Mode.AfterAfterFrameset;
    if (endsHtml || mode === Mode.AfterBody) this.#reachEndOfBody(endsHtml);
  }

  #reachEndOfBody(endsHtml: boolean): void {
    const { stack } = this.state;
    const html = stack.bottom.above;
    if (html === null) return;
    for (let open = stack.current; open !== html && !this.#reached.has(open.record); open = open.below) {
      if (open.id === Tag.Body) break;
      this.#reach(open.record);
      for (let outer = open.detachedParent; outer !== null; outer = outer.detachedParent) this.#reach(outer.record);
    }
    this.#closeLate(Tag.Head);
    this.#closeLate(Tag.Body);
    if (html.above?.id === Tag.Body) this.#reach(html.above.record);
    if (!endsHtml) return;
    this.#closeLate(Tag.Html);
    this.#reach(html.record);
  }

  #reach(record: ElementRecord): void {
    if (this.#reached.has(record)) return;
    this.#listener.reachedEnd(record);
    this.#reached.add(record);
  }

  #closeLate(id: Tag): void {
    const record = this.#late.get(id);
    if (record === undefined) return;
    this.#late.delete(id);
    this.#listener.closed(record);
  }
}
