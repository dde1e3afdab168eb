// Decides what is safe. No record of the input gets past it: each that it passes on is made anew, from listed names.

import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord } from '../../model/events.js';
import { ContentReceiver } from '../support/content-receiver.js';
import { isPixel, withLazyUrls } from '../support/lazy-images.js';
import { DEEPEST_MATH } from '../support/limits.js';
import { ANONYMOUS_BLOCK, copyOf, htmlElement, KEPT_MATH, MATH_ATTRIBUTES } from '../support/vocabulary.js';
import { allowedCopy } from './allowed-attributes.js';
import { allowedDeclarations, type Declarations, NO_DECLARATIONS, withoutHiding } from './allowed-styles.js';
import { type ElementEntry, Handling, UNKNOWN } from './element-entries.js';
import { embedOf } from './embeds.js';
import type { CleanPolicy } from './policy.js';
import type { UrlResolver } from './urls.js';

/** Stands for every block that is not kept, so it must not be changed. */
export const PLAIN_BLOCK = /* @__PURE__ */ htmlElement(ANONYMOUS_BLOCK);
const SPAN_ATTRIBUTES = /* @__PURE__ */ namesIn('lang');

/** What may be read of an element of the input. It is no record, and so cannot be passed on. */
export interface Written {
  readonly name: string;
  readonly attribs: Readonly<Partial<Record<'lang' | 'dir' | 'style' | 'role', string>>>;
}

/** Is told of each element. `kept` is null for one that goes, and `entry` unless it is HTML in ordinary content. */
export interface AllowedReceiver {
  open(
    kept: ElementRecord | null,
    written: Written,
    entry: ElementEntry | null,
    isSpaced: boolean,
    styles: Declarations,
  ): void;
  /** Ends the innermost element in the output, before its end in the input. */
  closeEarly(): void;
  close(): void;
  text(data: string): void;
  /** The link that stands for the frame that has just opened. */
  embed(link: ElementRecord, label: string): void;
  end(): void;
}

const enum Within {
  Flow,
  Math,
  Picture,
  /** In audio or video, where no browser shows anything but the sources. */
  Player,
  /** In what is shown instead of a player or a frame. */
  Fallback,
}

/** An element that changes what may be kept in it. */
interface Scope {
  readonly outer: Scope | null;
  /** How many elements are open, itself included. */
  readonly depth: number;
  readonly mathDepth: number;
  within: Within;
  hasSource: boolean;
  /** Of a `picture`: whether it has had white space. */
  hasSpace: boolean;
}

export class AllowList extends ContentReceiver {
  #depth = 0;
  #scope: Scope = { outer: null, depth: -1, mathDepth: 0, within: Within.Flow, hasSource: false, hasSpace: false };

  constructor(
    private readonly next: AllowedReceiver,
    private readonly policy: CleanPolicy,
    private readonly urls: UrlResolver,
  ) {
    super();
  }

  open(element: ElementRecord): void {
    const { name, namespace, attribs } = element;
    const { policy } = this;
    const scope = this.#scope;
    if (scope.within === Within.Picture && name !== 'source' && name !== 'img') this.#endPicture();
    const entry = namespace === HTML_NAMESPACE ? (policy.elements.get(name) ?? UNKNOWN) : null;
    let kept = entry === null ? this.#keptMath(element) : this.#keptHtml(element, entry);
    const { within } = scope;
    const isSpaced = kept === null && (entry?.separatesWords ?? (name === 'svg' || name === 'text'));
    if (isSpaced && within === Within.Picture) scope.hasSpace = true;
    this.#enter(entry?.handling, kept);

    let styles = NO_DECLARATIONS;
    if (policy.styles !== null && entry !== null && (within === Within.Flow || within === Within.Picture)) {
      styles = allowedDeclarations(attribs.style, policy.styles);
      // An inline element that is not kept leaves a `span` for its style.
      if (kept === null && entry.handling <= Handling.Link && withoutHiding(name, styles, policy).size > 0)
        kept = allowedCopy(element, 'span', attribs, SPAN_ATTRIBUTES, policy, this.urls);
    }
    this.next.open(kept, element, within === Within.Flow ? entry : null, isSpaced && within <= Within.Math, styles);
    if (entry?.handling === Handling.Frame && within === Within.Flow) this.#linkTo(element);
  }

