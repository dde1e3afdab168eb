// Google Docs keeps the white space of its spans, and never writes a line feed in one. So where a span starts with a
// line feed and a tab, a formatter has put each tag of the paste on a line of its own, which would break every sentence.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import type { ElementRecord } from '../../../model/events.js';
import { MOST_HELD } from '../../support/limits.js';
import type { StreamStep } from '../rule.js';

const DOCS_SPAN = /white-space:pre;white-space:pre-wrap/;
const INDENT_AT_AN_END = /^\n\t+|\n\t+$/g;

class IndentedPastes extends ForwardingHandler {
  /** Whether the last tag opened such a span. */
  #isAtSpanStart = false;
  #isIndented = false;
  /** The text since the last tag, or null once that is too long. */
  #held: string | null = '';

  override open(element: ElementRecord): void {
    this.#release();
    this.#isAtSpanStart = DOCS_SPAN.test(element.attribs.style ?? '');
    this.next.open(element);
  }

  override close(element: ElementRecord): void {
    this.#release();
    this.#isAtSpanStart = false;
    // Such a paste is all in one `b`.
    if (element.name === 'b') this.#isIndented = false;
    this.next.close(element);
  }

  override text(data: string): void {
    if (this.#held !== null && this.#held.length + data.length <= MOST_HELD) {
      this.#held += data;
    } else {
      this.next.text((this.#held ?? '') + data);
      this.#held = null;
    }
  }

  override comment(data: string): void {
    this.#release();
    this.next.comment(data);
  }

  override end(): void {
    this.#release();
    this.next.end();
  }

  #release(): void {
    const held = this.#held;
    this.#held = '';
    if (!held) return;
    this.#isIndented ||= this.#isAtSpanStart && held.startsWith('\n\t');
    const text = this.#isIndented ? held.replace(INDENT_AT_AN_END, '') : held;
    if (text !== '') this.next.text(text);
  }
}

export const INDENTED_PASTES: StreamStep = {
  producer: 'indented-pastes',
  trigger: { attributes: { style: DOCS_SPAN } },
  step: (next) => new IndentedPastes(next),
};
