import type { Attributes } from '../../html/attributes.js';
import type { DoctypeToken } from '../../html/doctype.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import type { TextMode } from '../../html/text-mode.js';
import { LimitError } from '../../model/limits.js';
import { resolveOptions } from '../../model/options/options.js';
import type { Settings } from '../../model/settings.js';
import { GuessTiming } from '../../parser/input/sniffer.js';
import { ForwardingSink } from '../../parser/token-filters/forwarding-sink.js';
import { XmlBalancer } from '../../parser/xml/balancer.js';
import { ALL_STAGES } from '../../pipeline/all-stages.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { HtmlSplitter, RecordUnit } from '../records/html-splitter.js';
import { RecordProgress } from '../records/record-progress.js';

const XML_START = /^\s*<\?xml\s/;

/** Says whether the outermost element has closed, by the rules of the parse that reads the same bytes. */
export class RootWatcher {
  private pipeline: Pipeline | null = null;
  private root: HtmlRoot | XmlRoot | null = null;
  private hasFailed = false;

  /** Without the settings of a parse, the bytes are HTML unless they start with an XML declaration. */
  constructor(private readonly parse: Settings | null) {}

  get hasClosed(): boolean {
    return !this.hasFailed && this.root?.hasClosed === true;
  }

  write(chunk: Uint8Array): void {
    if (this.hasFailed) return;
    this.pipeline ??= this.createPipeline(chunk);
    try {
      this.pipeline.write(chunk, false);
    } catch (error) {
      // Limits are for the parse that reads the file to report.
      if (!(error instanceof LimitError)) throw error;
      this.hasFailed = true;
    }
  }

  private createPipeline(start: Uint8Array): Pipeline {
    const plain = resolveOptions({}, { isStream: true });
    const parse = this.parse ?? { ...plain, xml: XML_START.test(new TextDecoder().decode(start.subarray(0, 1024))) };
    // Only what has a say in where elements end: the caller's filters and callbacks must not run twice.
    const { xml, scripting, selfClosing, elements, cdata, encoding, limits } = parse;
    const settings = { ...plain, xml, scripting, selfClosing, elements, cdata, encoding, limits };
    const balancer = xml
      ? new XmlBalancer({}, settings, null)
      : new HtmlSplitter(
          RecordUnit.Elements,
          () => ({}),
          settings,
          null,
          () => false,
        );
    const root = balancer instanceof XmlBalancer ? new XmlRoot(balancer) : new HtmlRoot(balancer);
    this.root = root;
    return new Pipeline({}, settings, {
      guessTiming: GuessTiming.AfterFirstTag,
      stages: { ...ALL_STAGES, balancer: () => balancer, tokenFilters: () => root },
    });
  }
}

class XmlRoot extends ForwardingSink {
  private hasBegun = false;

  constructor(private readonly balancer: XmlBalancer) {
    super(balancer);
  }

  get hasClosed(): boolean {
    return this.hasBegun && this.balancer.depth === 0;
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    this.hasBegun = true;
    return this.next.startTag(tag, attribs, selfClosing);
  }
}

/** Asks the balancer what is open, since its events may be held back. */
class HtmlRoot extends ForwardingSink {
  private hasBegun = false;
  /** A page's root is `html`, also where its start tag was left out. */
  private isInPage = false;
  /** Its end tag ends a page, whatever is open in it. */
  private isAfterPage = false;

  constructor(private readonly splitter: HtmlSplitter) {
    super(splitter);
  }

  get hasClosed(): boolean {
    return !this.isInPage && (this.isAfterPage || (this.hasBegun && this.isAtTop));
  }

  override doctype(doctype: DoctypeToken): void {
    this.isInPage ||= doctype.name === 'html' && this.isAtTop;
    this.next.doctype(doctype);
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const mayPrecedeRoot = tag.flags & (Is.Void | Is.HeadContent) || tag.id === Tag.Head || tag.id === Tag.Noscript;
    this.isAfterPage = false;
    this.hasBegun ||= !mayPrecedeRoot;
    return this.next.startTag(tag, attribs, selfClosing);
  }

  override endTag(tag: TagName): void {
    this.next.endTag(tag);
    if (tag.id !== Tag.Html) return;
    this.hasBegun = true;
    this.isAfterPage ||= this.isInPage;
    this.isInPage = false;
  }

  private get isAtTop(): boolean {
    return new RecordProgress(this.splitter.state).outermost === null;
  }
}
