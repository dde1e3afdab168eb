import { LimitError, LONGEST_STRING } from '../model/limits.js';
import { flattened } from '../model/strings.js';

const PIECES_PER_PART = 2 ** 14;

/** Collects output. Concatenation makes a tree of small strings, which is joined up before it grows costly to keep. */
export class TextBuffer {
  #parts: string[] = [];
  #partsLength = 0;
  #recent = '';
  #pieces = 0;

  add(text: string): void {
    try {
      this.#recent += text;
    } catch {
      throw new LimitError('stringLength', LONGEST_STRING);
    }
    if (++this.#pieces < PIECES_PER_PART) return;
    flattened(this.#recent);
    this.#seal();
  }

  /** Adds text that the returned function can replace until it has been taken. That says whether it could. */
  addReplaceable(text: string): (replacement: string) => boolean {
    this.#seal();
    const parts = this.#parts;
    const index = parts.length;
    this.#recent = text;
    this.#seal();
    return (replacement) => {
      if (this.#parts !== parts) return false;
      this.#partsLength += replacement.length - (parts[index] as string).length;
      parts[index] = replacement;
      return true;
    };
  }

  /** The output since the last call. */
  take(): string {
    if (this.#parts.length === 0) {
      const all = this.#recent;
      this.#recent = '';
      return all;
    }
    this.#seal();
    const all = this.#parts.reduce((joined, part) => joined + part);
    this.#parts.length = this.#partsLength = 0;
    this.#parts = [];
    return all;
  }

  #seal(): void {
    this.#partsLength += this.#recent.length;
    if (this.#partsLength > LONGEST_STRING) throw new LimitError('stringLength', LONGEST_STRING);
    this.#parts.push(this.#recent);
    this.#pieces = 0;
    this.#recent = '';
  }
}
