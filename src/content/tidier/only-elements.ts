// For `onlyElements`. It works on cleaned content, so it meets no script and nothing hidden. What it leaves is tidied again.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { BLOCKS, BOXES } from '../../html/display.js';
import { HTML_NAMESPACE } from '../../html/namespaces.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { sendLines } from '../support/line-breaks.js';
import { MathText } from '../support/math-text.js';
import { TextLines } from '../support/text-lines.js';
import { ANONYMOUS_BLOCK, ANONYMOUS_INLINE, copyOf, htmlElement } from '../support/vocabulary.js';

/** What a browser draws around the text of these. */
const MARKS: ReadonlyMap<string, readonly [string, string]> = new Map([
  ['q', ['“', '”']],
  ['rt', ['(', ')']],
]);

/** Each looks the same as its twin, and producers choose between the two by habit. */
const TWINS: ReadonlyMap<string, string> = new Map([
  ['b', 'strong'],
  ['strong', 'b'],
  ['i', 'em'],
  ['em', 'i'],
  ['s', 'del'],
  ['del', 's'],
]);

/** Without these, there can be no such list or table. */
const NEEDED_PARTS: ReadonlyMap<string, readonly string[]> = new Map([
  ['ul', ['li']],
  ['ol', ['li']],
  ['dl', ['dd']],
  ['table', ['tr', 'td']],
]);

const WORD_START = /^[a-z\d]/i;
/** A character and the start of a script that would read as another number: 10³ is not 103. */
const JOINS = { '^': /^[\p{L}\p{N})][\p{N}+−-]/u, _: /^\p{N}{2}/u };
const PART = /^(?:li|d[dt]|t[rdh]|t(?:head|body|foot)|source|track)$/;

interface Frame {
  readonly outer: Frame | null;
  readonly element: ElementRecord;
  readonly isKept: boolean;
  /** Whether its text is dropped, or is in a `pre` that has gone. */
  readonly text: 'plain' | 'dropped' | 'lines';
  readonly after: string;
  readonly isScript?: boolean;
  /** A table waits for its rows, so that a caption which is not kept stands in front of it. */
  isSent: boolean;
  endsWithChild?: boolean;
}

/** Makes each element that is not listed an anonymous one. Leaves paragraphs, breaks and `tbody` to `UnlistedRemover`. */
export class ElementNarrower extends ForwardingHandler {
  private frame: Frame = {
    outer: null,
    element: htmlElement(''),
    isKept: true,
    text: 'plain',
    after: '',
    isSent: true,
  };
  private formula: { readonly math: MathText; readonly lines: TextLines } | null = null;
  /** The last character of text, and whether it is a formula's. A formula must not run into a word or a number. */
  private last = '';
  private isAfterFormula = false;
  /** That of a `sup` or `sub` that has gone, until its text begins. */
  private scriptSign: '' | '^' | '_' = '';

  constructor(
    next: Required<Handler>,
    private readonly listed: ReadonlySet<string>,
  ) {
    super(next);
  }

  override open(written: ElementRecord): void {
    const { name, attribs } = written;
    if (name === 'math' && this.formula === null && !this.listed.has('math')) {
      const lines = new TextLines();
      this.formula = { math: new MathText(lines), lines };
    }
    if (this.formula !== null) {
      this.formula.math.open(written);
      return;
    }
    const outer = this.frame;
    if (name === 'caption' && outer.element.name === 'table' && outer.isSent && !this.listed.has(name)) {
      this.openAsRow(written);
      return;
    }
    const keptName = this.keptName(written);
    const isKept = keptName !== null;
    const element = isKept ? copyOf(written, keptName, attribs) : anonymous(written);
    if (outer.isKept && outer.element.name === 'table') this.setSent(outer, isKept);
    const [before = '', after = ''] = isKept ? [] : (MARKS.get(name) ?? (BOXES.has(name) ? [' ', ' '] : []));
    const text = isKept ? outer.text : name === 'rp' ? 'dropped' : name === 'pre' ? 'lines' : outer.text;
    this.frame = { outer, element, isKept, text, after, isSent: false, isScript: name === 'sup' || name === 'sub' };
    this.setSent(this.frame, keptName !== 'table');
    if (!isKept && (name === 'sup' || name === 'sub')) this.scriptSign = name === 'sup' ? '^' : '_';
    if (name === 'br' || BLOCKS.has(name) || name === 'td' || name === 'th') this.last = '';
    if (before !== '') this.next.text(before);
    if (!isKept && name === 'img' && attribs.alt) this.next.text(attribs.alt);
  }

