// Turns the cleaner's elements into blocks and spans of Markdown. They need not be tidy: any may stand in any other.

import type { Attributes } from '../../html/attributes.js';
import { codeAt, endOfSpace } from '../../html/characters.js';
import type { ElementRecord, Handler } from '../../model/events.js';
import { CodeBlock } from './code-block.js';
import { Block, BlockLines, Container } from './containers.js';
import { escapeLineStart } from './escapes.js';
import { Formula } from './formula.js';
import { Grid } from './grid.js';
import { InlineContent, type Span, spanOf } from './inline-content.js';
import { addressOf, image, linkEnd } from './links.js';
import { List } from './lists.js';
import { Kind, Place } from './pieces.js';
import { ROLES, Role } from './roles.js';

/** After this many characters a paragraph ends at the next space, and after twice as many anywhere. */
const LONGEST_RUN = 2 ** 20;
const WEIGHT_OF_ELEMENT = 8;
const UNTICKED = 0x2610;
const TICKED = 0x2611;
const ITALIC = /* @__PURE__ */ spanOf('*');
const BOLD = /* @__PURE__ */ spanOf('**');
const STRUCK = /* @__PURE__ */ spanOf('~~');
const RAISED = /* @__PURE__ */ spanOf('^');
const LOWERED = /* @__PURE__ */ spanOf('_');

/** What holds inside a block element. */
interface Scope {
  readonly outer: Scope | null;
  /** Where blocks went before it opened. */
  readonly container: Container;
  block: Block.Paragraph | Block.Text;
  /** The level, or 0. */
  heading: number;
  list: List | null;
  grid: Grid | null;
  isInCell: boolean;
}

export class BlockWriter implements Required<Handler> {
  private readonly lines = new BlockLines();
  private readonly inline = new InlineContent();
  /** For each open element, what its end has to do. */
  private readonly roles: Role[] = [];
  private container = new Container(null);
  private scope: Scope = {
    outer: null,
    container: this.container,
    block: Block.Text,
    heading: 0,
    list: null,
    grid: null,
    isInCell: false,
  };
  private codeBlock: CodeBlock | null = null;
  private formula: Formula | null = null;
  private codeDepth = 0;
  /** The text of inline code, which waits to be seen whole. */
  private code = '';
  private rubyBracketDepth = 0;
  private runLength = 0;
  private link: Span | null = null;
  /** A link that was written without text, and stays if its paragraph has nothing else. */
  private emptyLink: Span | null = null;
  /** The first source of the picture that is open. */
  private source: string | undefined;
  private isPlayerWaiting = false;

  take(): string {
    return this.lines.take();
  }

  open(element: ElementRecord): void {
    if (this.formula !== null) {
      this.formula.open(element);
      return;
    }
    const role = ROLES.get(element.name) ?? Role.None;
    if (this.code !== '' && role !== Role.None && (role < Role.Italic || role > Role.Code)) this.addCode();
    if (role === Role.Math) this.formula = new Formula(element);
    else if (this.codeBlock !== null) this.roles.push(this.openInCode(this.codeBlock, role, element));
    else this.roles.push(role >= Role.Block ? this.openBlock(role, element) : this.openInline(role, element));
  }

  close(): void {
    if (this.formula !== null) {
      this.closeInFormula(this.formula);
      return;
    }
    const role = this.roles.pop() ?? Role.None;
    if (this.code !== '' && role !== Role.None) this.addCode();
    if (role === Role.Wrapper) this.endRun();
    else if (role >= Role.Block) this.closeBlock(role);
    else if (role !== Role.None) this.closeInline(role);
  }

  /** An empty text says that its element is to be written although it has no content. */
  text(data: string): void {
    if (this.formula !== null) this.formula.text(data);
    else if (data === '') this.keepEmpty();
    else if (this.codeBlock !== null) this.codeBlock.add(data);
    else if (this.runLength + data.length > LONGEST_RUN) this.addLongText(data);
    else this.addText(data);
  }

  end(): void {
    this.endRun();
  }

  opaque(data: string): void {
    this.text(data);
  }

  comment(): void {}
  instruction(): void {}
  doctype(): void {}
  mode(): void {}
  attributes(): void {}

  private get isOneLine(): boolean {
    return this.scope.isInCell || this.scope.heading > 0;
  }

