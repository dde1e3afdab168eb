// Text back into the encoding that it was read in.

import { type Encode, encodedOrNull, legacyEncoder, orEscaped } from '../../output/encoders.js';
import { refusal } from './refusals.js';

/** The encoder for a file. Refuses one whose `text` would not come out as the `bytes` that it has. */
export async function encoderFor(encoding: string, text: string, bytes: Uint8Array): Promise<Encode> {
  const encode = await strictEncoder(encoding);
  const encoded = encodedOrNull(encode, text);
  if (encoded === null || Buffer.compare(encoded, bytes) !== 0) {
    throw refusal(`writing it as ${encoding} would change other bytes`, 'for a copy in UTF-8, use --out-dir');
  }
  // A character that the encoding lacks was written as a reference, so one may stand there again.
  return (mended) => orEscaped(encode, mended);
}

async function strictEncoder(encoding: string): Promise<Encode> {
  if (encoding === 'utf-8') return (text) => Buffer.from(text);
  if (encoding === 'utf-16le') return (text) => Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return (text) => Buffer.from(text, 'utf16le').swap16();
  if (encoding === 'utf-32le') return utf32le;
  if (encoding === 'utf-32be') return (text) => utf32le(text).swap32();
  return legacyEncoder(encoding);
}

function utf32le(text: string): Buffer {
  const bytes = Buffer.alloc(text.length * 4);
  let length = 0;
  for (const character of text) length = bytes.writeUInt32LE(character.codePointAt(0) as number, length);
  return bytes.subarray(0, length);
}
