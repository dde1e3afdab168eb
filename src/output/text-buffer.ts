import { LimitError, LONGEST_STRING } from '../limits.js';

const PART_LENGTH = 2 ** 14;

/** Collects output. Concatenation makes a tree of small strings, which is joined up before it grows costly to keep. */
export class TextBuffer {
  private parts: string[] = [];
  private partsLength = 0;
  private recent = '';

  add(text: string): void {
    if (this.recent.length + text.length < PART_LENGTH) {
      this.recent += text;
    } else {
      this.seal();
      this.recent = text;
    }
  }

  /** Returns a function that inserts text at this point, unless it has been taken. It says whether it could. */
  mark(): (text: string) => boolean {
    this.seal();
    const parts = this.parts;
    const index = parts.length - 1;
    return (text) => {
      if (this.parts !== parts) return false;
      parts[index] += text;
      this.partsLength += text.length;
      return true;
    };
  }

  /** The output since the last call. */
  take(): string {
    if (this.parts.length === 0) {
      const all = this.recent;
      this.recent = '';
      return all;
    }
    this.seal();
    const all = this.parts.join('');
    this.parts.length = this.partsLength = 0;
    this.parts = [];
    return all;
  }

  private seal(): void {
    this.partsLength += this.recent.length;
    if (this.partsLength > LONGEST_STRING) throw new LimitError('stringLength', LONGEST_STRING);
    // Reading a character is what makes V8 join the string.
    this.recent.charCodeAt(0);
    this.parts.push(this.recent);
    this.recent = '';
  }
}
