import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { isAllSpace } from '../../html/characters.js';
import { BLOCKS, BOXES } from '../../html/display.js';
import { Hiding, hidingOf } from '../../html/hidden.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { imageIn, isPlaceholder, LONGEST_FALLBACK } from './lazy-images.js';

const UNSEEN_SVG = /* @__PURE__ */ namesIn('clipPath defs desc marker mask metadata pattern script style symbol title');
const UNSEEN_MATH = /* @__PURE__ */ namesIn('annotation-xml script style');

export class UnseenFilter extends ForwardingHandler {
  /** How many elements are open in the one that is being dropped, itself included. */
  private depth = 0;
  /** That of the outermost open template, whose content is no part of the page, or 0. */
  private templateDepth = 0;
  private isAfterPlaceholder = false;
  /** Whether a heading has just opened, and nothing but white space has come since. */
  private isAtHeading = false;
  /** The text of a `noscript` that may hold the image which a placeholder stands for. */
  private fallback: string | null = null;

  /** `dropped` are the HTML elements to drop by name. */
  constructor(
    next: Required<Handler>,
    private readonly dropped: ReadonlySet<string>,
  ) {
    super(next);
  }

  override open(element: ElementRecord): void {
    const { name, namespace, attribs } = element;
    const isHtml = namespace === HTML_NAMESPACE;
    if (this.depth > 0) {
      // A `base` counts whether or not it is shown.
      if (isHtml && name === 'base' && this.templateDepth === 0) this.passEmpty(element);
      this.depth++;
      if (name === 'template') this.templateDepth ||= this.depth;
    } else if (
      name === 'button' &&
      this.isAtHeading &&
      this.dropped.has(name) &&
      hidingOf(name, attribs) === Hiding.None
    ) {
      // An accordion has the whole text of each heading in a button.
      this.next.open(element);
    } else if (
      (isHtml ? this.dropped : namespace === SVG_NAMESPACE ? UNSEEN_SVG : UNSEEN_MATH).has(name) ||
      hidingOf(name, attribs) !== Hiding.None
    ) {
      this.depth = 1;
      if (isHtml && name === 'base') this.passEmpty(element);
      this.templateDepth = name === 'template' ? 1 : 0;
      this.fallback = name === 'noscript' && this.isAfterPlaceholder ? '' : null;
      // An invisible cell still keeps the others in their columns.
      const isBlank = hidingOf(name, attribs) === Hiding.Blank;
      if (isBlank && (name === 'td' || name === 'th')) this.passEmpty(element);
      else if (isHtml && (isBlank || BLOCKS.has(name) || BOXES.has(name))) this.next.text(' ');
    } else {
      this.isAtHeading =
        name === 'h1' || name === 'h2' || name === 'h3' || name === 'h4' || name === 'h5' || name === 'h6';
      this.isAfterPlaceholder = name === 'img' && isPlaceholder(attribs);
      this.next.open(element);
    }
  }

  override close(element: ElementRecord): void {
    if (this.depth === this.templateDepth) this.templateDepth = 0;
    if (this.depth === 0) {
      this.isAtHeading = false;
      this.next.close(element);
    } else if (--this.depth === 0 && this.fallback !== null) {
      const image = imageIn(this.fallback);
      this.fallback = null;
      this.isAfterPlaceholder = false;
      if (image !== null) this.passEmpty(image);
    }
  }

  override text(data: string, location?: Location): void {
    if (this.depth === 0) {
      if (this.isAtHeading && !isAllSpace(data)) this.isAtHeading = false;
      this.next.text(data, location);
    } else if (this.fallback !== null && this.fallback.length < LONGEST_FALLBACK) {
      this.fallback += data;
    }
  }

  override opaque(data: string, location?: Location): void {
    if (this.depth === 0) super.opaque(data, location);
  }

  override comment(data: string, location?: Location): void {
    if (this.depth === 0) super.comment(data, location);
  }

  override instruction(target: string, data: string, location?: Location): void {
    if (this.depth === 0) super.instruction(target, data, location);
  }

  private passEmpty(element: ElementRecord): void {
    this.next.open(element);
    this.next.close(element);
  }
}
