// A page may leave TeX in its text for a script to find. The script often comes last, so from the first text that could
// hold a formula, events wait for it.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { hasAttributes } from '../../html/attributes.js';
import { namesIn } from '../../html/name-sets.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { hasClass } from '../support/classes.js';
import { type HeldNode, send } from '../support/held-tree.js';
import { LARGEST_FORMULA, LONGEST_TEX_SETTINGS, MOST_HELD, sizeOf } from '../support/limits.js';
import { Tape } from '../support/tape.js';
import { delimitersDrawnBy, TexDelimiters } from '../support/tex-scripts.js';
import { htmlElement } from '../support/vocabulary.js';
import { mathWithTex } from './producers/formulas.js';
import { LOOKS_LIKE_PROSE } from './producers/typed-tex.js';

const NOT_SEARCHED = /* @__PURE__ */ namesIn(
  'code iframe kbd math noscript option pre samp script style svg textarea title tt xmp',
);
/** These are not searched either, or have a rule of their own. */
const NOT_SEARCHED_CLASS = /(?:tex2jax|mathjax)_ignore|katex|MathJax|arithmatex/;
const START_OF_RUN = /[\\$]/;
const TOKEN = /\\(?:begin|end)\{[a-z]+\*?\}|\\.|\$\$?|[{}]/gis;
const CLOSERS: Readonly<Record<string, string>> = { '\\(': '\\)', '\\[': '\\]', $$: '$$', $: '$' };
const PRICE_IN_PROSE = /^(?=[^\\]*$)\d.*\s\p{L}{2}/su;
/** Stands for a `br`, which a formula may hold. The parser leaves none in text. */
const BREAK = '\0';

interface Found {
  readonly start: number;
  readonly end: number;
  readonly tex: string;
  readonly isDisplayed: boolean;
}

function isSearched(element: ElementRecord): boolean {
  return !NOT_SEARCHED.has(element.name) && !hasClass(element, NOT_SEARCHED_CLASS);
}

/** By Pandoc's rule, a single dollar sign has no space on its inner side, and the second no digit after it. */
function isFormula(opener: string, tex: string, after: string): boolean {
  if (tex.trim() === '' || tex.length > LARGEST_FORMULA) return false;
  if (opener === '$' && (tex.trim() !== tex || /\d/.test(after) || PRICE_IN_PROSE.test(tex))) return false;
  return !opener.startsWith('$') || /[\\^_]/.test(tex) || !LOOKS_LIKE_PROSE.test(tex);
}

function formulasIn(written: string, delimiters: TexDelimiters): Found[] {
  const text = written.replaceAll(BREAK, '\n');
  const found: Found[] = [];
  let open = null as { opener: string; closer: string; start: number } | null;
  let depth = 0;
  for (const { 0: token, index } of delimiters === TexDelimiters.None ? [] : text.matchAll(TOKEN)) {
    if (token === '{' || token === '}') depth = Math.max(0, depth + (token === '{' ? 1 : -1));
    if (open !== null && depth > 0) continue;
    const isEnvironment = token.startsWith('\\begin');
    const end = index + token.length;
    if (token === open?.closer) {
      const { opener, start } = open;
      const tex = token.startsWith('\\end') ? text.slice(start, end) : text.slice(start + opener.length, index);
      open = null;
      if (isFormula(opener, tex, text.charAt(end))) {
        found.push({ start, end, tex, isDisplayed: opener !== '$' && opener !== '\\(' });
        continue;
      }
    }
    if (token === '$' && (delimiters !== TexDelimiters.WithSingleDollars || text.charAt(end).trim() === '')) continue;
    const closer = isEnvironment ? token.replace('begin', 'end') : CLOSERS[token];
    // A dollar sign that is still open was a price's.
    if (closer === undefined || (open !== null && (isEnvironment || !open.opener.startsWith('$')))) continue;
    open = { opener: token, closer, start: index };
    depth = 0;
  }
  return found;
}

function linesOf(text: string): HeldNode[] {
  const nodes = text.split(BREAK).flatMap((line) => [{ element: htmlElement('br'), children: [] }, line]);
  return nodes.slice(1).filter((node) => node !== '');
}

