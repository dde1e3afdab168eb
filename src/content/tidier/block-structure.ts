// Gives content one tidy shape: containers hold paragraphs, and paragraphs hold inline elements. Nothing opens until
// something visible comes, which is how empty wrappers go.

import { ForwardingHandler } from '../../filters/forwarding-handler.js';
import { hasAttributes } from '../../html/attributes.js';
import { codeAt, endOfSpace, isVisibleAscii, lengthOf } from '../../html/characters.js';
import { tagNamed } from '../../html/elements.js';
import { namesIn } from '../../html/name-sets.js';
import { MATHML_NAMESPACE } from '../../html/namespaces.js';
import { holdsPart } from '../../html/tables.js';
import { Is, Tag } from '../../html/tags.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { DEEPEST_INLINE } from '../support/limits.js';
import { endOfPadding, withMorePadding } from '../support/padding.js';
import { ANONYMOUS_BLOCK, copyOf, htmlElement } from '../support/vocabulary.js';
import { inheritedOf } from './inherited.js';
import { firstVisible, type Inline, InlineRun, NO_INLINES } from './inline-run.js';
import { OpenContainers } from './open-containers.js';

/** One of these inside another adds nothing. */
const IDEMPOTENT = /* @__PURE__ */ namesIn('a b i u s em strong code mark ruby rt rp picture');

const enum Role {
  Inline,
  /** A paragraph, a heading, `pre`, or an anonymous block. */
  Paragraph,
  /** A block inside a heading or `pre`, which only ends a line. */
  Line,
  Container,
  /** A row that a template has put directly in a table, with the group that is supplied for it. */
  GroupedRow,
  /** Void, or in a formula: passed on as it is. */
  Whole,
}

/** An open element. The next one at its depth fills the same object anew. */
interface OpenElement {
  readonly outer: OpenElement | null;
  inner: OpenElement | null;
  role: Role;
  /** What a run of inline content goes in. Null if it stands bare in its container. */
  paragraph: ElementRecord | null;
  inlines: readonly Inline[];
}

function openElementIn(outer: OpenElement | null): OpenElement {
  return { outer, inner: null, role: Role.Container, paragraph: null, inlines: NO_INLINES };
}

export class BlockStructure extends ForwardingHandler {
  readonly #containers: OpenContainers;
  readonly #run: InlineRun;
  #current = openElementIn(null);
  #isInRun = false;
  #runParagraph: ElementRecord | null = null;

  /** Invisible characters at the start of a run, which wait for something visible. */
  #padding = '';

  /** Without `makesParagraphs`, breaks part what would have been paragraphs. */
  constructor(
    next: Required<Handler>,
    contextName: string,
    private readonly makesParagraphs = true,
  ) {
    super(next);
    this.#containers = new OpenContainers(next, contextName);
    this.#run = new InlineRun(next);
  }

