import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';

export function utf32(text, isLittleEndian) {
  const bytes = Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
  return isLittleEndian ? bytes : bytes.swap32();
}

export function encode(text, encoding) {
  if (encoding === 'utf-8' || encoding === 'utf-16le') return Buffer.from(text, encoding);
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  if (encoding.startsWith('utf-32')) return utf32(text, encoding === 'utf-32le');
  const isMultibyte = /jis|euc|gb|big5|2022/.test(encoding);
  return (isMultibyte ? createMultibyteEncoder : createSinglebyteEncoder)(encoding)(text);
}

export const byTheByte = (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte));

export const WIDE = ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];
