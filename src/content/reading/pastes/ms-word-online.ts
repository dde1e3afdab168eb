// Word on the web writes each run of text as a span, and names a paragraph's style only on the runs in it.

import type { ElementRecord } from '../../../model/events.js';
import { findAll, type HeldElement } from '../../support/held-tree.js';
import { LONGEST_MARKER, MOST_PASTED_LISTS } from '../../support/limits.js';
import { BULLET, numeral } from '../../support/list-markers.js';
import { copyOf } from '../../support/vocabulary.js';
import type { Reading } from './ms-word-markers.js';

/** Its items have a pattern for their label, such as "%1.%2" or "Article %1". */
export class LevelLabels {
  /** The latest numeral at each level of each list. */
  readonly #numerals = new Map<string, string[]>();

  /** Null if a list can show the label. */
  labelOf({ attribs }: ElementRecord, level: number, { marker, number }: Reading): string | null {
    const { 'data-leveltext': pattern, 'data-listid': id = '' } = attribs;
    if (pattern === undefined || Math.max(pattern.length, id.length) > LONGEST_MARKER) return null;
    if (marker === BULLET || level < 1 || level > 9) return null;
    const numerals = this.#numerals.get(id) ?? [];
    if (this.#numerals.size === MOST_PASTED_LISTS) this.#numerals.clear();
    this.#numerals.set(id, numerals);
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

export function isOnlineParagraph({ name, attribs }: ElementRecord): boolean {
  return name === 'p' && /^Paragraph(?: SCX|$)/.test(attribs.class ?? '');
}

/** The paragraph as Word itself would have written it. */
export function withNamedStyle(paragraph: HeldElement): ElementRecord {
  const { element } = paragraph;
  const [run] = findAll(paragraph, (inner) => inner !== element && 'data-ccp-parastyle' in inner.attribs);
  const style = (element.attribs.role === undefined && run?.element.attribs['data-ccp-parastyle']) || '';
  const [, level] = /^heading ([1-9])$/i.exec(style) ?? [];
  if (level !== undefined) return copyOf(element, `h${Math.min(Number(level), 6)}`, element.attribs);
  const isKnown = /^(?:Title|Quote|Intense Quote)$/.test(style);
  return isKnown ? copyOf(element, 'p', { ...element.attribs, class: `Mso${style.replace(' ', '')}` }) : element;
}

/** A space at either end of a run is written as one that does not break. */
export function withPlainEnds(run: string): string {
  return run.replace(/^\u00A0+|(?<!\u00A0)\u00A0+$/g, ' ');
}
