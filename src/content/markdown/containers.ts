// Quotes, lists and their items, and the lines of the blocks in them. A container is written with its first block,
// which is how empty ones go.

import type { Attributes } from '../../html/attributes.js';
import { lengthOf } from '../../html/characters.js';
import { TextBuffer } from '../../output/text-buffer.js';
import { DEEPEST_CONTAINER, WIDEST_INDENT } from '../support/limits.js';
import { BULLET, ListCounter, markerNamed, NO_MARKER, numeral } from '../support/list-markers.js';
import { Allowance } from './allowance.js';

export const enum Block {
  None,
  /** From a `p`, which makes its list loose. */
  Paragraph,
  /** Any other run of text. */
  Text,
  /** A heading, code or a rule, which ends by itself. */
  Closed,
  Table,
  Quote,
  Item,
  /** More lines of the block before. */
  Continued,
  /** Only the marker of its container. */
  Empty,
}

const LARGEST_NUMBER = 999_999_999;
const NOTE_INDENT = '    ';
const MAY_RUN_SCRIPT = /(?:script|data):/i;

interface ItemMarker {
  /** Null for a bullet. */
  readonly number: number | null;
  /** A marker that Markdown lacks, such as `b.`, to be written as text after a bullet. */
  readonly label: string;
}

const PLAIN_BULLET: ItemMarker = { number: null, label: '' };
/** For an item that has no marker on the page, since Markdown has no such item. */
export const SUPPLIED_BULLET: ItemMarker = { number: null, label: '' };

export class List extends ListCounter {
  /** The latest item that has been written. */
  item: Container | null = null;
  /** Whether an item has had a paragraph, so that blank lines part them. */
  isLoose = false;
  /** How many items have been written. */
  count = 0;
  /** Whether it goes on with a list that comes right before it. */
  resumes = false;

  constructor(
    readonly parent: Container,
    readonly isOrdered: boolean,
    attribs: Attributes,
  ) {
    super(isOrdered, attribs);
  }

  /** The marker of the next item. Null if it has none, and belongs to the item before it. */
  markerOf(attribs: Attributes): ItemMarker | null {
    const number = this.numberOf(attribs);
    const marker = markerNamed(attribs.type) ?? (this.lacksStart ? BULLET : this.marker);
    if (marker === NO_MARKER) return this.isOrdered && this.item !== null ? null : SUPPLIED_BULLET;
    if (marker === BULLET) return PLAIN_BULLET;
    if (marker === '1' && number >= 0 && number <= LARGEST_NUMBER) return { number, label: '' };
    return { number: null, label: `${numeral(number, marker)}.` };
  }
}

export class Container {
  readonly depth: number;
  /** The length of its indent. */
  readonly width: number;
  isWritten: boolean;
  /** What each line in it starts with, after the first. */
  indent = '';
  last = Block.None;
  /** The latest item that has been written directly in it. */
  lastItem: Container | null = null;
  /** Of an item: its bullet, or the sign after its number. */
  sign = '';
  /** Of an item: what its first text is to start with. */
  label = '';
  task: '' | '☑' | '☐' = '';
  /** Of an item: whether the page shows no marker for it. */
  isUnmarked = false;

  /** It is an item if it has a list, a footnote if it has the label of one, else a quote or the document. */
  constructor(
    readonly parent: Container | null,
    readonly list: List | null = null,
    readonly number: number | null = null,
    public footnote = '',
  ) {
    this.depth = parent === null ? 0 : parent.depth + 1;
    const ownWidth = footnote === '' ? 2 + (number === null ? 0 : String(number).length) : NOTE_INDENT.length;
    this.width = parent === null ? 0 : parent.width + ownWidth;
    this.isWritten = parent === null;
  }

  get hasRoom(): boolean {
    return this.depth < DEEPEST_CONTAINER && this.width < WIDEST_INDENT;
  }
}

/** Markdown counts on from a list's first number, and only another sign starts another list. */
function signOf(item: Container, before: Container | null): string {
  const usual = item.number === null ? '-' : '.';
  const other = item.number === null ? '+' : ')';
  if (before === null || (before.number === null) !== (item.number === null)) return usual;
  // Some editors write a list for each number.
  const isOneItem = item.number !== null && before.list?.count === 1;
  const isSameList = before.list === item.list || item.list?.resumes || isOneItem;
  const goesOn = isSameList && (item.number === null || item.number - 1 === before.number);
  if (goesOn) return before.sign;
  return before.sign === usual ? other : usual;
}

/** Whether a blank line has to stand before a block in an item, where it would make the list loose. */
function needsBlankLine(last: Block, next: Block, canInterrupt: boolean): boolean {
  if (last === Block.Paragraph || next === Block.Paragraph || last === Block.Table || next === Block.Table) return true;
  if (last === Block.Closed) return false;
  return next === Block.Text || (next === Block.Quote && last === Block.Quote) || !canInterrupt;
}

