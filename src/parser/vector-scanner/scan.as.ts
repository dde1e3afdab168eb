// AssemblyScript, which the build compiles to WebAssembly. It reads a window of text as if all of it were markup, 16
// characters at a time, and writes the tape. It knows nothing of trees.

import { Attribute, Kind, Mark, Size, Token } from './tape';

const RECORD_BYTES: i32 = Token.Size * 4;
/** Loads may reach this far past the text. */
const MARGIN = 64;

/** The window, as UTF-16. */
export const UNITS = memory.data(Size.Window * 2, 16);
/** The window again, with one byte for each code unit. */
const BYTES = memory.data(Size.Window + MARGIN, 16);
/** A hash table of names and runs of white space, 16 bytes each. The number of each is its place here. */
const KEYS = memory.data(Size.Numbers * 16, 16);
/** At worst each character is a token, and two more end the tape. */
export const TAPE = memory.data((Size.Window + 2) * RECORD_BYTES, 16);
/** Read from the right place, this is a mask for the first so many bytes. */
const MASKS = memory.data<i64>([-1, -1, 0, 0]);

const enum Char {
  CarriageReturn = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  DoubleQuote = 0x22,
  Ampersand = 0x26,
  SingleQuote = 0x27,
  Dash = 0x2d,
  Slash = 0x2f,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
}

/** Returned in place of an index. */
const enum Failure {
  Unusual = -1,
  Unfinished = -2,
}

/** How many places of the hash table a key may have. */
const PROBES = 4;

let length = 0;
/** The string's index of the window's start. */
let base = 0;
/** Where the next record goes. */
let next: usize = 0;
/** What the last calls of `findEnd` and `readName` have found. */
let marks = 0;
let name = 0;
let keyCount = 0;

function byteAt(index: i32): i32 {
  return load<u8>(index, BYTES);
}

function bytesAt(index: i32): v128 {
  return v128.load(index, BYTES);
}

/** One bit for each of the 16 bytes that is `char`. */
function placesOf(bytes: v128, char: i32): i32 {
  return i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(<i8>char)));
}

/** One bit for each of tab, line feed, form feed, carriage return and space. */
const SPACE_BITS: i64 = 0x100003600;

function isSpace(char: i32): bool {
  return char <= Char.Space && ((SPACE_BITS >> char) & 1) !== 0;
}

function isLetter(char: i32): bool {
  return <u32>((char | 0x20) - 0x61) < 26;
}

function skipSpace(start: i32): i32 {
  let index = start;
  while (isSpace(byteAt(index))) index++;
  return index;
}

/**
 * Fills `BYTES`, and cuts the window short at any U+0000. A unit beyond ASCII becomes a byte from 0x7F on. Zeros
 * follow the text, and then each character that a search stops at, so no loop has to watch for the end.
 */
function narrow(): void {
  for (let index = 0; index < length; index += 16) {
    const bytes = i8x16.narrow_i16x8_s(v128.load(index * 2, UNITS), v128.load(index * 2, UNITS + 16));
    v128.store(index, bytes, BYTES);
    if (!i8x16.all_true(bytes)) length = min(length, index + ctz(placesOf(bytes, 0)));
  }
  v128.store(length, i8x16(0, 0, 0, 0, 0, 0, 0, 0, 0x3e, 0x22, 0x27, 0x3c, 0, 0, 0, 0), BYTES);
}

/** The index of the next `char`. It adds to `marks` what it passes. */
function findEnd(start: i32, char: i32): i32 {
  let index = start;
  let ends = 0;
  do {
    const bytes = bytesAt(index);
    ends = placesOf(bytes, char);
    const passed = (ends - 1) & ~ends;
    marks |=
      (i32((placesOf(bytes, Char.Ampersand) & passed) !== 0) * Mark.Ampersand) |
      (i32((placesOf(bytes, Char.CarriageReturn) & passed) !== 0) * Mark.CarriageReturn) |
      (i32((placesOf(bytes, Char.LessThan) & passed) !== 0) * Mark.LessThan);
    index += 16;
  } while (ends === 0);
  return index - 16 + ctz(ends);
}

/** One bit for each byte that is white space, a control, beyond ASCII, or one of `/<=>`. */
function endsOfName(bytes: v128): i32 {
  const isInvisible = i8x16.lt_s(i8x16.add(bytes, i8x16.splat(1)), i8x16.splat(<i8>(Char.Bang + 1)));
  const isAngleOrEquals = i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(<i8>Char.LessThan)), i8x16.splat(3));
  return i8x16.bitmask(v128.or(isInvisible, isAngleOrEquals)) | placesOf(bytes, Char.Slash);
}