  close(): void {
    if (this.#depth === 0) return;
    if (this.#scope.depth === this.#depth--) this.#scope = this.#scope.outer as Scope;
    this.next.close();
  }

  text(data: string): void {
    const scope = this.#scope;
    if (scope.within <= Within.Math) {
      this.next.text(data);
    } else if (scope.within === Within.Picture) {
      // White space counts only if words follow it, however the two are cut.
      const words = data.replace(/^[\t\n\f\r ]+/, '');
      scope.hasSpace ||= words !== data;
      if (words === '') return;
      this.#endPicture();
      this.next.text(scope.hasSpace ? ` ${words}` : words);
    }
  }

  override end(): void {
    this.next.end();
  }

  #keptMath(element: ElementRecord): ElementRecord | null {
    const { name, namespace, attribs } = element;
    const { within, mathDepth } = this.#scope;
    const fits = within === Within.Math ? mathDepth < DEEPEST_MATH : within === Within.Flow && name === 'math';
    if (!fits || namespace !== MATHML_NAMESPACE || !KEPT_MATH.has(name)) return null;
    return allowedCopy(element, name, attribs, MATH_ATTRIBUTES, this.policy, this.urls);
  }

  #keptHtml(element: ElementRecord, { name, attributes, isBlock, handling }: ElementEntry): ElementRecord | null {
    const scope = this.#scope;
    const { within } = scope;
    if (handling === Handling.Base) this.urls.takeBase(element.attribs);
    if (handling === Handling.Source) {
      if (within !== Within.Player && (within !== Within.Picture || name === 'track')) return null;
    } else if (within === Within.Math || within >= Within.Player) return null;
    if (attributes === null) return isBlock ? PLAIN_BLOCK : null;
    if ((handling === Handling.Image || handling === Handling.Picture) && !this.policy.images) return null;
    const loaded = handling >= Handling.Image ? withLazyUrls(element.attribs) : element.attribs;
    const kept = allowedCopy(element, name, loaded, attributes, this.policy, this.urls);
    const { attribs } = kept;
    switch (handling) {
      case Handling.Link:
        return attribs.href === undefined && attribs.id === undefined ? null : kept;
      case Handling.Image:
        if (isPixel(loaded)) return null;
        if (attribs.src !== undefined || attribs.srcset !== undefined || scope.hasSource) return kept;
        if (loaded.alt) this.text(` ${loaded.alt}`);
        return null;
      case Handling.Source:
        if ((within === Within.Picture ? attribs.srcset : attribs.src) === undefined) return null;
        scope.hasSource ||= name === 'source';
        return scope.hasSource ? kept : null;
      case Handling.Player:
        // Without its script, a player needs the browser's own controls.
        attribs.controls = '';
    }
    return kept;
  }

  #enter(handling: Handling | undefined, kept: ElementRecord | null): void {
    const outer = this.#scope;
    const depth = ++this.#depth;
    const isMath = handling === undefined && kept !== null;
    let within = Within.Flow;
    if (outer.within >= Within.Player || handling === Handling.Frame) within = Within.Fallback;
    else if (handling === Handling.Player) within = kept === null ? Within.Fallback : Within.Player;
    else if (outer.within === Within.Math || isMath) within = Within.Math;
    else if (handling === Handling.Picture && kept !== null) within = Within.Picture;
    if (within === outer.within && !isMath) return;
    const hasSource = within === Within.Player && kept?.attribs.src !== undefined;
    this.#scope = { outer, depth, mathDepth: outer.mathDepth + Number(isMath), within, hasSource, hasSpace: false };
  }

  /** A `picture` holds only its sources and its image, and ends at anything else. */
  #endPicture(): void {
    this.next.closeEarly();
    this.#scope.within = Within.Flow;
    this.#scope.hasSource = false;
  }

  #linkTo(frame: ElementRecord): void {
    const embed = embedOf(frame.attribs, this.policy.embeds, this.urls);
    const href = embed && this.urls.one(embed.url, copyOf(frame, 'a', {}), 'href');
    if (embed !== null && href !== null) this.next.embed(htmlElement('a', { href }), embed.label);
  }
}