export class BlockLines {
  readonly #buffer = new TextBuffer();
  readonly #indents = new Allowance();
  /** Where the latest block went. */
  #latest: Container;

  constructor(private readonly root: Container) {
    this.#latest = root;
  }

  take(): string {
    return this.#buffer.take();
  }

  write(wanted: Container, block: Block, lines: string, isOneLine: boolean): void {
    if (!wanted.isWritten) this.#setLabelApart(wanted, block, lines);
    // Rows stay with their header.
    if (block !== Block.Continued)
      this.#latest = this.#affords(wanted, lines, isOneLine) ? wanted : this.#leave(wanted);
    const container = this.#latest === this.root ? this.root : wanted;
    if (block === Block.Paragraph && container.list !== null) container.list.isLoose = true;
    const start = container.isWritten ? this.#separator(container, block, true) : this.#begin(container, lines !== '');
    if (block !== Block.Continued) container.last = lines === '' ? Block.Empty : block;
    const { indent } = container;
    if (lines === '') this.#buffer.add(start.trimEnd());
    else this.#buffer.add(start + (indent === '' || isOneLine ? lines : indented(lines, indent)));
  }

  /**
   * To a parser without footnotes, what follows the label is a paragraph or the URL of a link. So code, and text that
   * could be a script's URL, start after a blank line.
   */
  #setLabelApart(wanted: Container, block: Block, lines: string): void {
    let note = wanted;
    while (note.depth > 1) note = note.parent as Container;
    if (note.footnote === '' || note.isWritten) return;
    if (note === wanted && block <= Block.Text && !MAY_RUN_SCRIPT.test(lines)) return;
    this.#buffer.add(this.#begin(note, true).trimEnd());
    note.last = Block.Text;
    this.#latest = note;
  }

  #affords({ width }: Container, lines: string, isOneLine: boolean): boolean {
    this.#indents.earn(lengthOf(lines) + 1);
    if (width === 0) return true;
    // A blank line may go in front.
    let count = 2;
    if (!isOneLine) for (let at = lines.indexOf('\n'); at >= 0; at = lines.indexOf('\n', at + 1)) count++;
    return this.#indents.spend(count * width);
  }

  /** Ends all containers for a block that cannot pay for its indents. They begin again with their next block. */
  #leave(wanted: Container): Container {
    wanted.label = wanted.task = '';
    for (let open = this.#latest; open.parent !== null; open = open.parent) {
      open.isWritten = false;
      open.last = Block.None;
      open.label = open.task = open.footnote = '';
    }
    return this.root;
  }

  /**
   * Returns what goes in front of the first block of a container. To micromark, a line can interrupt a paragraph only
   * if all the items that begin on it can.
   */
  #begin(container: Container, canContentInterrupt: boolean): string {
    const parent = container.parent as Container;
    const { list, number } = container;
    const before = parent.last === Block.Item ? parent.lastItem : null;
    const block = list === null ? Block.Quote : Block.Item;
    let marker = container.footnote === '' ? '> ' : `[^${container.footnote}]: `;
    if (list !== null) {
      container.sign = signOf(container, before);
      marker = number !== null ? `${number}${container.sign} ` : container.sign === '-' ? '- ' : '+ ';
    }
    const canInterrupt = canContentInterrupt && (number ?? 1) === 1;
    let start: string;
    // The depth of containers is capped.
    if (!parent.isWritten) start = this.#begin(parent, canInterrupt);
    else if (list !== null && before?.sign === container.sign) start = lineEnd(parent, list.isLoose);
    else start = this.#separator(parent, block, canInterrupt);
    container.indent = parent.indent + (list === null ? marker : number === null ? '  ' : ' '.repeat(marker.length));
    if (container.footnote !== '') container.indent = parent.indent + NOTE_INDENT;
    container.isWritten = true;
    parent.last = block;
    if (list !== null) {
      parent.lastItem = list.item = container;
      list.count++;
    }
    return start + marker;
  }

  #separator(container: Container, next: Block, canInterrupt: boolean): string {
    const { last, list } = container;
    if (last === Block.None) return '';
    // A blank line would end an item that has nothing yet.
    if (next === Block.Continued || last === Block.Empty) return lineEnd(container, false);
    return lineEnd(container, list === null || needsBlankLine(last, next, canInterrupt));
  }
}

function lineEnd({ indent }: Container, withBlankLine: boolean): string {
  if (indent === '') return withBlankLine ? '\n\n' : '\n';
  return withBlankLine ? `\n${indent.trimEnd()}\n${indent}` : `\n${indent}`;
}

function indented(lines: string, indent: string): string {
  const bare = `\n${indent.trimEnd()}`;
  const full = `\n${indent}`;
  return lines.replace(/\n/g, (_, offset: number) => (lines.charAt(offset + 1) === '\n' ? bare : full));
}
