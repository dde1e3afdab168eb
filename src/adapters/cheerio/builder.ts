// cheerio's trees differ from the main entry's in two details, which code that was written for cheerio relies on.

import type { ChildNode, Element } from 'domhandler';
import { type Attributes, addAttribute, attributeNames } from '../../html/attributes.js';
import { foreignAttributeNamespace } from '../../html/foreign.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { LocatedBuilder } from '../../output/tree/located-builder.js';

/** `xlink:href` is keyed `href`, with its prefix apart. Beside a plain `href` it keeps its name, so that neither is lost. */
function splitPrefixes(element: Element): void {
  const written = element.attribs;
  const names = attributeNames(written);
  if (!names.some((name) => name.includes(':'))) return;
  const attribs: Attributes = {};
  const prefixes: Attributes = Object.create(null);
  const namespaces: Attributes = Object.create(null);
  for (const name of names) {
    const [prefix = '', local = ''] = name.split(':');
    const isFree = local !== '' && !Object.hasOwn(written, local) && !Object.hasOwn(attribs, local);
    const namespace = isFree ? foreignAttributeNamespace(name) : null;
    addAttribute(attribs, namespace === null ? name : local, written[name] as string);
    if (namespace === null) continue;
    prefixes[local] = prefix;
    namespaces[local] = namespace;
  }
  Object.assign(element, { attribs, 'x-attribsPrefix': prefixes, 'x-attribsNamespace': namespaces });
}

export class CheerioBuilder extends LocatedBuilder {
  override open(element: ElementRecord): void {
    super.open(element);
    if (element.namespace !== HTML_NAMESPACE) splitPrefixes(this.parent as Element);
  }

  /** `endIndex` is just after the last character, and an element without a start tag has no place, unless `preserve` needs it. */
  protected override locateLast(location: (Location & { synthesizedStart?: boolean }) | undefined): void {
    if (location === undefined || (location.synthesizedStart && this.origin === undefined)) return;
    super.locateLast(location);
    (this.last as ChildNode).endIndex = location.endOffset;
  }
}
