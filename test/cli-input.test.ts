import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { markupChunks, markupOnly } from '../dist/cli/formats.js';
import { folderWith, latin1, linesOf, run, start, success, until } from './cli-helpers.js';

describe('streaming', () => {
  test('output appears while input is arriving', async () => {
    const { child, seen, result } = start([]);
    child.stdin.write('<p>one<p>');
    await until(() => seen.stdout.includes('one</p>'));
    child.stdin.end('two');
    expect(await result).toEqual(success('<p>one</p><p>two</p>'));
  });

  test('so does the tree, with a line for attributes that come too late', async () => {
    const { child, seen, result } = start(['tree']);
    child.stdin.write('<body>one<br>');
    await until(() => seen.stdout.includes('<br>'));
    child.stdin.end('<body lang=en>');
    expect(linesOf((await result).stdout).slice(2)).toEqual([
      '  <body>',
      '    "one"',
      '    <br>',
      '    (added to <body>: lang="en")',
    ]);
  });

  test('input waits for a reader that does not read', async () => {
    const { child, seen, result } = start([]);
    const paragraphs = `<p>${'oak '.repeat(250)}</p>`.repeat(4000);
    child.stdin.write('<hr>');
    await until(() => seen.stdout !== '');
    child.stdout.pause();
    child.stdin.end(paragraphs);
    await new Promise((resolve) => setTimeout(resolve, 500));
    expect(child.stdin.writableFinished).toBe(false);
    child.stdout.resume();
    expect((await result).stdout === `<hr>${paragraphs}`).toBe(true);
  });

  test.each([
    [[], '', ''],
    [['tree'], '"', '"\n'],
  ])('%j takes a file larger than its heap', async (args, before, after) => {
    const text = 'oak '.repeat(10_000_000);
    const folder = folderWith({ 'large.html': text });
    const { stdout, ...rest } = await start([...args, 'large.html'], folder, ['--max-old-space-size=24']).result;
    expect(rest).toEqual({ stderr: '', status: 0 });
    expect(stdout === before + text + after).toBe(true);
  });
});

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
    const folder = folderWith({ page: latin1(`<p>\xc3\xa9<p>${'x'.repeat(2_000_000)}\xe9</p>`) });
    const { stdout } = await run(['page'], folder);
    expect([stdout.slice(0, 5), stdout.slice(-5)]).toEqual(['<p>Ã©', 'é</p>']);
  });
});

describe('limits', () => {
  test.each([
    ['--max-token-length', `<a href="${'x'.repeat(100)}">`],
    ['--max-attributes', '<a a b c d e f g h i j k l>'],
    ['--max-reopened', `<p><b>${'<p>x'.repeat(20)}`],
  ])('%s is named in one line', async (flag, input) => {
    const stderr = expect.stringMatching(new RegExp(`^tagmend: standard input: .*raise ${flag}\\)\n$`));
    expect(await run([flag, '10'], undefined, input)).toMatchObject({ stderr, status: 2 });
  });

  test('so is --max-expansion', async () => {
    const input = '<!DOCTYPE a [<!ENTITY b "twelve chars">]><a>&b;</a>';
    const stderr = expect.stringMatching(/^tagmend: standard input: .*raise --max-expansion\)\n$/);
    expect(await run(['--xml', '--max-expansion', '10'], undefined, input)).toMatchObject({ stderr, status: 2 });
  });

  test('--max-depth warns once for each file, and can be lifted', async () => {
    const folder = folderWith({ a: '<div>'.repeat(600), b: '<div>'.repeat(600) });
    const { stderr, status } = await run(['a', 'b'], folder);
    expect(linesOf(stderr)).toEqual(
      ['a', 'b'].map((name) => expect.stringMatching(`^tagmend: ${name}: warning: .*--max-depth`)),
    );
    expect(status).toBe(0);
    expect(await run(['--max-depth', 'none', 'a'], folder)).toEqual(
      success('<div>'.repeat(600) + '</div>'.repeat(600)),
    );
  });

  test('--max-hold-back warns once', async () => {
    const input = `<table>${'<tr><td>oak</td></tr>'.repeat(100)}stray<tr></tr>text</table>`;
    const { stdout, stderr, status } = await run(['--max-hold-back', '100'], undefined, input);
    expect(linesOf(stderr)).toEqual([expect.stringMatching(/^tagmend: standard input: warning.*--max-hold-back/)]);
    expect({ stdout, status }).toEqual({ stdout: expect.stringMatching(/stray.*text/), status: 0 });
  });
});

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
    child.stdin.write(gzipSync('<p>oak'));
    const stderr = 'tagmend: standard input: looks like a gzip file, not HTML: unpack it first\n';
    expect(await result).toEqual({ stdout: '', stderr, status: 2 });
  });
});
