// Markup that is parsed again may not give the tree that it was written from: an element can land in another namespace,
// and raw text can be read as tags. Either needs an `svg` or `math` tag earlier in the output, or a `frameset`.

import { foreignFlags, isReadAsHtml, namespaceIn } from '../../html/foreign.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../html/namespaces.js';
import type { ContextElement } from '../../model/settings.js';

/** What a second parse might make of the rest of the output. A risk, once there, stays. */
export class ReparseRisks {
  mayBeSvg: boolean;
  mayBeMathMl: boolean;
  /** Foreign content may have been left open, or a frameset may have begun. */
  rawTextMayBeMarkup = false;

  /** A context that is not known is null, and may be foreign. */
  constructor(context: readonly ContextElement[] | null) {
    this.mayBeSvg = context === null;
    this.mayBeMathMl = context === null;
    for (const [index, element] of context?.entries() ?? []) this.note(element, context?.[index - 1]);
  }

  /** Takes note of an element that is written. Names are in lower case. */
  note(element: ContextElement, parent: ContextElement | undefined): void {
    const { name, namespace, attribs } = element;
    this.mayBeSvg ||= name === 'svg' || namespace === SVG_NAMESPACE;
    this.mayBeMathMl ||= name === 'math' || namespace === MATHML_NAMESPACE;
    this.rawTextMayBeMarkup ||=
      name === 'frameset' ||
      // Its end tag may end an HTML one around it, and turn the foreign elements that follow into HTML.
      (name === 'noscript' && namespace !== HTML_NAMESPACE) ||
      namespace !== namespaceIn(parent, name, attribs) ||
      returnsToHtml(name, parent);
  }
}

function returnsToHtml(name: string, parent: ContextElement | undefined): boolean {
  if (parent === undefined || parent.namespace === HTML_NAMESPACE) return false;
  const { namespace, attribs } = parent;
  return isReadAsHtml(name, foreignFlags(parent.name, namespace, attribs));
}
