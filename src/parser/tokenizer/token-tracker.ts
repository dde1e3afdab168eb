import { type Attributes, addAttribute } from '../../html/attributes.js';
import { Char, isSpace } from '../../html/characters.js';
import { TextMode } from '../../html/text-mode.js';
import { LONGEST_PIECE } from '../../model/limits.js';
import type { AttributeLocation, SpelledLocation } from '../../model/locations.js';
import { Masker } from '../../model/masker.js';
import { note } from '../../model/references.js';
import type { RepairCode } from '../../model/repairs/codes.js';
import type { SyntaxSettings } from '../../model/settings.js';
import {
  type AttributeSpelling,
  AttributeSpellings,
  SPELLING,
  type Spelling,
  type TypedAttribute,
  type TypedTag,
  tagSpelling,
  textSpelling,
} from '../../model/spelling.js';
import type { TokenSink } from '../../model/tokens.js';
import { type Tracker, TrackingLevel } from '../../model/tracking/tracker.js';
import { SyntaxErrorFinder } from './errors/finder.js';
import { InputBuffer } from './input-buffer.js';
import type { InternedName } from './names.js';
import { surrogatePairAt } from './surrogate-references.js';
import type { AttributeListener } from './tag.js';
import { MaskedInputBuffer } from './template-blocks.js';
import { decodes, keepsNul, textOf } from './text.js';
import { safeEndOfText } from './unfinished.js';

const NEWLINE = /\r\n?|\n|&#0*10(?!\d);?|&#[xX]0*[aA](?![\da-fA-F]);?|&NewLine;/y;
const SPACE = /[\t\n\f\r ]+|&#0*(?:9|10|12|13|32)(?!\d);?|&#[xX]0*(?:[9acdACD]|20)(?![\da-fA-F]);?|&(?:Tab|NewLine);/y;

/**
 * Tells the tracker where each token is and how it was spelled, and reports its syntax errors. A tokenizer has one only
 * when repairs, positions or template blocks are asked for. Indices are into the input buffer's text.
 */
export class TokenTracker implements AttributeListener {
  readonly masker: Masker | null;
  readonly input: InputBuffer;
  /** The offset in the input of the buffer's text. */
  #base = 0;
  readonly #syntaxErrors: SyntaxErrorFinder | null;
  protected attrs: Record<string, AttributeLocation> | undefined;
  protected attributeSpellings: AttributeSpellings | null = null;
  /** Where the tag's name or its last attribute ended. */
  protected afterLast = 0;
  protected tagStart = 0;
  #afterName = 0;
  /** Only with template blocks. */
  #typedAttributes: TypedAttribute[] = [];
  protected hasBlockOutsideValues = false;
  readonly #isStream: boolean;
  readonly #sink: TokenSink;

  constructor(
    sink: TokenSink,
    { limits, isStream, opaque, keepText, partial }: SyntaxSettings,
    protected readonly tracker: Tracker,
  ) {
    this.#sink = sink;
    this.#isStream = isStream;
    this.masker = opaque === null ? null : new Masker(opaque, limits.tokenLength, partial);
    this.input = this.masker === null ? new InputBuffer(keepText) : new MaskedInputBuffer(this.masker, keepText);
    const report = (code: RepairCode, index: number, name?: string, attribute?: string): void =>
      tracker.report(code, name, { at: this.locate(index, index), attribute });
    this.#syntaxErrors = tracker.onRepair === null ? null : new SyntaxErrorFinder(this.input, report);
  }

  /** The buffer has new text. */
  reset(base: number): void {
    this.#base = base;
    this.#syntaxErrors?.reset();
  }

  beginTag(open: number, afterName: number): void {
    this.attrs = undefined;
    this.attributeSpellings = null;
    this.afterLast = this.#afterName = afterName;
    this.tagStart = open;
    this.hasBlockOutsideValues = this.masker !== null && this.input.nextBlock(open) < afterName;
    if (this.masker !== null) this.#typedAttributes = [];
    this.#syntaxErrors?.beginTag(afterName);
  }

