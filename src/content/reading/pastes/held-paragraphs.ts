// Word processors show what a paragraph is (an item, a line of code, a title) only by what it holds.

import { ForwardingHandler } from '../../../filters/forwarding-handler.js';
import type { ElementRecord, Handler } from '../../../model/events.js';

const MOST_EVENTS = 4000;
const MOST_CHARACTERS = 2 ** 16;

export type HeldEvent =
  | { readonly kind: 'open' | 'close'; readonly element: ElementRecord }
  | { readonly kind: 'text' | 'comment'; data: string };

export function replayHeld(events: readonly HeldEvent[], next: Pick<Required<Handler>, HeldEvent['kind']>): void {
  for (const event of events) {
    if ('element' in event) next[event.kind](event.element);
    else next[event.kind](event.data);
  }
}

/** Whether the events show nothing but white space. */
export function isBlank(events: readonly HeldEvent[]): boolean {
  return events.every((event) =>
    'element' in event
      ? /^(?:span|font|o:p|br|a|[bius]|em|strong|su[bp])$/.test(event.element.name)
      : event.kind === 'comment' || !/[^\s\u200B]/.test(event.data),
  );
}

/** A step that reads some paragraphs as a whole before it writes them. */
export abstract class ParagraphReader extends ForwardingHandler {
  private paragraph: ElementRecord | null = null;
  /** Null once they have been handed over. */
  private events: HeldEvent[] | null = null;
  private characters = 0;
  private depth = 0;
  /** Where the rest of a paragraph goes that was too long to hold. */
  protected rest: Pick<Required<Handler>, HeldEvent['kind']> = this.next;

  protected abstract holds(element: ElementRecord): boolean;
  /** Gets a paragraph's content, or as much of it as can be held. */
  protected abstract beginParagraph(paragraph: ElementRecord, events: HeldEvent[], isWhole: boolean): void;
  protected abstract endParagraph(): void;

  protected openOther(element: ElementRecord): void {
    this.next.open(element);
  }

  protected closeOther(element: ElementRecord): void {
    this.next.close(element);
  }

  protected textOutside(data: string): void {
    this.next.text(data);
  }

  override open(element: ElementRecord): void {
    if (this.paragraph !== null) {
      this.depth++;
      this.hold({ kind: 'open', element });
    } else if (this.holds(element)) {
      this.paragraph = element;
      this.events = [];
      this.characters = 0;
    } else {
      this.openOther(element);
    }
  }

  override close(element: ElementRecord): void {
    if (this.paragraph === null) {
      this.closeOther(element);
    } else if (this.depth > 0) {
      this.depth--;
      this.hold({ kind: 'close', element });
    } else {
      this.handOver(true);
      this.paragraph = null;
      this.endParagraph();
    }
  }

  override text(data: string): void {
    if (this.paragraph === null) {
      this.textOutside(data);
      return;
    }
    // The same is held however the text is cut.
    const room = this.events === null ? data.length : MOST_CHARACTERS - this.characters;
    const held = data.slice(0, room);
    const last = this.events?.at(-1);
    this.characters += held.length;
    if (last?.kind === 'text') last.data += held;
    else if (held !== '') this.hold({ kind: 'text', data: held });
    if (held.length === data.length) return;
    this.handOver(false);
    this.rest.text(data.slice(room));
  }

  override opaque(data: string): void {
    if (this.paragraph !== null) this.handOver(false);
    super.opaque(data);
  }

  override comment(data: string): void {
    if (this.paragraph === null) {
      this.next.comment(data);
      return;
    }
    this.characters += data.length;
    if (this.characters > MOST_CHARACTERS) this.handOver(false);
    this.hold({ kind: 'comment', data });
  }

  private hold(event: HeldEvent): void {
    if (this.events !== null && this.events.length >= MOST_EVENTS) this.handOver(false);
    if (this.events === null) replayHeld([event], this.rest);
    else this.events.push(event);
  }

  private handOver(isWhole: boolean): void {
    const { events, paragraph } = this;
    this.events = null;
    if (events !== null) this.beginParagraph(paragraph as ElementRecord, events, isWhole);
  }
}
