// Two rare kinds of markup are drawn as another tree than the parser's. The filter for each joins at its first sign.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import type { Location } from '../../model/locations.js';
import { mayStartXhtml, PrefixedXhtml } from './prefixed-xhtml.js';
import { isMarker, TemplatePatches } from './template-patches.js';

export class DrawnTree extends ForwardingHandler {
  #isAtRoot = true;
  #readsXhtml = false;
  #readsPatches = false;

  override open(element: ElementRecord): void {
    if (!this.#readsXhtml && mayStartXhtml(element, this.#isAtRoot)) {
      this.#readsXhtml = true;
      this.next = new PrefixedXhtml(this.next);
    }
    this.#isAtRoot = false;
    this.next.open(element);
  }

  // The inherited methods serve many classes, so engines cannot inline their calls.
  override close(element: ElementRecord): void {
    this.next.close(element);
  }

  override text(data: string, location?: Location): void {
    this.next.text(data, location);
  }

  override instruction(target: string, data: string, location?: Location): void {
    if (!this.#readsPatches && isMarker(target)) {
      this.#readsPatches = true;
      this.next = new TemplatePatches(this.next);
    }
    this.next.instruction(target, data, location);
  }

  /** Leaves out the next handler, which has nothing more to do, and goes on with the one behind it. */
  skipTo(handler: Required<Handler>): void {
    if (!this.#readsXhtml && !this.#readsPatches) this.next = handler;
  }
}
