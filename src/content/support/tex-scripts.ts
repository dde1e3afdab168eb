// Scripts that draw the TeX in a page's text: MathJax, and KaTeX's auto-render.

import type { ElementRecord } from '../../model/events.js';
import { LONGEST_TEX_SETTINGS } from './limits.js';

const LOADS = /mathjax|auto-render(?:\.min)?\.m?js|\btex-(?:mml-)?(?:chtml|svg)/i;
const SETS_UP = /MathJax\s*=|MathJax\.Hub\.Config|renderMathInElement\(|\/mathjax[@/][^"'\s]{0,80}\.js/;
const SINGLE_DOLLARS = /["']\$["']\s*,\s*(?:["']?right["']?\s*:\s*)?["']\$["']/;

/** Which delimiters make a formula of text. */
export const enum TexDelimiters {
  None,
  /** `\(`, `\[`, `$$` and `\begin`. */
  Usual,
  WithSingleDollars,
}

export function delimitersDrawnBy({ attribs }: ElementRecord, text: string): TexDelimiters {
  const { src = '', type = '', onload = '' } = attribs;
  const code = text.length > LONGEST_TEX_SETTINGS || type.includes('json') ? onload : `${onload} ${text}`;
  if (!LOADS.test(src) && !SETS_UP.test(code)) return TexDelimiters.None;
  return SINGLE_DOLLARS.test(code) ? TexDelimiters.WithSingleDollars : TexDelimiters.Usual;
}
