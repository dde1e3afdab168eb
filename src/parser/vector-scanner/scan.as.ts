// AssemblyScript, which the build compiles to WebAssembly. It reads a window of text as if all of it were markup, 16
// characters at a time, and writes the tape. It knows nothing of trees.

import { numberOf } from './numbers.as';
import { Attribute, Kind, Mark, Replacement, Size, Token } from './tape';

export { renumber } from './numbers.as';

const RECORD_BYTES: i32 = Token.Size * 4;
/** Loads may reach this far past the text. */
const MARGIN = 64;

/** The window, as UTF-16. */
export const UNITS = memory.data(Size.Window * 2, 16);
/** The window again, with one byte for each code unit. */
const BYTES = memory.data(Size.Window + MARGIN, 16);
/** At worst each character is a token, and two more end the tape. */
export const TAPE = memory.data((Size.Window + 2) * RECORD_BYTES, 16);
/** The first record is not used, and one more ends the list. */
export const REPLACEMENTS = memory.data((Size.Window + 2) * Replacement.Size * 4, 16);

const enum Char {
  CarriageReturn = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  DoubleQuote = 0x22,
  Ampersand = 0x26,
  SingleQuote = 0x27,
  Dash = 0x2d,
  Slash = 0x2f,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
}

/** Returned in place of an index, where the window ends in a token. */
const UNFINISHED = -1;

let length = 0;
/** The string's index of the window's start. */
let base = 0;
/** Where the next record goes. */
let next: usize = 0;
let nextReplacement = 0;
/** What the last calls of `findEnd` and `readName` have found. */
let marks = 0;
let name = 0;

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
  let index = start;
  let ends = endsOfName(bytesAt(index));
  for (; ends === 0; ends = endsOfName(bytesAt(index))) index += 16;
  index += ctz(ends);
  name = numberOf(BYTES + start, index - start);
  return index;
}

/** The length of the reference that starts at `index`, or 0 if it is longer than any usual one. */
function referenceLength(index: i32): i32 {
  const bytes = bytesAt(index);
  const ends = (endsOfName(bytes) | placesOf(bytes, Char.Semicolon) | placesOf(bytes, Char.Ampersand)) & ~1;
  if (ends === 0) return 0;
  // Of what may follow a name, only these two bear on its meaning.
  const last = byteAt(index + ctz(ends));
  return ctz(ends) + i32(last === Char.Semicolon || last === Char.Equals);
}

/** Where the replacements of a run with these `marks` are listed, shifted, or 0. */
function replacementsOf(start: i32, end: i32): i32 {
  return marks & (Mark.Ampersand | Mark.CarriageReturn) ? listReplacements(start, end) << Mark.Shift : 0;
}

function listReplacements(start: i32, end: i32): i32 {
  const first = nextReplacement;
  for (let from = start; from < end; from += 16) {
    const ampersands = marks & Mark.Ampersand ? placesOf(bytesAt(from), Char.Ampersand) : 0;
    let places = ampersands | placesOf(bytesAt(from), Char.CarriageReturn);
    for (; places !== 0 && from + ctz(places) < end; places &= places - 1) {
      const index = from + ctz(places);
      const size = byteAt(index) === Char.Ampersand ? min(referenceLength(index), end - index) : 0;
      writeReplacement(index, index + size, numberOf(BYTES + index, size));
    }
  }
  return first;
}

function writeReplacement(start: i32, end: i32, number: i32): void {
  const record = REPLACEMENTS + nextReplacement * 4;
  store<i32>(record, base + start, Replacement.Start * 4);
  store<i32>(record, base + end, Replacement.End * 4);
  store<i32>(record, number, Replacement.Number * 4);
  nextReplacement += Replacement.Size;
}

function writeToken(record: usize, kind: Kind, end: i32, number: i32, tagMarks: i32): void {
  store<i32>(record, kind, Token.Kind * 4);
  store<i32>(record, base + end, Token.End * 4);
  store<i32>(record, number, Token.Number * 4);
  store<i32>(record, tagMarks, Token.Marks * 4);
}

/** Returns `end`. */
function addToken(kind: Kind, end: i32, number: i32): i32 {
  if (end > length) return UNFINISHED;
  writeToken(next, kind, end, number, 0);
  next += RECORD_BYTES;
  return end;
}

