// Word processors have no code but a monospaced font. Whole paragraphs in one become `pre`, and other runs `code`.

import { isAllSpace } from '../../../html/characters.js';
import { styleReader } from '../../../html/style.js';
import type { ElementRecord, Handler } from '../../../model/events.js';
import { type HeldEvent, isBlank, ParagraphReader, replayHeld } from '../held-paragraphs.js';
import type { CleaningStep } from '../on-demand.js';
import { htmlElement } from '../vocabulary.js';
import { fontsOf } from './fonts.js';
import { WORD_PROCESSORS } from './word-processors.js';

const MONOSPACED = /^[^,]*(?:\bmono\b|courier|consolas|menlo|monaco|lucida console|inconsolata|\bcode\b)|monospace/;
const EMPHASIZED =
  /(?<![\w-])font-(?:weight\s*:\s*(?:bold|[6-9])|style\s*:\s*italic)|underline|line-through|align\s*:\s*su/i;
const SUBSTITUTE = /^[^,]*(?:unicode|emoji|ui symbol)/;
const MOST_WAITING = 200;
const whiteSpaceOf = /* @__PURE__ */ styleReader('white-space');

const enum Font {
  Proportional,
  Monospaced,
  /** Word puts a run in such a font when it has a sign that its own font lacks. */
  Substitute,
  /** In an element that says so itself. */
  Code,
}

function fontIn(element: ElementRecord, outer: Font): Font {
  const { name, attribs } = element;
  if (outer === Font.Code || /^(?:pre|code|tt|kbd|samp|math|svg)$/.test(name)) return Font.Code;
  // Outlook shows plain mail in such a font.
  if (!/^(?:span|font|p)$/.test(name) || attribs.class === 'MsoPlainText') return outer;
  const fonts = fontsOf(element).slice(0, 200);
  if (SUBSTITUTE.test(fonts)) return Font.Substitute;
  return fonts === '' ? outer : MONOSPACED.test(fonts) ? Font.Monospaced : Font.Proportional;
}

/** The text of a paragraph as a browser lays it out, or null unless all of it is monospaced text. */
function codeIn(paragraph: ElementRecord, events: readonly HeldEvent[]): string | null {
  const keepsSpace = (element: ElementRecord): boolean => /^pre(?:-wrap)?$/.test(whiteSpaceOf(element.attribs.style));
  let state = { font: fontIn(paragraph, Font.Proportional), isVerbatim: keepsSpace(paragraph) };
  const outer: (typeof state)[] = [];
  let code = '';
  let isMonospaced = state.font === Font.Monospaced;
  let hasSubstitute = false;
  let hasSpace = false;
  let isAtLineStart = true;
  for (const event of events) {
    if (event.kind === 'open') {
      const { element } = event;
      if (!/^(?:span|font|o:p|br|a|[biu]|em|strong)$/.test(element.name) || element.attribs.href !== undefined)
        return null;
      if (element.name === 'br') [code, hasSpace, isAtLineStart] = [`${code}\n`, false, true];
      outer.push(state);
      state = { font: fontIn(element, state.font), isVerbatim: state.isVerbatim || keepsSpace(element) };
      isMonospaced ||= state.font === Font.Monospaced;
    } else if (event.kind === 'close') {
      state = outer.pop() ?? state;
    } else if (event.kind === 'text') {
      const hasWords = state.font !== Font.Monospaced && /[!-~\p{L}\p{N}]/u.test(event.data);
      if (hasWords && state.font !== Font.Substitute) return null;
      hasSubstitute ||= hasWords;
      for (const [index, word] of (state.isVerbatim ? [event.data] : event.data.split(/[\t\n\f\r ]+/)).entries()) {
        hasSpace ||= index > 0 && !isAtLineStart;
        if (word === '') continue;
        code += hasSpace ? ` ${word}` : word;
        hasSpace = isAtLineStart = false;
      }
    }
  }
  code = code.replaceAll('\u00A0', ' ').trimEnd();
  if (hasSubstitute && !/\p{S}(?<![ -~])/u.test(code)) return null;
  return isMonospaced || code === '' ? code : null;
}

/** Puts each run of monospaced text in one `code`, though it may be cut into many spans. */
class InlineCode {
  private readonly path: { readonly name: string; readonly font: Font }[] = [];
  private code: ElementRecord | null = null;
  /** The spans that have opened and closed since `code` did. */
  private waiting: HeldEvent[] = [];

  constructor(private readonly next: Required<Handler>) {}

  get font(): Font {
    return this.path.at(-1)?.font ?? Font.Proportional;
  }

  get parentName(): string | undefined {
    return this.path.at(-1)?.name;
  }

