import type { Location } from '../locations.js';
import type { Lines, Parts } from './lines.js';

/** `start` and `line` count through all parts. */
interface NamedPart {
  readonly name: string;
  readonly start: number;
  readonly line: number;
  /** Where its own offsets count from, which is before `start` if it had a byte order mark. */
  origin: number;
}

/** For input that comes in named parts, each of which counts its own lines and offsets. */
export class NamedParts implements Parts {
  readonly #parts: NamedPart[] = [];
  readonly #lines: Lines;

  constructor(lines: Lines) {
    this.#lines = lines;
  }

  begin(name: string): void {
    const lines = this.#lines;
    lines.parts = this;
    this.#parts.push({ name, start: lines.length, line: lines.beginLine(), origin: lines.length });
  }

  skipBom(): boolean {
    const part = this.#parts.at(-1);
    if (part?.start !== this.#lines.length) return false;
    // A token may run on from the part before, so no gap can be left between them.
    part.origin--;
    return true;
  }

  locate(start: number, end: number): Location {
    const parts = this.#parts;
    const lines = this.#lines;
    const opening = parts[this.#indexAt(start)] as NamedPart;
    // What ends with a part ends in it, and not at the start of the next.
    const closingIndex = this.#indexAt(Math.max(start, end - 1));
    const closing = parts[closingIndex] as NamedPart;
    const first = lines.lineAt(start);
    const last = Math.min(lines.lineAt(end), (parts[closingIndex + 1]?.line ?? Number.POSITIVE_INFINITY) - 1);
    return {
      startLine: first - opening.line + 1,
      startCol: lines.columnIn(first, start),
      startOffset: start - opening.origin,
      endLine: last - closing.line + 1,
      endCol: lines.columnIn(last, end),
      endOffset: end - closing.origin,
      source: opening.name,
    };
  }

  forget(offset: number): void {
    this.#parts.splice(0, this.#indexAt(offset));
  }

  /** That of the last part that starts at or before this offset. */
  #indexAt(offset: number): number {
    let index = this.#parts.length - 1;
    while (index > 0 && (this.#parts[index] as NamedPart).start > offset) index--;
    return index;
  }
}
