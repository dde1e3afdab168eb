/** Every feature is a whole number below this. */
export const BINS = 64;
const TOP = BINS - 1;

/** The length of a row. A feature's place in it fits a byte. */
export const ROW_LENGTH = 256;

export function shareBin(part: number, whole: number): number {
  // The lowest bin is kept for none at all.
  return part <= 0 ? 0 : part >= whole ? TOP : (1 + ((TOP - 1) * part) / whole) | 0;
}

/** Four bins for each doubling. In whole numbers, so that every engine gives the same. */
function countBin(count: number): number {
  if (count < 8) return count | 0;
  const shift = 29 - Math.clz32(count);
  return Math.min(TOP, 4 * shift + (count >>> shift));
}

/** A row of features for each block, written from left to right. */
export class FeatureTable {
  readonly cells: Uint8Array;
  #at = 0;

  constructor(rows: number) {
    this.cells = new Uint8Array(rows * ROW_LENGTH);
  }

  get column(): number {
    return this.#at % ROW_LENGTH;
  }

  moveTo(row: number, column: number): void {
    this.#at = row * ROW_LENGTH + column;
  }

  bin(bin: number): void {
    this.cells[this.#at++] = Math.min(bin, TOP);
  }

  flag(isSet: boolean): void {
    this.cells[this.#at++] = isSet ? 1 : 0;
  }

  count(count: number): void {
    this.cells[this.#at++] = countBin(count);
  }

  /** A distance that may be negative. */
  offset(offset: number): void {
    const half = Math.min(31, (countBin(Math.abs(offset)) + 1) >> 1);
    this.cells[this.#at++] = offset < 0 ? 32 - half : 32 + half;
  }

  /** How far a block is outside a range of blocks. */
  distance(index: number, { first, last }: { first: number; last: number }): void {
    this.offset(index < first ? index - first : index < last ? 0 : index - last + 1);
  }

  share(part: number, whole: number): void {
    this.cells[this.#at++] = shareBin(part, whole);
  }

  bits(bits: number, count: number): void {
    for (let bit = 0; bit < count; bit++) this.cells[this.#at++] = (bits >> bit) & 1;
  }

  copy(bins: Uint8Array, start: number, count: number): void {
    const { cells } = this;
    const at = this.#at;
    for (let index = 0; index < count; index++) cells[at + index] = bins[start + index] as number;
    this.#at += count;
  }
}