  private addText(data: string): void {
    const { inline } = this;
    if (this.rubyBracketDepth > 0) return;
    if (inline.breaks > 1 && (this.codeDepth > 0 || data.trim() !== '')) this.endRun();
    this.runLength += data.length;
    if (this.codeDepth > 0) {
      this.code += data;
      return;
    }
    let start = endOfSpace(data, 0);
    if (start > 0) inline.addSpace();
    if (start < data.length && inline.isEmpty && this.takeTick(codeAt(data, start))) start++;
    if (start < data.length) inline.addText(start === 0 ? data : data.slice(start));
  }

  private addCode(): void {
    this.inline.addCode(this.code);
    this.code = '';
  }

  private addLongText(data: string): void {
    let rest = data;
    while (this.runLength + rest.length > LONGEST_RUN) {
      const from = Math.max(0, LONGEST_RUN - this.runLength);
      const most = Math.max(0, 2 * LONGEST_RUN - this.runLength);
      const space = rest.slice(from, most).search(/\s/);
      if (space < 0 && rest.length <= most) break;
      const end = space < 0 ? most : from + space;
      if (end > 0) this.addText(rest.slice(0, end));
      this.endRun();
      rest = rest.slice(end);
    }
    if (rest !== '') this.addText(rest);
  }

  /** The cleaner starts a task with a tick. */
  private takeTick(code: number): boolean {
    const { container } = this;
    if (code !== TICKED && code !== UNTICKED) return false;
    if (container.isWritten || container.list === null || container.task !== '' || this.isOneLine) return false;
    container.task = code === TICKED ? '☑' : '☐';
    return true;
  }

  private add(kind: Kind.Markup | Kind.Formula, text: string): void {
    if (this.inline.breaks > 1 || this.runLength > LONGEST_RUN) this.endRun();
    this.runLength += text.length;
    this.inline.add(kind, text);
  }

  private openInline(role: Role, { name, attribs }: ElementRecord): Role {
    const { inline } = this;
    switch (role) {
      case Role.Link:
        return this.openLink(attribs);
      case Role.Image:
        this.addImage(attribs);
        return Role.None;
      case Role.Break:
        if (this.isOneLine) inline.addSpace();
        else inline.addBreak();
        this.runLength += WEIGHT_OF_ELEMENT;
        return Role.None;
      // In paragraphs `em` and `strong` add up, as they do in Markdown.
      case Role.Italic:
        return (name === 'em' && !this.isOneLine) || !inline.isIn('*') ? this.openSpan(ITALIC, role) : Role.None;
      case Role.Bold:
        return (name === 'strong' && !this.isOneLine) || !inline.isIn('**') ? this.openSpan(BOLD, role) : Role.None;
      case Role.Struck:
        return inline.isIn('~~') ? Role.None : this.openSpan(STRUCK, role);
      case Role.Raised:
        if (this.codeDepth > 0 && this.code !== '') this.code += '^';
        return this.openSpan(RAISED, role);
      case Role.Lowered:
        if (this.codeDepth > 0 && /\d/.test(this.code.slice(-1))) this.code += '_';
        return this.openSpan(LOWERED, role);
      case Role.Code:
        this.codeDepth++;
        return role;
      case Role.Quotation:
      case Role.RubyText:
        this.addText(role === Role.Quotation ? '“' : '(');
        return role;
      case Role.RubyBracket:
        this.rubyBracketDepth++;
        return role;
      case Role.Player:
        this.isPlayerWaiting = true;
        this.takeSource(attribs);
        return role;
      case Role.Source:
        this.takeSource(attribs);
        return Role.None;
      default:
        if (name === 'picture') this.source = undefined;
        return Role.None;
    }
  }

  private closeInline(role: Role): void {
    if (role === Role.Code) this.codeDepth--;
    else if (role === Role.Quotation) this.addText('”');
    else if (role === Role.RubyText) this.addText(')');
    else if (role === Role.RubyBracket) this.rubyBracketDepth--;
    else if (role === Role.Player) this.isPlayerWaiting = false;
    else if (role === Role.Break) this.codeBlock?.endLine();
    else this.inline.leave();
    if (role === Role.Link) this.link = null;
  }

  private openSpan(span: Span, role: Role): Role {
    return this.codeDepth === 0 && this.inline.enter(span) ? role : Role.None;
  }

