// The cleaner reads a whole page as a fragment, where the parser drops its doctype and its `html`, `head` and `body`
// tags. That is no fault of the page, so it is reported only for a tag that is out of its place.

import type { Attributes } from '../../html/attributes.js';
import { isAllSpace } from '../../html/characters.js';
import type { DoctypeToken } from '../../html/doctype.js';
import { Is, Tag, type TagName } from '../../html/tags.js';
import { TextMode } from '../../html/text-mode.js';
import type { Repair } from '../../model/repairs/repair.js';
import type { Settings } from '../../model/settings.js';
import type { TokenSink } from '../../model/tokens.js';
import { TrackingLevel } from '../../model/tracking/tracker.js';
import type { Balancer } from '../../parser/balancer/balancer.js';
import { ForwardingSink } from '../../parser/token-filters/forwarding-sink.js';
import { withOptionFilters } from '../../parser/token-filters/from-options.js';
import { ALL_STAGES, withLeadingFilters } from '../../pipeline/all-stages.js';
import type { Stages } from '../../pipeline/string-pipeline.js';

/** A page has these in this order, and may leave out any. */
const PAGE_TAGS = ['!doctype', 'html', 'head', '/head', 'body', '/body', '/html'];
const DROPPED_TAG = /^stray-(doctype|start-tag|end-tag)$/;

/** Follows how far a page has come, and changes no token. */
class PageTagFinder extends ForwardingSink {
  /** Whether the token that is being passed on is one of a page's own tags, in its place. */
  isAtPageTag = false;
  /** The index of the first of `PAGE_TAGS` that may still come. */
  #expected = 0;
  #isInRawText = false;
  #openTemplates = 0;

  override doctype(doctype: DoctypeToken): void {
    this.#take('!doctype');
    super.doctype(doctype);
    this.isAtPageTag = false;
  }

  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    if (PAGE_TAGS.includes(tag.name)) this.#take(tag.name);
    else this.#takeContent(tag.flags & Is.HeadContent || tag.id === Tag.Noscript ? 'head' : 'body');
    if (tag.id === Tag.Template) this.#openTemplates++;
    const mode = super.startTag(tag, attribs, selfClosing);
    this.#isInRawText = mode !== TextMode.Markup;
    this.isAtPageTag = false;
    return mode;
  }

  override endTag(tag: TagName): void {
    // An end tag starts no page.
    if (this.#expected > 0) this.#take(`/${tag.name}`);
    if (tag.id === Tag.Template && this.#openTemplates > 0) this.#openTemplates--;
    super.endTag(tag);
    this.#isInRawText = false;
    this.isAtPageTag = false;
  }

  override text(data: string): void {
    if (!this.#isInRawText && !isAllSpace(data)) this.#takeContent('body');
    super.text(data);
  }

  #take(name: string): void {
    const index = PAGE_TAGS.indexOf(name);
    this.isAtPageTag = index >= this.#expected && this.#openTemplates === 0;
    if (this.isAtPageTag) this.#expected = index + 1;
  }

  /** Content implies the start tag of its parent. Input that starts with content is a snippet, and has no page tags. */
  #takeContent(parent: 'head' | 'body'): void {
    if (this.#expected === 0) this.#expected = PAGE_TAGS.length;
    else if (this.#openTemplates === 0) this.#expected = Math.max(this.#expected, PAGE_TAGS.indexOf(parent) + 1);
  }
}

/** The stages for one parse, which keep a page's own tags out of its repairs. */
export function stagesForPage({ onRepair, trackingLevel }: Settings): Stages {
  if (onRepair === null || trackingLevel === TrackingLevel.Warnings) return ALL_STAGES;
  let finder: PageTagFinder | undefined;
  const report = (repair: Repair): void => {
    if (!finder?.isAtPageTag || !DROPPED_TAG.test(repair.code)) onRepair(repair);
  };
  return {
    ...ALL_STAGES,
    tracker: (settings) => ALL_STAGES.tracker({ ...settings, onRepair: report }),
    tokenFilters(stage, settings, tracker, parse): TokenSink {
      // Reports on HTML always take the full balancer.
      const balancer = stage as Balancer;
      balancer.state.parse = parse ?? null;
      finder = new PageTagFinder(withOptionFilters(balancer, settings));
      return withLeadingFilters(finder, balancer, settings, tracker);
    },
  };
}
