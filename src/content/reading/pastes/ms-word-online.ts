// Word on the web writes each run of text as a span, and names a paragraph's style only on the runs in it.

import type { ElementRecord } from '../../../model/events.js';
import { BULLET, numeral } from '../../support/list-markers.js';
import { copyOf } from '../../support/vocabulary.js';
import { type HeldEvent, ParagraphReader, replayHeld } from './held-paragraphs.js';
import type { Reading } from './ms-word-markers.js';

const MOST_LISTS = 256;

/** Its items have a pattern for their label, such as "%1.%2" or "Article %1". */
export class LevelLabels {
  /** The latest numeral at each level of each list. */
  private readonly numerals = new Map<string, string[]>();

  /** Null if a list can show the label. */
  labelOf({ attribs }: ElementRecord, level: number, { marker, number }: Reading): string | null {
    const { 'data-leveltext': pattern, 'data-listid': id = '' } = attribs;
    if (pattern === undefined || pattern.length > 80 || id.length > 80 || marker === BULLET || level < 1 || level > 9)
      return null;
    const numerals = this.numerals.get(id) ?? [];
    if (this.numerals.size === MOST_LISTS) this.numerals.clear();
    this.numerals.set(id, numerals);
    numerals[level] = numeral(number, marker);
    if (/^[([]?%\d[-.)\]:]*$|^$/.test(pattern)) return null;
    let isKnown = true;
    const label = pattern.replace(/%(\d)/g, (_, at: string) => {
      isKnown &&= numerals[Number(at)] !== undefined;
      return numerals[Number(at)] ?? '';
    });
    return isKnown ? label : null;
  }
}

/** The paragraph as Word itself would have written it. */
function withNamedStyle(paragraph: ElementRecord, events: readonly HeldEvent[]): ElementRecord {
  for (const event of events) {
    const style = event.kind === 'open' ? event.element.attribs['data-ccp-parastyle'] : undefined;
    if (style === undefined) continue;
    const [, level] = /^heading ([1-9])$/i.exec(style) ?? [];
    if (level !== undefined) return copyOf(paragraph, `h${Math.min(Number(level), 6)}`, paragraph.attribs);
    const isKnown = /^(?:Title|Quote|Intense Quote)$/.test(style);
    return isKnown
      ? copyOf(paragraph, 'p', { ...paragraph.attribs, class: `Mso${style.replace(' ', '')}` })
      : paragraph;
  }
  return paragraph;
}

export class WordOnline extends ParagraphReader {
  private written: ElementRecord | null = null;

  protected holds({ name, attribs }: ElementRecord): boolean {
    return name === 'p' && /^Paragraph(?: SCX|$)/.test(attribs.class ?? '');
  }

  protected beginParagraph(paragraph: ElementRecord, events: HeldEvent[]): void {
    this.written = paragraph.attribs.role === undefined ? withNamedStyle(paragraph, events) : paragraph;
    // A space at either end of a run is written as one that does not break.
    for (const event of events)
      if (event.kind === 'text') event.data = event.data.replace(/^\u00A0+|(?<!\u00A0)\u00A0+$/g, ' ');
    this.next.open(this.written);
    replayHeld(events, this.next);
  }

  protected endParagraph(): void {
    this.next.close(this.written as ElementRecord);
  }
}
