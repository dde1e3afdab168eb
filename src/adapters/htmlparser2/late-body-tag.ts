// An `img` in the head's `noscript`, or any other stray content, starts the body before its tag has come. htmlparser2
// has no call that adds attributes later, so the events wait a while for that tag.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { type Attributes, mergeAttributes } from '../../html/attributes.js';
import type { ElementRecord } from '../../model/events.js';
import type { Location } from '../../model/locations.js';

/** How far into the input the wait goes, from the start of the body. */
const LONGEST_WAIT = 2 ** 18;

export class LateBodyTag extends ForwardingHandler {
  private hasWrittenHead = false;
  /** The implied body, while it waits. */
  private body: ElementRecord | null = null;
  private hasTag = false;
  private waiting: (() => void)[] = [];
  private deadline = Number.POSITIVE_INFINITY;

  /** Is told of each token, after the balancer has had it. */
  afterToken(offset: number, isBodyTag: boolean): void {
    if (this.body === null) return;
    this.hasTag = isBodyTag;
    if (isBodyTag || offset > this.deadline) this.release();
  }

  override open(element: ElementRecord): void {
    const { name, synthesized, location } = element;
    if (name === 'head') this.hasWrittenHead ||= !synthesized;
    if (this.body !== null) {
      this.waiting.push(() => this.next.open(element));
    } else if (name === 'body' && synthesized && this.hasWrittenHead) {
      this.body = element;
      this.deadline = (location?.startOffset ?? 0) + LONGEST_WAIT;
    } else {
      this.next.open(element);
    }
  }

  override close(element: ElementRecord): void {
    if (this.body === null) this.next.close(element);
    else this.waiting.push(() => this.next.close(element));
  }

  override text(data: string, location?: Location): void {
    if (this.body === null) this.next.text(data, location);
    else this.waiting.push(() => this.next.text(data, location));
  }

  override opaque(data: string, location?: Location): void {
    this.pass(() => this.next.opaque(data, location));
  }

  override comment(data: string, location?: Location): void {
    this.pass(() => this.next.comment(data, location));
  }

  override instruction(target: string, data: string, location?: Location): void {
    this.pass(() => this.next.instruction(target, data, location));
  }

  override attributes(element: ElementRecord, added: Attributes): void {
    if (element === this.body) mergeAttributes(element.attribs, added);
    else this.next.attributes(element, added);
  }

  override end(): void {
    this.release();
    this.next.end();
  }

  private pass(send: () => void): void {
    if (this.body === null) send();
    else this.waiting.push(send);
  }

  private release(): void {
    const { body, waiting } = this;
    if (body === null) return;
    this.body = null;
    this.waiting = [];
    body.synthesized = !this.hasTag;
    this.next.open(body);
    for (const send of waiting) send();
  }
}
