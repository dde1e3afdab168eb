// The stream steps behind the walker, each in its fixed place once it has been switched on.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import type { ElementRecord, Handler } from '../../model/events.js';

/** Stands behind a step, so that another can be put after it. A step's `end` only means that it has to catch up. */
class Outlet extends ForwardingHandler {
  declare next: Required<Handler>;

  // The inherited methods serve many classes, so engines cannot inline their calls.
  override open(element: ElementRecord): void {
    this.next.open(element);
  }

  override close(element: ElementRecord): void {
    this.next.close(element);
  }

  override end(): void {}
}

/** Takes the ends of the elements that were open before a step around it. */
class Inlet extends ForwardingHandler {
  #depth: number;

  constructor(
    step: Required<Handler>,
    readonly outlet: Outlet,
    outlastsParent: boolean,
  ) {
    super(step);
    this.#depth = outlastsParent ? Infinity : 0;
  }

  override open(element: ElementRecord): void {
    this.#depth++;
    this.next.open(element);
  }

  override close(element: ElementRecord): void {
    if (this.#depth === 0) {
      this.next.end();
      this.outlet.close(element);
    } else {
      this.#depth--;
      this.next.close(element);
    }
  }

  override end(): void {
    this.next.end();
    this.outlet.next.end();
  }
}

export class StepChain {
  first: Required<Handler>;
  /** By the index of the step's rule. */
  readonly #inlets: (Inlet | undefined)[] = [];

  constructor(last: Required<Handler>) {
    this.first = last;
  }

  switchOn(index: number, create: (next: Required<Handler>) => Required<Handler>, outlastsParent = false): void {
    if (this.#inlets[index] !== undefined) return;
    const before = this.#inlets.slice(0, index).findLast((inlet) => inlet !== undefined);
    const outlet = new Outlet(before?.outlet.next ?? this.first);
    const inlet = new Inlet(create(outlet), outlet, outlastsParent);
    this.#inlets[index] = inlet;
    if (before === undefined) this.first = inlet;
    else before.outlet.next = inlet;
  }
}
