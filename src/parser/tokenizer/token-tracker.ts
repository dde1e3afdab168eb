// Follows the tokenizer when repairs or positions are asked for, so that it costs nothing when they are not.

import { addAttribute } from '../../html/attributes.js';
import { Char, isSpace } from '../../html/characters.js';
import type { Content } from '../../html/content.js';
import { LONGEST_PIECE } from '../../model/limits.js';
import {
  type AttributeLocation,
  TYPED,
  type TypedAttribute,
  type TypedLocation,
  typedText,
} from '../../model/locations.js';
import type { RepairCode } from '../../model/repairs/codes.js';
import type { TokenSink } from '../../model/tokens.js';
import { Detail, type Tracker } from '../../model/tracking/tracker.js';
import { SyntaxCheck } from './errors/finder.js';
import type { Source } from './input-buffer.js';
import type { Name } from './names.js';
import type { AttributeListener } from './tag.js';
import { decodes, keepsNul, textOf } from './text.js';
import { safeEndOfText } from './unfinished.js';

const NEWLINE = /\r\n?|\n|&#0*10(?!\d);?|&#[xX]0*[aA](?![\da-fA-F]);?|&NewLine;/y;
const SPACE = /[\t\n\f\r ]+|&#0*(?:9|10|12|13|32)(?!\d);?|&#[xX]0*(?:[9acdACD]|20)(?![\da-fA-F]);?|&(?:Tab|NewLine);/y;

/** Tells the tracker where each token is. Indices are into the source's text. */
export class Observer implements AttributeListener {
  /** The offset in the input of the source's text. */
  private base = 0;
  private readonly check: SyntaxCheck | null;
  private attrs: Record<string, AttributeLocation> | undefined;
  private typedAttributes: Map<string, TypedAttribute> | null = null;
  /** Where the last attribute's value ended, or else where the tag starts. */
  private afterValue = 0;
  private hasLooseBlock = false;

  constructor(
    private readonly source: Source,
    private readonly sink: TokenSink,
    private readonly tracker: Tracker,
    private readonly isStream: boolean,
  ) {
    const report = (code: RepairCode, index: number, name?: string, attribute?: string): void =>
      tracker.report(code, name, { at: this.locate(index, index), attribute });
    this.check = tracker.onRepair === null ? null : new SyntaxCheck(source, report);
  }

  /** The source has new text. */
  reset(base: number): void {
    this.base = base;
    this.check?.reset();
  }

  beginTag(open: number, afterName: number): void {
    this.attrs = undefined;
    this.typedAttributes = null;
    this.afterValue = open;
    this.hasLooseBlock = false;
    this.check?.beginTag(afterName);
  }

  attribute(record: Name, value: string, start: number, from: number, to: number, end: number): void {
    const { source, tracker } = this;
    const { name, written } = record;
    this.check?.attribute(record, start, to, end);
    if (tracker.detail < Detail.Positions) return;
    const hasBlock = tracker.detail === Detail.Spelling && this.holdsBlock(from, to);
    if (this.attrs === undefined) this.attrs = {};
    else if (Object.hasOwn(this.attrs, name)) return;
    const { startLine, startCol, startOffset, endLine, endCol, endOffset, source: part } = this.locate(start, end);
    const rawValue = source.typed(from, to);
    const location: AttributeLocation = { startLine, startCol, startOffset, endLine, endCol, endOffset, rawValue };
    if (part !== undefined) location.source = part;
    if (name === '__proto__') addAttribute(this.attrs, name, location);
    else this.attrs[name] = location;
    if (tracker.detail < Detail.Spelling) return;
    this.typedAttributes ??= new Map();
    this.typedAttributes.set(name, { name: written, value, markup: hasBlock ? source.typed(start, end) : null });
  }

