// Runs `scan.as.ts`. All parsers share one instance, and so one window and one tape.

import { BINARY } from './binary.js';
import { Size } from './tape.js';

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly UNITS: { readonly value: number };
  readonly TAPE: { readonly value: number };
  readonly REPLACEMENTS: { readonly value: number };
  scan(count: number, offset: number): void;
  renumber(): number;
}

declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Exports };
};

/** Until a process has parsed this much, starting the scanner would cost more than it saves. */
const TEXT_BEFORE_START = 2 ** 16;

export class VectorScanner {
  readonly tape: Int32Array;
  readonly replacements: Int32Array;
  scans = 0;
  /** How often the numbers on the tape have been given out anew. */
  renumberings = 0;
  readonly #exports: Exports;
  readonly #window: Buffer;

  constructor() {
    const binary = Buffer.from(BINARY, 'base64');
    this.#exports = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports;
    const { memory, UNITS, TAPE, REPLACEMENTS } = this.#exports;
    this.#window = Buffer.from(memory.buffer, UNITS.value, Size.Window * 2);
    this.tape = new Int32Array(memory.buffer, TAPE.value);
    this.replacements = new Int32Array(memory.buffer, REPLACEMENTS.value);
  }

  /** Writes the tape for one window of the text, from the token at `start`. Returns the new count of `scans`. */
  scan(text: string, start: number): number {
    this.renumberings += this.#exports.renumber();
    this.#exports.scan(this.#window.write(text.slice(start, start + Size.Window), 'utf16le') / 2, start);
    return ++this.scans;
  }
}

let scanner: VectorScanner | null = null;
let textToGo: number = TEXT_BEFORE_START;

export function scannerFor(length: number): VectorScanner | null {
  textToGo -= length;
  if (textToGo > 0) return scanner;
  textToGo = Number.POSITIVE_INFINITY;
  // WebAssembly's integers are little-endian, and those of a typed array are the machine's.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] === 0) return null;
  try {
    scanner = new VectorScanner();
  } catch {
    // WebAssembly or `Buffer` is missing or forbidden. The JavaScript readers give the same tokens.
  }
  return scanner;
}
