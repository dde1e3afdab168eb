import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folderWith, linesOf, run, start, until } from '../support/command.js';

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
