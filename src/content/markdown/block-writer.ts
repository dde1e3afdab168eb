// Turns the cleaner's elements into blocks of Markdown. They need not be tidy: any may stand in any other.

import type { Attributes } from '../../html/attributes.js';
import type { ElementRecord } from '../../model/events.js';
import { ContentReceiver } from '../support/content-receiver.js';
import { withoutSoftHyphens } from '../support/padding.js';
import { Allowance } from './allowance.js';
import { CodeBlock } from './code-block.js';
import { Block, BlockLines, Container, List, SUPPLIED_BULLET } from './containers.js';
import { escapeDelimiterRow, escapeLineStart } from './escapes.js';
import { Formula } from './formula.js';
import { Grid } from './grid.js';
import { InlineContent, type Span } from './inline-content.js';
import { inlineMarkdown } from './inline-markdown.js';
import { linkEnd } from './links.js';
import { Kind, Place, pieceOf } from './pieces.js';
import { FOOTNOTE_LABEL, ROLES, Role } from './roles.js';
import { type CurrentBlock, SpanWriter } from './span-writer.js';
import { delimited } from './tex.js';

const UNTICKED = 0x2610;
const TICKED = 0x2611;

/** What holds inside a block element. */
interface Scope {
  readonly outer: Scope | null;
  /** Where blocks went before it opened. */
  readonly container: Container;
  block: Block.Paragraph | Block.Text;
  /** The rank of the heading, or 0. */
  heading: number;
  list: List | null;
  grid: Grid | null;
  isInCell: boolean;
  /** Its role outside a cell. */
  readonly wanted: Role;
  /** Whether it is a table in a cell. */
  hasRows: boolean;
}

