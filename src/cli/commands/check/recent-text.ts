import type { Repair } from '../../../index.js';
import type { Lines } from '../../../model/tracking/lines.js';
import { CONTEXT, type Excerpt, excerptOf } from './excerpt.js';

/** A repair may be reported long after its place: at the end of a large token, or of a table that was held back. */
const KEPT = 2 ** 22;

/** The end of the input so far, for excerpts. */
export class RecentText {
  private pieces: { start: number; text: string }[] = [];
  private length = 0;

  /** Sees the text that lines are counted in, so that it is decoded once and the offsets agree. */
  attachTo(lines: Lines): void {
    // A byte order mark has an offset, and is never added.
    lines.onText = (text) => this.add(' '.repeat(lines.length - this.length) + text);
  }

  private add(text: string): void {
    const last = this.pieces.at(-1);
    if (last !== undefined && last.text.length < 1024) last.text += text;
    else this.pieces.push({ start: this.length, text });
    while ((this.pieces[1]?.start ?? this.length) < this.length - KEPT) this.pieces.shift();
    this.length += text.length;
  }

  /** Whether more input could add nothing to the excerpt. */
  isSettled({ offset }: Repair): boolean {
    return this.length > offset + CONTEXT || /[\r\n]/.test(this.slice(offset, this.length));
  }

  /** Null if the place is too far back. */
  excerpt({ offset, column }: Repair): Excerpt | null {
    const start = offset - Math.min(column - 1, CONTEXT + 1);
    if (start < (this.pieces[0]?.start ?? 0)) return null;
    const after = this.slice(offset, offset + CONTEXT + 1);
    const lineEnd = after.search(/[\r\n]/);
    return excerptOf(this.slice(start, offset), lineEnd < 0 ? after : after.slice(0, lineEnd));
  }

  private slice(from: number, to: number): string {
    let result = '';
    for (let index = this.indexOf(from); ; index++) {
      const piece = this.pieces[index];
      if (piece === undefined || piece.start >= to) return result;
      result += piece.text.slice(Math.max(from - piece.start, 0), to - piece.start);
    }
  }

  private indexOf(offset: number): number {
    let low = 0;
    for (let high = this.pieces.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if ((this.pieces[middle]?.start as number) <= offset) low = middle;
      else high = middle;
    }
    return low;
  }
}