/** Returns the index after the name, and sets `name`. */
function readName(start: i32): i32 {
  const bytes = bytesAt(start);
  let ends = endsOfName(bytes);
  if (ends !== 0) {
    const size = ctz(ends);
    name = numberOf(firstOf(bytes, size));
    return start + size;
  }
  name = 0;
  let index = start;
  while (ends === 0) {
    index += 16;
    ends = endsOfName(bytesAt(index));
  }
  return index + ctz(ends);
}

function firstOf(bytes: v128, count: i32): v128 {
  return v128.and(bytes, v128.load(16 - count, MASKS));
}

/** A key keeps its number until `renumber`. One that finds no free place gets 0. */
function numberOf(key: v128): i32 {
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

function writeToken(record: usize, kind: Kind, end: i32, tagName: i32, tokenMarks: i32): void {
  store<i32>(record, kind, Token.Kind * 4);
  store<i32>(record, base + end, Token.End * 4);
  store<i32>(record, tagName, Token.Number * 4);
  store<i32>(record, tokenMarks, Token.Marks * 4);
}

/** Returns `end`. */
function addToken(kind: Kind, end: i32, tagName: i32, tokenMarks: i32): i32 {
  if (end > length) return Failure.Unfinished;
  writeToken(next, kind, end, tagName, tokenMarks);
  next += RECORD_BYTES;
  return end;
}

function readText(start: i32): i32 {
  marks = 0;
  const open = findEnd(start, Char.LessThan);
  if (open + 1 >= length) return Failure.Unfinished;
  const second = byteAt(open + 1);
  const isMarkup = isLetter(second) || second === Char.Slash || second === Char.Bang || second === Char.Question;
  if (!isMarkup) return Failure.Unusual;
  const bytes = firstOf(bytesAt(start), min(open - start, 16));
  const isShortSpace = open - start <= 16 && !v128.any_true(i8x16.gt_u(bytes, i8x16.splat(<i8>Char.Space)));
  return addToken(Kind.Text, open, isShortSpace ? numberOf(bytes) : 0, marks);
}

function readEndTag(open: i32): i32 {
  if (!isLetter(byteAt(open + 2))) return Failure.Unusual;
  const close = readName(open + 2);
  return byteAt(close) === Char.GreaterThan ? addToken(Kind.EndTag, close + 1, name, 0) : Failure.Unusual;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#before-attribute-name-state */
function readStartTag(open: i32): i32 {
  let index = readName(open + 1);
  const tagName = name;
  let tagMarks = 0;
  let record = next + RECORD_BYTES;
  let char = byteAt(index);
  while (char !== Char.GreaterThan) {
    const nameStart = skipSpace(index);
    if (char !== Char.Space || nameStart !== index + 1) tagMarks |= Mark.Irregular;
    char = byteAt(nameStart);
    if (char === Char.GreaterThan) {
      index = nameStart;
      break;
    }
    if (char === Char.Slash && byteAt(nameStart + 1) === Char.GreaterThan) {
      tagMarks |= Mark.SelfClosing;
      index = nameStart + 1;
      break;
    }
    // A name that has stopped at anything but its end stops the next at once.
    const nameEnd = readName(nameStart);
    if (nameEnd === nameStart) return nameStart < length ? Failure.Unusual : Failure.Unfinished;

    marks = 0;
    let valueStart = nameEnd;
    let valueEnd = nameEnd;
    index = nameEnd;
    const equals = skipSpace(nameEnd);
    if (byteAt(equals) === Char.Equals) {
      valueStart = skipSpace(equals + 1);
      const quote = byteAt(valueStart);
      if (quote === Char.DoubleQuote || quote === Char.SingleQuote) {
        valueEnd = findEnd(++valueStart, quote);
        index = valueEnd + 1;
      } else index = valueEnd = findEndOfUnquoted(valueStart);
      if (index >= length) return Failure.Unfinished;
      tagMarks |= marks | Mark.Values | (quote === Char.DoubleQuote && valueStart === nameEnd + 2 ? 0 : Mark.Irregular);
    } else tagMarks |= Mark.Irregular;

    store<i32>(record, name | (marks << Mark.Shift), Attribute.Number * 4);
    store<i32>(record, base + nameStart, Attribute.NameStart * 4);
    store<i32>(record, base + valueStart, Attribute.ValueStart * 4);
    store<i32>(record, base + valueEnd, Attribute.ValueEnd * 4);
    record += RECORD_BYTES;
    tagMarks += 1 << Mark.Shift;
    char = byteAt(index);
  }
  writeToken(next, Kind.StartTag, index + 1, tagName, tagMarks);
  next = record;
  return index + 1;
}

function findEndOfUnquoted(start: i32): i32 {
  let index = start;
  for (let char = byteAt(index); char !== Char.GreaterThan && !isSpace(char); char = byteAt(++index)) {
    if (char === Char.Ampersand) marks |= Mark.Ampersand;
    if (char === Char.LessThan) marks |= Mark.LessThan;
  }
  return index;
}

const SCRIPT: i64 = 0x747069726373;
const STYLE: i64 = 0x656c797473;

/** `SCRIPT` or `STYLE`, whose bytes spell them backwards, if a tag's name here is one of them. Otherwise 0. */
function rawTextNameAt(start: i32): i64 {
  const letters = load<i64>(start, BYTES) | 0x202020202020;
  const size = (letters & 0xffffffffffff) === SCRIPT ? 6 : (letters & 0xffffffffff) === STYLE ? 5 : 0;
  if (size === 0) return 0;
  const char = byteAt(start + size);
  return char === Char.GreaterThan || char === Char.Slash || isSpace(char) ? (size === 6 ? SCRIPT : STYLE) : 0;
}

/** After `<!--` the first end tag need not be the one that counts. */
function readRawText(start: i32, element: i64): i32 {
  let kind = Kind.RawText;
  marks = 0;
  for (let open = findEnd(start, Char.LessThan); open < length; open = findEnd(open + 1, Char.LessThan)) {
    const second = byteAt(open + 1);
    if (second === Char.Bang && byteAt(open + 2) === Char.Dash) kind = Kind.Other;
    if (second === Char.Slash && rawTextNameAt(open + 2) === element)
      return open === start ? start : addToken(kind, open, 0, marks & Mark.CarriageReturn);
  }
  return addToken(Kind.Other, length, 0, 0);
}

/** Only one that ends in `-->`, with dashes of its own. */
function readComment(open: i32): i32 {
  if (byteAt(open + 2) !== Char.Dash || byteAt(open + 3) !== Char.Dash) return Failure.Unusual;
  marks = 0;
  let close = findEnd(open + 4, Char.GreaterThan);
  for (; close < length; close = findEnd(close + 1, Char.GreaterThan)) {
    if (byteAt(close - 2) !== Char.Dash) continue;
    if (byteAt(close - 1) === Char.Bang) return Failure.Unusual;
    if (byteAt(close - 1) !== Char.Dash) continue;
    return close < open + 6 ? Failure.Unusual : addToken(Kind.Comment, close + 1, 0, marks & Mark.CarriageReturn);
  }
  return Failure.Unfinished;
}

function readToken(start: i32): i32 {
  if (byteAt(start) !== Char.LessThan) return readText(start);
  const second = byteAt(start + 1);
  if (second === Char.Slash) return readEndTag(start);
  if (!isLetter(second)) return second === Char.Bang ? readComment(start) : Failure.Unusual;
  const end = readStartTag(start);
  const element = rawTextNameAt(start + 1);
  return end < 0 || element === 0 ? end : readRawText(end, element);
}

/** Writes the tape for the `count` code units in the window, which stand at `offset` in their string. */
export function scan(count: i32, offset: i32): void {
  length = count;
  base = offset;
  next = TAPE;
  narrow();
  let index = 0;
  while (index < length) {
    const end = readToken(index);
    if (end >= 0) index = end;
    else if (end === Failure.Unusual)
      index = addToken(Kind.Other, min(findEnd(index + 1, Char.LessThan), length), 0, 0);
    else break;
  }
  // The next window may start at this token only if that moves it on by half, so no text is scanned more than twice.
  if (length < Size.Window || index < Size.Window / 2) {
    length = count;
    addToken(Kind.Other, count, 0, 0);
  }
  writeToken(next, Kind.End, 0, 0, 0);
}

/** Empties the hash table if it is half full, and says whether it did. */
export function renumber(): bool {
  if (keyCount < Size.Numbers / 2) return false;
  memory.fill(KEYS, 0, Size.Numbers * 16);
  keyCount = 0;
  return true;
}
