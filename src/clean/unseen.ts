import type { ElementRecord, Handler } from '../events.js';
import { Step } from '../filters/step.js';
import { BLOCKS, BOXES, namesIn } from '../html/display.js';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../html/namespaces.js';
import { styleReader } from '../html/style.js';
import type { Location } from '../locations.js';
import { imageIn, isPlaceholder, LONGEST_FALLBACK } from './lazy.js';

const UNSEEN_SVG = /* @__PURE__ */ namesIn('clipPath defs desc marker mask metadata pattern script style symbol title');
const UNSEEN_MATH = /* @__PURE__ */ namesIn('annotation-xml script style');
const MAY_HIDE = /none|hidden|collapse|mso-hide/i;
const displayOf = /* @__PURE__ */ styleReader('display');
const visibilityOf = /* @__PURE__ */ styleReader('visibility');
const wordHidingOf = /* @__PURE__ */ styleReader('mso-hide');

function isHidden({ name, attribs }: ElementRecord): boolean {
  const { hidden, style } = attribs;
  // Some pages hide their whole body until a script has run.
  if (name === 'body' || name === 'html') return false;
  if (hidden !== undefined && hidden.toLowerCase() !== 'until-found') return true;
  if (name === 'dialog' && attribs.open === undefined) return true;
  // KaTeX draws each formula a second time, beside its MathML.
  if (name === 'span' && attribs.class === 'katex-html') return true;
  if (style === undefined || !MAY_HIDE.test(style)) return false;
  return (
    displayOf(style) === 'none' || /^(?:hidden|collapse)$/.test(visibilityOf(style)) || wordHidingOf(style) === 'all'
  );
}

export class Unseen extends Step {
  /** How many elements are open in the one that is being dropped, itself included. */
  private depth = 0;
  private isInHead = false;
  private isAfterPlaceholder = false;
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
      if (this.isInHead && this.depth === 1 && name === 'base') this.passEmpty(element);
      this.depth++;
    } else if (
      (isHtml ? this.dropped : namespace === SVG_NAMESPACE ? UNSEEN_SVG : UNSEEN_MATH).has(name) ||
      isHidden(element)
    ) {
      this.depth = 1;
      this.isInHead = name === 'head';
      this.fallback = name === 'noscript' && this.isAfterPlaceholder ? '' : null;
      if (isHtml && (BLOCKS.has(name) || BOXES.has(name))) this.next.text(' ');
    } else {
      this.isAfterPlaceholder = name === 'img' && isPlaceholder(attribs);
      this.next.open(element);
    }
  }

  override close(element: ElementRecord): void {
    if (this.depth === 0) {
      this.next.close(element);
    } else if (--this.depth === 0 && this.fallback !== null) {
      const image = imageIn(this.fallback);
      this.fallback = null;
      this.isAfterPlaceholder = false;
      if (image !== null) this.passEmpty(image);
    }
  }

  override text(data: string, location?: Location): void {
    if (this.depth === 0) this.next.text(data, location);
    else if (this.fallback !== null && this.fallback.length < LONGEST_FALLBACK) this.fallback += data;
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
