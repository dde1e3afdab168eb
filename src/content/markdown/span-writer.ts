// Turns the cleaner's inline elements and text into the content of one paragraph, heading or cell at a time.

import type { Attributes } from '../../html/attributes.js';
import { codeAt, endOfSpace, lengthOf } from '../../html/characters.js';
import type { ElementRecord } from '../../model/events.js';
import { LONGEST_GRAPHEME, MARKUP_SIZE, MOST_HELD } from '../support/limits.js';
import { graphemeBoundary } from './graphemes.js';
import { type InlineContent, type Span, spanOf } from './inline-content.js';
import { image, urlOf } from './links.js';
import { Kind } from './pieces.js';
import { FOOTNOTE_LABEL, Role } from './roles.js';

const ITALIC = /* @__PURE__ */ spanOf('*');
const BOLD = /* @__PURE__ */ spanOf('**');
const STRUCK = /* @__PURE__ */ spanOf('~~');
const RAISED = /* @__PURE__ */ spanOf('^');
const LOWERED = /* @__PURE__ */ spanOf('_');

/** The block that the content is for. */
export interface CurrentBlock {
  readonly isOneLine: boolean;
  /** Writes the content that has been gathered. */
  endRun(): void;
  /** Says whether this first character makes the block a task. */
  takeTick(code: number): boolean;
}

export class SpanWriter {
  codeDepth = 0;
  /** How much has been added since the run began. */
  runLength = 0;
  /** The text of inline code, which waits to be seen whole. */
  #code = '';
  /** The latest part of it. Looking at the end of the whole would make the engine join all parts each time. */
  #latestCode = '';
  #referenceDepth = 0;
  /** Whether the outermost italic or bold element has that name. */
  #isInEm = false;
  #isInStrong = false;
  /** The first source of the picture that is open, until an image has come. */
  #source: string | undefined;
  #isPlayerWaiting = false;
  #latestCopy: Span | null = null;

  constructor(
    private readonly inline: InlineContent,
    private readonly block: CurrentBlock,
    private readonly writesLinks: boolean,
  ) {}

  text(data: string): void {
    if (this.runLength + lengthOf(data) > MOST_HELD) this.#addLongText(data);
    else this.addText(data);
  }

