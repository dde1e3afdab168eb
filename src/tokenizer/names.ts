// Tag and attribute names repeat endlessly, so they are found by a hash taken while scanning, and no string is made.

import { needsCare } from '../html/attributes.js';
import { asciiLowerCase } from '../html/characters.js';
import { tagNamed } from '../html/elements.js';
import type { TagName } from '../html/tags.js';

export interface Name {
  /** The spelling that this record answers to. */
  readonly written: string;
  /** In lower case. */
  readonly name: string;
  readonly tag: TagName;
  readonly needsCare: boolean;
  /** One of 30 bits, the same for every spelling, for a quick test whether a tag has had this attribute. */
  readonly bit: number;
}

const TABLE_SIZE = 4096;
const LONGEST_KEPT = 48;

/** A newcomer replaces the name in its place, so the table never grows. */
const table: (Name | undefined)[] = new Array(TABLE_SIZE).fill(undefined);

/** Adds a character to a name's hash, regardless of its case. */
export function hashStep(hash: number, code: number): number {
  return (Math.imul(hash, 31) + (code | 0x20)) | 0;
}

export function nameAt(text: string, start: number, end: number, hash: number): Name {
  // The first character tells `DIV` from `div`, which would otherwise keep evicting each other.
  const place = (hash + (text.charCodeAt(start) << 6)) & (TABLE_SIZE - 1);
  const known = table[place];
  if (known !== undefined && isSpelled(known.written, text, start, end)) return known;
  const name = describe(text.slice(start, end));
  if (end - start <= LONGEST_KEPT) table[place] = name;
  return name;
}

function isSpelled(written: string, text: string, start: number, end: number): boolean {
  if (written.length !== end - start) return false;
  for (let index = 0; index < written.length; index++) {
    if (written.charCodeAt(index) !== text.charCodeAt(start + index)) return false;
  }
  return true;
}

function describe(slice: string): Name {
  const written = asPropertyKey(slice);
  const folded = asciiLowerCase(written).replaceAll('\0', '\uFFFD');
  const name = folded === written ? written : asPropertyKey(folded);
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash = hashStep(hash, name.charCodeAt(index));
  return { written, name, tag: tagNamed(name), needsCare: needsCare(name), bit: 1 << ((hash >>> 0) % 30) };
}

/** A property key is a string of its own, where a slice would keep its page alive, and is quick to use as a key. */
function asPropertyKey(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] as string;
}
