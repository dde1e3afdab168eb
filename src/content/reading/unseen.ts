import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { BLOCKS, BOXES } from '../../html/display.js';
import { Hiding, hidingOf, MAY_HIDE, partsWords } from '../../html/hidden.js';
import { namesIn } from '../../html/name-sets.js';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { DROPPED } from '../support/vocabulary.js';
import type { CleaningStep } from './walker.js';

const UNSEEN_SVG = /* @__PURE__ */ namesIn('clipPath defs desc marker mask metadata pattern script style symbol title');
const UNSEEN_MATH = /* @__PURE__ */ namesIn('annotation-xml script style');
/** These show something of their own, which goes if they are invisible. */
const PAINTED = /* @__PURE__ */ namesIn('audio hr img input math picture video');

export class UnseenFilter extends ForwardingHandler {
  /** How many elements are open in the one that is being dropped, itself included. */
  private depth = 0;
  /** That of the outermost open template, whose content is no part of the page, or 0. */
  private templateDepth = 0;
  private hiding: number = Hiding.None;
  /** That of the elements around, from the outermost one that hides anything. */
  private readonly outerHiding: number[] = [];
  /** Whether a space has been passed on for the hidden text since the last tag. */
  private hasLeftSpace = false;

  /** `dropped` are the HTML elements to drop by name. */
  constructor(
    next: Required<Handler>,
    private readonly dropped: ReadonlySet<string>,
    private readonly keepsHidden = false,
  ) {
    super(next);
  }

  forwardTo(next: Required<Handler>): void {
    this.next = next;
  }

  isIdle(): boolean {
    return this.depth === 0 && this.outerHiding.length === 0;
  }

  override open(element: ElementRecord): void {
    const { name, namespace, attribs } = element;
    const isHtml = namespace === HTML_NAMESPACE;
    if (this.depth > 0) {
      // A `base` counts whether or not it is shown.
      if (isHtml && name === 'base' && this.templateDepth === 0) this.passEmpty(element);
      this.depth++;
      if (name === 'template') this.templateDepth ||= this.depth;
      return;
    }
    const isDropped = (isHtml ? this.dropped : namespace === SVG_NAMESPACE ? UNSEEN_SVG : UNSEEN_MATH).has(name);
    const hiding = isDropped || this.keepsHidden ? Hiding.None : hidingOf(name, attribs, this.hiding, namespace);
    if (isDropped || hiding & Hiding.Gone || (hiding & Hiding.Unpainted && PAINTED.has(name))) {
      this.depth = 1;
      if (isHtml && name === 'base') this.passEmpty(element);
      this.templateDepth = name === 'template' ? 1 : 0;
      if (isHtml && (BLOCKS.has(name) || BOXES.has(name))) this.next.text(' ');
    } else {
      // What is invisible stays without its text: cells keep their columns, and items their numbers.
      this.enter(element, hiding);
    }
  }

  override close(element: ElementRecord): void {
    if (this.depth === this.templateDepth) this.templateDepth = 0;
    if (this.depth === 0) {
      this.hasLeftSpace = false;
      if (this.outerHiding.length > 0) this.hiding = this.outerHiding.pop() as number;
      this.next.close(element);
    } else this.depth--;
  }

  override text(data: string, location?: Location): void {
    if (this.depth > 0) return;
    if (this.hiding === Hiding.None) this.next.text(data, location);
    else this.leaveSpace(data);
  }

  override opaque(data: string, location?: Location): void {
    if (this.depth === 0 && this.hiding === Hiding.None) super.opaque(data, location);
  }

  override comment(data: string, location?: Location): void {
    if (this.depth === 0) super.comment(data, location);
  }

  override instruction(target: string, data: string, location?: Location): void {
    if (this.depth === 0) super.instruction(target, data, location);
  }

  private enter(element: ElementRecord, hiding: number): void {
    if (hiding !== Hiding.None || this.outerHiding.length > 0) this.outerHiding.push(this.hiding);
    this.hiding = hiding;
    this.hasLeftSpace = false;
    this.next.open(element);
  }

  private leaveSpace(hiddenText: string): void {
    if (this.hasLeftSpace || !partsWords(hiddenText, this.hiding)) return;
    this.hasLeftSpace = true;
    this.next.text(' ');
  }

  private passEmpty(element: ElementRecord): void {
    this.next.open(element);
    this.next.close(element);
  }
}

export const UNSEEN: CleaningStep<{ readonly dropped: ReadonlySet<string>; readonly keepHidden: boolean }> = {
  sign: { elements: [...DROPPED, 'dialog'], attributes: ['hidden', 'popover'], styles: MAY_HIDE },
  isPermanent: true,
  drops: ['link', 'meta', 'script', 'style', 'title'],
  create: (next, { dropped, keepHidden }) => new UnseenFilter(next, dropped, keepHidden),
};
