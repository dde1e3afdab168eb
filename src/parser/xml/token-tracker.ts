// Follows the XML tokenizer when repairs or positions are asked for. A spelling is kept only as far as it is well-formed.

import { addAttribute } from '../../html/attributes.js';
import { Char } from '../../html/characters.js';
import type { Content } from '../../html/content.js';
import { referenceTo } from '../../html/xml.js';
import {
  type AttributeLocation,
  TYPED,
  type TypedAttribute,
  type TypedLocation,
  typedText,
} from '../../model/locations.js';
import { levelOf, type RepairCode } from '../../model/repairs/codes.js';
import { Detail, type Tracker } from '../../model/tracking/tracker.js';
import type { Source } from '../tokenizer/input-buffer.js';
import type { Name } from '../tokenizer/names.js';
import type { AttributeListener } from '../tokenizer/tag.js';
import type { FaultListener } from './runs.js';

interface Fault {
  code: RepairCode;
  start: number;
  end: number;
  meaning: string;
}

/** They wait until their token is complete, so a huge token must not have them without bound. */
const MOST_FAULTS = 2 ** 17;

export class XmlObserver implements AttributeListener, FaultListener {
  private base = 0;
  private faults: Fault[] = [];
  private attrs: Record<string, AttributeLocation> | undefined;
  private attributes: Map<string, TypedAttribute> | null = null;
  /** Where the tag's name or its last attribute ended. */
  private afterLast = 0;
  private hasLooseBlock = false;

  constructor(
    private readonly source: Source,
    private readonly tracker: Tracker,
  ) {}

  reset(base: number): void {
    this.base = base;
    this.faults = [];
  }

  fault(code: RepairCode, start: number, end = start, meaning = ''): void {
    if (this.faults.length < MOST_FAULTS) this.faults.push({ code, start, end, meaning });
  }

  beginTag(open: number, afterName: number): void {
    this.attrs = undefined;
    this.attributes = null;
    this.afterLast = afterName;
    this.hasLooseBlock = this.source.nextBlock(open) < afterName;
  }

  attribute({ name, written }: Name, value: string, start: number, from: number, to: number, end: number): void {
    const { source } = this;
    const isLoose = source.nextBlock(start) < from;
    const hasBlock = source.nextBlock(from) < to;
    const isRepeated = this.attributes?.has(name) === true;
    this.hasLooseBlock ||= isLoose;
    if (!isLoose) {
      if (start === this.afterLast) this.fault('missing-whitespace-between-attributes', start);
      this.checkGap(start);
      if (name !== written) this.fault('invalid-attribute-name', start);
      if (to === end && !hasBlock) this.fault('unquoted-attribute-value', start);
      if (isRepeated && !this.hasLooseBlock) this.fault('duplicate-attribute', start, start + written.length);
    }
    this.afterLast = end;
    if (isRepeated) return;
    this.attributes ??= new Map();
    this.attributes.set(name, { name, value, markup: hasBlock ? source.typed(start, end) : null });
    if (this.tracker.detail < Detail.Positions) return;
    this.attrs ??= {};
    addAttribute(this.attrs, name, Object.assign(this.locate(start, end), { rawValue: source.typed(from, to) }));
  }

  tag(open: number, end: number, name: string): void {
    const { source, tracker, attributes, hasLooseBlock } = this;
    const hasSlash = source.text.charCodeAt(end - 2) === Char.Slash;
    this.checkGap(end - (hasSlash ? 2 : 1));
    if (source.text.charCodeAt(open + 1) === Char.Slash && !hasLooseBlock) {
      if (attributes !== null) this.faults = [];
      if (attributes !== null) this.fault('end-tag-with-attributes', open);
      if (hasSlash) this.fault('end-tag-with-trailing-solidus', open);
    }
    const location = this.begin(open, end, false);
    tracker.attrs = this.attrs;
    const isSound = this.reportFaults(name);
    if (tracker.detail < Detail.Spelling) return;
    const markup = isSound || hasLooseBlock ? source.typed(open, end) : '';
    location[TYPED] = { ...typedText(markup, name), attributes, hasLooseBlock };
  }

  /** The input ends inside this tag. */
  cutTag(open: number): void {
    const name = /[^\s/<]+/.exec(this.source.text.slice(open))?.[0];
    this.faults = [];
    this.tracker.report('eof-in-tag', name, { at: this.locate(open, open) });
  }

  /** A comment, a doctype or an instruction. */
  declaration(open: number, end: number): void {
    const location = this.begin(open, end, false);
    if (this.reportFaults() && this.tracker.detail === Detail.Spelling)
      location[TYPED] = typedText(this.source.typed(open, end), '');
  }

  text(content: Content, start: number, end: number, data: string): void {
    const location = this.begin(start, end, true);
    if (this.tracker.detail === Detail.Spelling) location[TYPED] = typedText(this.mended(start, end), data, content);
    this.reportFaults();
  }

  end(unclosed: RepairCode | null, index: number): void {
    this.begin(index, index, false);
    if (unclosed !== null) this.tracker.report(unclosed);
  }

  begin(start: number, end: number, isText: boolean): TypedLocation {
    const location = this.locate(start, end);
    this.tracker.beginToken(location, isText);
    return location;
  }

  private checkGap(end: number): void {
    const at = this.source.text.slice(this.afterLast, end).search(/[/\f]/);
    if (at >= 0) this.fault('unexpected-solidus-in-tag', this.afterLast + at);
  }

  /** Text as it was typed, but for its faults. */
  private mended(start: number, end: number): string {
    let markup = '';
    let from = start;
    for (const fault of this.faults) {
      if (levelOf(fault.code) === 'note') continue;
      markup += this.source.typed(from, fault.start) + fault.meaning.replace(/[&<>\r]/g, referenceTo);
      from = fault.end;
    }
    return markup + this.source.typed(from, end);
  }

  /** Says whether the token is well-formed. */
  private reportFaults(name?: string): boolean {
    const { faults, source } = this;
    if (faults.length === 0) return true;
    this.faults = [];
    for (const { code, start, end } of faults.sort((one, other) => one.start - other.start)) {
      const subject = end > start ? source.typed(start, end) : undefined;
      const attribute = code === 'duplicate-attribute' ? subject : undefined;
      this.tracker.report(code, name, { at: this.locate(start, start), message: messageFor(code, subject), attribute });
    }
    return faults.every(({ code }) => levelOf(code) === 'note');
  }

  private locate(start: number, end: number): TypedLocation {
    return this.tracker.lines.locate(this.base + start, this.base + end);
  }
}

/** Names the reference or character where that helps, and words HTML's codes for what is done in XML. */
function messageFor(code: RepairCode, subject: string | undefined): string | undefined {
  if (code === 'eof-in-processing-instruction') return 'Closed a processing instruction that the input ends in';
  if (code === 'unescaped-character') return `Kept "${subject}" as text, although XML wants it escaped`;
  if (code === 'undeclared-entity') return `Decoded ${subject} as in HTML, although XML does not define it`;
  return code === 'unexpanded-entity' ? `Kept ${subject} as text, as it is external or holds markup` : undefined;
}
