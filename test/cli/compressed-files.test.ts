import { text } from 'node:stream/consumers';
import { brotliCompressSync, constants, crc32, gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { decompress } from '../../dist/cli/io/compression.js';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { folderWith, latin1, linesOf, run, start, until } from '../support/command.js';

test('gzip is known by its bytes and brotli by its name, and a damaged file is an error', async () => {
  const files = {
    'a.html': gzipSync('<b>a'),
    'joined.gz': Buffer.concat([gzipSync('<b>b'), gzipSync('c')]),
    'd.html.br': brotliCompressSync('<b>d'),
    'plain.html.gz': '<b>e',
    'cut.gz': gzipSync('<!--oak').subarray(0, -3),
    'empty.gz': '',
    'cut.br': brotliCompressSync('<!--oak').subarray(0, -1),
    'damaged.gz': Buffer.concat([gzipSync('').subarray(0, -8), Buffer.alloc(8, 1)]),
    'pdf.gz': gzipSync('%PDF-1.7\n'),
  };
  const { stdout, stderr, status } = await run(Object.keys(files), folderWith(files));
  expect(linesOf(stderr)).toEqual([
    'tagmend: cut.gz: the gzip data is cut short',
    'tagmend: empty.gz: the gzip data is cut short',
    'tagmend: cut.br: the brotli data is cut short',
    'tagmend: damaged.gz: the gzip data is damaged: incorrect data check',
    'tagmend: pdf.gz: looks like a PDF file, not HTML',
  ]);
  expect({ stdout, status }).toEqual({ stdout: '<b>a</b>\n<b>bc</b>\n<b>d</b>\n<b>e</b>', status: 2 });
});

test('gzip is read as it arrives, and a failure does not wait for the rest', async () => {
  const { child, seen, result } = start(['--max-attributes', '1']);
  child.stdin.write(gzipSync('<p>one<p>'));
  await until(() => seen.stdout.includes('one</p>'));
  child.stdin.write(gzipSync('<a b c>', { finishFlush: constants.Z_SYNC_FLUSH }));
  expect(await result).toMatchObject({ stderr: expect.stringContaining('--max-attributes'), status: 2 });
});

describe('gzip', () => {
  async function unpacked(packed, size) {
    async function* chunks() {
      for (let start = 0; start < packed.length; start += size) yield packed.subarray(start, start + size);
    }
    let rests = 0;
    return { content: await text(decompress(chunks(), 'gzip', () => rests++)), rests };
  }

  const oak = gzipSync('oak');
  // An extra field, a name, a comment and the header's own check.
  const header = latin1('\x1f\x8b\x08\x1e\0\0\0\0\0\x03\x02\0a\0name\0comment\0');
  const check = Buffer.from(Uint16Array.of(crc32(header)).buffer);
  const named = Buffer.concat([header, check, oak.subarray(10)]);

  test.runIf(RUNS_SLOW_TESTS).each([
    ['a newline', [oak, '\n'], 'oak', 0],
    ['padding', [oak, '\r\n\0\0\0\0 '], 'oak', 0],
    ['a comment', [oak, '\n<!-- cached -->'], 'oak', 1],
    ['more members', [oak, '\n', gzipSync(''), named, '\n'], 'oakoak', 0],
  ])('may be followed by %s, however it is cut', async (_, parts, content, rests) => {
    const packed = Buffer.concat(parts.map((part) => Buffer.from(part)));
    for (let size = 1; size <= packed.length; size++) expect(await unpacked(packed, size)).toEqual({ content, rests });
  });

  test('is an error if any member is cut short', async () => {
    expect(gunzipSync(named).toString()).toBe('oak');
    for (let end = 1; end < named.length; end++) {
      await expect(unpacked(Buffer.concat([oak, named.subarray(0, end)]), 7)).rejects.toThrow('cut short');
    }
  });

  test('a long member ends where it should', async () => {
    const content = 'oak '.repeat(1e6);
    const packed = Buffer.concat([gzipSync(content), gzipSync(content, { level: 0 }), latin1('\n')]);
    expect(await unpacked(packed, 2 ** 16)).toEqual({ content: content + content, rests: 0 });
  });

  test('the command warns of what it ignores', async () => {
    const folder = folderWith({ 'crawl/about': Buffer.concat([gzipSync('<html>Oak'), latin1('<!-- cached -->')]) });
    const stderr = 'tagmend: crawl/about: warning: Bytes after the end of the gzip data were ignored\n';
    expect(await run(['text', 'crawl'], folder)).toEqual({ stdout: 'Oak', stderr, status: 0 });
  });
});
