import { scannerFor, type VectorScanner } from './scanner.js';
import { Kind, Mark, Token } from './tape.js';

/** One parser's place on the tape. */
export class Cursor {
  /** The index on the tape of the next record, and that in the text of its token. */
  record = 0;
  start = 0;
  #text = '';
  #lastAsked = 0;
  /** The scan that wrote its tape. */
  #scan = -1;

  constructor(readonly scanner: VectorScanner) {}

  /** False once another parser has scanned, as one in a handler may. */
  get hasTape(): boolean {
    return this.scanner.scans === this.#scan;
  }

  get isAtEnd(): boolean {
    return !this.hasTape || this.scanner.tape[this.record + Token.Kind] === Kind.End;
  }

  /**
   * Moves to the token at `start`, in a new window if need be. The tape took everything for markup, so it may have no
   * token there. Then this returns false, and the general readers go on until they are in step with it again.
   */
  seek(text: string, start: number): boolean {
    const { scanner } = this;
    const { tape } = scanner;
    // The next chunk may have the same text as the last.
    if (start <= this.#lastAsked || text !== this.#text) this.#scan = -1;
    this.#text = text;
    this.#lastAsked = start;
    while (this.start < start && !this.isAtEnd) {
      this.start = tape[this.record + Token.End] as number;
      this.record += Token.Size * (1 + ((tape[this.record + Token.Marks] as number) >> Mark.Shift));
    }
    if (this.hasTape && this.start > start) return false;
    if (this.isAtEnd) {
      this.#scan = scanner.scan(text, start);
      this.record = 0;
      this.start = start;
    }
    return true;
  }
}

/** A cursor, if text of this length is worth a scan and WebAssembly may run. */
export function cursorFor(length: number): Cursor | null {
  const scanner = scannerFor(length);
  return scanner === null ? null : new Cursor(scanner);
}
