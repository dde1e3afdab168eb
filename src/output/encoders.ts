// Text into the legacy encodings. Their tables are large, so each is loaded when it is needed.

/** It throws for a character that the encoding lacks. */
export type Encode = (text: string) => Uint8Array;

export const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis'];

export async function legacyEncoder(encoding: string): Promise<Encode> {
  if (MULTI_BYTE.includes(encoding)) {
    return (await import('@exodus/bytes/multi-byte.js')).createMultibyteEncoder(encoding);
  }
  return (await import('@exodus/bytes/single-byte.js')).createSinglebyteEncoder(encoding);
}

export function encodedOrNull(encode: Encode, text: string): Uint8Array | null {
  try {
    return encode(text);
  } catch {
    return null;
  }
}

export function referenceTo(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

/** Encodes the text, with each character that the encoding lacks as `escaped` writes it. */
export function orEscaped(encode: Encode, text: string, escaped = referenceTo): Uint8Array {
  const spelled = (character: string): string =>
    encodedOrNull(encode, character) === null ? escaped(character) : character;
  return encodedOrNull(encode, text) ?? encode(text.replace(/\P{ASCII}/gu, spelled));
}
