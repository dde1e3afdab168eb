// Decoding would lose the bytes that do not decode, and those that have a second spelling. So the input is read as its
// code units, one character for each, which is enough to find the markup. Only what a handler asks for is decoded.

import { latin1fromString, latin1toString } from '@exodus/bytes/single-byte.js';
import { isHighSurrogate, isSpace } from '../../html/characters.js';
import { LONGEST_PIECE } from '../../model/limits.js';
import { type Encode, legacyEncoder, MULTI_BYTE, orEscaped, referenceTo } from '../../output/encoders.js';
import { concatenate, createDecoder } from '../../parser/input/decoders.js';

/** Between code units and the text that handlers see. */
export interface Codec {
  /** Whether a byte of a longer character may look like ASCII. */
  readonly mayHideAscii: boolean;
  decode(units: string): string;
  /** `escaped` writes a character that the encoding lacks. Default: as a reference. */
  encode(text: string, escaped?: (character: string) => string): string;
}

/** And between bytes and code units, for one input. */
export interface ByteCodec extends Codec {
  read(bytes: Uint8Array): string;
  write(units: string): Uint8Array;
  /** The byte that the input has ended with, if it is half a code unit. */
  readonly rest?: Uint8Array;
}

const NOT_ASCII = /[^\0-\x7F]/;

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

export const TEXT_CODEC: Codec = { mayHideAscii: false, decode: (units) => units, encode: (text) => text };

/** For as long as the input has been ASCII, and has declared nothing. What it is given to encode stays as it is. */
export const UNDECIDED_CODEC: ByteCodec = { ...TEXT_CODEC, read: latin1toString, write: latin1fromString };

/** It keeps no state, and a decoder is slow to make. */
let utf8Codec: ByteCodec | undefined;

export async function codecFor(encoding: string): Promise<ByteCodec> {
  if (encoding.startsWith('utf-16')) return utf16Codec(encoding === 'utf-16le');
  if (encoding === 'iso-2022-jp') return iso2022JpCodec();
  // No browser reads UTF-32, or the encodings that `replacement` stands for.
  if (!/^(utf-|replacement)/.test(encoding)) return byteCodec(encoding, await legacyEncoder(encoding));
  utf8Codec ??= byteCodec('utf-8', (text) => new TextEncoder().encode(text));
  return utf8Codec;
}

function byteCodec(encoding: string, encode: Encode): ByteCodec {
  const decode = createDecoder(encoding);
  return {
    ...UNDECIDED_CODEC,
    // An end tag is made from a name, in which the tokenizer has replaced U+0000.
    write: (units) => latin1fromString(units.replaceAll('\uFFFD', '\0')),
    mayHideAscii: MULTI_BYTE.includes(encoding),
    decode: (units) => (isAscii(units) ? units : decode(bytesOf(units), true)),
    encode: (text, escaped) => (isAscii(text) ? text : latin1toString(orEscaped(encode, text, escaped))),
  };
}

/** Only the low byte of each unit counts. */
function bytesOf(units: string): Uint8Array {
  const bytes = new Uint8Array(units.length);
  for (let index = 0; index < units.length; index++) bytes[index] = units.charCodeAt(index);
  return bytes;
}

const MOST_ARGUMENTS = 2 ** 12;

function stringOf(units: Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += MOST_ARGUMENTS)
    text += String.fromCharCode(...units.subarray(start, start + MOST_ARGUMENTS));
  return text;
}

function utf16Codec(isLittleEndian: boolean): ByteCodec {
  let rest: Uint8Array = new Uint8Array(0);
  return {
    ...TEXT_CODEC,
    get rest() {
      return rest;
    },
    read(chunk) {
      const bytes = concatenate([rest, chunk]);
      const view = new DataView(bytes.buffer);
      const units = new Uint16Array(bytes.length >> 1).map((_, index) => view.getUint16(index * 2, isLittleEndian));
      rest = bytes.slice(units.byteLength);
      return stringOf(units);
    },
    write(units) {
      const view = new DataView(new ArrayBuffer(units.length * 2));
      for (let index = 0; index < units.length; index++)
        view.setUint16(index * 2, units.charCodeAt(index), isLittleEndian);
      return new Uint8Array(view.buffer);
    },
  };
}

const ESCAPE = 0x1b;
/** Added to a byte that does not mean what it does in ASCII. */
const SHIFTED = 0x100;

/**
 * Between two escapes, bytes such as that of `<` are halves of Japanese characters. Two escapes in a row are an error,
 * so what is inserted has none.
 */
function iso2022JpCodec(): ByteCodec {
  let isShifted = false;
  let sequence = '';
  function unitOf(byte: number): number {
    if (byte !== ESCAPE && sequence === '') return isShifted ? byte + SHIFTED : byte;
    sequence = byte === ESCAPE ? '^' : sequence + String.fromCharCode(byte);
    if (sequence === '^' || sequence === '^(' || sequence === '^$') return byte + SHIFTED;
    const isKnown = /^\^(\([BJI]|\$[@B])$/.test(sequence);
    if (isKnown) isShifted = sequence !== '^(B' && sequence !== '^(J';
    sequence = '';
    return isKnown || isShifted ? byte + SHIFTED : byte;
  }
  return {
    mayHideAscii: false,
    read: (bytes) => stringOf(Uint16Array.from(bytes, unitOf)),
    write: bytesOf,
    decode: (units) => (isAscii(units) ? units : createDecoder('iso-2022-jp')(bytesOf(units), true)),
    encode: (text, escaped = referenceTo) => text.replace(/[^\t\n\f\r -~]/gu, escaped),
  };
}

/** The most bytes that a character has. */
const LONGEST_CHARACTER = 4;

/** Where a text that is too long for one chunk is cut: after white space, or else between two characters. */
export function endOfPiece(units: string, codec: Codec): number {
  for (let end = LONGEST_PIECE; end > LONGEST_PIECE / 2; end--) if (isSpace(units.charCodeAt(end - 1))) return end;
  for (let end = LONGEST_PIECE; end > LONGEST_PIECE - LONGEST_CHARACTER; end--) {
    const last = codec.decode(units.slice(0, end)).slice(-1);
    if (last !== '\uFFFD' && !isHighSurrogate(last.charCodeAt(0))) return end;
  }
  return LONGEST_PIECE;
}