export class TexInText extends ForwardingHandler {
  #delimiters = TexDelimiters.None;
  readonly #ancestors: ElementRecord[] = [];
  /** How many of those have been judged, which waits for a text that may hold TeX. */
  #judgedDepth = 0;
  /** Whether the last of these is not searched. */
  #isSkipped = false;
  #script: { readonly element: ElementRecord; text: string } | null = null;
  /** The text since the first backslash or dollar sign after the latest tag. Null if that is too long. */
  #run: string | null = '';
  #isInBreak = false;
  /** Each run that waits for a script, with the events after it. */
  #waiting: { readonly run: string; readonly tape: Tape }[] = [];
  #size = 0;

  override open(element: ElementRecord): void {
    const { name } = element;
    this.#isInBreak = Boolean(this.#run) && name === 'br' && !hasAttributes(element.attribs);
    if (this.#isInBreak) {
      this.#addToRun(BREAK);
      return;
    }
    this.#endRun();
    this.#ancestors.push(element);
    if (name === 'script') this.#script = { element, text: '' };
    this.#output().open(element);
    if (this.#waiting.length > 0) this.#grow(sizeOf(element));
  }

  override close(element: ElementRecord): void {
    if (this.#isInBreak) {
      this.#isInBreak = false;
      return;
    }
    this.#endRun();
    this.#ancestors.pop();
    if (this.#judgedDepth > this.#ancestors.length) {
      this.#judgedDepth--;
      this.#isSkipped = false;
    }
    const script = this.#script;
    this.#script = null;
    if (script !== null) this.#delimiters = Math.max(this.#delimiters, delimitersDrawnBy(script.element, script.text));
    this.#output().close(element);
  }

  override text(data: string): void {
    const script = this.#script;
    if (script !== null && script.text.length <= LONGEST_TEX_SETTINGS) script.text += data;
    const start = script !== null || this.#run === null ? -1 : this.#run === '' ? this.#startOfRunIn(data) : 0;
    const before = start < 0 ? data : data.slice(0, start);
    if (start !== 0) this.#output().text(before);
    if (this.#waiting.length > 0) this.#grow(before.length);
    if (start >= 0) this.#addToRun(data.slice(start));
  }

  override comment(data: string): void {
    this.#endRun();
    this.#output().comment(data);
    if (this.#waiting.length > 0) this.#grow(sizeOf(data));
  }

  override end(): void {
    this.#endRun();
    this.#grow(Infinity);
    this.next.end();
  }

  #output(): Required<Handler> {
    return this.#waiting.length === 0 ? this.next : (this.#waiting.at(-1) as { tape: Tape }).tape;
  }

  #startOfRunIn(text: string): number {
    if (!START_OF_RUN.test(text)) return -1;
    while (!this.#isSkipped && this.#judgedDepth < this.#ancestors.length)
      this.#isSkipped = !isSearched(this.#ancestors[this.#judgedDepth++] as ElementRecord);
    return this.#isSkipped ? -1 : text.search(START_OF_RUN);
  }

  #addToRun(text: string): void {
    this.#run += text;
    const run = this.#run as string;
    if (run.length <= MOST_HELD) return;
    this.#run = null;
    this.#grow(Infinity);
    this.#sendRun(run, TexDelimiters.None);
  }

  #endRun(): void {
    const run = this.#run;
    this.#run = '';
    if (!run) return;
    const mustWait =
      this.#delimiters === TexDelimiters.None && formulasIn(run, TexDelimiters.WithSingleDollars).length > 0;
    if (!mustWait && this.#waiting.length === 0) {
      this.#sendRun(run, this.#delimiters);
    } else {
      this.#waiting.push({ run, tape: new Tape() });
      this.#grow(sizeOf(run));
    }
  }

  #sendRun(run: string, delimiters: TexDelimiters): void {
    // Where a dollar sign starts a formula, a price has a backslash that MathJax does not show.
    const shown = (text: string): HeldNode[] =>
      linesOf(delimiters === TexDelimiters.WithSingleDollars ? text.replaceAll('\\$', '$') : text);
    let from = 0;
    for (const { start, end, tex, isDisplayed } of formulasIn(run, delimiters)) {
      for (const node of [...shown(run.slice(from, start)), mathWithTex(tex, isDisplayed)]) send(node, this.next);
      from = end;
    }
    for (const node of shown(run.slice(from))) send(node, this.next);
  }

  #grow(size: number): void {
    this.#size += size;
    if (this.#size <= MOST_HELD) return;
    for (const { run, tape } of this.#waiting) {
      this.#sendRun(run, this.#delimiters);
      tape.send(this.next);
    }
    this.#waiting = [];
    this.#size = 0;
  }
}
