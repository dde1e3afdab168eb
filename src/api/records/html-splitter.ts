// To a browser nothing is over until the input is: content after `</html>` goes back into the body, and an unclosed
// `<b>` or `<p>` reaches past the end tag around it. So one balancer after another is given the tokens, and each is
// ended where the author's record or page ends.

import { chain } from '../../filters/chain.js';
import type { Content } from '../../html/content.js';
import { Tag, type TagName } from '../../html/tags.js';
import type { Attributes, Handler } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import type { DoctypeToken } from '../../model/tokens.js';
import type { Tracker } from '../../model/tracking/tracker.js';
import type { Balancing } from '../../pipeline/text-pipeline.js';
import { isUnknown, RecordBalancer } from './record-progress.js';

/** What a stream is made of. */
export const enum Unit {
  Elements,
  /** Anything: it is searched for matches, and keeps to a browser's tree as far as it can. */
  Content,
  Documents,
  /** One document, which only its delimiter ends. */
  Frame,
}

export class HtmlSequence implements Balancing {
  private balancer: RecordBalancer;
  /** The handler of all the balancers, unless each document has filters of its own. */
  private readonly shared: Handler | null;
  /** The same without `end`, which comes only once. */
  private readonly unending: Handler | null;
  /** What the doctype or else the first tag names. */
  private rootName: string | null = null;

  constructor(
    private readonly unit: Unit,
    private readonly connect: () => Handler,
    private readonly settings: Settings,
    private readonly tracker: Tracker | null,
    /** Whether `html` or `body` is itself a match. */
    private readonly isPageWanted: () => boolean,
  ) {
    this.shared = unit === Unit.Elements || unit === Unit.Content ? connect() : null;
    this.unending = this.shared && chain([() => ({ end() {} })], this.shared);
    this.balancer = this.createBalancer();
  }

  get initialContent(): Content {
    return this.balancer.initialContent;
  }

  startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): Content {
    const { id } = tag;
    const opensPage =
      id === Tag.Html || ((id === Tag.Head || id === Tag.Body || id === Tag.Frameset) && !this.balancer.isPage);
    if (opensPage && this.isBetweenPages) this.beginAnew();
    this.rootName ??= tag.name;
    const content = this.balancer.startTag(tag, attribs, selfClosing);
    if (this.unit === Unit.Documents && this.isOtherRootOver) this.beginAnew();
    return content;
  }

  endTag(tag: TagName): void {
    const { balancer, unit } = this;
    const { outermost } = balancer;
    if (unit === Unit.Frame) {
      balancer.endTag(tag);
    } else if (tag.id === Tag.Html || tag.id === Tag.Body) {
      this.endOfPage(tag);
    } else if (outermost && balancer.isEndOf(outermost, tag) && !balancer.isCurrent(outermost) && this.isWrapper(tag)) {
      balancer.closeWithAll(outermost);
      this.beginAnew();
    } else {
      balancer.endTag(tag);
      if (outermost === null || balancer.outermost !== null) return;
      const isOver =
        unit === Unit.Documents
          ? this.isOtherRootOver
          : unit === Unit.Elements && (balancer.isPage || balancer.hasLeftovers);
      if (isOver) this.beginAnew();
    }
  }

  doctype(doctype: DoctypeToken): void {
    const { balancer, unit } = this;
    const endsPage = balancer.isPage && balancer.hasBegun && (unit === Unit.Documents || unit === Unit.Elements);
    if (this.isBetweenPages || (endsPage && !this.isInWrapper)) this.beginAnew();
    this.rootName ??= doctype.name;
    this.balancer.doctype(doctype);
  }

  text(data: string): void {
    // Files that were joined end to end each bring their byte order mark.
    const text = this.rootName === null ? data.replaceAll('\uFEFF', '') : data;
    if (text !== '') this.balancer.text(text);
  }

  nul(): void {
    this.balancer.nul();
  }

  comment(data: string): void {
    this.balancer.comment(data);
  }

  instruction(target: string, data: string): void {
    this.balancer.instruction(target, data);
  }

  opaque(data: string): void {
    this.balancer.opaque(data);
  }

  takesTextWhole(): boolean {
    return this.balancer.takesTextWhole();
  }

  allowsCdata(): boolean {
    return this.balancer.allowsCdata();
  }

  end(): void {
    // White space after the last document is not another, with repairs of its own.
    if (this.balancer.hasBegun || this.shared !== null || this.settings.opaque !== null) this.balancer.end();
    else this.balancer.abandon();
    this.shared?.end?.();
  }

  mute(): void {
    this.balancer.mute();
  }

  abandon(): void {
    this.balancer.abandon();
  }

  letGoOfInput(chunkLength: number): void {
    this.balancer.letGoOfInput(chunkLength);
  }

  private get isBetweenPages(): boolean {
    const { balancer } = this;
    if (this.unit === Unit.Frame || !balancer.hasBegun) return false;
    return balancer.isPage ? balancer.isAfterBody : balancer.outermost === null && this.settings.as === null;
  }

  /** Whether the root is something other than `html`, as in `<msg>…</msg>`. */
  private get hasOtherRoot(): boolean {
    return this.rootName !== null && (isUnknown(this.rootName) || !this.balancer.isPage);
  }

  private get isOtherRootOver(): boolean {
    return this.balancer.outermost === null && this.hasOtherRoot;
  }

  private get isInWrapper(): boolean {
    const { outermost } = this.balancer;
    return outermost !== null && this.isWrapper(outermost.tag);
  }

  /** Whether an outermost element of this name is no part of a page, but stands around one record. */
  private isWrapper({ name }: TagName): boolean {
    return isUnknown(name) && (this.unit === Unit.Elements || this.hasOtherRoot);
  }

  private endOfPage(tag: TagName): void {
    const { balancer, unit } = this;
    const { outermost } = balancer;
    // The page that it belongs to has been ended with its last written element.
    if (unit === Unit.Elements && outermost === null && !balancer.isPage) return;
    const isRoot = tag.id === Tag.Html || (unit === Unit.Elements && outermost?.id === Tag.Body);
    const isPageEnd = isRoot && balancer.isPage && !this.isInWrapper;
    const isCertain = isPageEnd && (unit !== Unit.Content || this.isPageWanted());
    if (isCertain) balancer.clearWayToBody();
    balancer.endTag(tag);
    const isClean = isPageEnd && balancer.isAfterRoot && balancer.isComplete && !this.settings.ignoreOutsideContent;
    if (isCertain || isClean) this.beginAnew();
  }

  private beginAnew(): void {
    this.balancer.end();
    this.balancer = this.createBalancer();
    this.rootName = null;
  }

  private createBalancer(): RecordBalancer {
    return new RecordBalancer(this.unending ?? this.connect(), this.settings, this.tracker);
  }
}