  private openLink({ href, title }: Attributes): Role {
    if (href === undefined || this.link !== null) return Role.None;
    this.link = spanOf('[', href, title);
    this.runLength += href.length;
    this.inline.enter(this.link);
    return Role.Link;
  }

  private addImage(attribs: Attributes): void {
    const address = addressOf(attribs) ?? this.source;
    if (address !== undefined) this.add(Kind.Markup, image(address, attribs));
  }

  /** A player leaves a link to its first source. */
  private takeSource(attribs: Attributes): void {
    const address = addressOf(attribs);
    if (!this.isPlayerWaiting) this.source ??= address;
    if (!this.isPlayerWaiting || address === undefined || address.startsWith('data:')) return;
    this.isPlayerWaiting = false;
    this.addText(' ');
    const role = this.openLink({ href: address });
    this.addText(address);
    if (role === Role.Link) this.closeInline(role);
    this.addText(' ');
  }

  private closeInFormula(formula: Formula): void {
    formula.close();
    if (formula.isOpen) return;
    this.formula = null;
    const isCode = this.codeBlock !== null || this.codeDepth > 0;
    const tex = formula.tex(this.scope.isInCell && !isCode, this.link !== null);
    const isBlock = formula.isDisplayed && !this.isOneLine && !isCode;
    if (isBlock) this.endRun();
    if (tex !== '' && !isCode) {
      this.add(Kind.Formula, isBlock ? `$$${tex}$$` : `$${tex}$`);
    } else {
      const text = formula.plainText() || tex;
      if (text !== '') this.text(text);
    }
    if (isBlock) this.endRun();
  }

  private openInCode(code: CodeBlock, role: Role, { attribs }: ElementRecord): Role {
    if (role === Role.Code) code.takeLanguage(attribs.class);
    else if (role === Role.Break) code.add('\n');
    else if (role === Role.Raised) code.add('^');
    if (role < Role.Block) return Role.None;
    code.endLine();
    return Role.Break;
  }

  private openBlock(wanted: Role, element: ElementRecord): Role {
    const outer = this.scope;
    const { container } = this;
    const { heading, list, grid, isInCell } = outer;
    // Most blocks are wrappers that change nothing.
    if (wanted === Role.Block && outer.block === Block.Text && heading === 0 && grid === null) {
      this.endRun();
      return Role.Wrapper;
    }
    const role = isInCell ? roleInCell(wanted) : wanted;
    if (isInCell || (heading > 0 && role <= Role.Paragraph)) this.inline.addSpace();
    else this.endRun();
    const scope: Scope = {
      outer,
      container,
      block: role === Role.Paragraph ? Block.Paragraph : Block.Text,
      heading: role <= Role.Paragraph ? heading : 0,
      list,
      grid,
      isInCell,
    };
    this.scope = scope;
    switch (role) {
      case Role.Heading:
        scope.heading = Number(element.name.charAt(1));
        break;
      case Role.Rule:
        // After a bullet, or under text, hyphens would mean something else.
        this.write(Block.Closed, container.list === null ? '---' : '***');
        break;
      case Role.CodeBlock:
        this.openCodeBlock(element.attribs);
        break;
      case Role.Quote:
        scope.list = null;
        if (container.hasRoom) this.enter(new Container(container));
        break;
      case Role.List:
        this.openList(element);
        break;
      case Role.Item:
        this.openItem(element.attribs, outer);
        break;
      case Role.Table:
        scope.grid = new Grid((line, isFirst) => this.write(isFirst ? Block.Table : Block.Continued, line));
        break;
      case Role.RowGroup:
      case Role.Row:
      case Role.Cell:
        return this.openTablePart(role, element);
      default:
        // It may come after rows, which must not wait behind it.
        if (element.name === 'caption' && !isInCell) grid?.end();
    }
    return role;
  }

  private closeBlock(role: Role): void {
    const { scope } = this;
    const outer = scope.outer as Scope;
    if (outer.isInCell || (outer.heading > 0 && role <= Role.Paragraph)) this.inline.addSpace();
    else this.endRun();
    this.scope = outer;
    if (role === Role.CodeBlock) {
      if (scope.isInCell) this.codeDepth--;
      this.codeBlock?.end();
      this.codeBlock = null;
    } else if (role === Role.Row) scope.grid?.endRow();
    else if (role === Role.Table) scope.grid?.end();
    else if (role === Role.Item && !scope.isInCell) this.closeItem(scope, outer);
    else if (role === Role.Quote || role === Role.List) this.container = scope.container;
  }

