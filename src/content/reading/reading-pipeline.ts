// Feeds end an empty element with `/>`, as in `<xhtml:span/>`. HTML ignores that, and events do not say where it stood.

import type { Attributes } from '../../html/attributes.js';
import type { TagName } from '../../html/tags.js';
import type { TextMode } from '../../html/text-mode.js';
import type { Handler } from '../../model/events.js';
import type { Settings } from '../../model/settings.js';
import { ForwardingSink } from '../../parser/token-filters/forwarding-sink.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import type { Stages } from '../../pipeline/string-pipeline.js';
import { stagesForPage } from './page-tags.js';

class PrefixedTagCloser extends ForwardingSink {
  override startTag(tag: TagName, attribs: Attributes, selfClosing: boolean): TextMode {
    const { next } = this;
    const closes = selfClosing && tag.name.includes(':') && !next.allowsCdata();
    const textMode = next.startTag(tag, attribs, selfClosing && !closes);
    if (closes) next.endTag(tag);
    return textMode;
  }

  /** This stands in front of the user's token filters, which may know a tag that would be rescued as text. */
  offerAsText(send: () => void): boolean {
    return this.next.offerAsText?.(send) ?? false;
  }
}

/** A parser for what a reader sees, in which a tag with a prefix can close itself, and a page's own tags are no fault. */
export function readingPipeline(output: Handler, settings: Settings): Pipeline {
  const stages = stagesForPage(settings);
  const tokenFilters: Stages['tokenFilters'] = (...parts) => new PrefixedTagCloser(stages.tokenFilters(...parts));
  return new Pipeline(output, settings, { stages: { ...stages, tokenFilters } });
}
