// For `onlyElements`. It works on cleaned content, so it meets no script and nothing hidden. What it leaves is tidied again.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { BOXES } from '../../html/display.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { sendLines } from '../support/line-breaks.js';
import { MathText } from '../support/math-text.js';
import { ANONYMOUS_BLOCK, ANONYMOUS_INLINE, copyOf, htmlElement, isBlockOrCell } from '../support/vocabulary.js';

/** What a browser draws around the text of these. */
const MARKS = new Map(Object.entries({ q: '“”', rt: '()' }));

/** Each looks the same as its twin, and producers choose between the two by habit. */
const TWINS = new Map(Object.entries({ b: 'strong', strong: 'b', i: 'em', em: 'i', s: 'del', del: 's' }));

/** Without these, there can be no such list or table. */
const NEEDED_PARTS = new Map(Object.entries({ ul: ['li'], ol: ['li'], dl: ['dd'], table: ['tr', 'td'] }));

const WORD_START = /^[a-z\d]/i;
/** A character and the start of a script that would read as another number: 10³ is not 103. */
const JOINS = { '^': /^[\p{L}\p{N})][\p{N}+−-]/u, _: /^\p{N}{2}/u };
const PART = /^(?:li|d[dt]|t[rdh]|t(?:head|body|foot)|caption|source|track)$/;

interface Frame {
  readonly outer: Frame | null;
  readonly element: ElementRecord;
  readonly isKept: boolean;
  /** Whether its text is dropped, or is in a `pre` that has gone. */
  readonly text: 'plain' | 'dropped' | 'lines';
  /** A table waits for its rows, so that a caption which is not kept stands in front of it. */
  isSent: boolean;
}

/** Makes each element that is not listed an anonymous one. Leaves paragraphs, breaks and `tbody` to `UnlistedRemover`. */
export class ElementNarrower extends ForwardingHandler {
  #frame: Frame = { outer: null, element: htmlElement(''), isKept: true, text: 'plain', isSent: true };
  #formula: MathText | null = null;
  /** The last character of text, and whether it is a formula's. A formula must not run into a word or a number. */
  #last = '';
  #isAfterFormula = false;
  /** The sign of a `sup` or `sub` that has gone, until its text begins. */
  #scriptSign: '' | '^' | '_' = '';

  constructor(
    next: Required<Handler>,
    private readonly listed: ReadonlySet<string>,
  ) {
    super(next);
  }

  override open(written: ElementRecord): void {
    const { name, attribs } = written;
    if (name === 'math' && !this.listed.has('math')) this.#formula ??= new MathText();
    if (this.#formula !== null) {
      this.#formula.open(written);
      return;
    }
    const outer = this.#frame;
    if (name === 'caption' && outer.element.name === 'table' && outer.isSent && !this.listed.has(name)) {
      // A caption that comes after rows cannot go in front of them any more, and becomes a row.
      for (const part of [htmlElement('tbody'), htmlElement('tr'), copyOf(written, 'td', attribs)]) this.open(part);
      return;
    }
    const keptName = this.#keptName(written);
    const isKept = keptName !== null;
    const element = isKept ? copyOf(written, keptName, attribs) : anonymous(written);
    if (isKept && !outer.isSent) this.next.open(outer.element);
    outer.isSent ||= isKept;
    const text = isKept ? outer.text : name === 'rp' ? 'dropped' : name === 'pre' ? 'lines' : outer.text;
    this.#frame = { outer, element, isKept, text, isSent: keptName !== 'table' };
    if (this.#frame.isSent) this.next.open(element);
    if (name === 'br' || isBlockOrCell(name)) this.#last = '';
    if (isKept) return;
    if (name === 'sup' || name === 'sub') this.#scriptSign = name === 'sup' ? '^' : '_';
    this.#mark(name, 0);
    if (name === 'img' && attribs.alt) this.next.text(attribs.alt);
  }

  override close({ name }: ElementRecord): void {
    const frame = this.#frame;
    const formula = this.#formula;
    if (formula !== null) {
      formula.close();
      if (!formula.isOpen) this.#endFormula(formula.lines.take());
      return;
    }
    if (name === 'sup' || name === 'sub') this.#scriptSign = '';
    if (!frame.isKept) this.#mark(name, 1);
    for (let count = name === 'caption' && frame.element.name === 'td' ? 3 : 1; count > 0; count--) {
      if (this.#frame.isSent) this.next.close(this.#frame.element);
      this.#frame = this.#frame.outer as Frame;
    }
  }

  override text(data: string): void {
    if (this.#formula !== null) {
      this.#formula.text(data);
      return;
    }
    if (this.#isAfterFormula && WORD_START.test(data)) this.next.text(' ');
    if (this.#scriptSign !== '' && JOINS[this.#scriptSign].test(this.#last + data.charAt(0)))
      this.next.text(this.#scriptSign);
    this.#scriptSign = '';
    this.#isAfterFormula = false;
    this.#last = data.slice(-1);
    if (this.#frame.text === 'plain') this.next.text(data);
    else if (this.#frame.text === 'lines') sendLines(data, this.next);
  }

  #endFormula(text: string): void {
    this.#formula = null;
    if (text === '') return;
    this.text(this.#isAfterFormula || WORD_START.test(this.#last) ? ` ${text}` : text);
    this.#isAfterFormula = true;
  }

  #keptName({ name, namespace }: ElementRecord): string | null {
    const { listed } = this;
    const frame = this.#frame;
    if (namespace !== HTML_NAMESPACE || name === 'p' || name === 'br') return name;
    const isInTable = frame.element.name === 'table';
    if (PART.test(name) && !frame.isKept) return null;
    if (listed.has(name)) return (NEEDED_PARTS.get(name) ?? []).every((part) => listed.has(part)) ? name : null;
    const twin = TWINS.get(name);
    if (twin !== undefined && listed.has(twin)) return twin;
    return name === 'th' ? 'td' : isInTable && name !== 'caption' ? 'tbody' : null;
  }

  #mark(name: string, side: 0 | 1): void {
    const mark = BOXES.has(name) ? ' ' : MARKS.get(name)?.[side];
    if (mark !== undefined) this.next.text(mark);
  }
}

/** A block keeps what the blocks in it inherit. */
function anonymous({ name, attribs: { lang, dir, style } }: ElementRecord): ElementRecord {
  if (!isBlockOrCell(name)) return htmlElement(ANONYMOUS_INLINE);
  const block = htmlElement(ANONYMOUS_BLOCK);
  if (style !== undefined) block.attribs.style = style;
  if (lang !== undefined) block.attribs.lang = lang;
  if (dir !== undefined) block.attribs.dir = dir;
  return block;
}

/** Takes out the unlisted elements that tidying needs or supplies. Breaks leave a space. */
export class UnlistedRemover extends ForwardingHandler {
  #isAfterBreak = false;

  constructor(
    next: Required<Handler>,
    private readonly listed: ReadonlySet<string>,
  ) {
    super(next);
  }

  override open(element: ElementRecord): void {
    if (this.#isListed(element)) {
      this.#isAfterBreak = false;
      this.next.open(element);
    } else if (element.name === 'br' && !this.#isAfterBreak) {
      this.#isAfterBreak = true;
      this.next.text(' ');
    }
  }

  override close(element: ElementRecord): void {
    if (this.#isListed(element)) this.next.close(element);
  }

  override text(data: string): void {
    this.#isAfterBreak = false;
    this.next.text(data);
  }

  #isListed({ name, namespace }: ElementRecord): boolean {
    return namespace !== HTML_NAMESPACE || this.listed.has(name);
  }
}
