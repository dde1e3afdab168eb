// To a browser nothing is over until the input is: content after `</html>` goes back into the body, and an unclosed
// `<b>` or `<p>` reaches past the end tag around it. So one balancer after another is given the tokens, and each is
// ended where the author's record or page ends.

import { chain } from '../../filters/chain.js';
import type { Attributes } from '../../html/attributes.js';
import { isAllSpace } from '../../html/characters.js';
import type { DoctypeToken } from '../../html/doctype.js';
import { Tag, type TagName } from '../../html/tags.js';
import type { TextMode } from '../../html/text-mode.js';
import type { Handler } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import { Balancer } from '../../parser/balancer/balancer.js';
import { elementTrackerFor } from '../../parser/balancer/element-tracker.js';
import { holdBackFor } from '../../parser/balancer/hold-back.js';
import type { BalancerState } from '../../parser/balancer/state.js';
import { withOptionFilters } from '../../parser/token-filters/from-options.js';
import type { BalancerStage } from '../../pipeline/string-pipeline.js';
import { isUnknown, RecordProgress } from './record-progress.js';

/** What a stream is made of. */
export const enum RecordUnit {
  Elements,
  /** Anything: it is searched for matches, and keeps to a browser's tree as far as it can. */
  Content,
  Documents,
  /** One document, which only its delimiter ends. */
  Delimited,
}

export class HtmlSplitter implements BalancerStage {
  private balancer!: Balancer;
  /** What feeds the balancer. */
  private sink!: TokenSink;
  private progress!: RecordProgress;
  /** The handler of all the balancers, unless each document has filters of its own. */
  private readonly shared: Handler | null;
  /** The same without `end`, which comes only once. */
  private readonly unending: Handler | null;
  /** What the doctype or else the first tag names. */
  private rootName: string | null = null;

  constructor(
    private readonly unit: RecordUnit,
    private readonly connect: () => Handler,
    private readonly settings: Settings,
    private readonly tracker: Tracker | null,
    /** Whether `html` or `body` is itself a match. */
    private readonly isPageWanted: () => boolean,
  ) {
    this.shared = unit === RecordUnit.Elements || unit === RecordUnit.Content ? connect() : null;
    this.unending = this.shared && chain([() => ({ end() {} })], this.shared);
    this.createBalancer();
  }

  /** That of the current balancer. */
  get state(): BalancerState {
    return this.balancer.state;
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const { id } = tag;
    const opensPage =
      id === Tag.Html || ((id === Tag.Head || id === Tag.Body || id === Tag.Frameset) && !this.progress.isPage);
    if (opensPage && this.isBetweenPages) this.beginAnew();
    this.rootName ??= tag.name;
    const textMode = this.sink.startTag(tag, attribs, selfClosing);
    this.balancer.decide();
    if (this.unit === RecordUnit.Documents && this.isOtherRootOver) this.beginAnew();
    return textMode;
  }

  endTag(tag: TagName): void {
    const { sink, progress, unit } = this;
    const { outermost } = progress;
    if (unit === RecordUnit.Delimited) {
      sink.endTag(tag);
    } else if (tag.id === Tag.Html || tag.id === Tag.Body) {
      this.endOfPage(tag);
    } else if (outermost && progress.isEndOf(outermost, tag) && !progress.isCurrent(outermost) && this.isWrapper(tag)) {
      progress.closeWithAll(outermost);
      this.beginAnew();
    } else {
      sink.endTag(tag);
      if (outermost === null || progress.outermost !== null) return;
      const isOver =
        unit === RecordUnit.Documents
          ? this.isOtherRootOver
          : unit === RecordUnit.Elements && (progress.isPage || progress.hasLeftovers);
      if (isOver) this.beginAnew();
    }
  }

  doctype(doctype: DoctypeToken): void {
    const { progress, unit } = this;
    const endsPage =
      progress.isPage && progress.hasBegun && (unit === RecordUnit.Documents || unit === RecordUnit.Elements);
    if (this.isBetweenPages || (endsPage && !this.isInWrapper)) this.beginAnew();
    this.rootName ??= doctype.name;
    this.sink.doctype(doctype);
  }

  text(data: string): void {
    // Files that were joined end to end each bring their byte order mark.
    const text = this.rootName === null ? data.replaceAll('\uFEFF', '') : data;
    // Text in front of a page stands between records, so the page gets a balancer of its own.
    if (!this.progress.hasBegun && !isAllSpace(text)) this.balancer.decide();
    if (text !== '') this.sink.text(text);
  }

  nul(): void {
    this.sink.nul();
  }

  comment(data: string): void {
    this.sink.comment(data);
  }

  instruction(target: string, data: string): void {
    this.sink.instruction(target, data);
  }

  opaque(data: string): void {
    this.sink.opaque?.(data);
  }

  takesTextWhole(): boolean {
    return this.balancer.takesTextWhole();
  }

  allowsCdata(): boolean {
    return this.balancer.allowsCdata();
  }

  end(): void {
    // White space after the last document is not another, with repairs of its own.
    if (this.progress.hasBegun || this.shared !== null || this.settings.opaque !== null) this.sink.end();
    else this.balancer.emitter.finish();
    this.shared?.end?.();
  }

  get emitter(): BalancerStage['emitter'] {
    return this.balancer.emitter;
  }

  releaseInput(chunkLength: number): void {
    this.balancer.releaseInput(chunkLength);
  }

  private get isBetweenPages(): boolean {
    const { progress } = this;
    if (this.unit === RecordUnit.Delimited || !progress.hasBegun) return false;
    return progress.isPage ? progress.isAfterBody : progress.outermost === null && this.settings.as === null;
  }

  /** Whether the root is something other than `html`, as in `<msg>…</msg>`. */
  private get hasOtherRoot(): boolean {
    return this.rootName !== null && (isUnknown(this.rootName) || !this.progress.isPage);
  }

  private get isOtherRootOver(): boolean {
    return this.progress.outermost === null && this.hasOtherRoot;
  }

  private get isInWrapper(): boolean {
    const { outermost } = this.progress;
    return outermost !== null && this.isWrapper(outermost.tag);
  }

  /** Whether an outermost element of this name is no part of a page, but stands around one record. */
  private isWrapper({ name }: TagName): boolean {
    return isUnknown(name) && (this.unit === RecordUnit.Elements || this.hasOtherRoot);
  }

  private endOfPage(tag: TagName): void {
    const { sink, progress, unit } = this;
    const { outermost } = progress;
    // The page that it belongs to has been ended with its last written element.
    if (unit === RecordUnit.Elements && outermost === null && !progress.isPage) return;
    const isRoot = tag.id === Tag.Html || (unit === RecordUnit.Elements && outermost?.id === Tag.Body);
    const isPageEnd = isRoot && progress.isPage && !this.isInWrapper;
    const isCertain = isPageEnd && (unit !== RecordUnit.Content || this.isPageWanted());
    if (isCertain) progress.clearWayToBody();
    sink.endTag(tag);
    const isClean = isPageEnd && progress.isAfterRoot && progress.isComplete && !this.settings.ignoreOutsideContent;
    if (isCertain || isClean) this.beginAnew();
  }

  private beginAnew(): void {
    this.sink.end();
    this.createBalancer();
    this.rootName = null;
  }

  private createBalancer(): void {
    const { settings, tracker } = this;
    const handler = this.unending ?? this.connect();
    this.balancer = new Balancer(holdBackFor(handler, settings, tracker), elementTrackerFor(tracker, settings));
    this.sink = withOptionFilters(this.balancer, settings);
    this.progress = new RecordProgress(this.balancer.state);
  }
}