  attribute(record: InternedName, value: string, start: number, from: number, to: number, end: number): void {
    const { input, tracker } = this;
    const { name, written } = record;
    this.#syntaxErrors?.attribute(record, start, to, end);
    if (tracker.level < TrackingLevel.Positions) return;
    if (tracker.locatesAttributes) this.#locateAttribute(name, start, from, to, end);
    if (tracker.level < TrackingLevel.Spelling) return;
    const typed = this.masker === null ? undefined : this.addTyped(record, value, start, from, to, end);
    const isNew = this.addSpelling(name, typed?.typedName ?? written, value, from, to, end);
    const isAsTyped = typed?.parts === undefined && input.mendReferences === null;
    const lacksValue = from === end && end > start + written.length;
    if (!isNew || !record.isPlain || lacksValue || !isAsTyped || !isSpace(input.text.charCodeAt(this.afterLast)))
      (this.attributeSpellings as AttributeSpellings).isRegular = false;
    this.afterLast = end;
  }

  /** Comes before `afterLast` moves on. */
  protected addTyped(
    { name, length }: InternedName,
    value: string,
    start: number,
    from: number,
    to: number,
    end: number,
  ): TypedAttribute {
    const input = this.input as MaskedInputBuffer;
    const valueStart = from - (end - to);
    const block = input.nextBlock(start);
    this.hasBlockOutsideValues ||= block < from;
    const typed: TypedAttribute = {
      key: name,
      value,
      parts: input.nextBlock(from) < to ? input.lastParts : undefined,
      isBlock: block === start && input.endOfBlock(start) === end,
      gap: input.raw(this.afterLast, start),
      typedName: input.raw(start, start + length),
      equals: input.raw(start + length, valueStart),
      typedValue: input.raw(valueStart, end),
    };
    this.#typedAttributes.push(typed);
    return typed;
  }

  /** Null unless the tag holds a block. It is noted on the attributes too, since tokens have no location. */
  protected template(end: number, name: string, attribs?: Attributes): TypedTag | null {
    const { input, tagStart, hasBlockOutsideValues } = this;
    if (this.masker === null || input.nextBlock(tagStart) >= end) return null;
    const template: TypedTag = {
      name,
      typedName: input.raw(this.#afterName - name.length, this.#afterName),
      attributes: this.#typedAttributes,
      end: input.raw(this.afterLast, end),
      hasBlockOutsideValues,
    };
    if (attribs !== undefined) note(attribs, { template });
    return template;
  }

  /** Says whether it was the first of its name. */
  protected addSpelling(key: string, name: string, value: string, from: number, to: number, end: number): boolean {
    const valueStart = from - (end - to) - this.tagStart;
    const attribute: AttributeSpelling = { key, name, value, valueStart, end: end - this.tagStart, next: null };
    if (this.attributeSpellings === null) this.attributeSpellings = new AttributeSpellings(attribute);
    else if (this.attributeSpellings.get(key) === undefined) this.attributeSpellings.add(attribute);
    else return false;
    return true;
  }

  #locateAttribute(name: string, start: number, from: number, to: number, end: number): void {
    if (this.attrs === undefined) this.attrs = {};
    else if (Object.hasOwn(this.attrs, name)) return;
    const { startLine, startCol, startOffset, endLine, endCol, endOffset, source: part } = this.locate(start, end);
    const rawValue = this.input.raw(from, to);
    const location: AttributeLocation = { startLine, startCol, startOffset, endLine, endCol, endOffset, rawValue };
    if (part !== undefined) location.source = part;
    if (name === '__proto__') addAttribute(this.attrs, name, location);
    else this.attrs[name] = location;
  }