export class BlockWriter extends ContentReceiver implements CurrentBlock {
  readonly #inline = new InlineContent();
  readonly #spans: SpanWriter;
  /** For each open element, what its end has to do. */
  readonly #roles: Role[] = [];
  #container = new Container(null);
  readonly #lines = new BlockLines(this.#container);
  readonly #emptyCells = new Allowance();
  #scope: Scope = {
    outer: null,
    container: this.#container,
    block: Block.Text,
    heading: 0,
    list: null,
    grid: null,
    isInCell: false,
    wanted: Role.Block,
    hasRows: false,
  };
  #codeBlock: CodeBlock | null = null;
  #formula: Formula | null = null;
  /** A link that was written without text, and stays if its paragraph has nothing else. */
  #emptyLink: Span | null = null;
  /** By label. Null while only references to it have been written. */
  readonly #footnotes = new Map<string, Container | null>();

  constructor(writesLinks: boolean) {
    super();
    this.#spans = new SpanWriter(this.#inline, this, writesLinks);
  }

  take(): string {
    return this.#lines.take();
  }

  open(element: ElementRecord): void {
    if (this.#formula !== null) {
      this.#formula.open(element);
      return;
    }
    const role = ROLES.get(element.name) ?? Role.None;
    if (role !== Role.None && (role < Role.Italic || role > Role.Code)) this.#spans.endCode();
    const label = role === Role.Raised ? element.attribs[FOOTNOTE_LABEL] : undefined;
    if (label !== undefined) this.#openReference(label, element);
    else if (role === Role.Math) this.#formula = new Formula(element);
    else if (this.#codeBlock !== null) this.#roles.push(this.#openInCode(this.#codeBlock, role, element));
    else this.#roles.push(role >= Role.Block ? this.#openBlock(role, element) : this.#spans.open(role, element));
  }

  close(): void {
    if (this.#formula !== null) {
      this.#closeInFormula(this.#formula);
      return;
    }
    const role = this.#roles.pop() ?? Role.None;
    if (role !== Role.None) this.#spans.endCode();
    if (role === Role.Wrapper) this.endRun();
    else if (role >= Role.Block) this.#closeBlock(role);
    else if (role === Role.Break) this.#codeBlock?.endLine();
    else if (role !== Role.None) this.#spans.close(role);
  }

  /** An empty text says that its element is to be written although it has no content. */
  text(written: string): void {
    const data = withoutSoftHyphens(written);
    if (this.#formula !== null) this.#formula.text(data);
    else if (written === '') this.#keepEmpty();
    else if (data === '') return;
    else if (this.#codeBlock === null || this.#roles.at(-1) === Role.Reference) this.#spans.text(data);
    else this.#codeBlock.add(data);
  }

  override end(): void {
    this.endRun();
    // Cleaning may have left nothing of a note.
    for (const [label, note] of this.#footnotes) {
      if (note === null || (note.footnote !== '' && !note.isWritten))
        this.#lines.write(new Container(this.#container, null, null, label), Block.Text, '', true);
    }
  }

  get isOneLine(): boolean {
    return this.#scope.isInCell || this.#scope.heading > 0;
  }

  /** The cleaner starts a task with a tick. */
  takeTick(code: number): boolean {
    const container = this.#container;
    if (code !== TICKED && code !== UNTICKED) return false;
    if (container.isWritten || container.list === null || container.task !== '' || this.isOneLine) return false;
    container.task = code === TICKED ? '☑' : '☐';
    return true;
  }

  /** Code and the text of a link can hold only the number. */
  #openReference(label: string, element: ElementRecord): void {
    const note = this.#footnotes.get(label);
    if (this.#codeBlock !== null || this.#inline.link !== null || note?.footnote === '') {
      this.text(`[${label}]`);
    } else {
      this.#spans.endCode();
      this.#spans.add(Kind.Reference, `[^${label}]`);
      this.#footnotes.set(label, note ?? null);
    }
    this.#roles.push(this.#spans.open(Role.Reference, element));
  }

  /** No renderer shows a footnote without a reference, so that is written as an item. */
  #containerForNote(label: string): Container {
    const parent = this.#container;
    const note = this.#footnotes.has(label)
      ? new Container(parent, null, null, label)
      : new Container(parent, new List(parent, true, {}), Number(label));
    this.#footnotes.set(label, note);
    return note;
  }

  #closeInFormula(formula: Formula): void {
    formula.close();
    if (formula.isOpen) return;
    this.#formula = null;
    const isCode = this.#codeBlock !== null || this.#spans.codeDepth > 0;
    const tex = formula.tex();
    const isApart = formula.isDisplayed && !this.isOneLine && !isCode;
    const isInLink = this.#inline.link !== null;
    const place = { isBlock: isApart && !isInLink, isInCell: this.#scope.isInCell, isInLink };
    if (isApart) this.endRun();
    this.#inline.followsFormula ||= tex !== '' && !isCode;
    if (tex === '' || isCode) {
      const text = formula.plainText() || tex;
      if (text !== '') this.text(text);
    } else if (place.isBlock) {
      const lines = inlineMarkdown([pieceOf(Kind.Formula, delimited(tex, true, place), false)], Place.Paragraph, true);
      this.#writeLabel();
      this.#write(this.#scope.block, lines, false);
    } else {
      this.#spans.add(Kind.Formula, delimited(tex, isApart, place));
    }
    if (isApart) this.endRun();
  }

  #openInCode(code: CodeBlock, role: Role, { attribs }: ElementRecord): Role {
    if (role === Role.Code) code.takeLanguage(attribs.class);
    else if (role === Role.Break) code.add('\n');
    else if (role === Role.Raised) code.add('^');
    if (role < Role.Block) return Role.None;
    code.endLine();
    return Role.Break;
  }

  #openBlock(wanted: Role, element: ElementRecord): Role {
    const outer = this.#scope;
    const container = this.#container;
    const { heading, list, grid, isInCell } = outer;
    // Most blocks are wrappers that change nothing.
    if (wanted === Role.Block && outer.block === Block.Text && heading === 0 && grid === null) {
      this.endRun();
      return Role.Wrapper;
    }
    const role = isInCell ? roleInCell(wanted) : wanted;
    if (isInCell && wanted === Role.Paragraph) grid?.startParagraph(element);
    if (isInCell || (heading > 0 && role <= Role.Paragraph)) this.#inline.addSpace();
    else this.endRun();
    const scope: Scope = {
      outer,
      container,
      block: role === Role.Paragraph ? Block.Paragraph : Block.Text,
      heading: role <= Role.Paragraph ? heading : 0,
      list,
      grid,
      isInCell,
      wanted,
      hasRows: false,
    };
    this.#scope = scope;
    switch (role) {
      case Role.Heading:
        scope.heading = Number(element.name.charAt(1));
        break;
      case Role.Rule:
        // After a bullet, or under text, hyphens would mean something else.
        this.#write(Block.Closed, container.list === null ? '---' : '***');
        break;
      case Role.CodeBlock:
        this.#openCodeBlock(element.attribs);
        break;
      case Role.Quote:
        scope.list = null;
        if (FOOTNOTE_LABEL in element.attribs)
          this.#enter(this.#containerForNote(element.attribs[FOOTNOTE_LABEL] as string));
        else if (container.hasRoom) this.#enter(new Container(container));
        break;
      case Role.List:
        this.#openList(element);
        break;
      case Role.Item:
        this.#openItem(element.attribs, outer);
        break;
      case Role.Table:
        scope.grid = new Grid(this.#emptyCells, (line, isFirst) =>
          this.#write(isFirst ? Block.Table : Block.Continued, line),
        );
        break;
      case Role.RowGroup:
      case Role.Row:
      case Role.Cell:
        return this.#openTablePart(role, element);
      default:
        // It may come after rows, which must not wait behind it.
        if (element.name === 'caption' && !isInCell) grid?.end();
    }
    return role;
  }

  #closeBlock(role: Role): void {
    const scope = this.#scope;
    const outer = scope.outer as Scope;
    if (outer.isInCell || (outer.heading > 0 && role <= Role.Paragraph)) this.#inline.addSpace();
    else this.endRun();
    this.#scope = outer;
    if (outer.isInCell) this.#partRows(scope, outer);
    if (role === Role.CodeBlock) {
      if (scope.isInCell) this.#spans.codeDepth--;
      this.#codeBlock?.end();
      this.#codeBlock = null;
    } else if (role === Role.Row) scope.grid?.endRow();
    else if (role === Role.Table) scope.grid?.end();
    else if (role === Role.Item && !scope.isInCell) this.#closeItem(scope, outer);
    else if (role === Role.Quote || role === Role.List) this.#container = scope.container;
  }

  /** A table in a cell is on one line, where its rows would run together. */
  #partRows(closed: Scope, outer: Scope): void {
    if (closed.wanted === Role.Row) {
      this.#inline.isBetweenRows = true;
      (outer.wanted === Role.RowGroup ? (outer.outer as Scope) : outer).hasRows = true;
    } else if (closed.hasRows) this.#inline.isBetweenRows = false;
  }

  #openCodeBlock(attribs: Attributes): void {
    if (this.#scope.isInCell) {
      this.#spans.codeDepth++;
      return;
    }
    this.#codeBlock = new CodeBlock((lines) => this.#write(Block.Closed, lines, false));
    this.#codeBlock.takeLanguage(attribs.class);
  }

  #openTablePart(role: Role, element: ElementRecord): Role {
    const scope = this.#scope;
    if (scope.grid === null) return Role.Block;
    if (role === Role.RowGroup) scope.grid.startGroup();
    if (role !== Role.Cell) return role;
    scope.grid.startCell(element);
    scope.isInCell = true;
    scope.list = null;
    return role;
  }

  #openList({ name, attribs }: ElementRecord): void {
    const scope = this.#scope;
    const container = this.#container;
    // Word goes on with a sublist by opening its parent again, without an item.
    const isResumed = scope.list?.item === null && container === scope.list.parent && container.last === Block.Item;
    if (isResumed && !scope.isInCell && container.lastItem !== null) this.#container = container.lastItem;
    // Editors indent a list by putting it in an item without a marker.
    const isIndented = container.isUnmarked && !container.isWritten && container.task === '' && !scope.isInCell;
    if (isIndented) this.#container = container.list?.item ?? (container.parent as Container);
    scope.list = new List(this.#container, name === 'ol', attribs);
    scope.list.resumes = isIndented;
  }

  #openItem(attribs: Attributes, outer: Scope): void {
    // Items without a list share one.
    outer.list ??= new List(this.#container, false, {});
    const { list } = outer;
    const marker = list.markerOf(attribs);
    this.#scope.list = null;
    if (marker === null) return;
    if (outer.isInCell) {
      this.#spans.addText(`${marker.number === null ? marker.label || '•' : `${marker.number}.`} `);
    } else if (list.parent.hasRoom) {
      this.#container = list.parent;
      this.#enter(new Container(list.parent, list, marker.number));
      this.#container.label = marker.label;
      this.#container.isUnmarked = marker === SUPPLIED_BULLET;
    }
  }

  #closeItem({ container: before }: Scope, outer: Scope): void {
    const item = this.#container;
    if (item === before) return;
    // An empty item keeps the numbers of those after it.
    if (!item.isWritten && (item.task !== '' || (item.number !== null && item.list?.item))) this.#write(Block.Text, '');
    // What a list holds besides items belongs to the item before it.
    if (!item.isWritten || !this.#isInList()) this.#container = before;
    if (!this.#isInList() && outer.list?.parent !== before) outer.list = null;
  }

  #isInList(): boolean {
    return this.#roles[this.#roles.length - 1] === Role.List;
  }

  #enter(container: Container): void {
    this.#writeLabel();
    this.#container = container;
  }

  /** A label or a tick that no text follows is a line of its own. */
  #writeLabel(): void {
    const container = this.#container;
    if (!container.isWritten && (container.label !== '' || container.task !== '')) this.#write(Block.Text, '');
  }

  #keepEmpty(): void {
    const role = this.#roles.at(-1);
    if (this.#codeBlock !== null) this.#codeBlock.isKept = true;
    else if (this.#scope.isInCell || !this.#inline.isEmpty) return;
    else if (role === Role.Link && this.#scope.block === Block.Paragraph) this.#emptyLink = this.#inline.link;
    else if (role === Role.Heading) this.#write(Block.Closed, '#'.repeat(this.#scope.heading));
    else if ((role === Role.Item || role === Role.Quote) && !this.#container.isWritten) {
      // Three bare bullets on one line would be a rule.
      if (this.#container.parent?.isWritten) this.#write(Block.Text, '');
    }
  }

  endRun(): void {
    this.#spans.runLength = 0;
    this.#spans.endCode();
    if (!this.#inline.isEmpty || this.#emptyLink !== null) this.#writeRun();
  }

  #writeRun(): void {
    const inline = this.#inline;
    const scope = this.#scope;
    const emptyLink = this.#emptyLink;
    this.#emptyLink = null;
    if (inline.isEmpty) {
      if (emptyLink !== null) this.#write(scope.block, `[${linkEnd(emptyLink.url, emptyLink.title)}`);
    } else if (scope.isInCell) {
      scope.grid?.add(inline.take(Place.Cell));
    } else if (scope.heading > 0) {
      this.#write(Block.Closed, `${'#'.repeat(scope.heading)} ${inline.take(Place.Heading)}`);
    } else {
      const isOneLine = !inline.hasBreak;
      this.#write(scope.block, inline.take(Place.Paragraph), isOneLine);
    }
  }

  #write(block: Block, lines: string, isOneLine = true): void {
    const container = this.#container;
    const isText = block === Block.Text || block === Block.Paragraph;
    if (!isText) this.#writeLabel();
    let written = container.isWritten ? lines : labelled(container, lines);
    const mayFollowLine = container.isWritten
      ? container.last === Block.Closed && container.list !== null
      : container.depth > 1;
    if (isText && mayFollowLine) written = escapeDelimiterRow(written);
    this.#lines.write(container, block, written, isOneLine);
  }
}

function roleInCell(role: Role): Role {
  return role === Role.CodeBlock || role === Role.List || role === Role.Item ? role : Role.Block;
}

/** The first lines of an item, after its box and its label. */
function labelled({ label, task }: Container, lines: string): string {
  if (label === '' && task === '') return lines;
  const text = `${escapeLineStart(label, true, false)} ${lines}`.trim();
  if (task === '') return text;
  return text === '' ? task : `[${task === '☑' ? 'x' : ' '}] ${text}`;
}
