import { TextDecoder } from '@exodus/bytes/encoding-browser.js';

/** Decodes one chunk after another, keeping a character that a chunk ends in for the next. */
export type Decode = (bytes: Uint8Array, isLast: boolean) => string;

export function createDecoder(encoding: string): Decode {
  if (encoding.startsWith('utf-32')) return utf32Decoder(encoding === 'utf-32le');
  if (encoding === 'replacement') return replacementDecoder();
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
}

/** For encodings that browsers refuse to read: all the input is one U+FFFD. */
function replacementDecoder(): Decode {
  let isSpent = false;
  return (bytes) => {
    if (isSpent || bytes.length === 0) return '';
    isSpent = true;
    return '\uFFFD';
  };
}

function utf32Decoder(isLittleEndian: boolean): Decode {
  let rest: Uint8Array = new Uint8Array(0);
  return (chunk, isLast) => {
    const bytes = concatenate([rest, chunk]);
    const view = new DataView(bytes.buffer);
    const whole = bytes.length - (bytes.length % 4);
    const pieces: string[] = [];
    for (let index = 0; index < whole; ) {
      const points: number[] = [];
      for (; index < whole && points.length < 4096; index += 4) {
        const point = view.getUint32(index, isLittleEndian);
        points.push(point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? 0xfffd : point);
      }
      pieces.push(String.fromCodePoint(...points));
    }
    rest = bytes.slice(whole);
    return pieces.join('') + (isLast && rest.length > 0 ? '\uFFFD' : '');
  };
}

/** Always a copy, in a buffer of its own. */
export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    all.set(chunk, offset);
    offset += chunk.length;
  }
  return all;
}

/** One character for each byte, which is enough to read markup in any encoding that extends ASCII. */
export function asSingleBytes(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252').decode(bytes);
}
