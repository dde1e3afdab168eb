// Word processors have no code but a monospaced font. Whole paragraphs in one become `pre`, and other runs `code`.

import { isAllSpace } from '../../../html/characters.js';
import { styleReader } from '../../../html/style.js';
import type { ElementRecord, Handler } from '../../../model/events.js';
import { htmlElement } from '../../support/vocabulary.js';
import { fontsOf } from './fonts.js';
import { type HeldEvent, isBlank, ParagraphReader, replayHeld } from './held-paragraphs.js';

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

/** Word on the web has these around each paragraph and each page. */
function isWrapper({ name, attribs }: ElementRecord): boolean {
  return name === 'div' && /OutlineElement|\bSCXW/.test(attribs.class ?? '');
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

const COLLAPSED = /[\t\n\f\r ]+/;
const SOURCE_LINE_END = /[\n\r][\t\n\r ]*/;

/** The white space that counts as one space, or null if all of it is kept. Word means the spaces in its runs. */
function gapsIn({ attribs }: ElementRecord, outer: RegExp | null): RegExp | null {
  if (outer === null || /^pre(?:-wrap)?$/.test(whiteSpaceOf(attribs.style))) return null;
  return attribs.style?.includes('mso-spacerun') || attribs.class?.startsWith('NormalTextRun')
    ? SOURCE_LINE_END
    : outer;
}

/** The text of a paragraph with its lines and indentation, or null unless all of it is monospaced text. */
function codeIn(paragraph: ElementRecord, events: readonly HeldEvent[], followsCode: boolean): string | null {
  let state = { font: fontIn(paragraph, Font.Proportional), gaps: gapsIn(paragraph, COLLAPSED) };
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
      state = { font: fontIn(element, state.font), gaps: gapsIn(element, state.gaps) };
      isMonospaced ||= state.font === Font.Monospaced;
    } else if (event.kind === 'close') {
      state = outer.pop() ?? state;
    } else if (event.kind === 'text') {
      const hasWords = state.font !== Font.Monospaced && /[!-~\p{L}\p{N}]/u.test(event.data);
      if (hasWords && state.font !== Font.Substitute) return null;
      hasSubstitute ||= hasWords;
      for (const [index, word] of (state.gaps === null ? [event.data] : event.data.split(state.gaps)).entries()) {
        hasSpace ||= index > 0 && !isAtLineStart;
        if (word === '') continue;
        code += hasSpace ? ` ${word}` : word;
        hasSpace = isAtLineStart = false;
      }
    }
  }
  code = code.replaceAll('\u00A0', ' ').trimEnd();
  if (hasSubstitute && !/\p{S}(?<![ -~])/u.test(code)) return null;
  return isMonospaced || (hasSubstitute && followsCode) || code === '' ? code : null;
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

export class MonospacedText extends ParagraphReader {
  private readonly inline = new InlineCode(this.next);
  protected override rest = this.inline;
  /** The `pre` and `code` that stay open for more lines. */
  private block: readonly [ElementRecord, ElementRecord] | null = null;
  private blankLines = 0;
  /** Wrappers that have opened since the last line. */
  private wrappers: ElementRecord[] = [];
  /** The wrappers of the first line, which close after the block. */
  private endedWrappers: ElementRecord[] = [];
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
    const code = isWhole && role !== 'heading' ? codeIn(paragraph, events, this.block !== null) : null;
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
    const { name } = element;
    if (this.block !== null && (name === 'br' || isWrapper(element)) && this.wrappers.length < MOST_WAITING) {
      this.wrappers.push(element);
      if (name === 'br') this.blankLines++;
    } else {
      this.endBlock();
      this.inline.open(element);
    }
  }

  protected override closeOther(element: ElementRecord): void {
    if (this.wrappers.pop() !== undefined) return;
    if (this.block !== null && isWrapper(element) && this.endedWrappers.length < MOST_WAITING) {
      this.endedWrappers.push(element);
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
    for (const wrapper of this.endedWrappers) this.inline.close(wrapper);
    for (const wrapper of this.wrappers) this.inline.open(wrapper);
    this.block = null;
    this.endedWrappers = [];
    this.wrappers = [];
  }
}