  /** A start or end tag is complete. */
  tag(open: number, end: number, name: string, attribs?: Attributes): void {
    const { input, tracker } = this;
    if (tracker.level === TrackingLevel.Spelling) {
      const markup = input.mended(input.raw(open, end));
      this.#beginSpelled(
        open,
        end,
        false,
        tagSpelling(markup, name, this.attributeSpellings, this.template(end, name, attribs)),
      );
    } else this.begin(open, end, false);
    tracker.attrs = this.attrs;
    if (input.text.charCodeAt(open + 1) === Char.Slash) tracker.endTag = name;
    this.#syntaxErrors?.tag(open, end, name, this.hasBlockOutsideValues);
  }

  /** The input ends inside this tag. */
  cutTag(open: number): void {
    this.#syntaxErrors?.tag(open, this.input.text.length, null, this.input.nextBlock(open) < this.input.text.length);
  }

  /** A comment, a doctype or an instruction. One that is not `closed` cannot be written as it was typed. */
  declaration(open: number, end: number, closed: boolean): void {
    const location = this.begin(open, end, false);
    if (this.tracker.level === TrackingLevel.Spelling && closed)
      location[SPELLING] = textSpelling(this.input.raw(open, end), '');
    this.#syntaxErrors?.declaration(open, end, closed);
  }

  /** Emits a run in pieces that each have one fate in the balancer, and so one location. */
  emitRun(textMode: TextMode, start: number, end: number): void {
    const { input, tracker } = this;
    const sink = this.#sink;
    if (this.#isOnePlainPiece(start, end)) {
      const data = input.text.slice(start, end);
      if (tracker.level === TrackingLevel.Spelling)
        this.#beginSpelled(start, end, true, textSpelling(data, data, textMode));
      else this.begin(start, end, true);
      sink.text(data);
      return;
    }
    for (let from = start, to = start; from < end; from = to) {
      if (input.nextBlock(from) === from) {
        to = input.endOfBlock(from);
        this.begin(from, to, false);
        sink.opaque?.(input.raw(from, to));
        continue;
      }
      const isNul = keepsNul(textMode) && input.nextNul(from, from + 1) === from;
      to = isNul ? from + 1 : this.#endOfPiece(textMode, from, end, from === start);
      const location = this.begin(from, to, true);
      this.#syntaxErrors?.text(textMode, from, to);
      if (isNul) {
        sink.nul();
        continue;
      }
      const data = textOf(input, textMode, from, to);
      if (tracker.level === TrackingLevel.Spelling) {
        location[SPELLING] = textSpelling(
          decodes(textMode) ? input.mended(input.raw(from, to)) : input.raw(from, to),
          data,
          textMode,
        );
      }
      sink.text(data);
    }
  }

  /** A `<` that the `keepText` setting has found to be text. It has no spelling, since it has to be escaped. */
  emitLessThan(index: number): void {
    this.begin(index, index + 1, true);
    this.#sink.text('<');
  }

  /** The input is over, in this kind of content. A script `isEscaped` inside its `<!--`. */
  end(index: number, textMode = TextMode.Markup, isEscaped = false): void {
    this.begin(index, index, false);
    if (textMode === TextMode.Cdata) this.tracker.report('eof-in-cdata');
    else if (textMode === TextMode.Script && isEscaped) this.tracker.report('eof-in-script-html-comment-like-text');
  }

  #isOnePlainPiece(start: number, end: number): boolean {
    return (
      this.#syntaxErrors === null &&
      this.masker === null &&
      end - start <= LONGEST_PIECE &&
      this.input.isPlain(start, end) &&
      this.#sink.takesTextWhole?.() !== false
    );
  }

  #beginSpelled(start: number, end: number, isText: boolean, spelling: Spelling): void {
    this.tracker.beginToken(this.tracker.lines.locateSpelled(this.#base + start, this.#base + end, spelling), isText);
  }

  #endOfPiece(textMode: TextMode, start: number, limit: number, isFirst: boolean): number {
    const { input } = this;
    const { text } = input;
    let end = Math.min(input.nextBlock(start), keepsNul(textMode) ? input.nextNul(start, limit) : limit);
    if (this.#isStream && end - start > LONGEST_PIECE) {
      const safe = safeEndOfText(text, start, start + LONGEST_PIECE, decodes(textMode));
      if (safe > start) end = safe;
    }
    if (this.#sink.takesTextWhole?.() !== false) return end;
    const space = (isFirst ? endOfMatch(NEWLINE, text, start) : 0) || endOfMatch(SPACE, text, start);
    if (space !== 0) return Math.min(space, end);
    let index = Math.min(start + Math.max(surrogatePairAt(text, start), 1), end);
    while (index < end && !isSpace(text.charCodeAt(index)) && text.charCodeAt(index) !== Char.Ampersand) index++;
    return index;
  }

  protected locate(start: number, end: number): SpelledLocation {
    return this.tracker.lines.locate(this.#base + start, this.#base + end);
  }

  begin(start: number, end: number, isText: boolean): SpelledLocation {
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
