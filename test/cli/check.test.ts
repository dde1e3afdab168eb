import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { CHECK } from '../../dist/cli/commands/check/check.js';
import { RUNS_SLOW_TESTS } from '../support/case-count.js';
import { folderWith, latin1, linesOf, run, SMALL_HEAP, start, success, until } from '../support/command.js';

afterEach(() => {
  process.exitCode = undefined;
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** The lines for one source, without a process. */
async function check(source, settings = {}) {
  let text = '';
  for await (const piece of CHECK.run(
    source,
    {},
    { name: 'a', input: { sample: '', kind: 'html' }, settings: { options: {}, outDir: 'out', ...settings } },
  ))
    text += piece;
  return linesOf(text);
}

describe('excerpts', () => {
  test.each([
    ['CRLF and CR', 'a\r\nb\rc</i>d\r\ne', '3:2', 'c</i>d', 1],
    ['tabs', '\t\ta\tb</i>', '1:6', 'a b</i>', 3],
    ['wide characters', '木Ａ한</i>', '1:4', '木Ａ한</i>', 6],
    ['combining marks', 'e\u0301\u200b</i>', '1:4', 'e\u0301\u200b</i>', 1],
    ['emoji', '😀👩‍🔬🇸🇪</i>', '1:12', '😀👩‍🔬🇸🇪</i>', 6],
    ['controls', '\u202e\f</i>', '1:3', '\\u202e\\x0c</i>', 10],
    ['a byte order mark', '\ufeffa</i>', '1:2', 'a</i>', 1],
    [
      'a long line',
      `${'a'.repeat(5000)}</i>${'b'.repeat(99)}`,
      '1:5001',
      `…${'a'.repeat(36)}</i>${'b'.repeat(32)}…`,
      37,
    ],
    [
      'a long wide line',
      `${'😀'.repeat(99)}</i>${'木'.repeat(99)}`,
      '1:199',
      `…${'😀'.repeat(18)}</i>${'木'.repeat(16)}…`,
      37,
    ],
  ])('with %s, however the input is cut', async (_, input, place, excerpt, indent) => {
    const utf16 = Buffer.from(`\ufeff${input.replace('\ufeff', '')}`, 'utf16le');
    for (const source of [input, utf16, [...Buffer.from(input)].map((byte) => Uint8Array.of(byte))]) {
      expect(await check(source)).toEqual([
        expect.stringMatching(`^a:${place}: error: Dropped </i>`),
        `  ${excerpt}`,
        `  ${' '.repeat(indent)}^`,
        'a: 1 error',
      ]);
    }
  });

  test('of bytes that are not UTF-8', async () => {
    expect((await check(latin1('<meta charset=koi8-r>\n\xc4\xd5\xc2</i>'))).slice(1, 3)).toEqual([
      '  дуб</i>',
      '     ^',
    ]);
    const [message, ...excerpt] = await check(latin1('<meta charset=utf-8>\na\xffb'));
    expect(message).toMatch(/^a:2:2: error: .*--encoding.*\[undecodable-bytes\]$/);
    expect(excerpt).toEqual(['  a\ufffdb', '   ^', 'a: 1 error']);
  });

  test('a place that is too far back has none', async () => {
    const lines = await check(`<p></p></i a="${'x'.repeat(5_000_000)}">`);
    expect(lines.slice(-2)).toEqual([expect.stringMatching(/^a:1:8: .*stray-end-tag/), 'a: 2 errors']);
  });
});

test('notes are shown only when asked for, and are no errors', async () => {
  expect(await check('<p>a')).toEqual(['a: no errors (--notes shows 1 note)']);
  expect(await check('<p>a', { showsNotes: true })).toEqual([
    expect.stringMatching(/^a:1:5: note: .*\[optional-end-tag\]$/),
    '  <p>a',
    '      ^',
    'a: no errors, 1 note',
  ]);
  expect(process.exitCode).toBeUndefined();
});

test('names from the input are escaped, in JSON too', async () => {
  const input = '</a\x1b\x9b\u202e>';
  const json = await check(input, { asJson: true });
  expect([...(await check(input)), ...json].join('')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(JSON.parse(json.at(-1)).name).toBe('a\x1b\x9b\u202e');
});

test.runIf(RUNS_SLOW_TESTS)('a flood of errors in one token is counted, and said to be cut short', async () => {
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  expect(await check(`<br a=b${'='.repeat(200_005)}>`, { asJson: true })).toHaveLength(200_000);
  expect(stderr.mock.calls).toEqual([[expect.stringContaining('5 repairs came too many at once')]]);
});

describe('the command', () => {
  test('prints what the manual shows', async () => {
    const manual = readFileSync(new URL('../../docs/reference/command.md', import.meta.url), 'utf8');
    const [, page, stdout] = /printf '(.*)' > page.html\n\$ tagmend check page.html\n([^`]*)/.exec(manual);
    expect(await run(['check', 'page.html'], folderWith({ 'page.html': page }))).toEqual({
      stdout,
      stderr: '',
      status: 1,
    });
  });

  test('exits 0 for a valid page', async () => {
    expect(await run(['check'], undefined, '<b>a</b>')).toEqual(success('standard input: no errors\n'));
  });

  test('--json is a line for each repair, and a failure outranks errors', async () => {
    const { stdout, status } = await run(['check', '--json', 'missing', 'a'], folderWith({ a: 'x\n</i>' }));
    const repair = { file: 'a', line: 2, column: 1, offset: 2, level: 'error', code: 'stray-end-tag', name: 'i' };
    expect(linesOf(stdout).map((line) => JSON.parse(line))).toEqual([
      { ...repair, message: expect.stringContaining('</i>') },
    ]);
    expect(status).toBe(2);
  });

  test.each([
    ['', true],
    ['1', false],
  ])('on a terminal with NO_COLOR=%j', async (value, hasColour) => {
    vi.stubEnv('NO_COLOR', value);
    vi.stubEnv('TERM', 'xterm');
    const terminal = ['--import', 'data:text/javascript,process.stdout.isTTY=true'];
    const { stdout } = await start(['check', 'a'], folderWith({ a: '\x1b[5m' }), terminal).result;
    expect(stdout.includes('\x1b[31merror:')).toBe(hasColour);
    expect(stdout.includes('\x1b')).toBe(hasColour);
    expect(stdout).toContain('  \\x1b[5m\n');
  });

  test.runIf(RUNS_SLOW_TESTS)('reports while input is arriving, and takes a line larger than its heap', async () => {
    const { child, seen, result } = start(['check'], undefined, SMALL_HEAP);
    child.stdin.write('</i>\n<br>');
    await until(() => seen.stdout.includes('^'));
    child.stdin.end(`${'oak '.repeat(250)}</i>`.repeat(30_000));
    const { stdout, ...rest } = await result;
    expect({ last: linesOf(stdout).at(-1), ...rest }).toEqual({
      last: 'standard input: 30001 errors',
      stderr: '',
      status: 1,
    });
  });
});
