// A hash table that gives a number to each piece of text of up to 16 bytes: a name, white space or a reference.

import { Size } from './tape';

/** The number of each key is its place here. */
const KEYS = memory.data(Size.Numbers * 16, 16);
/** Read from the right place, this is a mask for the first so many bytes. */
const MASKS = memory.data<i64>([-1, -1, 0, 0]);
/** How many places a key may have. */
const PROBES = 4;

let keyCount = 0;

/** Text keeps its number until `renumber`. It gets 0 if it is empty or long, or finds no free place. */
export function numberOf(address: usize, size: i32): i32 {
  if (<u32>(size - 1) >= 16) return 0;
  const key = v128.and(v128.load(address), v128.load(16 - size, MASKS));
  const folded = i64x2.extract_lane(key, 0) + i64x2.extract_lane(key, 1) * 31;
  const hash = folded * ((0x9e3779b9 << 32) | 0x7f4a7c15);
  const first = 1 + <i32>(((hash >>> 32) * (Size.Numbers - PROBES)) >>> 32);
  for (let place = first; place < first + PROBES; place++) {
    const known = v128.load(place * 16, KEYS);
    if (!v128.any_true(v128.xor(known, key))) return place;
    if (v128.any_true(known)) continue;
    v128.store(place * 16, key, KEYS);
    keyCount++;
    return place;
  }
  return 0;
}

/** Empties the hash table if it is half full, and says whether it did. */
export function renumber(): bool {
  if (keyCount < Size.Numbers / 2) return false;
  memory.fill(KEYS, 0, Size.Numbers * 16);
  keyCount = 0;
  return true;
}
