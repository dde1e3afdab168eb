import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { markupChunks, markupOnly } from '../../dist/cli/io/file-signatures.js';
import { latin1, start } from '../support/command.js';

describe('other formats', () => {
  test.each([
    ['gzip', gzipSync('<p>oak').toString('latin1')],
    ['zip', 'PK\x03\x04\x14\0'],
    ['tar', `${'a.html'.padEnd(257, '\0')}ustar\0`],
    ['PDF', '%PDF-1.7\n'],
    ['PNG', '\x89PNG\r\n\x1a\n'],
    ['JPEG', '\xff\xd8\xff\xe0'],
    ['GIF', 'GIF89a\x10\0\x10\0'],
    ['WebP', 'RIFF\x24\0\0\0WEBPVP8 '],
    ['BMP', 'BM\x46\0\0\0\0\0\0\0\x36\0\0\0\x28\0\0\0'],
    ['TIFF', 'II*\0\x08\0\0\0'],
    ['AVIF', '\0\0\0\x1cftypavif'],
  ])('%s is refused, however it is cut', async (kind, content) => {
    expect(() => markupOnly(latin1(content))).toThrow(kind);
    // That signature lies further in than a stream is kept waiting for.
    if (kind === 'tar') return;
    async function* byteByByte() {
      for (const byte of latin1(content)) yield Uint8Array.of(byte);
    }
    await expect(markupChunks(byteByByte()).next()).rejects.toThrow(kind);
  });

  test.each([
    'BMW makes <b>cars</b> and more',
    'BM',
    'PK is a key',
    'GIF89a is a format',
    '%PDF-1.7 is',
    'II* ',
    'Āb',
    '',
  ])('text that starts %j is not, in any encoding', (text) => {
    const utf32 = Buffer.from(Uint32Array.from(text, (character) => character.charCodeAt(0)).buffer);
    const wide = [
      Buffer.from(text, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
      utf32,
      Buffer.from(utf32).swap32(),
    ];
    for (const bytes of [Buffer.from(text), ...wide]) expect(markupOnly(bytes)).toBe(bytes);
  });

  test('the command says what it looks like, and does not wait for the rest', async () => {
    const { child, result } = start([]);
    child.stdin.write('%PDF-1.7\n1 0 obj endobj\n');
    const stderr = 'tagmend: standard input: looks like a PDF file, not HTML\n';
    expect(await result).toEqual({ stdout: '', stderr, status: 2 });
  });
});