  /** Returns what its end has to do. */
  open(role: Role, { name, attribs, synthesized }: ElementRecord): Role {
    const { inline } = this;
    switch (role) {
      case Role.Link:
        if (FOOTNOTE_LABEL in attribs && attribs.href?.startsWith('#')) return Role.None;
        return this.#openLink(attribs, Boolean(synthesized));
      case Role.Image:
        this.#addImage(attribs);
        return Role.None;
      case Role.Break:
        if (this.block.isOneLine) inline.addSpace();
        else inline.addBreak();
        this.runLength += MARKUP_SIZE;
        return Role.None;
      // In paragraphs `em` and `strong` add up, as they do in Markdown. `i` and `b` do not.
      case Role.Italic:
        if (!inline.isIn('*')) this.#isInEm = name === 'em';
        else if (name !== 'em' || !this.#isInEm || this.block.isOneLine) return Role.None;
        return this.#openSpan(ITALIC, role);
      case Role.Bold:
        if (!inline.isIn('**')) this.#isInStrong = name === 'strong';
        else if (name !== 'strong' || !this.#isInStrong || this.block.isOneLine) return Role.None;
        return this.#openSpan(BOLD, role);
      case Role.Struck:
        return inline.isIn('~~') ? Role.None : this.#openSpan(STRUCK, role);
      case Role.Raised:
        if (this.codeDepth > 0 && this.#code !== '') this.#addCode('^');
        return this.#openSpan(RAISED, role);
      case Role.Lowered:
        if (this.codeDepth > 0 && /\d/.test(this.#latestCode.slice(-1))) this.#addCode('_');
        return this.#openSpan(LOWERED, role);
      case Role.Code:
        // Keys are drawn as boxes, while code is often cut into pieces.
        if (name === 'kbd' && this.codeDepth === 0 && inline.endsInCode) inline.addSpace();
        this.codeDepth++;
        return role;
      case Role.Quotation:
        this.addText('“');
        return role;
      case Role.Reference:
        this.#referenceDepth++;
        return role;
      case Role.Player:
        this.#isPlayerWaiting = true;
        this.#takeSource(attribs);
        return role;
      case Role.Source:
        this.#takeSource(attribs);
        return Role.None;
      default:
        if (name === 'picture') this.#source = undefined;
        return Role.None;
    }
  }

  close(role: Role): void {
    if (role === Role.Code) this.codeDepth--;
    else if (role === Role.Quotation) this.addText('”');
    else if (role === Role.Reference) this.#referenceDepth--;
    else if (role === Role.Player) this.#isPlayerWaiting = false;
    else this.inline.leave();
  }

  addText(data: string): void {
    const { inline } = this;
    if (this.#referenceDepth > 0) return;
    if (inline.breaks > 1 && (this.codeDepth > 0 || data.trim() !== '')) this.block.endRun();
    const length = lengthOf(data);
    this.runLength += length;
    if (this.codeDepth > 0) {
      this.#addCode(data);
      return;
    }
    let start = endOfSpace(data, 0);
    if (start > 0) inline.addSpace();
    if (start < length && inline.isEmpty && this.block.takeTick(codeAt(data, start))) start++;
    if (start < length) inline.addText(start === 0 ? data : data.slice(start));
  }

  add(kind: Kind.Markup | Kind.Formula | Kind.Reference, text: string): void {
    if (this.inline.breaks > 1 || this.runLength > MOST_HELD) this.block.endRun();
    this.runLength += text.length;
    this.inline.add(kind, text);
  }

  /** Adds the inline code that has waited. */
  endCode(): void {
    if (this.#code === '') return;
    this.inline.addCode(this.#code);
    this.#code = this.#latestCode = '';
  }

  #addCode(text: string): void {
    this.#code += text;
    this.#latestCode = text;
  }

  /** A paragraph that is too long ends at the next space, and at twice that length at the next grapheme. */
  #addLongText(data: string): void {
    let rest = data;
    while (this.runLength + rest.length > MOST_HELD) {
      const from = Math.max(0, MOST_HELD - this.runLength);
      const most = Math.max(0, 2 * MOST_HELD - this.runLength);
      const space = rest.slice(from, most).search(/\s/);
      const end = space < 0 ? this.#endWithoutSpace(rest, most) : from + space;
      if (end >= rest.length) break;
      if (end > 0) this.addText(rest.slice(0, end));
      this.block.endRun();
      rest = rest.slice(end);
    }
    if (rest !== '') this.addText(rest);
  }

  /** The grapheme at `wanted` may have begun in earlier text. */
  #endWithoutSpace(text: string, wanted: number): number {
    if (wanted >= text.length) return wanted;
    const before = this.#code || this.inline.latestText;
    const latest = before.length + Math.max(0, 2 * MOST_HELD + LONGEST_GRAPHEME - this.runLength);
    const near = text.slice(0, wanted + 2 * LONGEST_GRAPHEME);
    return graphemeBoundary(before + near, before.length + wanted, latest) - before.length;
  }

  #openSpan(span: Span, role: Role): Role {
    return this.codeDepth === 0 && this.inline.enter(span) ? role : Role.None;
  }

  #openLink({ href, title }: Attributes, isCopy = false): Role {
    if (href === undefined || !this.writesLinks) return Role.None;
    const link = spanOf('[', href, title);
    // The balancer opens a link that was left open again in each block.
    if (isCopy && this.#latestCopy?.url === href) link.repeated = this.#latestCopy.repeated;
    if (isCopy) this.#latestCopy = link;
    this.runLength += lengthOf(href);
    this.inline.enter(link);
    return Role.Link;
  }

  #addImage(attribs: Attributes): void {
    const url = urlOf(attribs) ?? this.#source;
    this.#source = undefined;
    if (url !== undefined) this.add(Kind.Markup, image(url, attribs));
  }

  /** A player leaves a link to its first source. */
  #takeSource(attribs: Attributes): void {
    const url = urlOf(attribs);
    if (!this.#isPlayerWaiting) this.#source ??= url;
    if (!this.#isPlayerWaiting || url === undefined || url.startsWith('data:') || !this.writesLinks) return;
    this.#isPlayerWaiting = false;
    this.addText(' ');
    const role = this.#openLink({ href: url });
    this.addText(url);
    if (role === Role.Link) this.close(role);
    this.addText(' ');
  }
}
