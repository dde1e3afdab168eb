// What bytes give away about their encoding.

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** The byte order mark that the input starts with. `'unsure'` if that depends on bytes yet to come. */
export function byteOrderMark(bytes: Uint8Array, isLast: boolean): (typeof BYTE_ORDER_MARKS)[number] | 'unsure' | null {
  for (const mark of BYTE_ORDER_MARKS) {
    const [, markBytes] = mark;
    if (!markBytes.every((byte, index) => index >= bytes.length || bytes[index] === byte)) continue;
    if (bytes.length >= markBytes.length) return mark;
    if (!isLast) return 'unsure';
  }
  return null;
}

const WIDE_FORMS = [
  ['utf-32le', 4, 0],
  ['utf-32be', 4, 3],
  ['utf-16le', 2, 0],
  ['utf-16be', 2, 1],
] as const;

/**
 * UTF-16 or UTF-32, if the sample read that way shows the start of a tag or is mostly ASCII.
 * A stray zero byte in other encodings gives neither.
 */
export function wideEncoding(sample: Uint8Array): string | null {
  if (!sample.includes(0)) return null;
  for (const [encoding, width, lowByte] of WIDE_FORMS) {
    const units = Math.floor(sample.length / width);
    let ascii = '';
    for (let start = 0; start < units * width; start += width) {
      const unit = sample.subarray(start, start + width);
      const isAscii = unit.every((byte, index) => (index === lowByte ? byte > 0 && byte < 0x80 : byte === 0));
      ascii += isAscii ? String.fromCharCode(unit[lowByte] as number) : '\0';
    }
    const asciiUnits = ascii.replaceAll('\0', '').length;
    if (/<[a-z!?/][^\0]/i.test(ascii) || (asciiUnits >= 4 && asciiUnits * 4 >= units * 3)) return encoding;
  }
  return null;
}

/** Whether there are control characters that text does not have, as there are in UTF-16 and UTF-32. */
export function hasControlBytes(sample: Uint8Array): boolean {
  return sample.some((byte) => byte < 0x09);
}

const ESCAPE = 0x1b;

/** The index of the first byte that means different things in different encodings, or the length. */
export function firstNonAscii(bytes: Uint8Array): number {
  let index = 0;
  // ISO-2022-JP has only ASCII bytes, and switches meaning with an escape.
  while (index < bytes.length && (bytes[index] as number) < 0x80 && bytes[index] !== ESCAPE) index++;
  return index;
}

/** U+FFFD itself, in the encodings that have it. */
const REPLACEMENT_BYTES: Readonly<Record<string, readonly number[]>> = {
  'utf-8': [0xef, 0xbf, 0xbd],
  'utf-16le': [0xfd, 0xff],
  'utf-16be': [0xff, 0xfd],
  'utf-32le': [0xfd, 0xff, 0, 0],
  'utf-32be': [0, 0, 0xff, 0xfd],
  gb18030: [0x84, 0x31, 0xa4, 0x37],
  gbk: [0x84, 0x31, 0xa4, 0x37],
};

/** How many U+FFFD the bytes spell out that end at or after `from`. Any more in their text stand for bad bytes. */
export function writtenReplacements(encoding: string, bytes: Uint8Array, from: number): number {
  const spelling = REPLACEMENT_BYTES[encoding];
  if (spelling === undefined) return 0;
  let count = 0;
  for (let start = Math.max(from - spelling.length + 1, 0); start < bytes.length; start++) {
    if (bytes[start] === spelling[0] && spelling.every((byte, index) => bytes[start + index] === byte)) count++;
  }
  return count;
}
