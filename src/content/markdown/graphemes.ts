// Where text may be cut without parting a letter from its accents, or one half of an emoji from the other.

import { isHighSurrogate } from '../../html/characters.js';
import { LONGEST_GRAPHEME } from '../support/limits.js';

let segmenter: Intl.Segmenter | undefined;

/** The first offset from `wanted` on that is inside no grapheme, or else the end of the code point at `latest`. */
export function graphemeBoundary(text: string, wanted: number, latest = wanted + LONGEST_GRAPHEME): number {
  const last = isHighSurrogate(text.charCodeAt(latest - 1)) ? latest + 1 : latest;
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  const found = segmenter.segment(text.slice(0, last + 2)).containing(wanted);
  return found === undefined || found.index === wanted ? wanted : Math.min(found.index + found.segment.length, last);
}
