// Feeds write XHTML with a prefix, as in `<xhtml:p>`. To an HTML parser those are unknown elements, and `<xhtml:br/>` takes
// in all that follows. So each outermost one is written without its prefixes, and parsed again as it comes.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import { Is } from '../../html/tags.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { resolveOptions } from '../../model/options/options.js';
import { escapeText, markupOfName, startTagMarkup } from '../../output/markup/syntax.js';
import { Pipeline } from '../../pipeline/pipeline.js';
import { MOST_PREFIXES } from '../support/limits.js';

/** The input has passed its parser's limits on a tag already. */
const SETTINGS = /* @__PURE__ */ resolveOptions(
  { as: 'fragment', scripting: true, limits: { tokenLength: Infinity, attributes: Infinity } },
  { isStream: true },
);

/** An entry that is taken out of its feed has these without their declaration. */
const USUAL_PREFIXES = ['xhtml', 'html'];

/** Where feeds declare a prefix, unless that is on their root or on an element that has it. */
const FEED_ELEMENTS = /* @__PURE__ */ namesIn('channel content description entry feed item rss summary');

/** Whether prefixed XHTML may begin at this element. Searching the attributes of all would slow every page. */
export function mayStartXhtml({ name, attribs }: ElementRecord, isRoot: boolean): boolean {
  if (!isRoot && (name.length < 3 || name === 'div' || !(FEED_ELEMENTS.has(name) || name.includes(':')))) return false;
  if (name.startsWith('xhtml:') || name.startsWith('html:')) return true;
  for (const key in attribs) if (attribs[key] === HTML_NAMESPACE && key.startsWith('xmlns:')) return true;
  return false;
}

/** These have no content of their own, so what they seem to hold came after their `/>`. */
function isEmpty(name: string, { src }: ElementRecord['attribs']): boolean {
  return name === 'iframe' || (name === 'script' && src !== undefined);
}

export class PrefixedXhtml extends ForwardingHandler {
  readonly #prefixes = new Set(USUAL_PREFIXES);
  /** For each open element from the outermost prefixed one on. */
  readonly #endTags: string[] = [];
  /** For each open element outside those, whether it is an empty one, which has been closed already. */
  readonly #isClosed: boolean[] = [];
  #parser: Pipeline | null = null;

  override open(element: ElementRecord): void {
    const { attribs } = element;
    this.#bind(element);
    const colon = element.name.indexOf(':');
    const localName = element.name.slice(colon + 1);
    const isXhtml = colon > 0 && this.#prefixes.has(element.name.slice(0, colon)) && /^[a-z][a-z\d]*$/.test(localName);
    if (isXhtml) this.#parser ??= new Pipeline(this.#outlet(), SETTINGS);
    if (this.#parser === null) {
      this.#isClosed.push(false);
      this.next.open(element);
      return;
    }
    const name = isXhtml ? localName : element.name;
    const markup = markupOfName(name);
    const endTag = markup.flags & Is.Void ? '' : markup.endTag;
    const endsNow = isXhtml && isEmpty(name, attribs);
    // What an outermost empty element seems to hold belongs to its parent, which this parser does not know.
    const isLast = this.#endTags.length === 0 && (endsNow || endTag === '');
    this.#parser.write(startTagMarkup(markup, attribs) + (endsNow ? endTag : ''), isLast);
    if (isLast) {
      this.#isClosed.push(true);
      this.#parser = null;
    } else this.#endTags.push(endsNow ? '' : endTag);
  }

  override close(element: ElementRecord): void {
    if (this.#parser !== null) this.#parser.write(this.#endTags.pop(), this.#endTags.length === 0);
    else if (this.#isClosed.pop() !== true) this.next.close(element);
    if (this.#endTags.length === 0) this.#parser = null;
  }

  override text(data: string, location?: Location): void {
    if (this.#parser === null) this.next.text(data, location);
    else this.#parser.write(escapeText(data), false);
  }

  override opaque(data: string, location?: Location): void {
    if (this.#parser === null) this.next.opaque(data, location);
    else this.text(data);
  }

  /** The parser may be holding back what came before it. */
  override comment(data: string, location?: Location): void {
    if (this.#parser === null) this.next.comment(data, location);
  }

  override instruction(target: string, data: string, location?: Location): void {
    if (this.#parser === null) this.next.instruction(target, data, location);
  }

  /** A filter may have left elements open. */
  override end(): void {
    this.#parser?.write('', true);
    this.next.end();
  }

  /** The latest declaration of a prefix counts. */
  #bind({ attribs }: ElementRecord): void {
    for (const [key, value] of Object.entries(attribs)) {
      if (!key.startsWith('xmlns:')) continue;
      const prefix = key.slice('xmlns:'.length);
      if (value === HTML_NAMESPACE && this.#prefixes.size < MOST_PREFIXES) this.#prefixes.add(prefix);
      else if (value !== HTML_NAMESPACE && !USUAL_PREFIXES.includes(prefix)) this.#prefixes.delete(prefix);
    }
  }

  #outlet(): Handler {
    return {
      open: (element) => this.next.open(element),
      close: (element) => this.next.close(element),
      text: (data) => this.next.text(data),
    };
  }
}