  override close(): void {
    const { frame, formula } = this;
    if (formula !== null) {
      formula.math.close();
      if (!formula.math.isOpen) this.endFormula(formula.lines.take());
      return;
    }
    if (frame.isScript) this.scriptSign = '';
    if (frame.after !== '') this.next.text(frame.after);
    this.setSent(frame, false);
    this.frame = frame.outer as Frame;
    if (this.frame.endsWithChild) this.close();
  }

  override text(data: string): void {
    if (this.formula !== null) {
      this.formula.math.text(data);
      return;
    }
    if (this.isAfterFormula && WORD_START.test(data)) this.next.text(' ');
    if (this.scriptSign !== '' && JOINS[this.scriptSign].test(this.last + data.charAt(0)))
      this.next.text(this.scriptSign);
    this.scriptSign = '';
    this.isAfterFormula = false;
    this.last = data.slice(-1);
    if (this.frame.text === 'plain') this.next.text(data);
    else if (this.frame.text === 'lines') sendLines(data, this.next);
  }

  /** A caption that comes after rows cannot go in front of them any more. */
  private openAsRow(caption: ElementRecord): void {
    for (const name of ['tbody', 'tr']) {
      this.open(htmlElement(name));
      this.frame.endsWithChild = true;
    }
    this.open(copyOf(caption, 'td', caption.attribs));
  }

  private endFormula(text: string): void {
    this.formula = null;
    if (text === '') return;
    this.text(this.isAfterFormula || WORD_START.test(this.last) ? ` ${text}` : text);
    this.isAfterFormula = true;
  }

  private keptName({ name, namespace }: ElementRecord): string | null {
    const { listed, frame } = this;
    if (namespace !== HTML_NAMESPACE) return name;
    if (name === 'p' || name === 'br') return name;
    const isInTable = frame.element.name === 'table';
    if ((PART.test(name) || name === 'caption') && !frame.isKept) return null;
    if (listed.has(name)) return (NEEDED_PARTS.get(name) ?? []).every((part) => listed.has(part)) ? name : null;
    const twin = TWINS.get(name);
    if (twin !== undefined && listed.has(twin)) return twin;
    return name === 'th' ? 'td' : isInTable && name !== 'caption' ? 'tbody' : null;
  }

  private setSent(frame: Frame, isSent: boolean): void {
    if (frame.isSent === isSent) return;
    frame.isSent = isSent;
    if (isSent) this.next.open(frame.element);
    else this.next.close(frame.element);
  }
}

/** A block keeps what the blocks in it inherit. */
function anonymous({ name, attribs: { lang, dir, style } }: ElementRecord): ElementRecord {
  if (!BLOCKS.has(name) && name !== 'td' && name !== 'th') return htmlElement(ANONYMOUS_INLINE);
  const block = htmlElement(ANONYMOUS_BLOCK);
  if (style !== undefined) block.attribs.style = style;
  if (lang !== undefined) block.attribs.lang = lang;
  if (dir !== undefined) block.attribs.dir = dir;
  return block;
}

/** Takes out the unlisted elements that tidying needs or supplies. Breaks leave a space. */
export class UnlistedRemover extends ForwardingHandler {
  private isAfterBreak = false;

  constructor(
    next: Required<Handler>,
    private readonly listed: ReadonlySet<string>,
  ) {
    super(next);
  }

  override open(element: ElementRecord): void {
    if (this.isListed(element)) {
      this.isAfterBreak = false;
      this.next.open(element);
    } else if (element.name === 'br' && !this.isAfterBreak) {
      this.isAfterBreak = true;
      this.next.text(' ');
    }
  }

  override close(element: ElementRecord): void {
    if (this.isListed(element)) this.next.close(element);
  }

  override text(data: string): void {
    this.isAfterBreak = false;
    this.next.text(data);
  }

  private isListed({ name, namespace }: ElementRecord): boolean {
    return namespace !== HTML_NAMESPACE || this.listed.has(name);
  }
}
