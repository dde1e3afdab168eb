// Tag and attribute names repeat endlessly, so they are found by a hash taken while scanning.

import { isSpecialKey } from '../../html/attributes.js';
import { asciiLowerCase, Char, isSpace } from '../../html/characters.js';
import { tagNamed } from '../../html/elements.js';
import { asPropertyKey } from '../../html/name-sets.js';
import type { TagName } from '../../html/tags.js';
import { NO_SLOT } from '../../html/tags.js';

/** A class, since V8 would compile `readName` again once a literal's objects had proved to last. */
export class InternedName {
  readonly length: number;
  readonly isLowerCase: boolean;
  /** In lower case. */
  readonly name: string;
  readonly tag: TagName;
  readonly isSpecialKey: boolean;
  /** Free of all that could be an error in an attribute's name, or the start of a reference. */
  readonly isPlain: boolean;
  /** Whether `keepText` or `rescue` may take a tag for text because of this spelling. */
  readonly mayBeText: boolean;
  /** One of 30 bits, the same for every spelling, for a quick test whether a tag has had this attribute. */
  readonly bit: number;

  constructor(
    /** The spelling that this record answers to. */
    readonly written: string,
    /** The spelling as a number, if it is short and all small letters; else 0. */
    readonly packed: number,
    lowerCase = asciiLowerCase(written),
  ) {
    const folded = lowerCase.replaceAll('\0', '\uFFFD');
    const name = folded === written ? written : asPropertyKey(folded);
    this.length = written.length;
    this.isLowerCase = folded === written;
    this.name = name;
    this.tag = tagNamed(name);
    this.isSpecialKey = isSpecialKey(name);
    this.isPlain = /^[\w:.-]+$/.test(name);
    this.mayBeText = !(this.tag.slot === NO_SLOT ? /^[a-z][a-z\d-]*$/ : /^(?:[a-z\d]+|[A-Z\d]+)$/).test(written);
    this.bit = 1 << ((name.charCodeAt(0) * 7 + name.charCodeAt(name.length - 1) * 3 + name.length) % 30);
  }
}

const enum Table {
  Bits = 12,
  /** At five bits a letter, this many fit a small integer. */
  LongestPacked = 6,
  LongestKept = 48,
}

/** Fills the free places, since a comparison that has ever met `undefined` stays slow. */
export const NO_NAME = /* @__PURE__ */ new InternedName('', 0);
/** A newcomer moves the name in its place to the one beside it, so the table never grows. */
const table: InternedName[] = new Array(1 << Table.Bits).fill(NO_NAME);

export function endsTagName(code: number): boolean {
  return code <= Char.Space ? isSpace(code) : code === Char.GreaterThan || code === Char.Slash;
}

/** Reads the name that starts at `start`. `alsoEnds` is one more character that ends it. Null if the text ends first. */
export function readName(text: string, start: number, alsoEnds: number): InternedName | null {
  // Most names are a few small letters. Packed into a number they are their own hash, and need no second look.
  let packed = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if ((code - 0x61) >>> 0 < 26) {
      packed = ((packed << 5) | (packed >>> 27)) ^ (code & 31);
      continue;
    }
    if (index - start > Table.LongestPacked || index === start || (code !== alsoEnds && !endsTagName(code))) {
      return readOtherName(text, start, index, packed, alsoEnds);
    }
    const slot = slotFor(packed);
    const known = table[slot] as InternedName;
    if (known.packed === packed) return known;
    const other = table[slot ^ 1] as InternedName;
    return other.packed === packed ? other : addName(text.slice(start, index), packed, packed);
  }
  return null;
}

function readOtherName(
  text: string,
  start: number,
  from: number,
  hashSoFar: number,
  alsoEnds: number,
): InternedName | null {
  let hash = hashSoFar;
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (index > start && (code === alsoEnds || endsTagName(code))) {
      const written = text.slice(start, index);
      const slot = slotFor(hash);
      const known = table[slot] as InternedName;
      if (known.written === written) return known;
      const other = table[slot ^ 1] as InternedName;
      return other.written === written ? other : addName(written, hash, 0);
    }
    hash = (Math.imul(hash, 31) + code) | 0;
  }
  return null;
}

function slotFor(hash: number): number {
  return Math.imul(hash, 0x9e3779b1) >>> (32 - Table.Bits);
}

function addName(written: string, hash: number, packed: number): InternedName {
  const record = new InternedName(asPropertyKey(written), packed);
  if (written.length > Table.LongestKept) return record;
  const slot = slotFor(hash);
  if (table[slot] !== NO_NAME) table[slot ^ 1] = table[slot] as InternedName;
  table[slot] = record;
  return record;
}
