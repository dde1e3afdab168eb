// A line of the input around one place, cut to fit a terminal.

import { escapeLine } from '../../io/escape.js';

/** How many terminal cells are shown on either side of the place. */
const SIDE = 36;
/** How much text can be needed for that: combining marks take no cell. */
export const CONTEXT = 2 * SIDE;

const PLAIN = /^[ -~]*$/;
/** What a terminal draws as one: a flag, a joined emoji, or a character with its marks. */
const GLYPHS = /\p{RI}{2}|\p{ExtPict}(?:[\p{M}\p{EMod}]|\u200d\p{ExtPict})*|[\s\S][\p{Mn}\p{Me}\u1160-\u11ff]*/gu;
const ZERO_WIDTH = /^(?!\u00ad)[\p{Mn}\p{Me}\p{Cf}]/u;
const WIDE =
  /^(?:[\u1100-\u115f\u2e80-\u303e\u3041-\u4dbf\u4e00-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{EPres}]|\p{ExtPict}\ufe0f)/u;

export interface Excerpt {
  text: string;
  /** How many cells are in front of the place. */
  indent: number;
}

interface Glyph {
  text: string;
  cells: number;
}

/** `before` and `after` are the line on either side of the place, or more than `CONTEXT` characters of it. */
export function excerptOf(before: string, after: string): Excerpt {
  const left = fit(before.length > CONTEXT ? before : before.replace(/^[ \t]+/, ''), true);
  return { text: left.text + fit(after, false).text, indent: left.cells };
}

function fit(side: string, isLeft: boolean): Glyph {
  const { text, cells, isCut } = PLAIN.test(side) ? fitPlain(side, isLeft) : fitGlyphs(side, isLeft);
  return isCut ? { text: isLeft ? `…${text}` : `${text}…`, cells: cells + 1 } : { text, cells };
}

function fitPlain(side: string, isLeft: boolean): Glyph & { isCut: boolean } {
  const text = isLeft ? side.slice(-SIDE) : side.slice(0, SIDE);
  return { text, cells: text.length, isCut: side.length > SIDE };
}

function fitGlyphs(side: string, isLeft: boolean): Glyph & { isCut: boolean } {
  const glyphs = side.replace(/\p{Cs}/gu, '').match(GLYPHS) ?? [];
  let text = '';
  let cells = 0;
  for (const glyph of isLeft ? glyphs.reverse() : glyphs) {
    const shown = show(glyph);
    if (cells + shown.cells > SIDE) return { text, cells, isCut: true };
    text = isLeft ? shown.text + text : text + shown.text;
    cells += shown.cells;
  }
  return { text, cells, isCut: side.length > CONTEXT };
}

function show(glyph: string): Glyph {
  if (glyph.length === 1 && glyph >= ' ' && glyph <= '~') return { text: glyph, cells: 1 };
  const text = glyph.replace('\t', ' ');
  const escaped = escapeLine(text);
  if (escaped !== text) return { text: escaped, cells: escaped.replace(/\p{M}/gu, '').length };
  return { text, cells: ZERO_WIDTH.test(text) ? 0 : WIDE.test(text) ? 2 : 1 };
}