  /** A start or end tag is complete. */
  tag(open: number, end: number, name: string): void {
    const { source, tracker } = this;
    const location = this.begin(open, end, false);
    tracker.attrs = this.attrs;
    if (source.text.charCodeAt(open + 1) === Char.Slash) tracker.endTag = name;
    if (tracker.detail === Detail.Spelling) {
      this.hasLooseBlock ||= source.nextBlock(this.afterValue) < end;
      const markup = source.typed(open, end);
      location[TYPED] = {
        ...typedText(markup, name),
        attributes: this.typedAttributes,
        hasLooseBlock: this.hasLooseBlock,
      };
    }
    this.check?.tag(open, end, name, this.hasLooseBlock);
  }

  /** The input ends inside this tag. */
  cutTag(open: number): void {
    this.check?.tag(open, this.source.text.length, null);
  }

  /** A comment, a doctype or an instruction. One that is not `closed` cannot be written as it was typed. */
  declaration(open: number, end: number, closed: boolean): void {
    const location = this.begin(open, end, false);
    if (this.tracker.detail === Detail.Spelling && closed)
      location[TYPED] = typedText(this.source.typed(open, end), '');
    this.check?.declaration(open, end, closed);
  }

  /** Emits a run in pieces that each have one fate in the balancer, and so one location. */
  emitRun(content: Content, start: number, end: number): void {
    const { source, sink, tracker } = this;
    for (let from = start, to = start; from < end; from = to) {
      if (source.nextBlock(from) === from) {
        to = source.endOfBlock(from);
        this.begin(from, to, false);
        sink.opaque?.(source.typed(from, to));
        continue;
      }
      const isNul = keepsNul(content) && source.nextNul(from) === from;
      to = isNul ? from + 1 : this.endOfPiece(content, from, end, from === start);
      const location = this.begin(from, to, true);
      this.check?.text(content, from, to);
      if (isNul) {
        sink.nul();
        continue;
      }
      const data = textOf(source, content, from, to);
      if (tracker.detail === Detail.Spelling) {
        location[TYPED] = typedText(source.typed(from, to), data, content);
      }
      sink.text(data);
    }
  }

  /** A `<` that the `keepText` setting has found to be text. It has no spelling, since it has to be escaped. */
  emitLessThan(index: number): void {
    this.begin(index, index + 1, true);
    this.sink.text('<');
  }

  /** The input is over. `unclosed` is the error, if it ended in CDATA or in a script's comment. */
  end(unclosed: RepairCode | null, index: number): void {
    this.begin(index, index, false);
    if (unclosed !== null) this.tracker.report(unclosed);
  }

  private holdsBlock(valueStart: number, valueEnd: number): boolean {
    this.hasLooseBlock ||= this.source.nextBlock(this.afterValue) < valueStart;
    this.afterValue = valueEnd;
    return this.source.nextBlock(valueStart) < valueEnd;
  }

  private endOfPiece(content: Content, start: number, limit: number, isFirst: boolean): number {
    const { source } = this;
    const { text } = source;
    let end = Math.min(limit, source.nextBlock(start), keepsNul(content) ? source.nextNul(start) : limit);
    if (this.isStream && end - start > LONGEST_PIECE) {
      const safe = safeEndOfText(text, start, start + LONGEST_PIECE, decodes(content));
      if (safe > start) end = safe;
    }
    if (this.sink.takesTextWhole?.() !== false) return end;
    const space = (isFirst ? endOfMatch(NEWLINE, text, start) : 0) || endOfMatch(SPACE, text, start);
    if (space !== 0) return Math.min(space, end);
    let index = start + 1;
    while (index < end && !isSpace(text.charCodeAt(index)) && text.charCodeAt(index) !== Char.Ampersand) index++;
    return index;
  }

  private locate(start: number, end: number): TypedLocation {
    return this.tracker.lines.locate(this.base + start, this.base + end);
  }

  private begin(start: number, end: number, isText: boolean): TypedLocation {
    const location = this.locate(start, end);
    this.tracker.beginToken(location, isText);
    return location;
  }
}

/** 0 if the sticky pattern does not match at `start`. */
function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : 0;
}
