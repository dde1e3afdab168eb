// Template blocks may hold anything, quotes and `>` too. The tokenizer reads a copy of the text in which each is
// masked by as many inert characters, so that it needs no rule for them and offsets stay right.

import { LimitError } from '../../model/limits.js';
import type { Delimiters } from '../../model/settings.js';
import { MASK, MASK_START } from '../../model/spelling.js';
import { InputBuffer } from './input-buffer.js';

/** Masks the blocks in one chunk after another. Text that may turn out to be in a block waits. */
export class Masker {
  /** The text as it was before masking, of all that has been handed out and is still needed. */
  original = '';
  waiting = '';
  /** The closer that `waiting` lacks, and as much of the end of `waiting` as that could have begun in. */
  private awaited: { closer: string; tail: string } | null = null;
  private readonly closers: ReadonlyMap<string, string>;
  private readonly openers: RegExp;

  constructor(
    delimiters: readonly Delimiters[],
    private readonly longestBlock: number,
    private readonly dropsUnfinished: boolean,
  ) {
    this.closers = new Map(delimiters);
    const longestFirst = [...this.closers.keys()].sort((one, other) => other.length - one.length);
    this.openers = new RegExp(longestFirst.map((opener) => opener.replace(/[^\w\s]/g, '\\$&')).join('|'), 'g');
  }

  add(chunk: string, isLast: boolean): string {
    this.waiting += chunk;
    if (!isLast && this.isStillWaiting(chunk)) return '';
    const text = this.waiting;
    let end = isLast && !this.dropsUnfinished ? text.length : this.beforeBegunOpener(text);
    let masked = '';
    let from = 0;
    const absent = new Set<string>();
    this.awaited = null;
    this.openers.lastIndex = 0;
    for (let found = this.openers.exec(text); found !== null && found.index < end; found = this.openers.exec(text)) {
      const closer = this.closers.get(found[0]) as string;
      const close = absent.has(closer) ? -1 : text.indexOf(closer, this.openers.lastIndex);
      if (close >= 0) {
        masked += text.slice(from, found.index) + MASK_START + MASK.repeat(close + closer.length - found.index - 1);
        from = this.openers.lastIndex = close + closer.length;
        if (from > end) end = Math.max(from, this.beforeBegunOpener(text, from));
      } else if (isLast && !this.dropsUnfinished) {
        absent.add(closer);
      } else {
        this.awaited = { closer, tail: text.slice(-closer.length) };
        end = found.index;
      }
    }
    this.original += text.slice(0, end);
    this.waiting = text.slice(end);
    return masked + text.slice(from, end);
  }

  private isStillWaiting(chunk: string): boolean {
    const { awaited } = this;
    if (awaited === null) return false;
    const recent = awaited.tail + chunk;
    if (recent.includes(awaited.closer)) return false;
    if (this.waiting.length > this.longestBlock) throw new LimitError('tokenLength', this.longestBlock);
    awaited.tail = recent.slice(-awaited.closer.length);
    return true;
  }

  /** Where the text ends in the start of an opener, or else its length. */
  private beforeBegunOpener(text: string, from = 0): number {
    let end = text.length;
    for (const opener of this.closers.keys()) {
      for (let start = Math.max(text.length - opener.length + 1, from); start < end; start++) {
        if (opener.startsWith(text.slice(start))) end = start;
      }
    }
    return end;
  }
}

/** Masked text, whose runs come out with their blocks put back untouched. */
export class MaskedInputBuffer extends InputBuffer {
  private block = -1;
  private searchedFrom = 0;

  constructor(
    private readonly masker: Masker,
    keepsText: boolean,
  ) {
    super(keepsText);
  }

  override reset(text: string): void {
    super.reset(text);
    this.block = -1;
  }

  override raw(start: number, end: number): string {
    return this.masker.original.slice(start, end);
  }

  override nextBlock(start: number): number {
    if (this.block >= start && this.searchedFrom <= start) return this.block;
    let at = this.text.indexOf(MASK_START, start);
    while (at >= 0 && this.masker.original[at] === MASK_START) at = this.text.indexOf(MASK_START, at + 1);
    this.searchedFrom = start;
    this.block = at < 0 ? this.text.length : at;
    return this.block;
  }

  override outsideBlock(end: number): number {
    return end > 0 && this.text[end] === MASK ? this.endOfBlock(end) : end;
  }

  override endOfBlock(start: number): number {
    let end = start + 1;
    while (this.text[end] === MASK) end++;
    return end;
  }

  override literal(start: number, end: number): string {
    return this.withBlocks(start, end, (from, to) => super.literal(from, to));
  }

  override attributeValue(start: number, end: number): string {
    return this.withBlocks(start, end, (from, to) => super.attributeValue(from, to));
  }

  private withBlocks(start: number, end: number, read: (from: number, to: number) => string): string {
    let run = '';
    let from = start;
    for (let block = this.nextBlock(from); block < end; block = this.nextBlock(from)) {
      run += read(from, block);
      from = this.endOfBlock(block);
      run += this.raw(block, from);
    }
    return run + read(from, end);
  }
}