  override open(element: ElementRecord): void {
    const { name } = element;
    const { role, paragraph, inlines } = this.#current;
    if (name === ANONYMOUS_BLOCK) {
      this.#openParagraph(element);
      return;
    }
    const { id, flags } = tagNamed(name);
    if (role === Role.Whole || element.namespace === MATHML_NAMESPACE || flags & Is.Void) {
      this.#openWhole(element);
    } else if (id === Tag.P || id === Tag.Heading || name === 'pre') {
      this.#openParagraph(element);
    } else if (!(flags & (Is.ShownAsBlock | Is.TablePart))) {
      this.#enter(Role.Inline, paragraph, withInline(inlines, element));
      if ((name === 'video' || name === 'audio') && element.attribs.src !== undefined) this.#prepare();
    } else if (name === 'tr' && this.#containers.innermost === 'table') {
      this.#endRun();
      this.#containers.push(htmlElement('tbody'));
      this.#containers.push(element);
      this.#enter(Role.GroupedRow, null, inlines);
    } else if (
      flags & Is.TablePart ? holdsPart(tagNamed(this.#containers.innermost).id, id) : this.#containers.hasRoomFor(name)
    ) {
      this.#endRun();
      this.#containers.push(element);
      this.#enter(Role.Container, null, inlines);
    } else {
      this.#openParagraph(htmlElement(ANONYMOUS_BLOCK));
    }
  }

  override close(element: ElementRecord): void {
    const { role, outer } = this.#current;
    if (outer === null) return;
    if (role === Role.Whole) this.next.close(element);
    else if (role === Role.Line) this.#run.endLine(this.#isVerbatim());
    else if (role !== Role.Inline) this.#endRun();
    if (role === Role.GroupedRow) this.#containers.pop();
    if (role === Role.Container || role === Role.GroupedRow) this.#containers.pop();
    this.#current = outer;
    this.#run.wanted = outer.inlines;
  }

  override text(data: string): void {
    if (this.#current.role === Role.Whole) {
      this.next.text(withoutCarriageReturns(data));
    } else if (this.#isVerbatim()) {
      this.#addText(withoutCarriageReturns(data), true);
    } else {
      const start = endOfSpace(data, 0);
      if (start === lengthOf(data)) this.#addSpace();
      else if (this.#isInRun) this.#addText(data, false);
      else if (this.#padding === '' && isVisibleAscii(codeAt(data, start)))
        this.#addText(start === 0 ? data : data.slice(start), false);
      else this.#addPaddedText(data);
    }
  }

  override end(): void {
    this.#endRun();
    this.next.end();
  }

  #isVerbatim(): boolean {
    return this.#current.paragraph?.name === 'pre';
  }

  #addSpace(): void {
    if (this.#isInRun) this.#run.addSpace();
    else if (this.#padding !== '') this.#padding = withMorePadding(this.#padding, ' ');
  }

  #addPaddedText(data: string): void {
    const end = endOfPadding(data);
    if (end > 0) this.#padding = withMorePadding(this.#padding, data.slice(0, end));
    if (end < data.length) this.#addText(this.#padding + data.slice(end), false);
  }

  #addText(data: string, isVerbatim: boolean): void {
    const start = firstVisible(data);
    if (start > 0 && (this.#isInRun || isVerbatim)) this.#run.addBlank(data.slice(0, start), isVerbatim);
    if (start === lengthOf(data)) return;
    this.#beginRun();
    this.#run.addText(start === 0 ? data : data.slice(start), isVerbatim);
  }

  #openWhole(element: ElementRecord): void {
    const { role, paragraph, inlines } = this.#current;
    const isInside = role === Role.Whole;
    if (!isInside && element.name === 'br') {
      if (this.#isVerbatim()) this.#run.addBlank('\n', true);
      else this.#run.addBreak();
      this.#enter(Role.Inline, paragraph, inlines);
      return;
    }
    if (!isInside && element.name === 'hr') {
      this.#endRun();
      this.#containers.takeBlock();
    } else if (!isInside) {
      this.#prepare();
    }
    this.next.open(element);
    this.#enter(Role.Whole, paragraph, inlines);
  }

  #openParagraph(element: ElementRecord): void {
    const { paragraph, inlines } = this.#current;
    const isPlain = element.name === ANONYMOUS_BLOCK || element.name === 'p';
    if (isPlain && paragraph !== null && paragraph.name !== ANONYMOUS_BLOCK && paragraph.name !== 'p') {
      this.#run.endLine(this.#isVerbatim());
      this.#enter(Role.Line, paragraph, inlines);
      return;
    }
    this.#endRun();
    this.#enter(Role.Paragraph, element, inlines);
  }

  #enter(role: Role, paragraph: ElementRecord | null, inlines: readonly Inline[]): void {
    this.#current.inner ??= openElementIn(this.#current);
    const current = this.#current.inner;
    current.role = role;
    current.paragraph = paragraph;
    current.inlines = inlines;
    this.#current = current;
    this.#run.wanted = inlines;
  }

  #prepare(): void {
    this.#beginRun();
    this.#run.prepare();
  }

  #beginRun(): void {
    if (this.#isInRun) return;
    const { paragraph } = this.#current;
    this.#isInRun = true;
    const isOptional = paragraph?.name === ANONYMOUS_BLOCK && !hasAttributes(paragraph.attribs);
    const isRefused = !this.makesParagraphs && (paragraph?.name === ANONYMOUS_BLOCK || paragraph?.name === 'p');
    if (paragraph === null || isRefused || (isOptional && this.#containers.prefersBareText)) {
      this.#containers.takeBareText();
      return;
    }
    this.#containers.takeBlock();
    const attribs = paragraph.synthesized ? { ...paragraph.attribs } : paragraph.attribs;
    this.#runParagraph = copyOf(paragraph, paragraph.name === ANONYMOUS_BLOCK ? 'p' : paragraph.name, attribs);
    this.next.open(this.#runParagraph);
    // A block in it cuts a heading into several. Only the first has its attributes, which could be long.
    if (!paragraph.synthesized) {
      paragraph.attribs = inheritedOf(attribs);
      paragraph.synthesized = true;
    }
  }

  #endRun(): void {
    this.#padding = '';
    if (!this.#isInRun && this.#run.isEmpty) return;
    this.#run.end(this.#isVerbatim());
    if (this.#runParagraph !== null) this.next.close(this.#runParagraph);
    this.#runParagraph = null;
    this.#isInRun = false;
  }
}

/** They would not survive being parsed again. */
function withoutCarriageReturns(text: string): string {
  return text.includes('\r') ? text.replaceAll('\r', '\n') : text;
}

function withInline(inlines: readonly Inline[], element: ElementRecord): readonly Inline[] {
  const { name } = element;
  const inline = { element, sent: null, repeated: 0 };
  if (inlines.length === 0) return [inline];
  const isNested = IDEMPOTENT.has(name) && inlines.some((outer) => outer.element.name === name);
  if (isNested ? name !== 'a' : inlines.length >= DEEPEST_INLINE && name !== 'video' && name !== 'audio')
    return inlines;
  // Of two links, it is the inner one that a click follows.
  return [...(isNested ? inlines.filter((outer) => outer.element.name !== name) : inlines), inline];
}
