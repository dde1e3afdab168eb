// Legacy text forms a valid UTF-8 character now and then by chance, mostly right beside bytes that are not valid. So a
// character weighs more if its whole run of non-ASCII bytes is valid.

const BESIDE_STRAY_BYTE = 1;
const IN_VALID_RUN = 2;
/** Accented letters and punctuation, led by C3 and E2, would read as `Ã©` or `â€™`, which nobody writes. */
const TELLING = 6;
const STRAY_BYTE = 6;
/** With this many stray bytes and too little against them, the rest is not worth reading. */
const HOPELESS = 1024;

/** Skips eight bytes at a time, and stops before the last byte. */
function skipAscii(words: DataView, from: number, length: number): number {
  let index = from;
  while (index + 8 < length && ((words.getInt32(index) | words.getInt32(index + 4)) & 0x80808080) === 0) index += 8;
  return index;
}

/** Weighs the valid UTF-8 characters in bytes against the stray bytes, which are part of none. */
export class Utf8Evidence {
  /** How many characters of several bytes have been complete. */
  #characters = 0;
  #strayBytes = 0;
  /** That of the characters in runs that have ended. */
  #weight = 0;
  #runCharacters = 0;
  #runWeight = 0;
  #isRunValid = true;
  #lead = 0;
  /** How many bytes of the last character have come. Zero after ASCII. */
  #begun = 0;
  #missing = 0;

  get isValid(): boolean {
    return this.#strayBytes === 0;
  }

  /** How many characters and stray bytes there are to go by. */
  get amount(): number {
    return this.#characters + this.#strayBytes;
  }

  /** A last character that is cut short, as in a truncated download, counts neither way. */
  get isPlainlyUtf8(): boolean {
    return this.#characters > 0 && this.#weight + this.#weightOfRun() >= this.#strayBytes * STRAY_BYTE;
  }

  get isAscii(): boolean {
    return this.amount === 0 && this.#missing === 0;
  }

  add(bytes: Uint8Array): void {
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let index = 0; index < bytes.length; index++) {
      if (this.#begun === 0) index = skipAscii(words, index, bytes.length);
      const byte = bytes[index] as number;
      if (byte < 0x80 && this.#begun === 0) continue;
      if (this.#strayBytes >= HOPELESS && !this.isPlainlyUtf8) return;
      this.#step(byte);
    }
  }

  #weightOfRun(): number {
    return this.#isRunValid ? this.#runWeight : this.#runCharacters * BESIDE_STRAY_BYTE;
  }

  #step(byte: number): void {
    if (this.#missing > 0) {
      if (this.#continues(byte)) {
        this.#begun++;
        if (--this.#missing === 0) this.#countCharacter();
        return;
      }
      this.#countStray(this.#begun);
    }
    this.#lead = byte;
    this.#begun = byte < 0x80 ? 0 : 1;
    if (byte < 0x80) this.#endRun();
    else if (byte < 0xc2 || byte > 0xf4) this.#countStray(1);
    else this.#missing = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
  }

  /** The bounds of a second byte rule out overlong forms, surrogates and what lies beyond Unicode. */
  #continues(byte: number): boolean {
    const lead = this.#begun === 1 ? this.#lead : 0;
    const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    return byte >= lowest && byte <= (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf);
  }

  #countCharacter(): void {
    this.#characters++;
    this.#runCharacters++;
    this.#runWeight += this.#lead === 0xc3 || this.#lead === 0xe2 ? TELLING : IN_VALID_RUN;
  }

  #countStray(count: number): void {
    this.#strayBytes += count;
    this.#missing = 0;
    this.#isRunValid = false;
  }

  #endRun(): void {
    this.#weight += this.#weightOfRun();
    this.#runCharacters = this.#runWeight = 0;
    this.#isRunValid = true;
  }
}