/** Leaves all up to the next `<` from `index` on to the general readers. */
function skipUnusual(index: i32): i32 {
  return addToken(Kind.Other, min(findEnd(index, Char.LessThan), length), 0);
}

function readText(start: i32): i32 {
  marks = 0;
  const open = findEnd(start, Char.LessThan);
  if (open + 1 >= length) return UNFINISHED;
  const second = byteAt(open + 1);
  const isMarkup = isLetter(second) || second === Char.Slash || second === Char.Bang || second === Char.Question;
  if (!isMarkup) return skipUnusual(open + 1);
  const visible = i8x16.bitmask(i8x16.gt_u(bytesAt(start), i8x16.splat(<i8>Char.Space)));
  const isShortSpace = open - start <= ctz(visible | 0x10000);
  const number = isShortSpace ? numberOf(BYTES + start, open - start) : 0;
  return addToken(Kind.Text, open, number | replacementsOf(start, open));
}

function readEndTag(open: i32): i32 {
  if (!isLetter(byteAt(open + 2))) return skipUnusual(open + 1);
  const close = readName(open + 2);
  return byteAt(close) === Char.GreaterThan ? addToken(Kind.EndTag, close + 1, name) : skipUnusual(close);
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
    if (nameEnd === nameStart) return nameStart < length ? skipUnusual(nameStart) : UNFINISHED;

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
      if (index >= length) return UNFINISHED;
      tagMarks |= marks | Mark.Values | (quote === Char.DoubleQuote && valueStart === nameEnd + 2 ? 0 : Mark.Irregular);
    } else tagMarks |= Mark.Irregular;

    store<i32>(record, name | replacementsOf(valueStart, valueEnd), Attribute.Number * 4);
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

/** After `<!--` and `<script>`, the first end tag need not be the one that counts. */
function readRawText(start: i32, element: i64): i32 {
  let kind = Kind.RawText;
  let hasComment = false;
  marks = 0;
  for (let open = findEnd(start, Char.LessThan); open < length; open = findEnd(open + 1, Char.LessThan)) {
    const second = byteAt(open + 1);
    if (second === Char.Bang) hasComment = true;
    if (hasComment && rawTextNameAt(open + 1) === SCRIPT) kind = Kind.Other;
    if (second === Char.Slash && rawTextNameAt(open + 2) === element) {
      marks &= Mark.CarriageReturn;
      return addToken(kind, open, replacementsOf(start, open));
    }
  }
  return addToken(Kind.Other, length, 0);
}

/** Only one that ends in `-->`, with dashes of its own. */
function readComment(open: i32): i32 {
  if (byteAt(open + 2) !== Char.Dash || byteAt(open + 3) !== Char.Dash) return skipUnusual(open + 1);
  marks = 0;
  let close = findEnd(open + 4, Char.GreaterThan);
  for (; close < length; close = findEnd(close + 1, Char.GreaterThan)) {
    const last = byteAt(close - 1);
    if (byteAt(close - 2) !== Char.Dash || (last !== Char.Dash && last !== Char.Bang)) continue;
    if (last === Char.Bang || close < open + 6) return skipUnusual(close);
    marks &= Mark.CarriageReturn;
    return addToken(Kind.Comment, close + 1, replacementsOf(open, close));
  }
  return UNFINISHED;
}

function readToken(start: i32): i32 {
  if (byteAt(start) !== Char.LessThan) return readText(start);
  const second = byteAt(start + 1);
  if (second === Char.Slash) return readEndTag(start);
  if (!isLetter(second)) return second === Char.Bang ? readComment(start) : skipUnusual(start + 1);
  const end = readStartTag(start);
  const element = rawTextNameAt(start + 1);
  return end === UNFINISHED || element === 0 ? end : readRawText(end, element);
}

/** Writes the tape for the `count` code units in the window, which stand at `offset` in their string. */
export function scan(count: i32, offset: i32): void {
  length = count;
  base = offset;
  next = TAPE;
  nextReplacement = Replacement.Size;
  narrow();
  let index = 0;
  while (index < length) {
    const end = readToken(index);
    if (end === UNFINISHED) break;
    index = end;
  }
  // The next window may start at this token only if that moves it on by half, so no text is scanned more than twice.
  if (length < Size.Window || index < Size.Window / 2) {
    length = count;
    addToken(Kind.Other, count, 0);
  }
  writeToken(next, Kind.End, 0, 0, 0);
  writeReplacement(count, count, 0);
}
