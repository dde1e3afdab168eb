// Text back into the encoding that it was read in.

import { refusal } from './refusals.js';

export type Encode = (text: string) => Uint8Array;

const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis'];

/** The encoder for a file. Refuses one whose `text` would not come out as the `bytes` that it has. */
export async function encoderFor(encoding: string, text: string, bytes: Uint8Array): Promise<Encode> {
  const encode = await strictEncoder(encoding);
  if (encodedOrNull(encode, text)?.equals(bytes) !== true) {
    throw refusal(`writing it as ${encoding} would change other bytes`, 'for a copy in UTF-8, use --out-dir');
  }
  // A character that the encoding lacks was written as a reference, so one may stand there again.
  const spelled = (character: string): string =>
    encodedOrNull(encode, character) === null ? `&#${character.codePointAt(0)};` : character;
  return (mended) => encodedOrNull(encode, mended) ?? encode(mended.replace(/\P{ASCII}/gu, spelled));
}

function encodedOrNull(encode: Encode, text: string): Buffer | null {
  try {
    const { buffer, byteOffset, length } = encode(text);
    return Buffer.from(buffer, byteOffset, length);
  } catch {
    return null;
  }
}

/** It throws for a character that the encoding lacks. */
async function strictEncoder(encoding: string): Promise<Encode> {
  if (encoding === 'utf-8') return (text) => Buffer.from(text);
  if (encoding === 'utf-16le') return (text) => Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return (text) => Buffer.from(text, 'utf16le').swap16();
  if (encoding === 'utf-32le') return utf32le;
  if (encoding === 'utf-32be') return (text) => utf32le(text).swap32();
  if (MULTI_BYTE.includes(encoding)) {
    return (await import('@exodus/bytes/multi-byte.js')).createMultibyteEncoder(encoding);
  }
  return (await import('@exodus/bytes/single-byte.js')).createSinglebyteEncoder(encoding);
}

function utf32le(text: string): Buffer {
  const bytes = Buffer.alloc(text.length * 4);
  let length = 0;
  for (const character of text) length = bytes.writeUInt32LE(character.codePointAt(0) as number, length);
  return bytes.subarray(0, length);
}