  open(element: ElementRecord): void {
    this.path.push({ name: element.name, font: fontIn(element, this.font) });
    this.pass('open', element);
  }

  close(element: ElementRecord): void {
    this.path.pop();
    this.pass('close', element);
  }

  text(data: string): void {
    if (this.font !== Font.Monospaced) {
      this.endRun();
    } else if (this.code === null) {
      this.code = htmlElement('code');
      this.next.open(this.code);
    }
    this.next.text(data);
  }

  comment(data: string): void {
    this.next.comment(data);
  }

  private pass(kind: 'open' | 'close', element: ElementRecord): void {
    const { name, attribs } = element;
    const isPlain = this.code !== null && (name === 'span' || name === 'font') && !EMPHASIZED.test(attribs.style ?? '');
    if (isPlain && this.waiting.length < MOST_WAITING) {
      this.waiting.push({ kind, element });
    } else {
      this.endRun();
      this.next[kind](element);
    }
  }

  endRun(): void {
    if (this.code === null) return;
    this.next.close(this.code);
    replayHeld(this.waiting, this.next);
    this.code = null;
    this.waiting = [];
  }
}

class MonospacedText extends ParagraphReader {
  private readonly inline = new InlineCode(this.next);
  protected override rest = this.inline;
  /** The `pre` and `code` that stay open for more lines. */
  private block: readonly [ElementRecord, ElementRecord] | null = null;
  private blankLines = 0;
  /** Wrappers that have opened since the last line. The web version of Word has one around each paragraph. */
  private wrappers: ElementRecord[] = [];
  /** The wrappers of the first line, which close after the block. */
  private endedWrapper: ElementRecord | null = null;
  private written: ElementRecord | null = null;

  override end(): void {
    this.endBlock();
    this.inline.endRun();
    this.next.end();
  }

  protected holds({ name }: ElementRecord): boolean {
    return name === 'p' && this.inline.font !== Font.Code;
  }

  protected beginParagraph(paragraph: ElementRecord, events: HeldEvent[], isWhole: boolean): void {
    const { role } = paragraph.attribs;
    const code = isWhole && role !== 'heading' ? codeIn(paragraph, events) : null;
    if (code === '' && this.block !== null && isBlank(events)) {
      this.blankLines++;
    } else if (code && (role !== 'presentation' || this.inline.parentName !== 'li' || code.includes('\n'))) {
      this.addLines(code);
    } else {
      this.endBlock();
      this.written = paragraph;
      this.inline.open(paragraph);
      replayHeld(events, this.inline);
    }
  }

  protected endParagraph(): void {
    if (this.written !== null) this.inline.close(this.written);
    this.written = null;
  }

  protected override openOther(element: ElementRecord): void {
    const { name, attribs } = element;
    const isBetweenLines = name === 'br' || (name === 'div' && attribs.class?.startsWith('OutlineElement'));
    if (this.block !== null && isBetweenLines && this.wrappers.length === 0) {
      this.wrappers.push(element);
      if (name === 'br') this.blankLines++;
    } else {
      this.endBlock();
      this.inline.open(element);
    }
  }

  protected override closeOther(element: ElementRecord): void {
    if (this.wrappers.pop() !== undefined) return;
    const isWrapper = element.name === 'div' && element.attribs.class?.startsWith('OutlineElement');
    if (this.block !== null && isWrapper && this.endedWrapper === null) {
      this.endedWrapper = element;
    } else {
      this.endBlock();
      this.inline.close(element);
    }
  }

  protected override textOutside(data: string): void {
    if (this.block !== null && isAllSpace(data)) return;
    this.endBlock();
    this.inline.text(data);
  }

  private addLines(code: string): void {
    if (this.block === null) {
      this.inline.endRun();
      this.block = [htmlElement('pre'), htmlElement('code')];
      for (const element of this.block) this.next.open(element);
      this.next.text(code.replace(/^\n+/, ''));
    } else {
      this.next.text('\n'.repeat(Math.min(this.blankLines, MOST_WAITING) + 1) + code);
    }
    this.blankLines = 0;
  }

  private endBlock(): void {
    if (this.block === null) return;
    this.next.close(this.block[1]);
    this.next.close(this.block[0]);
    if (this.endedWrapper !== null) this.inline.close(this.endedWrapper);
    for (const wrapper of this.wrappers) this.inline.open(wrapper);
    this.block = this.endedWrapper = null;
    this.wrappers = [];
  }
}

export const MONOSPACED_TEXT: CleaningStep<unknown> = {
  sign: WORD_PROCESSORS,
  create: (next) => new MonospacedText(next),
};