  private openCodeBlock(attribs: Attributes): void {
    if (this.scope.isInCell) {
      this.codeDepth++;
      return;
    }
    this.codeBlock = new CodeBlock((lines) => this.write(Block.Closed, lines, false));
    this.codeBlock.takeLanguage(attribs.class);
  }

  private openTablePart(role: Role, element: ElementRecord): Role {
    const { scope } = this;
    if (scope.grid === null) return Role.Block;
    if (role === Role.RowGroup) scope.grid.startGroup();
    if (role !== Role.Cell) return role;
    scope.grid.startCell(element);
    scope.isInCell = true;
    scope.list = null;
    return role;
  }

  private openList({ name, attribs }: ElementRecord): void {
    const { scope, container } = this;
    // Word goes on with a sublist by opening its parent again, without an item.
    const isResumed = scope.list?.item === null && container === scope.list.parent && container.last === Block.Item;
    if (isResumed && !scope.isInCell && container.lastItem !== null) this.container = container.lastItem;
    scope.list = new List(this.container, name === 'ol', attribs);
  }

  private openItem(attribs: Attributes, outer: Scope): void {
    // Items without a list share one.
    outer.list ??= new List(this.container, false, {});
    const { list } = outer;
    const marker = list.markerOf(attribs);
    this.scope.list = null;
    if (marker === null) return;
    if (outer.isInCell) {
      this.addText(`${marker.number === null ? marker.label || '•' : `${marker.number}.`} `);
    } else if (list.parent.hasRoom) {
      this.container = list.parent;
      this.enter(new Container(list.parent, list, marker.number));
      this.container.label = marker.label;
    }
  }

  private closeItem({ container: before }: Scope, outer: Scope): void {
    const item = this.container;
    if (item === before) return;
    // An empty item keeps the numbers of those after it.
    if (!item.isWritten && (item.task !== '' || (item.number !== null && item.list?.item))) this.write(Block.Text, '');
    // What a list holds besides items belongs to the item before it.
    if (!item.isWritten || !this.isInList()) this.container = before;
    if (!this.isInList() && outer.list?.parent !== before) outer.list = null;
  }

  private isInList(): boolean {
    return this.roles[this.roles.length - 1] === Role.List;
  }

  private enter(container: Container): void {
    this.writeLabel();
    this.container = container;
  }

  /** A label or a tick that no text follows is a line of its own. */
  private writeLabel(): void {
    const { container } = this;
    if (!container.isWritten && (container.label !== '' || container.task !== '')) this.write(Block.Text, '');
  }

  private keepEmpty(): void {
    const role = this.roles.at(-1);
    if (this.codeBlock !== null) this.codeBlock.isKept = true;
    else if (this.scope.isInCell || !this.inline.isEmpty) return;
    else if (role === Role.Link && this.scope.block === Block.Paragraph) this.emptyLink = this.link;
    else if (role === Role.Heading) this.write(Block.Closed, '#'.repeat(this.scope.heading));
    else if ((role === Role.Item || role === Role.Quote) && !this.container.isWritten) {
      // Three bare bullets on one line would be a rule.
      if (this.container.parent?.isWritten) this.write(Block.Text, '');
    }
  }

  private endRun(): void {
    this.runLength = 0;
    if (this.code !== '') this.addCode();
    if (!this.inline.isEmpty || this.emptyLink !== null) this.writeRun();
  }

  private writeRun(): void {
    const { inline, scope, emptyLink } = this;
    this.emptyLink = null;
    if (inline.isEmpty) {
      if (emptyLink !== null) this.write(scope.block, `[${linkEnd(emptyLink.address, emptyLink.title)}`);
    } else if (scope.isInCell) {
      scope.grid?.add(inline.take(Place.Cell));
    } else if (scope.heading > 0) {
      this.write(Block.Closed, `${'#'.repeat(scope.heading)} ${inline.take(Place.Heading)}`);
    } else {
      const isOneLine = !inline.hasBreak;
      this.write(scope.block, inline.take(Place.Paragraph), isOneLine);
    }
  }

  private write(block: Block, lines: string, isOneLine = true): void {
    const { container } = this;
    const isText = block === Block.Text || block === Block.Paragraph;
    if (!isText) this.writeLabel();
    this.lines.write(container, block, container.isWritten ? lines : labelled(container, lines), isOneLine);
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
