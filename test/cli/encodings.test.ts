import { describe, expect, test } from 'vitest';
import { folderWith, latin1, linesOf, run, success } from '../support/command.js';

describe('encodings', () => {
  test('each doubt is a warning that names --encoding', async () => {
    const folder = folderWith({
      guess: latin1('<p>caf\xe9'),
      broken: latin1('<meta charset=utf-8>\xff<p>\xff'),
      mislabelled: '<meta charset=latin1>é',
      wide: Buffer.from('\ufeff<p>木', 'utf16le'),
    });
    const { stdout, stderr, status } = await run(['guess', 'broken', 'mislabelled', 'wide'], folder);
    expect(stdout.split('\n')).toEqual([
      '<p>café</p>',
      '<meta charset="utf-8">\ufffd<p>\ufffd</p>',
      '<meta charset="utf-8">Ã©',
      '<p>木</p>',
    ]);
    expect(linesOf(stderr)).toEqual([
      expect.stringMatching(/^tagmend: guess:.*warning.*windows-1252.*--encoding/),
      expect.stringMatching(/^tagmend: broken:1:21: warning.*U\+FFFD.*--encoding/),
      expect.stringMatching(/^tagmend: mislabelled:.*warning.*UTF-8.*--encoding/),
    ]);
    expect(status).toBe(0);
  });

  test('--encoding settles it, and --default-encoding changes the guess', async () => {
    const bytes = latin1('\xe4\xf3\xe1');
    expect(await run(['--encoding', 'cp1251'], undefined, bytes)).toEqual(success('дуб'));
    expect((await run(['--default-encoding', 'cp1251'], undefined, bytes)).stdout).toBe('дуб');
  });

  test('the end of a file has a say', async () => {
    const folder = folderWith({ page: latin1(`<p>\xc3\xa9<p>${'x'.repeat(2_000_000)}\xe9t\xe9</p>`) });
    const { stdout } = await run(['page'], folder);
    expect([stdout.slice(0, 5), stdout.slice(-5)]).toEqual(['<p>Ã©', 'é</p>']);
  });
});
